"""The four words, in each direction. The judgements follow the makers' catalogues."""

import pytest

from rodcat import compare, decode
from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange.comparison.consequences import rules
from rodcat.sheets.comparison import compare_sheet


def title(original, candidate):
    return "".join(span.text for span in compare_sheet(compare(original, candidate)).title)


@pytest.mark.parametrize(
    ("lesser", "better"),
    [
        ("22222RHK", "22222RHKW33"),
        ("NU310W", "NU310EW"),
        ("6205 TN9", "6205 ETN9"),
        ("NU 310 ECP", "NU 310 ECM"),
        ("6205", "6205M"),
        ("6205", "6205P5"),
        ("6205", "6205N"),
        ("6205/C3", "6205/C3H"),
        ("6205LLU/2AS", "6205LLU/5K"),
        ("6205", "6205/S1"),
        ("7205 BEP", "7205 BEGAP"),
        ("NSK 5205", "SKF 3205 A"),
        ("QJ 208 MA", "QJ 208 N2MA"),
        ("6316/C3VL0241", "6316/HC5C3"),
        ("FAG 6319-J20A-C3", "FAG 6319-J20AA-C3"),
        ("30206 J2/Q", "30206 J2/QCL7C"),
    ],
)
def test_a_gain_will_do_and_the_same_loss_is_to_check(lesser, better):
    gain = compare(lesser, better)
    assert (gain.advice, gain.verdict) == ("will_do", "check")
    assert all(difference.harmless for difference in gain.differences)
    assert compare(better, lesser).advice == "check"


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("6205ZZCM", "6205-2Z"),
        ("NU 310 ECJ", "NU 310 ECP"),
        ("NSK 1206", "SKF 1206 ETN9"),
        ("7205BW", "7205 BEY"),
    ],
)
def test_standard_cages_and_motor_clearance_will_do_both_ways(one, other):
    assert (compare(one, other).advice, compare(other, one).advice) == ("will_do", "will_do")


@pytest.mark.parametrize(
    ("original", "candidate", "feature"),
    [
        ("NU 310 ECM", "NU 310 ECJ", "cage"),
        ("NSK 6244", "NTN 6244", "cage"),
        ("NU 310 ECML", "NU 310 ECM", "cage_guidance"),
        ("6205/S1", "6205 TN9/S1", "cage"),
        ("6205-2RSH", "6205-2RSL", "closure"),
        ("6205-2Z/GJN", "6205-2RZ/GJN", "closure"),
        ("7006CTYNSULP4", "NSK 7006CSULP4", "cage"),
        ("6205/C3", "6205", "clearance"),
        ("6205/VA201", "6205/C5W64", "clearance"),
        ("NSK NU310MCM", "NSK NU310M", "matched_rings"),
        ("6316/C3VL0241", "6316/C3", "insulation"),
        ("W 6205", "6205", "material"),
        ("NSK 29420E", "NSK 29420M", "design"),
        ("7205 BECBP", "7205 BEP", "arrangement"),
        ("7205 BEP", "7205 BEP/DG", "arrangement"),
        ("SKF 3205 A", "Nachi 5205", "contact_angle"),
        ("6205LLU/4M", "6205LLU/L627", "special"),
        ("E2.6205-2Z", "6205-2Z", "special"),
        ("6205ZZ NS7S", "6205ZZ NS7L", "special"),
    ],
)
def test_a_loss_that_matters_is_never_harmless(original, candidate, feature):
    comparison = compare(original, candidate)
    assert comparison.advice == "check"
    assert feature in {difference.feature for difference in comparison.differences if not difference.harmless}


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("RAE25-NPP-B", "RAE25-NPP"),
        ("RAE25-NPP", "RAE25-NPP-B"),
        ("WS22210-E1-2RSR", "22210-E1"),
        ("RNU206", "RNU206E"),
    ],
)
def test_what_will_not_seat_is_no(original, candidate):
    assert compare(original, candidate).advice == "no"


def test_ceramic_balls_are_not_said_to_lose_the_insulation():
    said = " ".join(one.consequence for one in compare("6316/C3VL0241", "6316/HC5C3").differences)
    assert "insulate too" in said
    assert "loses" not in said


