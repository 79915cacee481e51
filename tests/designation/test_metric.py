"""Sizes are those of ISO 15, ISO 355 and ISO 104 as makers' catalogues print them."""

import pytest

from rodcat import decode


def size(bearing):
    return bearing.d, bearing.D, bearing.B


@pytest.mark.parametrize(
    ("text", "family", "expected"),
    [
        ("6200", "deep_groove_ball", (10, 30, 9)),
        ("6201", "deep_groove_ball", (12, 32, 10)),
        ("6202", "deep_groove_ball", (15, 35, 11)),
        ("6203", "deep_groove_ball", (17, 40, 12)),
        ("6222", "deep_groove_ball", (110, 200, 38)),
        ("62/22", "deep_groove_ball", (22, 50, 14)),
        ("608", "deep_groove_ball", (8, 22, 7)),
        ("6008", "deep_groove_ball", (40, 68, 15)),
        ("619/2,5", "deep_groove_ball", (2.5, 7, 2.5)),
        ("682X", "deep_groove_ball", (2.5, 6, 1.8)),
        ("16005", "deep_groove_ball", (25, 47, 8)),
        ("61805", "deep_groove_ball", (25, 37, 7)),
        ("6905", "deep_groove_ball", (25, 42, 9)),
        ("62205", "deep_groove_ball", (25, 52, 18)),
        ("62305", "deep_groove_ball", (25, 62, 24)),
        ("4205", "deep_groove_ball", (25, 52, 18)),
        ("4305", "deep_groove_ball", (25, 62, 24)),
        ("7208B", "angular_contact_ball", (40, 80, 18)),
        ("71908C", "angular_contact_ball", (40, 62, 12)),
        ("3205", "double_row_angular_contact_ball", (25, 52, 20.6)),
        ("5305", "double_row_angular_contact_ball", (25, 62, 25.4)),
        ("QJ208", "four_point_contact_ball", (40, 80, 18)),
        ("6208BI", "four_point_contact_ball", (40, 80, 18)),
        ("1205", "self_aligning_ball", (25, 52, 15)),
        ("2205", "self_aligning_ball", (25, 52, 18)),
        ("126", "self_aligning_ball", (6, 19, 6)),
        ("N208", "cylindrical_roller", (40, 80, 18)),
        ("NU 208", "cylindrical_roller", (40, 80, 18)),
        ("NJ2208", "cylindrical_roller", (40, 80, 23)),
        ("NUP308", "cylindrical_roller", (40, 90, 23)),
        ("NF208", "cylindrical_roller", (40, 80, 18)),
        ("NH208", "cylindrical_roller", (40, 80, 18)),
        ("NN3017", "cylindrical_roller", (85, 130, 34)),
        ("NNU4920", "cylindrical_roller", (100, 140, 40)),
        ("30205", "tapered_roller", (25, 52, 16.25)),
        ("32316", "tapered_roller", (80, 170, 61.5)),
        ("320/22", "tapered_roller", (22, 44, 15)),
        ("T7FC045", "tapered_roller", (45, 95, 29)),
        ("22222", "spherical_roller", (110, 200, 53)),
        ("230/500", "spherical_roller", (500, 720, 167)),
        ("21308", "spherical_roller", (40, 90, 23)),
        ("51205", "thrust_ball", (25, 47, 15)),
        ("52205", "thrust_ball", (20, 47, 28)),
        ("53200U", "thrust_ball", (10, 26, 13)),
        ("81104", "cylindrical_roller_thrust", (20, 35, 10)),
        ("29412", "spherical_roller_thrust", (60, 130, 42)),
        ("6203-5/8", "deep_groove_ball", (15.875, 40, 12)),
        ("6203-10", "deep_groove_ball", (15.875, 40, 12)),
        ("6202/16-2RSH", "deep_groove_ball", (16, 35, 11)),
    ],
)
def test_family_and_size(text, family, expected):
    bearing = decode(text)
    assert (bearing.status, bearing.family, size(bearing)) == ("ok", family, expected)


@pytest.mark.parametrize("text", ["6202ZZC3P4", "6202 zz c3 p4"])
def test_shields_clearance_and_class(text):
    features = decode(text).features
    assert (features.closure, features.closure_sides) == ("shield", 2)
    assert (features.clearance, features.precision) == ("C3", "P4")


