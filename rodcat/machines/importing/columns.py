"""Choosing a register's columns: the user's choice first, then headings and content together."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import NamedTuple

from rodcat.language import _
from rodcat.machines.importing.figures import is_empty
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.machines.vocabulary import End, end_in, meanings_in, means, terms_in
from rodcat.spreadsheets.cells import column_letter, is_number
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import mentions_a_bearing
from rodcat.stock.headings import Role
from rodcat.stock.importing.columns import NO_COLUMN, MissingColumnError
from rodcat.stock.importing.profiles import Profile, profiles_of
from rodcat.stock.rows import known_maker

# Each may be given once for the row, or once for each end.
OF_A_BEARING = (
    Topic.SPEED,
    Topic.GREASE,
    Topic.GRAMS,
    Topic.INTERVAL,
    Topic.QUANTITY,
    Topic.MAKER,
    Topic.CODE,
)
_MAY_NAME_ITEMS = (Topic.BEARING, Topic.PART, Topic.NAME, Topic.POSITION, Topic.CODE, None)
_TAG = re.compile(r"(?=.*\d)\S+(?: \S+){0,2}")
_RATING = re.compile(r"\d ?(?:kw|hp|cv|rpm)\b", re.IGNORECASE)  # of a motor's model, which is no tag
_LONGEST_TAG = 40


@dataclass(frozen=True, slots=True)
class RegisterColumns:
    """Each is a heading, a letter, a number from 1 or ``none``. What is left out is found."""

    bearing: tuple[str, ...] = ()
    tag: tuple[str, ...] = ()
    name: str | None = None
    area: str | None = None
    position: str | None = None
    quantity: str | None = None
    speed: str | None = None
    mounting: str | None = None
    criticality: str | None = None
    grease: str | None = None
    grams: str | None = None
    interval: str | None = None


class BearingColumn(NamedTuple):
    column: int | None  # None in a greasing schedule that names no bearings
    position: str  # from the heading
    is_headed: bool  # the heading says that every cell is a bearing
    beside: dict[Topic, int]


class RegisterLayout(NamedTuple):
    """Columns are indexes into ``headings``."""

    sheet: str
    headings: tuple[str, ...]
    tags: tuple[int, ...]  # the machine's own first
    bearings: tuple[BearingColumn, ...]
    columns: dict[
        Topic, int
    ]  # parent, name, area, position, mounting, criticality, and the part's description
    suffixes: tuple[int, ...] = ()

    @property
    def is_by_machine(self) -> bool:
        """One row is a whole machine, with a column for each of its bearings."""
        return len(self.bearings) > 1 or any(one.position for one in self.bearings)

    def chosen(self) -> dict[str, tuple[str, ...]]:
        """Return the headings that were read, by what they hold."""
        found: dict[str, list[int | None]] = {
            "tag": [*self.tags],
            "bearing": [one.column for one in self.bearings],
        }
        found["bearing"] += self.suffixes
        for topic, index in (
            *self.columns.items(),
            *(pair for one in self.bearings for pair in one.beside.items()),
        ):
            found.setdefault(topic.value, []).append(index)
        return {
            topic: tuple(dict.fromkeys(self.headings[index] for index in indexes if index is not None))
            for topic, indexes in found.items()
        }


class _Columns:
    """A table's columns by topic. One that is taken is no longer offered."""

    def __init__(self, table: SheetTable, choices: RegisterColumns) -> None:
        self.profiles = profiles_of(table)
        self.named: dict[Topic, list[Profile]] = {}
        for field in fields(choices):
            if given := getattr(choices, field.name):
                names = [
                    name
                    for name in ([given] if isinstance(given, str) else given)
                    if name.lower() != NO_COLUMN
                ]
                self.named[Topic(field.name)] = [self.profiles[_column(table, name)] for name in names]
        taken = [one for named in self.named.values() for one in named]
        self._free = [one for one in self.profiles if one not in taken and any(table.cells(one.index))]

    def about(self, *topics: Topic | None) -> list[Profile]:
        """Return the free columns of these topics, in the order of the topics."""
        return [one for topic in topics for one in self._free if topic_of(one.heading) is topic]

    def take(self, chosen: Iterable[Profile]) -> list[Profile]:
        taken = list(chosen)
        self._free = [one for one in self._free if one not in taken]
        return taken

    def settle(self, topic: Topic, found: Iterable[Profile]) -> list[Profile]:
        return self.named[topic] if topic in self.named else self.take(found)


def _column(table: SheetTable, name: str) -> int:
    if (index := table.column(name)) is None:
        message = _("There is no column '{name}'. The columns are: {headings}.")
        raise MissingColumnError(message.format(name=name, headings=", ".join(table.headings)))
    return index