def test_the_reinforced_ball_set_comes_with_its_load_rating():
    assert "17.8 kN against" in compare("6205 ETN9", "6205 TN9").differences[0].consequence  # S6


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("6302RMX", "6302-2RS"),
        ("6302-2RS", "6302RMX"),
        ("6205", "6205/VB123"),
        ("6205 25x52x18", "6205"),
        ("6203-2RS", "6203-2RS 16mm bore"),
        ("SKF 22210-2RS", "FAG 22210-2RSR"),
        ("22210 E", "22210-2RS"),
        ("UCP205", "SYJ 25 TF"),
        ("LM11949A/LM11910A", "LM11949A/LM11910X"),
    ],
)
def test_a_doubt_about_the_size_is_not_said_to_go_in(original, candidate):
    assert "goes in" not in title(original, candidate)
    comparison = compare(original, candidate)
    assert comparison.advice == "no" or comparison.as_dict()["may_not_fit"]


def test_a_difference_in_service_alone_goes_in():
    assert "goes in" in title("6205/C3", "6205")


@pytest.mark.parametrize("text", ["6805-RD", "6203LU", "6205Z", "6205-RS1"])
def test_one_closed_side_gets_the_hint_to_look_at_both(text):
    both = decode(text).basic + "-2RS"
    assert any("look at both sides" in note for note in compare(text, both).notes)
    assert not compare(both, both).notes


def test_conditions_name_only_what_exists():
    fields = {*Features._fields, *Designation.__slots__}
    for name in {name for rule in rules() for name, _values in rule.only}:
        side, _, field = name.rpartition(".")
        assert name in ("direction", "group", "type_letters") or (
            side in ("", "original", "candidate") and field in fields
        ), name


def test_a_doubt_about_the_fit_is_told_first():
    assert compare("6302RMX", "6302-2RS").differences[0].feature == "unknown"


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("SKF 6205-2Z/C3WT", "SKF 6205-2Z/C3LHT23"),  # polyurea lasts twice as long as lithium (S6)
        ("NSK 6205ZZ ENS", "NTN 6205ZZ/5K"),
        ("FYH UC205D9K2", "FYH UC205D1K2"),  # fluorinated grease against silicone
        ("NSK 6205ZZ NS7L", "NSK 6205ZZ NS7K"),
        ("FAG 6319-J20AA-C3", "FAG 6319-J20B-C3"),  # 3000 V against 500 V
        ("NSK 6218HDY2C3", "NSK 6218C3"),
        ("NSK 6205ZZCX", "NSK 6205ZZ"),
    ],
)
def test_codes_of_one_class_that_serve_differently_are_to_check(original, candidate):
    comparison = compare(original, candidate)
    assert comparison.advice == "check"
    assert not comparison.original.unknown + comparison.candidate.unknown


@pytest.mark.parametrize("part", ["LM11949", "LM11910"])
def test_a_whole_tapered_bearing_holds_its_part_but_not_the_reverse(part):
    assert compare(part, "LM11949/LM11910").advice == "check"
    assert compare("LM11949/LM11910", part).advice == "no"
    assert compare(part, "LM12749/LM12710").advice == "no"


def test_a_collar_is_made_for_one_design():
    assert compare("SKF NJ 210 ECP + HJ 210 EC", "FAG NJ210-E-TVP2 + HJ210-E").advice == "same"
    assert compare("SKF HJ 210 EC", "HJ210").advice == "check"


def test_ntns_spherical_em_names_a_cage_and_no_grease():
    """The same letters on a deep groove bearing are the motor trade's grease."""
    assert "grease" not in {one.feature for one in compare("NTN 22220EMD1", "SNR 22220EMW33").differences}


@pytest.mark.parametrize(
    ("hot", "wide"), [("6205-2Z/GJN", "6205-2Z/LHT23"), ("NTN 6205ZZ/L627", "NTN 6205ZZ/5K")]
)
def test_a_wide_range_grease_may_stand_less_heat_than_a_hot_one(hot, wide):
    """SKF gives GJN 150 °C and LHT23 140 °C."""
    assert compare(hot, wide).advice == "check"
