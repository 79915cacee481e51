from dataclasses import replace

import pytest

from rodcat.designation.decoder import decode
from rodcat.errors import InputError, NotFoundError
from rodcat.lookups.tolerance import tolerances_of
from rodcat.lookups.tolerance_classes import class_named
from rodcat.reference.tables import table


def in_class(text, precision):
    bearing = decode(text)
    return replace(bearing, features=bearing.features._replace(precision=precision))


def main_limits(bearing):
    limits = tolerances_of(bearing, table).limits
    return [limits[name][:2] if name in limits else None for name in ("bore", "outside", "width")]


@pytest.mark.parametrize(
    ("text", "bore", "outside", "width"),
    [
        ("6202ZZC3P4", (0, -4), (0, -6), (0, -80)),
        ("6208", (0, -12), (0, -13), (0, -120)),
        ("7208BDB", (0, -12), (0, -13), (0, -250)),
        ("22222", (0, -20), (0, -30), (0, -200)),
        ("22222K", (54, 0), (0, -30), (0, -200)),
        ("24130K30", (25, 0), (0, -30), (0, -250)),
        ("30205", (0, -12), (0, -16), (200, 0)),
        ("30205P6X", (0, -12), (0, -16), (100, 0)),
        ("LM11949/LM11910", (13, 0), (25, 0), (203, 0)),
        ("JLM104948/JLM104910", (0, -12), (0, -18), (200, 0)),
        ("JLM104948/LM104911", (0, -12), (25, 0), None),
        ("LM11949", (13, 0), None, None),
        ("LM11910", None, (25, 0), None),
        ("51208", (0, -12), (0, -19), (0, -100)),
        ("52208", (0, -10), (0, -19), (75, -200)),  # the bore is 30 mm, but the height goes by 51208's 40
        ("53208", (0, -12), None, None),
        ("29412", (0, -15), (0, -25), (150, -150)),
        ("NK25/20", None, (0, -11), None),
    ],
)
def test_each_type_reads_its_own_standard(text, bore, outside, width):
    assert main_limits(decode(text)) == [bore, outside, width]


def test_a_makers_class_with_finer_running_takes_sizes_from_p4_and_runout_from_p2():
    found = tolerances_of(in_class("7014C", "P4A"), table)
    assert (found.limits["bore"].lower_um, found.limits["inner_runout"].upper_um) == (-7, 2.5)
    assert "maker's own class" in found.notes[0]


@pytest.mark.parametrize(("outside", "width"), [(508, (203, -203)), (508.1, (381, -381))])
def test_the_width_of_a_large_class_3_bearing_goes_by_its_cup(outside, width):
    assert main_limits(replace(in_class("LM11949/LM11910", "class_3"), d=400, D=outside))[2] == width


def test_a_figure_of_one_catalogue_alone_is_marked():
    assert not tolerances_of(in_class("6060", "P4"), table).limits["bore"].confirmed
    assert tolerances_of(in_class("6060", "P5"), table).limits["bore"].confirmed


def test_a_class_that_the_type_is_not_made_in_is_flagged():
    assert tolerances_of(in_class("22222", "P5"), table).warnings == (
        "P5 is not a standard class for this type, which is made in: P0.",
    )


@pytest.mark.parametrize(
    ("text", "precision", "reason"),
    [
        ("6205", "P6X", "has: P0, P6, P5, P4, P2"),
        ("NN3010", "UP", "UP is not tabulated"),
        ("6080", "P2", "has: P0, P6, P5, P4"),
        ("GRAE25", "P0", "tolerances of its own"),
        ("K25x29x10", "P0", "size from its seats"),
    ],
)
def test_where_nothing_is_tabulated_it_says_why(text, precision, reason):
    with pytest.raises(NotFoundError, match=reason):
        tolerances_of(in_class(text, precision), table)


@pytest.mark.parametrize(
    ("text", "name", "precision"),
    [
        ("6205", "abec 7", "P4"),
        ("6205", "ABEC-5", "P5"),
        ("6205", "ISO class 6", "P6"),
        ("6205", "0", "P0"),
        ("6205", "normal", "P0"),
        ("NU205", "RBEC3", "P6"),
        ("30205", "6x", "P6X"),
        ("LM11949/LM11910", "0", "class_0"),
        ("LM11949/LM11910", "class 00", "class_00"),
        ("JLM104948/JLM104910", "C", "class_3"),
    ],
)
def test_a_class_is_read_by_its_name_in_any_standard(text, name, precision):
    assert class_named(name, decode(text), table) == precision


@pytest.mark.parametrize("name", ["P9", "ABEC 4", "class", "None"])
def test_an_unknown_class_is_told_the_known_ones(name):
    with pytest.raises(InputError, match=r"P4 \(ABEC 7\)"):
        class_named(name, decode("6205"), table)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("UCP205-16", {"bore": (18, 0), "outside": (0, -13), "width": (0, -120)}),  # FYH, table 11.1
        ("UK205", {"bore": (33, 0), "taper": (21, 0)}),  # table 11.4
        ("YAR 208-2F", {"bore": (19, 5), "outside": (0, -10)}),  # SKF
        ("1726205-2RS1", {"bore": (0, -10), "outside": (0, -10)}),
        ("R8", {"bore": (0, -8), "outside": (0, -9)}),
        ("1621", {"bore": (0, -13), "outside": (0, -13)}),  # RBC
        ("1641", {"bore": (0, -15), "outside": (0, -15)}),
        ("HK2016", {"under_rollers": (41, 20), "width": (0, -300)}),
        ("NK25/20", {"under_rollers": (33, 20), "outside": (0, -11)}),
        ("AXK2542", {"bore": (250, 40), "outside": (-130, -520)}),
        ("KR32", {"stud": (0, -18), "outside": (0, -50)}),
        ("NN3020/SP", {"bore": (0, -10), "outside": (0, -11)}),  # KRW
        ("20TAC47B", {"bore": (0, -5), "outside": (0, -6)}),  # NSK
    ],
)
def test_types_with_tolerances_of_their_own(text, expected):
    limits = tolerances_of(decode(text), table).limits
    assert {name: limits[name][:2] for name in expected} == expected
