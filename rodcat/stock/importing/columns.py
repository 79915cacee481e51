"""Choosing a table's columns: the user's choice first, then headings, then content."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import decimal_mark
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import mentions_a_bearing, names_a_type, names_goods
from rodcat.stock.headings import Role, names_a_position, phrases_for
from rodcat.stock.importing.bearing_columns import MAY_NAME_BEARINGS, BearingColumns, bearing_columns
from rodcat.stock.importing.profiles import Profile, names_a_version, profiles_of
from rodcat.stock.importing.size_columns import size_columns
from rodcat.stock.layout import Layout
from rodcat.stock.rows import amount_in, known_maker
from rodcat.text import folded_phrase

NO_COLUMN = "none"
_LONGEST_REMARK = 12
_MOST_STORES = 20
_PLAIN_HEADING = 3  # the strength of a heading that needs no support from the cells below it
_TELL_NOTHING = (None, Role.OTHER, Role.PRICE, Role.MINIMUM, Role.MOVEMENT)
_MEASURE = re.compile(r"[\d.,]+\s*[^\W\d].*")


@dataclass(frozen=True, slots=True)
class ColumnChoices:
    """Each is a heading, a letter, a number from 1 or ``none``. What is left out is found."""

    description: tuple[str, ...] = ()
    maker: str | None = None
    code: str | None = None
    quantity: str | None = None
    location: str | None = None
    minimum: str | None = None
    price: str | None = None


class ColumnDecision(NamedTuple):
    layout: Layout
    is_stock: bool  # False for what looks like a sheet of notes
    warnings: tuple[str, ...] = ()
    is_log: bool = False  # it counts what came or went, and not what is held


class MissingColumnError(InputError):
    """A table lacks a column that the user named."""


def choose_columns(table: SheetTable, choices: ColumnChoices, mark: str | None = None) -> ColumnDecision:
    """``mark`` is the quantities' decimal mark, where the user gave one."""
    profiles = profiles_of(table)
    named = {
        Role.MAKER: choices.maker,
        Role.CODE: choices.code,
        Role.QUANTITY: choices.quantity,
        Role.LOCATION: choices.location,
        Role.MINIMUM: choices.minimum,
        Role.PRICE: choices.price,
    }
    roles = {
        role: None if name.lower() == NO_COLUMN else profiles[_column(table, name)]
        for role, name in named.items()
        if name is not None
    }
    free = [profile for profile in profiles if profile not in roles.values()]
    warnings: list[str] = []
    if choices.description:
        found = BearingColumns(
            [profiles[_column(table, name)] for name in dict.fromkeys(choices.description)]
        )
    else:
        found = bearing_columns(free or profiles, table.header_row is not None, warnings)
    texts, numbers = found
    main = max((texts[0], *numbers), key=lambda one: len(one.bearings))
    # A dealer's stock code is often the bearing's number as well.
    free = [one for one in free if one not in texts and (one not in numbers or _may_be_the_code(one))]
    sizes = size_columns(main, free, table.header_row is not None) if len(texts) == 1 else {}
    free = [one for one in free if one not in sizes.values()]
    suffixes = _suffix_columns(main, [one for one in free if one not in numbers]) if len(texts) == 1 else []
    free = [one for one in free if one not in suffixes]

    by_content = all(profile.role in _TELL_NOTHING for profile in profiles) or not table.header_row
    for role in named:
        if role not in roles:
            fitting = _by_heading(role, free, texts) or _by_content(role, free, texts[0], by_content)
            if role is Role.QUANTITY and not fitting:
                fitting = _totals(free, profiles, warnings)
            roles[role] = _settled(role, fitting, warnings)
            free = [profile for profile in free if profile is not roles[role]]
    free = [one for one in free if one not in numbers]
    category = _category(free) if len(texts) == 1 else None
    unread = [] if choices.description else [one for one in free if one.strong and one is not category]
    warnings += _unread_bearings(unread, main) + _unread_versions(free, main)
    columns = {role.value: one.index for role, one in (*roles.items(), *sizes.items()) if one}
    layout = Layout(
        table.sheet,
        table.headings,
        tuple(one.index for one in texts),
        number=numbers[0].index if numbers else None,
        suffixes=tuple(one.index for one in suffixes),
        category=category.index if category else None,
        further_numbers=tuple(one.index for one in numbers[1:]),
        remarks=tuple(one.index for one in unread),
        is_all_bearings=_is_all_bearings(main, table.sheet),
        **columns,  # type: ignore[arg-type]
    )
    has_bearings = any(one.bearings for one in (*texts, *numbers))
    is_list = texts[0].role is not None and (layout.code is not None or layout.quantity is not None)
    is_log = _is_a_log(profiles, roles, (*texts, *numbers))
    # Beside a real list, a sheet of figures under unknown headings is a summary or a calculation.
    has_bearings = has_bearings and bool(
        main.strong or main.role or texts[0].mentions or not table.header_row
    )
    was_sampled = len(texts[0].cells) > 100 and texts[0].is_prose  # so a few bearings may have been missed
    return ColumnDecision(
        _with_marks(layout, table, mark), has_bearings or is_list or was_sampled, tuple(warnings), is_log
    )


