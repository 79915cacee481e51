"""Choosing a register's columns: the user's choice first, then headings and content together."""

from collections import defaultdict

from rodcat.machines.importing.bearing_columns import (
    bearing_column,
    columns_beside,
    headed_bearings,
    item_column,
    position_name,
)
from rodcat.machines.importing.free_columns import FreeColumns, wordy
from rodcat.machines.importing.layout import OF_A_BEARING, RegisterColumns, RegisterLayout
from rodcat.machines.importing.tag_columns import tag_columns
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.machines.vocabulary import end_in, meanings_in, means
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import mentions_a_bearing
from rodcat.stock.headings import Role
from rodcat.stock.importing.profiles import Profile


def layout_of(table: SheetTable, choices: RegisterColumns) -> RegisterLayout:
    free = FreeColumns(table, choices)
    texts = free.settle(Topic.BEARING, headed_bearings(free) or item_column(free))
    is_by_machine = len(texts) > 1 or any(position_name(one) for one in texts)
    tags, parents = tag_columns(free, is_by_machine)
    # "Palier" or "Mancal" may head the places, beside another column of bearings.
    unclear = [] if is_by_machine else free.about(Topic.END, Topic.AREA, Topic.BEARING, None)
    places = [one for one in unclear if names_places(one) and not one.bearings]
    positions = free.settle(Topic.POSITION, [*wordy(free.about(Topic.POSITION)), *places][:1])
    described = free.about(Topic.NAME, Topic.PART) if not is_by_machine else []
    parts = free.take([one for one in wordy(described) if _is_about_parts(one, tags)][:1])
    names = free.settle(Topic.NAME, wordy(free.about(Topic.MACHINE_NAME, Topic.MACHINE, Topic.NAME))[:1])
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
    beside = {topic: free.settle(topic, columns_beside(free, topic, is_by_machine)) for topic in OF_A_BEARING}
    suffixes = [
        one for one in free.about(Topic.OTHER, None) if one.role is Role.SUFFIX and not one.holds_numbers
    ]
    bearings = tuple(bearing_column(one, beside, len(texts) > 1) for one in texts)
    return RegisterLayout(
        table.sheet,
        table.headings,
        tuple(one.index for one in tags),
        bearings or (bearing_column(None, beside, False),),
        {topic: found[0].index for topic, found in chosen.items() if found},
        () if is_by_machine else tuple(one.index for one in suffixes),
    )


def names_places(profile: Profile) -> bool:
    return profile.share(is_a_place) >= 0.4


def is_a_place(cell: str) -> bool:
    """Tell "Drive end" and "Upper" from "Upper shelf"."""
    said = meanings_in(cell)
    return bool(end_in(cell) or "place" in said) and said.isdisjoint({"shelf", "area"})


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
