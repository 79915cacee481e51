"""Inch, farm, linear and special bearings. Sizes are from the catalogues that seed/sizes names."""

import pytest

from rodcat import decode
from rodcat.designation.parse.systems.tabulated import twins
from rodcat.reference.sizes import all_sizes
from rodcat.reference.sources import sources


def inches(*sizes):
    return tuple(size and size * 25.4 for size in sizes)


@pytest.mark.parametrize(
    ("text", "kind", "size"),
    [
        ("ER16", "insert", (25.4, 52, 34.9)),
        ("RA100RRB", "insert", (25.4, 52, 31)),
        ("G1203KRRB", "insert", (55.5625, 100, 71.4)),
        ("GRA104-206-NPP-B", "insert", (31.75, 62, 35.8)),
        ("203KRR2", "farm_ball", (16.256, 40, 18.29)),
        ("W208PP10", "farm_ball", (38.113, 80, 42.87)),
        ("88503", "farm_ball", (17, 40, 16.601)),
        ("87506", "farm_ball", (30, None, None)),
        ("LJ 1", "deep_groove_ball_inch", inches(1, 2.25, 5 / 8)),
        ("LRJ 3.1/2", "cylindrical_roller", inches(3.5, 6.5, 1.125)),
        ("EE3", "deep_groove_ball_inch", inches(3 / 8, 7 / 8, 7 / 32)),
        ("MU5210TV", "cylindrical_roller_american", (50, 90, 30.2)),
        ("01B 207 GR", "split_roller", inches(2 + 7 / 16, None, None)),
        ("CF-1-SB", "cam_follower_inch", inches(7 / 16, 1, 1 + 21 / 32)),
        ("CFE 1 1/4 SB", "cam_follower_inch", inches(None, 1.25, None)),
        ("CYR 1 S", "cam_follower_inch", inches(5 / 16, 1, 11 / 16)),
        ("CR10", "cam_follower_inch", inches(1 / 4, 5 / 8, 1 + 1 / 16)),
        ("McGill MR-32", "needle_machined", inches(2, 41 / 16, 1.25)),
        ("HJ-445624", "needle_machined", inches(44 / 16, 56 / 16, 24 / 16)),
        ("NAS5010UUNR", "cylindrical_roller_full", (50, 80, 40)),
        ("NTN NUTR205", "track_roller", (25, 52, 25)),
        ("SI 12 E", "rod_end", (12, 35, 10)),
        ("POS12", "rod_end", (12, 30, 16)),
        ("SI12T/K", "rod_end", (12, None, None)),
        ("GE 6 C", "plain", (6, 14, 6)),
        ("GE20-FO-2RS", "plain", (20, 42, 25)),
        ("GEZ 208 ES", "plain", (63.5, 100.013, 55.55)),
        ("LM8UU", "linear_bush", (8, 15, 24)),
        ("LM8LUU", "linear_bush", (8, 15, 45)),
        ("LME20UU", "linear_bush", (20, 32, 45)),
        ("BEARING KH 1630", "linear_bush", (16, 24, 30)),
        ("HF1012", "roller_clutch", (10, 14, 12)),
        ("CSK25PP", "sprag_clutch", (25, 52, 15)),
        ("RA8008", "crossed_roller", (80, 96, 8)),
        ("CRBH 5013", "crossed_roller", (50, 80, 13)),
        ("CRB3010", "crossed_roller", (30, 55, 10)),
        ("KA020CP0", "thin_section", inches(2, 2.5, 0.25)),
        ("SA020XP0", "thin_section_four_point", inches(2, 2.5, 0.25)),
        ("DAC35680037", "wheel_ball", (35, 68, 37)),
        ("DAC35720233/31", "wheel_ball", (35, 72.02, 33)),
        ("35BD5220", "compressor_ball", (35, 52, 20)),
        ("MR15267", "special_ball", (15, 26, 7)),
        ("17287-2RS", "special_ball", (17, 28, 7)),
        ("BEARING LFR 5201", "track_roller", (12, 35, 15.9)),
        ("LFR5201-14 KDD", "track_roller", (None, None, None)),
        ("AX 35 52", "needle_thrust", (35, 52, None)),
        ("NA 2080", "needle_machined", (80, None, None)),
        ("VEX 60 7CE1 UL", "angular_contact", (60, 95, 18)),
        ("TIMKEN W209PPB19", "farm_ball", (None, None, None)),
        ("G1103KRRB3", "insert", (None, None, None)),
    ],
)
def test_sizes(text, kind, size):
    bearing = decode(text)
    assert (bearing.kind, bearing.unknown) == (kind, ())
    assert (bearing.d, bearing.D, bearing.B) == pytest.approx(size, abs=0.005)


