"""Which columns of a table name its bearings, judged by evidence.

Headings, words for a bearing and telling codes are strong evidence. Bare numbers that happen to decode are
weak: stock codes, prices, hours and shelves do so too. Where that leaves the choice close, the user is asked.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.stock.headings import Role, names_a_position
from rodcat.stock.importing.profiles import Profile

MAY_NAME_BEARINGS = (Role.DESCRIPTION, Role.BEARING, Role.NUMBER, Role.CATEGORY, Role.CODE, None)
_CLOSE = 0.7  # of the best column's evidence
_MOSTLY = 0.8
_MOST_NUMBERS = 3
_CELLS_SHOWN = 3


class BearingColumns(NamedTuple):
    descriptions: list[Profile]
    numbers: Sequence[Profile] = ()  # part numbers, which are read with a lone description


class CloseChoiceError(InputError):
    """The evidence does not say which column holds the bearings."""

    def __init__(self, rivals: Sequence[Profile]) -> None:
        message = _("Any of {headings} could hold the bearings, so nothing was stored. Choose with {column}.")
        if len(rivals) == 1:
            message = _(
                "Nothing shows that {headings} holds bearings, so nothing was stored. If so, give {column}."
            )
        shown = (f"  {one.heading}: {' | '.join(_examples(one))}" for one in rivals)
        super().__init__(
            "\n".join((spelt(message, headings=", ".join(one.heading for one in rivals)), *shown))
        )
        self.has_strong_evidence = any(one.strong for one in rivals)


def _examples(profile: Profile) -> list[str]:
    return [profile.cells[row][:30] for row in list(profile.bearings or profile.cells)[:_CELLS_SHOWN]]


def bearing_columns(profiles: list[Profile], has_header: bool, warnings: list[str]) -> BearingColumns:
    candidates = [one for one in profiles if one.role in MAY_NAME_BEARINGS and one.cells]
    candidates = [one for one in candidates if not any(map(one.echoes, candidates))] or profiles
    description = _description(candidates)
    headed = _headed_as_bearings(candidates)
    if (main := _richest(headed)) and (description is None or 2 * main.evidence >= description.evidence):
        # "Bearing" beside "Bearing, SKF number" is one bearing twice; beside "Bearing, fan end" it is two.
        apart = [
            one for one in headed if one is main or names_a_position(one.heading) or one.differs_from(main)
        ]
        return BearingColumns(apart)
    if description is None:
        return BearingColumns([_by_content_alone(candidates, has_header, warnings)])
    others = [one for one in candidates if one is not description]
    _ask_if_close(description, others)
    numbers = sorted((one for one in others if _holds_numbers_of(one, description)), key=_rank, reverse=True)
    if not description.speaks_of_bearings and (own := _beside_a_use(description, others)):
        return BearingColumns([own])
    # The maker's number of a bearing that rodcat does not know is what the store will teach it by.
    numbers = (
        numbers
        or [one for one in others if one.role is Role.NUMBER and _is_a_part_number(one, description)][:1]
    )
    return BearingColumns([description], numbers[:_MOST_NUMBERS])


def _rank(profile: Profile) -> tuple[float, int, float]:
    return profile.evidence, profile.strength, profile.mean_length


def _richest(profiles: Iterable[Profile]) -> Profile | None:
    return max(profiles, key=_rank, default=None)


def _description(candidates: list[Profile]) -> Profile | None:
    headed = [one for one in candidates if one.role is Role.DESCRIPTION]
    best = max(
        headed, key=lambda one: (bool(one.strong), bool(one.mentions), one.is_prose, _rank(one)), default=None
    )
    if best is None or not best.speaks_of_bearings:
        # A "Designation" is a maker's number in one store, and the item's name in the next.
        loose = (None, Role.CATEGORY, Role.CODE, Role.NUMBER)
        unheaded = (one for one in candidates if one.role in loose and one.is_prose)
        speaking = [
            one
            for one in unheaded
            if one.speaks_of_bearings and (one.role is not Role.CODE or one.strength == 1)
        ]
        # A category says "Bearings" of the row, and leaves the description to say which.
        found = _richest(one for one in speaking if best is None or one.role is Role.CODE)
        return found or best
    # Of a name and a long text, or of "Bearing" and "6205 ZZ", the first says what the item is.
    names = (
        one
        for one in headed
        if one.is_prose
        and len(one.cells) >= len(best.cells)
        and (one.mean_length < best.mean_length or not best.is_prose or not one.bearings)
        and 2 * len(one.mentions & (best.bearings.keys() | best.mentions)) >= len(best.bearings) > 0
    )
    return next(names, best)


def _ask_if_close(description: Profile, others: list[Profile]) -> None:
    rivals = [
        one
        for one in others
        if (one.role, one.strength) == (description.role, description.strength)
        and len(one.strong) >= _CLOSE * len(description.strong) > 0
        and one.differs_from(description)
    ]
    if rivals:
        raise CloseChoiceError(sorted((description, *rivals), key=lambda one: one.index))


def _beside_a_use(description: Profile, others: list[Profile]) -> Profile | None:
    """Return the column of bearings beside a description that only tells where each is used."""
    best = _richest(
        one for one in others if one.bearings and (one.role is not Role.CODE or one.strength == 1)
    )
    if best is None or len(best.bearings.keys() | best.mentions) < _MOSTLY * len(best.cells):
        return None
    if best.mentions and best.strong and best.role is not None:
        return best
    if best.has_only_bare_numbers and best.role is not Role.NUMBER:
        if best.role is Role.CODE or best.is_serial:
            return None
        raise CloseChoiceError([best])
    return (
        None if description.names_other_goods(best) or 2 * len(best.cells) < len(description.cells) else best
    )


def _by_content_alone(candidates: list[Profile], has_header: bool, warnings: list[str]) -> Profile:
    """Choose the bearings' column where no heading names it. Stock codes can look just like bearings."""
    best = _richest(candidates) or candidates[0]
    if not best.bearings:
        return next((one for one in candidates if one.role is Role.BEARING), best)
    if best.strong:
        rivals = [one for one in candidates if one.evidence >= _CLOSE * best.evidence and one.strong]
        rivals = [
            one for one in rivals if one is best or (one.strength >= best.strength and one.differs_from(best))
        ]
        if len(rivals) > 1:
            raise CloseChoiceError(rivals)
        return best
    prose = [one for one in candidates if one.is_prose and one is not best]
    if goods := next((one for one in prose if best.bearing_share < 0.5 or one.names_other_goods(best)), None):
        return goods
    least = (0.5 if best.is_serial else 0.8) * len(best.bearings)
    rivals = [
        one for one in candidates if one is best or (len(one.bearings) >= least and one.differs_from(best))
    ]
    rivals = [one for one in rivals if one.role is not Role.CODE or one.strength == 1] or rivals
    first, last = rivals[0], rivals[-1]
    if len(rivals) == 1 and _could_be_a_bare_list(first, has_header, len(candidates) == 1):
        return first
    if len(rivals) == 2 and first.is_serial and not last.is_serial and last.bearing_share >= _MOSTLY:
        message = _("Any of {headings} could hold the bearings; {chosen} was read. {column} chooses another.")
        warnings.append(
            spelt(message, headings=", ".join(one.heading for one in rivals), chosen=last.heading)
        )
        return last
    raise CloseChoiceError(rivals)


