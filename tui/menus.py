"""The ways to the other screens: the command palette, and the lists of calculators and tables."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from rodcat.language import _
from rodcat.sheets.model import Sheet, Span
from rodcat.tui.keys import COMMANDS, TABS
from rodcat.tui.presenters.guide import help_sheet
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.screens.machines import MACHINE_TABS, MachinesScreen
from rodcat.tui.screens.page import Page, action_of
from rodcat.tui.screens.picker import MenuItem, Picker
from rodcat.tui.screens.sheet import SheetScreen
from rodcat.tui.screens.stock import STOCK_TABS, StockScreen

if TYPE_CHECKING:
    from rodcat.calculators.framework.declaration import Calculator


def open_help(page: Page) -> None:
    page.open(SheetScreen(page.state, _("Help"), "rodcat", partial(help_sheet, page.state)))


def open_stock(page: Page, tab: str) -> None:
    page.open(StockScreen(page.state, tab))


def open_machines(page: Page, tab: str) -> None:
    page.open(MachinesScreen(page.state, tab))


async def open_calculators(page: Page) -> None:
    await _pick(page, _("Calculators"), (), partial(_calculators, page))


async def open_tables(page: Page) -> None:
    await _pick(page, _("Reference tables"), (), partial(_tables, page))


async def open_palette(page: Page) -> None:
    offers = [
        MenuItem(
            Choice(_(one.label), Span(page.state.key(name), "key"), _(one.summary)), partial(_run, page, name)
        )
        for name, one in COMMANDS.items()
        if name != "palette"
    ]
    offers += [
        MenuItem(Choice(_(label), remark=_("Stock")), partial(open_stock, page, tab))
        for tab, label in STOCK_TABS.items()
    ]
    offers += [
        MenuItem(Choice(_(label), remark=_("Machines")), partial(open_machines, page, tab))
        for tab, label in MACHINE_TABS.items()
        if tab != "list"
    ]
    await _pick(page, _("Commands"), offers, lambda: (*_calculators(page), *_tables(page)))


async def _pick(
    page: Page, heading: str, offers: Sequence[MenuItem], later: Callable[[], Sequence[MenuItem]]
) -> None:
    # Awaited, so that what is typed straight after the key finds the picker's box.
    await page.app.push_screen(Picker(heading, offers, later), lambda offer: offer and offer.take())


def _run(page: Page, command: str) -> None:
    if command in TABS:  # the stock screen has tabs of its own on those keys
        page.app.call_later(page.run_on_counter, action_of(command))
    else:
        page.app.call_later(page.app.run_action, command, page)


def _calculators(page: Page) -> list[MenuItem]:
    page.state.loader.catalog()
    from rodcat.calculators.framework.registry import calculator_named, calculator_names

    return [
        MenuItem(Choice(_(one.title), remark=_(one.summary)), partial(_open_calculator, page, one), one.name)
        for one in map(calculator_named, sorted(calculator_names(), key=TABS.__contains__))
    ]


def _open_calculator(page: Page, calculator: "Calculator") -> None:
    from rodcat.tui.screens.calculator import CalculatorScreen

    counter = page.app.screen_stack[0]
    entry = page.entry or (counter.entry if isinstance(counter, Page) else None)
    page.open(CalculatorScreen(page.state, calculator, entry))


def _tables(page: Page) -> list[MenuItem]:
    entries = sorted(page.state.loader.catalog().table_entries(), key=lambda entry: entry.subject)
    return [
        MenuItem(Choice(_(one.title)), partial(_open_table, page, one.name), f"{one.name} {one.keywords}")
        for one in entries
    ]


def _open_table(page: Page, name: str) -> None:
    def work() -> Sheet:
        from rodcat.sheets.table import table_sheet

        return table_sheet(name, page.state.loader.catalog())

    page.open(SheetScreen(page.state, _("Reference tables"), name, work))