def _is_a_log(profiles: list[Profile], roles: dict[Role, Profile | None], names: Sequence[Profile]) -> bool:
    """Tell a list of what came or went: by its headings, or by dated items that recur or go in and out."""
    quantity = roles[Role.QUANTITY]
    if quantity is None:
        return any(one.role is Role.MOVEMENT for one in profiles)
    if quantity.strength > _PLAIN_HEADING or roles[Role.LOCATION] or roles[Role.MINIMUM]:
        return False
    items = [tuple(one.cells.get(row) for one in names) for row in names[0].cells]
    # A status column says "In" and "Out" too, but nobody books a movement of 0.
    says_which_way = "0" not in quantity.cells.values() and any(
        one.share(lambda cell: folded_phrase(cell) in phrases_for("log")) > 0.8 for one in profiles
    )
    return (says_which_way or len(set(items)) < 0.9 * len(items)) and any(one.holds_dates for one in profiles)


def _totals(free: list[Profile], profiles: list[Profile], warnings: list[str]) -> list[Profile]:
    """ "Total" and "Amount" are counts in a table that has no prices, or where they add up other counts."""
    totals = [one for one in free if one.holds_counts and folded_phrase(one.heading) in phrases_for("sum")]
    if len(totals) != 1 or any(one.role is Role.MOVEMENT for one in profiles):
        return []
    before = profiles[: totals[0].index]
    if any(one.role is Role.PRICE for one in profiles) and not _adds_up_stores(totals[0], before):
        return []
    message = _("'{name}' was taken for the quantity. {quantity_column} chooses another.")
    warnings.append(spelt(message, name=totals[0].heading))
    return totals


def _adds_up_stores(total: Profile, before: list[Profile]) -> bool:
    stores = list(takewhile(lambda one: one.role in (None, Role.LOCATION), reversed(before)))
    return any(total.sums(stores[:count]) for count in range(2, min(len(stores), _MOST_STORES) + 1))


def _with_marks(layout: Layout, table: SheetTable, mark: str | None) -> Layout:
    counts = [] if layout.quantity is None else table.cells(layout.quantity)
    prices = [] if layout.price is None else table.cells(layout.price)
    return replace(
        layout,
        decimal_mark=(mark or decimal_mark(counts)) if counts else None,
        price_mark=(mark or decimal_mark(map(amount_in, prices))) if prices else None,
    )


def _may_be_the_code(number: Profile) -> bool:
    """Part numbers that are mostly not bearings' are what the store knows its items by."""
    return number.role is Role.CODE or (
        number.role is Role.NUMBER and number.bearing_share < 0.5 and number.holds_codes
    )


def _is_all_bearings(text: Profile, sheet: str) -> bool:
    return len(text.bearings) >= 2 and text.bearing_share >= (0.4 if mentions_a_bearing(sheet) else 0.7)


def _category(free: list[Profile]) -> Profile | None:
    """Return the column that tells bearings from other goods, or their types from one another."""
    kinds = (one for one in free if one.role in (Role.CATEGORY, Role.DESCRIPTION))
    fitting = (
        one
        for one in kinds
        if one.mentions
        or one.share(names_a_type) >= 0.5
        or (one.role is Role.CATEGORY and one.share(names_goods) >= 0.5)
    )
    return max(fitting, key=lambda one: (len(one.mentions), one.mean_length), default=None)


def _column(table: SheetTable, name: str) -> int:
    index = table.column(name)
    if index is None:
        message = _("There is no column '{name}'. The columns are: {headings}.")
        raise MissingColumnError(message.format(name=name, headings=", ".join(table.headings)))
    return index