def layout_of(table: SheetTable, choices: RegisterColumns) -> RegisterLayout:
    free = _Columns(table, choices)
    texts = free.settle(Topic.BEARING, _headed_bearings(free) or _item_column(free))
    is_by_machine = len(texts) > 1 or any(_position_name(one) for one in texts)
    tags, parents = _tag_columns(free, is_by_machine)
    places = [] if is_by_machine else [one for one in free.about(Topic.END, Topic.AREA) if names_places(one)]
    positions = free.settle(Topic.POSITION, [*_wordy(free.about(Topic.POSITION)), *places][:1])
    described = free.about(Topic.NAME, Topic.PART) if not is_by_machine else []
    parts = free.take([one for one in _wordy(described) if _is_about_parts(one, tags)][:1])
    names = free.settle(Topic.NAME, _wordy(free.about(Topic.MACHINE_NAME, Topic.MACHINE, Topic.NAME))[:1])
    units = [
        one for one in free.about(Topic.OTHER, None) if is_by_machine and means(one.heading, "plant_unit")
    ]
    areas = sorted((*free.about(Topic.AREA), *units), key=lambda one: len(set(one.cells.values())) < 2)
    chosen = {
        Topic.PARENT: parents,
        Topic.NAME: names,
        Topic.AREA: free.settle(Topic.AREA, areas[:1]),
        Topic.POSITION: positions,
        Topic.PART: parts,
        **{topic: free.settle(topic, free.about(topic)[:1]) for topic in (Topic.MOUNTING, Topic.CRITICALITY)},
    }
    beside = {topic: free.settle(topic, _beside(free, topic, is_by_machine)) for topic in OF_A_BEARING}
    suffixes = [
        one for one in free.about(Topic.OTHER, None) if one.role is Role.SUFFIX and not one.holds_numbers
    ]
    return RegisterLayout(
        table.sheet,
        table.headings,
        tuple(one.index for one in tags),
        tuple(_bearing_column(one, beside, len(texts) > 1) for one in texts or [None]),
        {topic: found[0].index for topic, found in chosen.items() if found},
        () if is_by_machine else tuple(one.index for one in suffixes),
    )


def _headed_bearings(free: _Columns) -> list[Profile]:
    """Return the columns headed "Bearing", and ends such as "DE" and "NDE" that hold bearings."""
    headed = [one for one in free.about(Topic.BEARING) if one.bearings]
    ends = [one for one in free.about(Topic.END) if one.bearings and _filled_share(one) >= 0.5]
    if len({end_in(one.heading) for one in (*ends, *headed)} - {None}) < 2:
        ends = [one for one in ends if not one.has_only_bare_numbers]  # DE is also a diameter
    found: list[Profile] = []
    for one in sorted((*headed, *ends), key=lambda one: -one.evidence):
        # "Bearing" beside "Bearing, SKF number" is one bearing twice; beside "Bearing, fan end" it is two.
        if all(_is_another_place(one, other) for other in found):
            found.append(one)
    known = {end_in(one.heading) for one in found}
    unread = [one for one in free.about(Topic.BEARING) if found and end_in(one.heading) not in (None, *known)]
    return sorted((*found, *unread[:1]), key=lambda one: one.index)


def _filled_share(profile: Profile) -> float:
    return len(profile.bearings) / max(sum(not is_empty(cell) for cell in profile.cells.values()), 1)


def _is_another_place(one: Profile, other: Profile) -> bool:
    differences = one.disagreements(other)
    if 4 * sum(differences) > len(differences):
        return not (_is_a_code(one) and one.has_only_bare_numbers)
    return _place_words(one.heading) != _place_words(other.heading)


def _is_a_code(profile: Profile) -> bool:
    return profile.role is Role.CODE or bool(meanings_in(profile.heading) & {"alias", "part"})


def _place_words(heading: str) -> tuple[object, ...]:
    terms = terms_in(heading)
    places = (term.words for term in terms if term.meanings & {"place", "machine"} or _is_a_mark(term.words))
    return end_in(heading), *places


def _is_a_mark(word: str) -> bool:
    return word in ("1", "2", "3", "4", "5", "6", "7", "8", "a", "b")


def _position_name(profile: Profile) -> str:
    """Return the heading without its word for a bearing, where what is left names a place."""
    heading = profile.heading.removesuffix(f" ({column_letter(profile.index)})")
    both_ends = all(meanings_in(heading) & {end, f"{end}_short"} for end in End)
    if topic_of(heading) not in (Topic.BEARING, Topic.END) or not (both_ends or any(_place_words(heading))):
        return ""
    if all("machine" in term.meanings for term in terms_in(heading) if "bearing" not in term.meanings):
        return ""
    words = [word for word in re.split(r"[\s_()\[\]]+", heading) if not _says_only_bearing(word)]
    name = " ".join(words).strip(" -,:")
    return heading if len(name) < 2 or (end_in(heading) and not end_in(name)) else name


def _says_only_bearing(word: str) -> bool:
    terms = terms_in(word)
    return len(word) > 1 and bool(terms) and all(term.meanings & {"bearing", "id", "type"} for term in terms)


