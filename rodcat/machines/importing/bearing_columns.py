"""Finding a register's columns of bearings, and the figures that go with each."""

import re

from rodcat.machines.importing.figures import is_empty
from rodcat.machines.importing.free_columns import FreeColumns
from rodcat.machines.importing.layout import BearingColumn
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.machines.vocabulary import End, end_in, meanings_in, terms_in
from rodcat.spreadsheets.header import as_written
from rodcat.stock.evidence import mentions_a_bearing
from rodcat.stock.headings import Role
from rodcat.stock.importing.profiles import Profile
from rodcat.stock.rows import known_maker

_MAY_NAME_ITEMS = (Topic.BEARING, Topic.PART, Topic.NAME, Topic.POSITION, Topic.CODE, None)


def headed_bearings(free: FreeColumns) -> list[Profile]:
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


def position_name(profile: Profile) -> str:
    """Return the heading without its word for a bearing, where what is left names a place."""
    heading = as_written(profile.heading, profile.index)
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


def item_column(free: FreeColumns) -> list[Profile]:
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


def columns_beside(free: FreeColumns, topic: Topic, is_by_machine: bool) -> list[Profile]:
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


def bearing_column(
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
    position = position_name(text) or (text.heading if is_one_of_many else "")
    is_headed = topic_of(text.heading) in (Topic.BEARING, Topic.END) or is_one_of_many
    return BearingColumn(text.index, position, is_headed, chosen)


def _repeated_after(text: Profile, found: list[Profile]) -> list[Profile]:
    """In "DE, grams, NDE, grams" each bearing's figure is the one that follows it."""
    return [one for one in found if one.index > text.index] if _are_one_heading(found) else []


def _are_one_heading(profiles: list[Profile]) -> bool:
    return len({as_written(one.heading, one.index) for one in profiles}) == 1