def _unread_bearings(unused: list[Profile], read: Profile) -> list[str]:
    message = _("The column '{name}' also names bearings, and was not read. {column} takes several columns.")
    return [
        spelt(message, name=one.heading)
        for one in unused
        if one.role in MAY_NAME_BEARINGS and one.bearing_share >= 0.5 and one.differs_from(read)
    ]


def _unread_versions(unused: list[Profile], read: Profile) -> list[str]:
    """A remark is not joined to the number, as "C3" there may as well be a shelf or a wish."""
    message = _(
        "The column '{name}' has seal or clearance codes, left unread. Head it 'Suffix' if they count."
    )
    remarks = (one for one in unused if one.role in (None, Role.OTHER) and not one.holds_numbers)
    return [
        message.format(name=one.heading)
        for one in remarks
        if any(
            len(cell) <= _LONGEST_REMARK and names_a_version(cell)
            for row, cell in one.cells.items()
            if row in read.bearings and row not in one.bearings
        )
    ]


def _suffix_columns(numbers: Profile, free: list[Profile]) -> list[Profile]:
    """Without these, 6205 | 2RS | C3 would be taken for an open bearing of normal clearance."""
    found = [one for one in free if one.role is Role.SUFFIX and not one.holds_numbers]
    found += [one for one in free if one.role is Role.CATEGORY and one.share(names_a_version) >= 0.3]
    unheaded = {one.index: one for one in free if one.role is None}
    index = numbers.index + 1
    while index in unheaded and unheaded[index].continues(numbers):
        found.append(unheaded[index])
        index += 1
    return sorted(found, key=lambda one: one.index)


def _by_heading(role: Role, free: list[Profile], texts: list[Profile]) -> list[Profile]:
    found = [one for one in free if one.role is role]
    if role is Role.CODE:
        found = found or [one for one in free if one.role is Role.NUMBER and one.strength > 1]
    if role is Role.LOCATION:
        found = [one for one in found if not _counts_a_store(one)]
    if role is Role.QUANTITY:
        found = [one for one in found if one.holds_numbers or _may_hold_counts(one)]
    found = [one for one in found if one.cells] or found
    if role is Role.MAKER and names_a_position(texts[0].heading):
        found = [one for one in found if one.share(known_maker)]  # else it is the machine's maker
    strongest = max((one.strength for one in found), default=0)
    return [one for one in found if one.strength == strongest]


def _counts_a_store(profile: Profile) -> bool:
    """Under "North store" stands how many it has. No store is numbered 0."""
    return profile.strength < _PLAIN_HEADING and profile.holds_counts and "0" in profile.cells.values()


def _may_hold_counts(profile: Profile) -> bool:
    """Trust a plain heading over unreadable cells, but not over a column of grams or hours."""
    is_measures = len(profile.cells) > 1 and profile.share(_MEASURE.fullmatch) > 0.8
    return profile.strength >= _PLAIN_HEADING and not is_measures


def _by_content(role: Role, free: list[Profile], text: Profile, all_roles: bool) -> list[Profile]:
    """Makers show anywhere. Other roles are guessed only where no heading is of use."""
    unheaded = [one for one in free if one.role is None and 2 * len(one.strong) < len(one.cells)]
    if role is Role.MAKER:
        return [one for one in unheaded if one.holds_makers]
    if not all_roles or role in (Role.MINIMUM, Role.PRICE):
        return []
    if role is Role.CODE:
        codes = [one for one in unheaded if one.holds_codes]
        before = [one for one in codes if one.index < text.index and not one.holds_counts]
        if not before and sum(one.holds_counts for one in unheaded) > 1:
            before = [one for one in codes if one.index < text.index]
        return (before or [one for one in codes if not (one.holds_counts or one.holds_locations)])[:1]
    if role is Role.QUANTITY:
        counts = [one for one in unheaded if one.holds_counts]
        return [one for one in counts if one.index > text.index] or counts
    return [one for one in unheaded if one.holds_locations][:1]


def _settled(role: Role, found: list[Profile], warnings: list[str]) -> Profile | None:
    if role is not Role.QUANTITY or all(one.cells == found[0].cells for one in found):
        return found[0] if found else None
    if len(found) > 2 and found[-1].sums(found[:-1]):
        return found[-1]  # of a count for each store
    # Taking the wrong one could say that a bearing has run out.
    message = _("Any of {headings} could be the quantity, so none was read. Choose with {quantity_column}.")
    warnings.append(spelt(message, headings=", ".join(one.heading for one in found)))
    return None
