"""``rodcat stock``: the commands that change single items, and those that teach."""

from typing import TYPE_CHECKING, Annotated

import typer

from rodcat.cli.options import AsJson, Maker, chosen_catalog, examples
from rodcat.cli.output import print_message, print_sheet
from rodcat.cli.reports import fresh_catalog
from rodcat.errors import InputError
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.stock import StockLine

InList = Annotated[str | None, typer.Option("--list", help=_("Only this list."))]
Item = Annotated[list[str], typer.Argument(help=_("Its stock code, or its text as listed."))]
Quantity = Annotated[str | None, typer.Option("--quantity", "--qty", help=_("How many are held."))]
Minimum = Annotated[str | None, typer.Option(help=_("How many should be held at least."))]
AtLocation = Annotated[str | None, typer.Option(help=_("Only at this location."))]
InRow = Annotated[int | None, typer.Option(help=_("Only this row of its list."))]


def register(stock: typer.Typer) -> None:
    _register_items(stock)
    _register_removals(stock)
    _register_teaching(stock)


def _count(typed: str | None) -> float | None:
    from rodcat.spreadsheets.cells import cell_number, typed_text

    return None if typed is None else cell_number(typed_text(typed))


def _print_held(line: "StockLine", as_json: bool) -> None:
    from rodcat.sheets.stock import lines_sheet

    title = _("Held in the list '{name}'").format(name=line.list_name)
    print_sheet(lines_sheet([line], title=title)._replace(warnings=line.designation.warnings), as_json)


def _refuse_several(lines: list["StockLine"], message: str) -> None:
    from rodcat.sheets.layout import sheet_text
    from rodcat.sheets.stock import choice_sheet

    if len(lines) > 1:
        print_message(sheet_text(choice_sheet(lines)))
        raise InputError(message)


def _register_items(stock: typer.Typer) -> None:
    @stock.command(
        help=_("Hold one item that is in no list. Adding it again sets its quantity."),
        epilog=examples("stock add 6205-2RS1/C3 --quantity 4 --location A-01 --code 00123"),
    )
    def add(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        quantity: Quantity = None,
        code: Annotated[str, typer.Option(help=_("Your stock code."))] = "",
        location: Annotated[str, typer.Option(help=_("Where it lies."))] = "",
        maker: Maker = None,
        minimum: Minimum = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.stock import add_item

        with fresh_catalog() as catalog:
            line = add_item(
                catalog, " ".join(text), _count(quantity), code, location, maker or "", _count(minimum)
            )
        _print_held(line, as_json)

    @stock.command(
        help=_("Change one item. Importing its list again brings back what the file says."),
        epilog=examples(
            "stock change 00123 --quantity 3", "stock change 6205-2Z --location A-01 --move-to B-07"
        ),
    )
    def change(
        item: Item,
        quantity: Quantity = None,
        minimum: Minimum = None,
        move_to: Annotated[str | None, typer.Option(help=_("Its new location."))] = None,
        text: Annotated[str | None, typer.Option(help=_("Its new text."))] = None,
        code: Annotated[str | None, typer.Option(help=_("Its new stock code."))] = None,
        maker: Annotated[str | None, typer.Option(help=_("Its new maker."))] = None,
        list_name: InList = None,
        location: AtLocation = None,
        row: InRow = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.stock import change_item, items_named

        with fresh_catalog() as catalog:
            lines = items_named(catalog, " ".join(item), list_name, location, row)
            _refuse_several(lines, _("Nothing was changed. Choose with --location, --list or --row."))
            line = change_item(
                catalog,
                lines[0],
                text=text,
                quantity=_count(quantity),
                code=code,
                location=move_to,
                maker=maker,
                minimum=_count(minimum),
            )
        _print_held(line, as_json)


def _register_removals(stock: typer.Typer) -> None:
    @stock.command(
        help=_("Remove one item. Importing its list again brings it back."),
        epilog=examples("stock remove 00123", "stock remove 6205-2RS1/C3 --location A-01"),
    )
    def remove(
        item: Item,
        list_name: InList = None,
        location: AtLocation = None,
        row: InRow = None,
        everything: Annotated[bool, typer.Option("--all", help=_("Every item that matches."))] = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import lines_sheet
        from rodcat.stock import items_named, remove_rows

        with fresh_catalog() as catalog:
            lines = items_named(catalog, " ".join(item), list_name, location, row)
            if not everything:
                _refuse_several(
                    lines, _("Nothing was removed. Choose with --location, --list or --row, or give --all.")
                )
            remove_rows(catalog, lines)
        print_sheet(lines_sheet(lines, title=_("Removed")), as_json)

    @stock.command("remove-list", help=_("Remove a whole list."), epilog=examples("stock remove-list march"))
    def remove_whole_list(
        name: Annotated[str, typer.Argument(help=_("The list's name."))], as_json: AsJson = False
    ) -> None:
        from rodcat.sheets.stock import lists_sheet
        from rodcat.stock import remove_list

        with chosen_catalog() as catalog:
            removed = remove_list(catalog, name)
        print_sheet(lists_sheet([removed], _("Removed")), as_json)


def _register_teaching(stock: typer.Typer) -> None:
    @stock.command(
        "teach",
        help=_("Say for good which bearing an item is, or that it is none."),
        epilog=examples("stock teach KM-4471 --as 6205-2RS", "stock teach 00877 --not-a-bearing"),
    )
    def teach_item(
        item: Item,
        number: Annotated[str | None, typer.Option("--as", help=_("The bearing's number."))] = None,
        not_a_bearing: Annotated[bool, typer.Option("--not-a-bearing", help=_("It is no bearing."))] = False,
        list_name: InList = None,
        unlisted: Annotated[
            bool, typer.Option("--unlisted", help=_("Even if no list has the item yet."))
        ] = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock_teaching import lesson_sheet
        from rodcat.stock import teach

        if (number is not None) == not_a_bearing:
            raise InputError(_("Give either --as with the bearing's number, or --not-a-bearing."))
        with fresh_catalog() as catalog:
            lesson = teach(catalog, " ".join(item), number, list_name, unlisted)
        print_sheet(lesson_sheet(lesson), as_json)

    @stock.command("taught", help=_("List what has been taught."), epilog=examples("stock taught"))
    def list_taught(as_json: AsJson = False) -> None:
        from rodcat.sheets.stock_teaching import corrections_sheet
        from rodcat.stock import taught

        with chosen_catalog() as catalog:
            corrections = taught(catalog)
        print_sheet(corrections_sheet(corrections), as_json)
        raise typer.Exit(int(not corrections))

    @stock.command(
        "forget", help=_("Undo what was taught about an item."), epilog=examples("stock forget KM-4471")
    )
    def forget_item(item: Item, list_name: InList = None, as_json: AsJson = False) -> None:
        from rodcat.sheets.stock_teaching import forgotten_sheet
        from rodcat.stock import forget

        with fresh_catalog() as catalog:
            lessons = forget(catalog, " ".join(item), list_name)
        print_sheet(forgotten_sheet(lessons), as_json)
