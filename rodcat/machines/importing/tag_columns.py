"""Finding the columns that tell a register's machines apart."""

import re

from rodcat.machines.importing.free_columns import FreeColumns, wordy
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.machines.vocabulary import meanings_in
from rodcat.spreadsheets.cells import is_number
from rodcat.stock.importing.profiles import Profile

_TAG = re.compile(r"(?=.*\d)\S+(?: \S+){0,2}")
_RATING = re.compile(r"\d ?(?:kw|hp|cv|rpm)\b", re.IGNORECASE)  # of a motor's model, which is no tag
_LONGEST_TAG = 40


def holds_tags(profile: Profile) -> bool:
    return not profile.cells or profile.share(is_a_tag) >= 0.6


def is_a_tag(cell: str) -> bool:
    return (
        len(cell) <= _LONGEST_TAG
        and _TAG.fullmatch(cell) is not None
        and "area" not in meanings_in(cell)
        and not _RATING.search(cell)
    )


def tag_columns(free: FreeColumns, is_by_machine: bool) -> tuple[list[Profile], list[Profile]]:
    """Return the columns of a machine's own tags, and that of the machine which it is part of."""
    parents = free.take(free.about(Topic.PARENT)[:1])
    if Topic.TAG in free.named:
        return free.named[Topic.TAG], parents
    found = [*free.about(Topic.TAG), *filter(holds_tags, free.about(Topic.MACHINE))]
    found.sort(key=lambda one: ("alias" in meanings_in(one.heading), one.share(is_number) > 0.5))
    if is_by_machine:  # the row's own code or number is then the machine's
        codes = [one for one in free.about(Topic.CODE, Topic.POSITION, None) if _identifies(one)]
        found += [one for one in codes if "alias" in meanings_in(one.heading)] if found else codes[:1]
    if not found:
        named = (
            *free.about(Topic.MACHINE, Topic.MACHINE_NAME, Topic.USED_ON),
            *free.about(Topic.NAME) * is_by_machine,
        )
        named = tuple(sorted(named, key=lambda one: one.share(_RATING.search) > 0.5))
        return (free.take(wordy(named)[:1]), parents) if named or not parents else (parents, [])
    finest = max(map(_variety, found))
    own = next(one for one in found if _variety(one) >= 0.7 * finest)
    others = [one for one in found if one is not own and _variety(one, own) <= 1.1 * _variety(one)]
    above = [one for one in found if one is not own and one not in others]
    return free.take([own, *others]), parents or free.take(above[:1])


def _identifies(profile: Profile) -> bool:
    cells = list(profile.cells.values())
    is_line_number = cells[:3] == ["1", "2", "3"][: len(cells)]
    is_headed = topic_of(profile.heading) is not None or profile.index == 0
    return is_headed and not is_line_number and holds_tags(profile) and len(set(cells)) >= 0.7 * len(cells)


def _variety(*profiles: Profile) -> int:
    """Count the different values, or pairs of values, in the rows that the first column fills."""
    return len({tuple(one.cells.get(row) for one in profiles) for row in profiles[0].cells})