def _item_column(free: _Columns) -> list[Profile]:
    """Choose the column of a list of spares. Bare numbers count only under a heading for parts."""
    candidates = [
        one
        for one in free.about(*_MAY_NAME_ITEMS)
        if not one.has_only_bare_numbers or topic_of(one.heading) in (Topic.PART, Topic.BEARING)
    ]
    if (best := max(candidates, key=lambda one: one.evidence, default=None)) and best.bearings:
        return [best]
    described = free.about(Topic.BEARING, Topic.PART, Topic.NAME)
    return [
        one for one in described if topic_of(one.heading) is Topic.BEARING or one.share(mentions_a_bearing)
    ][:1]


def holds_tags(profile: Profile) -> bool:
    return not profile.cells or profile.share(is_a_tag) >= 0.6


def is_a_tag(cell: str) -> bool:
    return (
        len(cell) <= _LONGEST_TAG
        and _TAG.fullmatch(cell) is not None
        and "area" not in meanings_in(cell)
        and not _RATING.search(cell)
    )


def names_places(profile: Profile) -> bool:
    return profile.share(is_a_place) >= 0.4


def is_a_place(cell: str) -> bool:
    """Tell "Drive end" and "Upper" from "Upper shelf"."""
    said = meanings_in(cell)
    return bool(end_in(cell) or "place" in said) and said.isdisjoint({"shelf", "area"})


def _wordy(profiles: Iterable[Profile]) -> list[Profile]:
    return [one for one in profiles if one.share(is_number) < 0.5]


def _tag_columns(free: _Columns, is_by_machine: bool) -> tuple[list[Profile], list[Profile]]:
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
        return (free.take(_wordy(named)[:1]), parents) if named or not parents else (parents, [])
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


def _is_about_parts(profile: Profile, tags: list[Profile]) -> bool:
    """Tell "Bearing, fan end" and "Oil seal" from "Feed pump", which is the same in all a machine's rows."""
    if topic_of(profile.heading) is Topic.PART or profile.share(mentions_a_bearing) >= 0.3:
        return True
    names = defaultdict(set)
    tag = None
    for row, cell in profile.cells.items():
        tag = tags[0].cells.get(row, tag) if tags else None
        names[tag].add(cell)
    return 4 * sum(len(some) > 1 for some in names.values()) > len(names)


def _beside(free: _Columns, topic: Topic, is_by_machine: bool) -> list[Profile]:
    found = free.about(topic)
    if topic is Topic.QUANTITY:
        found = free.about(Topic.FITTED, Topic.QUANTITY)
        is_repeated = len(found) > 1 and _are_one_heading(found)  # after each bearing
        return [
            one
            for one in found
            if one.holds_numbers and (is_repeated or _is_the_bearings(one, is_by_machine))
        ]
    if topic is Topic.GRAMS:  # in a greasing schedule, "Quantity" holds "20 g"
        return [*found, *(one for one in free.about(Topic.QUANTITY) if one.share(_is_a_mass) >= 0.5)]
    if topic is Topic.INTERVAL:  # a motor's "Frequency" is its supply's
        return [
            one
            for one in found
            if one.share(lambda cell: re.fullmatch(r"[56]0(/60)?( ?hz)?", cell.lower())) < 0.8
        ]
    if topic in (Topic.MAKER, Topic.CODE):
        found = [one for one in found if _is_the_bearings(one, is_by_machine)]
    return [one for one in found if topic is not Topic.MAKER or one.share(known_maker)]


def _is_a_mass(cell: str) -> bool:
    return re.fullmatch(r"[\d.,/ ]+(g|gr|grs|gm|grams|oz|г)\.?", cell.lower()) is not None


def _is_the_bearings(profile: Profile, is_by_machine: bool) -> bool:
    """In a row that is a whole machine, a plain "Quantity" or "Maker" is the machine's."""
    return (
        not is_by_machine or "bearing" in meanings_in(profile.heading) or end_in(profile.heading) is not None
    )


def _bearing_column(
    text: Profile | None, beside: dict[Topic, list[Profile]], is_one_of_many: bool
) -> BearingColumn:
    end = end_in(text.heading) if text else None
    chosen = {}
    for topic, found in beside.items():
        own = [one for one in found if end and end_in(one.heading) is end]
        shared = [one for one in found if end_in(one.heading) is None]
        if text and topic_of(text.heading) and len(shared) > 1 and is_one_of_many:
            shared = _repeated_after(text, shared) or shared
        if own or shared:
            chosen[topic] = (own or shared)[0].index
    if text is None:
        return BearingColumn(None, "", False, chosen)
    position = _position_name(text) or (text.heading if is_one_of_many else "")
    is_headed = topic_of(text.heading) in (Topic.BEARING, Topic.END) or is_one_of_many
    return BearingColumn(text.index, position, is_headed, chosen)


def _repeated_after(text: Profile, found: list[Profile]) -> list[Profile]:
    """In "DE, grams, NDE, grams" each bearing's figure is the one that follows it."""
    return [one for one in found if one.index > text.index] if _are_one_heading(found) else []


def _are_one_heading(profiles: list[Profile]) -> bool:
    return len({one.heading.removesuffix(f" ({column_letter(one.index)})") for one in profiles}) == 1