def _could_be_a_bare_list(profile: Profile, has_header: bool, is_alone: bool) -> bool:
    """Nearly all of a list of bearings decodes, and it is no run of stock codes or one figure repeated."""
    if profile.role not in MAY_NAME_BEARINGS or profile.bearing_share < (
        0.5 if profile.role or is_alone else 0.7
    ):
        return False
    is_repeated = has_header and 3 * len(set(profile.cells.values())) < len(profile.cells) < 50
    is_a_run_of_codes = profile.role is Role.CODE and profile.strength > 1 and profile.is_serial
    return profile.role is Role.NUMBER or not (is_repeated or is_a_run_of_codes)


def _headed_as_bearings(profiles: list[Profile]) -> list[Profile]:
    """Return the columns headed "Bearing", and a motor's ends such as "DE" and "NDE"."""
    ends = [
        one
        for one in profiles
        if one.role is None and names_a_position(one.heading) and one.bearing_share >= _MOSTLY
    ]
    if len(ends) == 1 and ends[0].has_only_bare_numbers:
        ends = []  # a fan's speed, say
    return [one for one in profiles if one in ends or (one.role is Role.BEARING and one.bearings)]


def _holds_numbers_of(profile: Profile, description: Profile) -> bool:
    if profile.role in (Role.DESCRIPTION, Role.NUMBER) and profile.finishes(description):
        return True
    if not profile.bearings:
        return False
    if profile.differs_from(description) and not _agrees_mostly(profile, description):
        return False  # stock codes that happen to look like bearings
    if profile.role in (Role.NUMBER, Role.BEARING) or (profile.role is Role.DESCRIPTION and profile.strong):
        return bool(profile.strong) or not profile.is_serial or len(profile.cells) < 8
    spoken_of = description.mentions | description.bearings.keys()
    if profile.strong:
        return 2 * len(profile.strong & spoken_of) >= len(profile.strong) or profile.bearing_share >= 0.3
    if description.role is Role.CATEGORY and (profile.role, profile.strength) == (Role.CODE, 1):
        return not profile.is_serial  # beside a category, "Item" is what names it
    # Bare numbers must decode just where the description speaks of a bearing.
    agreeing = len(profile.bearings.keys() & spoken_of)
    is_chance = agreeing <= _MOSTLY * len(profile.bearings) or agreeing < 0.6 * len(
        profile.cells.keys() & spoken_of
    )
    return not (is_chance or profile.is_serial)


def _agrees_mostly(profile: Profile, description: Profile) -> bool:
    """A column of part numbers with a few errors is still one, and its errors are worth flagging."""
    return profile.role is Role.NUMBER and 2 * len(profile.strong) >= len(profile.bearings)


def _is_a_part_number(profile: Profile, description: Profile) -> bool:
    return (
        profile.strength > 1
        and bool(description.mentions - description.bearings.keys())
        and not profile.bearings
    )
