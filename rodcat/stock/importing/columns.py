"""Choosing a table's columns: the user's choice first, then headings, then content."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import decimal_mark
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.headings import Role, mentions_a_bearing, names_a_position
from rodcat.stock.importing.profiles import Profile, names_a_version, profiles_of
from rodcat.stock.layout import Layout
from rodcat.stock.rows import known_maker

NO_COLUMN = "none"
_MAY_NAME_BEARINGS = (Role.DESCRIPTION, Role.BEARING, Role.NUMBER, Role.CATEGORY, Role.CODE, None)
_LONGEST_REMARK = 12
_PLAIN_HEADING = 3  # the strength of a heading that needs no support from the cells below it


@dataclass(frozen=True, slots=True)
class ColumnChoices:
    """Each is a heading, a letter, a number from 1 or ``none``. What is left out is found."""

    description: tuple[str, ...] = ()
    maker: str | None = None
    code: str | None = None
    quantity: str | None = None
    location: str | None = None


class Choice(NamedTuple):
    layout: Layout
    is_stock: bool  # False for what looks like a sheet of notes
    warnings: tuple[str, ...] = ()


class MissingColumnError(InputError):
    """A table lacks a column that the user named."""


def choose_columns(table: SheetTable, choices: ColumnChoices, mark: str | None = None) -> Choice:
    """``mark`` is the quantities' decimal mark, where the user gave one."""
    profiles = profiles_of(table)
    named = {
        Role.MAKER: choices.maker,
        Role.CODE: choices.code,
        Role.QUANTITY: choices.quantity,
        Role.LOCATION: choices.location,
    }
    roles = {
        role: None if name.lower() == NO_COLUMN else profiles[_column(table, name)]
        for role, name in named.items()
        if name is not None
    }
    free = [profile for profile in profiles if profile not in roles.values()]
    texts, number = [profiles[_column(table, name)] for name in dict.fromkeys(choices.description)], None
    warnings: list[str] = []
    if not texts:
        texts, number = _bearing_columns(free or profiles, warnings)
    # A dealer's stock code is often the bearing's number as well.
    free = [one for one in free if one not in texts and (one is not number or one.role is Role.CODE)]
    suffixes = _suffix_columns(number or texts[0], free) if len(texts) == 1 else []
    free = [profile for profile in free if profile not in suffixes]

    if not choices.description:
        warnings += _unread_bearings(free, number or texts[0])
    by_content = (
        all(
            profile.role in (None, Role.OTHER, Role.PRICE, Role.MINIMUM, Role.MOVEMENT)
            for profile in profiles
        )
        or not table.header_row
    )
    for role in named:
        if role not in roles:
            found = _by_heading(role, free, texts) or _by_content(role, free, texts[0], by_content)
            roles[role] = _settled(role, found, warnings)
            free = [profile for profile in free if profile is not roles[role]]
    warnings += _unread_versions(free, number or texts[0])
    maker, code, quantity, location = (one.index if (one := roles[role]) else None for role in named)
    minimum, price = (
        next((one.index for one in _by_heading(role, free, texts)), None)
        for role in (Role.MINIMUM, Role.PRICE)
    )
    layout = Layout(
        table.sheet,
        table.headings,
        tuple(profile.index for profile in texts),
        number.index if number else None,
        tuple(profile.index for profile in suffixes),
        maker,
        code,
        quantity,
        location,
        None if quantity is None else mark or decimal_mark(table.cells(quantity)),
        minimum,
        price,
        None if price is None else mark or decimal_mark(table.cells(price)),
    )
    has_bearings = any(profile.bearings for profile in (*texts, number) if profile)
    is_list = texts[0].role is not None and (code is not None or quantity is not None)
    was_sampled = len(texts[0].cells) > 100  # so a few bearings may have been missed
    return Choice(layout, has_bearings or is_list or was_sampled, tuple(warnings))


def _column(table: SheetTable, name: str) -> int:
    index = table.column(name)
    if index is None:
        message = _("There is no column '{name}'. The columns are: {headings}.")
        raise MissingColumnError(message.format(name=name, headings=", ".join(table.headings)))
    return index


def _richest(profiles: Iterable[Profile]) -> Profile | None:
    return max(profiles, key=lambda one: (one.evidence, one.strength, one.mean_length), default=None)