def test_parts_point_into_the_input_and_name_their_sources():
    bearing = decode("  6202 zz c3 p4")
    assert [part.text for part in bearing.parts] == ["62", "02", "zz", "c3", "p4"]
    assert all(bearing.input[part.start : part.end] == part.text and part.source for part in bearing.parts)


def test_a_pair_has_one_bearings_size_and_twice_its_width():
    pair = decode("7036BDB")
    assert (size(pair), pair.set_width) == ((180, 280, 46), 92)
    assert (pair.features.contact_angle, pair.features.arrangement) == (40, "back_to_back")


def test_koyo_spherical():
    bearing = decode("22222RHK")
    features = bearing.features
    assert (bearing.maker, features.bore) == ("Koyo", "taper_1_12")
    assert (features.design, features.cage) == ("symmetric_rollers", "pressed_steel")


@pytest.mark.parametrize(
    ("text", "basic", "sides", "clearance"),
    [
        ("62052Z", "6205", 2, "CN"),
        ("63142ZC3", "6314", 2, "C3"),
        ("62205-2RS1", "62205", 2, "CN"),
        ("6082RS", "608", 2, "CN"),
        ("6222Z", "6222", 1, "CN"),
        ("6812ZZ", "6812", 2, "CN"),
        ("6232M", "6232", 0, "CN"),
    ],
)
def test_a_code_that_starts_with_2_is_told_from_the_bore(text, basic, sides, clearance):
    bearing = decode(text)
    assert (bearing.basic, bearing.features.closure_sides, bearing.features.clearance) == (
        basic,
        sides,
        clearance,
    )


def test_two_splits_that_are_both_made_are_ambiguous():
    bearing = decode("63002RS")
    assert (bearing.status, bearing.basic) == ("ambiguous", "6300")
    assert [other.basic for other in bearing.alternatives] == ["63002"]


def test_an_unknown_code_leaves_the_rest_decoded_and_stays_in_the_key():
    bearing = decode("6205-2RS1/QXW")
    assert (bearing.status, bearing.unknown, size(bearing)) == ("partial", ("QXW",), (25, 52, 15))
    assert bearing.features.closure == "contact_seal"
    assert bearing.key not in (decode("6205-2RS1").key, decode("6205-2RS1/QXZ").key)


def test_a_lone_letter_is_not_picked_out_of_unknown_ones():
    bearing = decode("6205NUPU")
    assert (bearing.unknown, bearing.features.snap_ring) == (("NUPU",), "none")


@pytest.mark.parametrize("text", ["6299", "hello", "", "62", "6297ZZ", "33275X9", "941/0"])
def test_no_size_is_invented(text):
    assert size(decode(text))[1:] == (None, None)


def test_near_numbers_are_suggested():
    assert (decode("6299").status, decode("6299").suggestions[:2]) == ("unknown", ("6209", "6219"))
    assert decode("hello").suggestions == ()


def test_a_size_known_only_from_the_plan_says_so():
    bearing = decode("NF208")
    assert bearing.size_source == "plan"
    assert "ISO 15" in bearing.warnings[0]


def test_a_bearing_that_departs_from_the_plan_keeps_its_own_width():
    assert (decode("1224").B, decode("6224").B, decode("NF224").B) == (42, 40, 40)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("23044 CCK/W33/C4", "23044 CCK/C4W33"),
        ("6905", "61905"),
        ("688", "618/8"),
        ("688ZZ", "628/8-2Z"),
        ("3205-2RS", "5205-2RS"),
        ("7905C", "71905 C"),
        ("30310D", "31310"),
        ("6205-2RS1/C3", "6205DDUC3"),
        ("6205-2Z/P63", "6205ZZC3P6"),
        ("22222 EK", "22222EAKE4"),
        ("NU 208 ECP", "NU208-E-TVP2"),
        ("6205ZZC3E NS7S", "6205-2Z/C3"),
    ],
)
def test_one_bearing_has_one_key(one, other):
    assert decode(one).key == decode(other).key is not None


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("6205", "6205C3"),
        ("6205ZZCM", "6205ZZC3"),
        ("6205-2RU", "6205LLU"),
        ("6205Z", "6205ZZ"),
        ("62/22", "6222"),
        ("NU210", "NJ210"),
        ("30310", "30310D"),
        ("688ZZ", "618/8-2Z"),
        ("3200A", "5200"),
        ("22217 E", "22217 EK"),
        ("2215K", "2215K+H315"),
    ],
)
def test_different_bearings_have_different_keys(one, other):
    assert decode(one).key != decode(other).key
