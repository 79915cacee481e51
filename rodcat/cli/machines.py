"""``rodcat machines``: the plant's machines, and the shelf against them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rodcat.cli import machines_import
from rodcat.cli.options import AsJson, Maker, examples
from rodcat.cli.output import print_sheet
from rodcat.cli.reports import Export, Limit, fresh_catalog, print_report
from rodcat.errors import NotFoundError
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

Area = Annotated[str | None, typer.Option(help=_("Only the machines of this area."))]


def register(app: typer.Typer) -> None:
    machines = typer.Typer(rich_markup_mode=None, no_args_is_help=True)
    app.add_typer(
        machines,
        name="machines",
        help=_("Bring in the plant's machines, and see what they take, what is covered and what to grease."),
        epilog=examples("machines import motors.xlsx", "machines show M-204", "machines cover"),
    )
    machines_import.register(machines)
    _register_look_ups(machines)
    _register_reports(machines)
    _register_lists(machines)


def _register_look_ups(machines: typer.Typer) -> None:
    @machines.command(
        help=_("Show a machine's bearings, and the best on the shelf for each."),
        epilog=examples("machines show M-204", "machines show M-204 --export m-204.xlsx"),
    )
    def show(
        tag: Annotated[list[str], typer.Argument(help=_("Any of the machine's tags."))],
        export: Export = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines.grease_round import greasing_of
        from rodcat.machines.sheets.machine import machine_sheet
        from rodcat.machines.spares import tagged, with_spares

        with fresh_catalog() as catalog:
            machine, positions = tagged(catalog, " ".join(tag))
            spares, greasing = with_spares(catalog, machine, positions), greasing_of(catalog, positions)
            records = (
                {**one.as_dict(), **care.figures()} for one, care in zip(spares, greasing, strict=True)
            )
            sheet = machine_sheet(machine, spares, greasing)
            print_report(catalog, spares, lambda page: sheet, export, as_json, records=records)

    @machines.command(
        help=_("List the machines that have a bearing, in any spelling or brand, or that can take it."),
        epilog=examples("machines using 6309/C3", "machines using 6205DDU --json"),
    )
    def using(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        maker: Maker = None,
        limit: Limit = None,
        export: Export = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines import fitted_in
        from rodcat.machines.sheets.machine import using_sheet
        from rodcat.spreadsheets.cells import typed_text

        with fresh_catalog() as catalog:
            bearing = catalog.resolve(typed_text(" ".join(text)), maker).designation
            uses = fitted_in.using(catalog, bearing)
            records = _with_greasing(catalog, uses[:limit]) if as_json else None
            print_report(
                catalog,
                uses,
                lambda page: using_sheet(bearing, uses[page], len(uses)),
                export,
                as_json,
                limit,
                records,
            )


def _with_greasing(catalog: "Catalog", uses: Sequence[Any]) -> list[dict[str, Any]]:
    from rodcat.machines.grease_round import greasing_of

    greasing = greasing_of(catalog, [use.position for use in uses])
    return [{**use.as_dict(), **care.figures()} for use, care in zip(uses, greasing, strict=True)]


def _register_reports(machines: typer.Typer) -> None:
    @machines.command(
        help=_("List each bearing fitted with what is held for it, the uncovered and critical ones first."),
        epilog=examples("machines cover", "machines cover --export cover.xlsx"),
    )
    def cover(area: Area = None, limit: Limit = None, export: Export = None, as_json: AsJson = False) -> None:
        from rodcat.machines import coverage
        from rodcat.machines.sheets.shelf import cover_sheet

        with fresh_catalog() as catalog:
            found = coverage.cover(catalog, area)
            print_report(catalog, found, lambda page: cover_sheet(found, page), export, as_json, limit)

    @machines.command(
        help=_("List the grams, interval and grease for each position, by area."),
        epilog=examples("machines greasing", "machines greasing --area Kiln --export round.xlsx"),
    )
    def greasing(
        area: Area = None, limit: Limit = None, export: Export = None, as_json: AsJson = False
    ) -> None:
        from rodcat.machines import grease_round
        from rodcat.machines.sheets.greasing import round_sheet

        with fresh_catalog() as catalog:
            found = grease_round.greasing(catalog, area)
            print_report(catalog, found, lambda page: round_sheet(found, page), export, as_json, limit)

    @machines.command(
        help=_("List the bearings held that no machine takes, with their value."),
        epilog=examples("machines unused", "machines unused --export unused.xlsx"),
    )
    def unused(limit: Limit = None, export: Export = None, as_json: AsJson = False) -> None:
        from rodcat.machines import surplus
        from rodcat.machines.sheets.shelf import unused_sheet

        with fresh_catalog() as catalog:
            found = surplus.unused(catalog)
            print_report(catalog, found, lambda page: unused_sheet(found, page), export, as_json, limit)


def _register_lists(machines: typer.Typer) -> None:
    @machines.command(
        "list", help=_("List the machines."), epilog=examples("machines list", "machines list feed pump")
    )
    def list_all(
        words: Annotated[
            list[str] | None,
            typer.Argument(help=_("Only those with these words in their tag, name or area.")),
        ] = None,
        limit: Limit = None,
        export: Export = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines.positions import list_machines
        from rodcat.machines.sheets.registers import machines_sheet

        with fresh_catalog() as catalog:
            found = list_machines(catalog, " ".join(words or ()))
            print_report(
                catalog, found, lambda page: machines_sheet(found[page], len(found)), export, as_json, limit
            )

    @machines.command(help=_("Show the registers that are held."), epilog=examples("machines registers"))
    def registers(as_json: AsJson = False) -> None:
        from rodcat.machines import storage
        from rodcat.machines.positions import NO_MACHINES
        from rodcat.machines.sheets.registers import registers_sheet

        with fresh_catalog() as catalog:
            held = storage.registers(catalog)
        if not held:
            raise NotFoundError(_(NO_MACHINES))
        print_sheet(registers_sheet(held), as_json)

    @machines.command(help=_("Remove a whole register."), epilog=examples("machines remove motors"))
    def remove(
        name: Annotated[str, typer.Argument(help=_("The register's name."))], as_json: AsJson = False
    ) -> None:
        from rodcat.machines.sheets.registers import registers_sheet
        from rodcat.machines.storage import remove_register

        with fresh_catalog() as catalog:
            removed = remove_register(catalog, name)
        print_sheet(registers_sheet([removed], _("Removed")), as_json)