def _bearing_columns(profiles: list[Profile], warnings: list[str]) -> tuple[list[Profile], Profile | None]:
    """Return the description columns, and the part number column that goes with a lone description."""
    candidates = [one for one in profiles if one.role in _MAY_NAME_BEARINGS and one.cells] or profiles
    description = _richest(one for one in candidates if one.role is Role.DESCRIPTION) or _richest(
        one
        for one in candidates
        if one.role in (None, Role.CATEGORY) and one.is_prose and one.speaks_of_bearings
    )
    headed = _headed_as_bearings(candidates)
    if (main := _richest(headed)) and (description is None or 2 * main.evidence >= description.evidence):
        # "Bearing" beside "Bearing, SKF number" is one bearing twice; beside "Bearing, fan end" it is two.
        apart = [one for one in headed if one is main or names_a_position(one.heading) or _differs(one, main)]
        return apart, None
    if description is None:
        return [_by_content_alone(candidates, warnings)], None
    numbers = (one for one in candidates if one is not description and _holds_numbers_of(one, description))
    number = _richest(numbers)
    is_all_bearings = number is not None and number.role is not Role.CODE and number.bearing_share >= 0.8
    if (
        number
        and is_all_bearings
        and not (description.speaks_of_bearings or description.names_other_goods(number))
    ):
        return [number], None  # the description tells where each is used
    return [description], number


def _by_content_alone(candidates: list[Profile], warnings: list[str]) -> Profile:
    """Choose the bearings' column where no heading names it. Stock codes can look just like bearings."""
    best = _richest(candidates) or candidates[0]
    if not best.bearings or not best.has_only_bare_numbers:
        return best
    if goods := next((one for one in candidates if one.is_prose and one.names_other_goods(best)), None):
        return goods
    least = (0.5 if best.is_serial else 0.8) * best.evidence
    rivals = [one for one in candidates if one is best or (one.evidence >= least and _differs(one, best))]
    rivals = [one for one in rivals if one.role is not Role.CODE or one.strength == 1] or rivals
    if len(rivals) == 1:
        return rivals[0]
    first, last = rivals[0], rivals[-1]
    headings = ", ".join(one.heading for one in rivals)
    if len(rivals) == 2 and first.is_serial and not last.is_serial and last.bearing_share >= 0.8:
        message = _("Any of {headings} could hold the bearings; {chosen} was read. --column chooses another.")
        warnings.append(message.format(headings=headings, chosen=last.heading))
        return last
    message = _("Any of {headings} could hold the bearings. Choose with --column.")
    raise InputError(message.format(headings=headings))


def _unread_bearings(unused: list[Profile], read: Profile) -> list[str]:
    message = _("The column '{name}' also names bearings, and was not read. Repeat --column to read several.")
    return [
        message.format(name=one.heading)
        for one in unused
        if one.role in _MAY_NAME_BEARINGS
        and one.bearing_share >= 0.5
        and not one.has_only_bare_numbers
        and _differs(one, read)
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


def _headed_as_bearings(profiles: list[Profile]) -> list[Profile]:
    """Return the columns headed "Bearing", and a motor's ends such as "DE" and "NDE"."""
    ends = [
        one
        for one in profiles
        if one.role is None and names_a_position(one.heading) and one.bearing_share >= 0.8
    ]
    if len(ends) == 1 and ends[0].has_only_bare_numbers:
        ends = []  # a fan's speed, say
    return [one for one in profiles if one in ends or (one.role is Role.BEARING and one.bearings)]


def _differs(one: Profile, other: Profile) -> bool:
    differences = one.disagreements(other)
    return 4 * sum(differences) > len(differences)


def _holds_numbers_of(profile: Profile, description: Profile) -> bool:
    if _differs(profile, description):
        return False  # stock codes that happen to look like bearings
    if profile.role in (Role.NUMBER, Role.BEARING):
        return bool(profile.bearings)
    if profile.role is Role.CODE and profile.has_only_bare_numbers:
        agreeing = sum(mentions_a_bearing(description.cells.get(row, "")) for row in profile.bearings)
        return agreeing > 0.8 * len(profile.bearings)
    is_counts = profile.holds_numbers and profile.bearing_share < 0.8
    return profile.bearing_share >= 0.3 and not is_counts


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
    if role is Role.QUANTITY:
        found = [one for one in found if one.holds_numbers or one.strength >= _PLAIN_HEADING]
    if role is Role.MAKER and names_a_position(texts[0].heading):
        found = [one for one in found if one.share(known_maker)]  # else it is the machine's maker
    strongest = max((one.strength for one in found), default=0)
    return [one for one in found if one.strength == strongest]


def _by_content(role: Role, free: list[Profile], text: Profile, all_roles: bool) -> list[Profile]:
    """Makers show anywhere. Other roles are guessed only where no heading is of use."""
    unheaded = [one for one in free if one.role is None and one.cells]
    if role is Role.MAKER:
        return [one for one in unheaded if one.holds_makers]
    if not all_roles:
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
    if role is not Role.QUANTITY or len(found) < 2:
        return found[0] if found else None
    # Taking the wrong one could say that a bearing has run out.
    message = _("Any of {headings} could be the quantity, so none was read. Choose with --quantity-column.")
    warnings.append(message.format(headings=", ".join(one.heading for one in found)))
    return None