@pytest.mark.parametrize(
    "names",
    [
        ("LJ 1", "RLS8", "LJ1"),
        ("MJ 1.1/4", "RMS 10", "MJ1-1/4"),
        ("MRJ 2", "CRM16"),
        ("EE4", "R8", "KLNJ 1/2"),
        ("CF-1-SB", "CRSB-16", "S32LW", "CR16VBUU"),
        ("McGill MR-32", "HJ-324120", "MR324120"),
        ("NUTR205", "NUTR25"),
        ("POS12L", "POSL12"),
        ("GEZ 208 ES", "GEZ63ES"),
        ("GE20-FO-2RS", "GEH 20 ES-2RS"),
        ("DAC35680037", "DAC356837"),
        ("MR17287-2RS", "17287-2RS"),
    ],
)
def test_names_of_one_bearing_have_one_key(names):
    assert len({decode(name).key or name for name in names}) == 1


@pytest.mark.parametrize(("text", "shape"), [("205KRR2", "hexagon"), ("W208PPB5", "square")])
def test_a_farm_bearing_says_when_its_bore_is_not_round(text, shape):
    assert decode(text).features.bore == shape


def test_a_maker_settles_letters_that_two_systems_share():
    assert (decode("CF3").status, decode("CF3").D) == ("ambiguous", 10)
    assert decode("McGill CF-3").D == 76.2
    assert decode("MR52").kind == "miniature_ball"
    assert decode("McGill MR-52").d == pytest.approx(52 / 16 * 25.4)


@pytest.mark.parametrize(
    ("text", "maker", "family"),
    [
        ("BB1-3793", "SKF", "deep_groove_ball"),
        ("BT1-0160", "SKF", "tapered_roller"),
        ("BAH-0036", "SKF", "double_row_angular_contact_ball"),
        ("F-123456", "FAG", "made_to_drawing"),
        ("SKF 331567", "SKF", "made_to_drawing"),
        ("BB1B 363171 C", "SKF", "deep_groove_ball"),
    ],
)
def test_a_drawing_number_has_a_maker_and_no_size(text, maker, family):
    bearing = decode(text)
    assert (bearing.maker, bearing.family, bearing.unknown) == (maker, family, ())
    assert (bearing.d, bearing.D, bearing.B) == (None, None, None)
    assert any("rodcat ratings import" in warning for warning in bearing.warnings)


def test_each_twin_names_a_listed_bearing_and_a_source():
    listed = {size.basic for size in all_sizes()}
    assert [twin for twin in twins().values() if twin.standard not in listed] == []
    assert {twin.source for twin in twins().values()} <= sources().keys()


def test_a_recalled_size_says_so():
    assert any("recalled" in warning for warning in decode("RMS8").warnings)
    assert decode("RLS8").warnings == ()


OTHER_GOODS = (
    "HYDRAULIC FILTER HF2016|FLEETGUARD HF1012|RICOH MP 31 TONER|BATTERY NP-31|SF-16 SAFETY GLASSES|"
    "TB-12 TERMINAL BLOCK|SAS 2 HARD DISK|VFD 3/4 HP|COLLET ER16|ER 308|CR2032|CR 24 SEAL|LM35 SENSOR|LM358|"
    "SA 20 VALVE|HONDA GX120|20 GAL 30|HP LJ 4 TONER|LAMPARA MR16 12V|MR16|F-150|FILTER F-123456|F-12345|"
    "BAR 1200|331567|MF3200|MP5200|RTU 1|VE 220|ST 20|MS 10|CM 10|B 45|AX3000 ROUTER|16287|19321207|"
    "REXNORD 2207U|P2B-SC-916|DAC99100037"
)


@pytest.mark.parametrize("text", OTHER_GOODS.split("|"))
def test_other_goods_with_such_numbers_are_no_bearings(text):
    assert decode(text).status == "unknown"


@pytest.mark.parametrize(
    "text", ["REXNORD MF3200", "TIMKEN RTU 1", "BEARING MS 10", "MCGILL MR16", "AURORA CM-10"]
)
def test_a_maker_or_a_word_vouches_for_a_vague_number(text):
    assert decode(text).is_bearing


@pytest.mark.parametrize(
    ("line", "kind", "shaft_inches"),
    [
        ("SNW 20", "accessory", 3 + 7 / 16),
        ("SNW 22 x 3 15/16", "accessory", 3 + 15 / 16),
        ("FAFNIR G1115KRRB", "insert", 1 + 15 / 16),
        ("BROWNING VER-223", "insert", 1 + 7 / 16),
        ("AURORA MB-8", "rod_end", 1 / 2),
    ],
)
def test_an_inch_part_has_one_reading_with_its_shaft(line, kind, shaft_inches):
    part = decode(line)
    assert (part.status, part.kind, part.d) == ("ok", kind, pytest.approx(shaft_inches * 25.4, abs=0.001))


@pytest.mark.parametrize("line", ["MB8", "SKF MB 8"])
def test_a_lock_washer_is_no_rod_end(line):
    assert (decode(line).status, decode(line).kind) == ("ok", "accessory")


def test_nsks_earlier_thrust_series_is_no_nameplate_code():
    """NSK's precision catalogue gives BA10X as the earlier name of BAR10."""
    bearing = decode("120BA10XTYDBP4")
    assert (bearing.kind, bearing.d, bearing.D, bearing.B) == ("angular_contact_thrust", 120, 180, 27)
    assert decode("25BA10X").kind == "angular_contact"
