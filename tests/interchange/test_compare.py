import pytest

from rodcat import RodcatError, compare, decode
from rodcat.interchange import Advice


def consequences(original, candidate):
    return " ".join(difference.consequence for difference in compare(original, candidate).differences)


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("6205-2RS1/C3", "6205DDUC3"),
        ("6905VV", "61905-2RZ"),
        ("22222 EK", "22222EAKE4"),
        ("HR30205J", "4T-30205"),
        ("30305D", "31305"),
        ("25BC02JPP3", "6205-2Z/C3"),
        ("NU208EW", "NU 208 ECJ"),
    ],
)
def test_one_bearing_in_two_spellings_is_the_same_both_ways(original, candidate):
    for comparison in (compare(original, candidate), compare(candidate, original)):
        assert (comparison.verdict, comparison.differences) == ("same", ())


@pytest.mark.parametrize(
    ("original", "candidate", "feature", "words"),
    [
        ("6205-2RS1", "6205-2Z", "closure", "Shields keep out less water and dust"),
        ("6205-2Z", "6205-2RS1", "closure", "lower the speed limit"),
        ("6205-2RU", "6205LLU", "closure", "lower the speed limit"),
        ("6205LLU", "6205-2RU", "closure", "keep out less water"),
        ("6205-2RS1", "6205", "closure", "without grease"),
        ("6205ZZ", "6205Z", "closure_sides", "one side only"),
        ("6205/C3", "6205CM", "clearance", "13–28 µm against 5–12 µm"),
        ("6205CM", "6205/C3", "clearance", "5–12 µm against 13–28 µm"),
        ("6205/C3", "6205", "clearance", "less clearance"),
        ("6205", "6205/C3", "clearance", "more clearance"),
        ("6205P5", "6205", "precision", "4 µm against 13 µm"),  # ISO 492 Kia, 18 to 30 mm
        ("6205", "6205P5", "precision", "closer tolerances"),
        ("6316/C3VL0241", "6316/C3", "insulation", "loses the electrical insulation"),
        ("6316/C3", "6316/C3VL0241", "insulation", "is electrically insulated"),
        ("6205-2RS1", "6205-2RS1/QXW", "unknown", "QXW in the candidate is not understood"),
        ("6205-2RS1/QXW", "6205-2RS1", "unknown", "QXW in the original is not understood"),
        ("6205-2RS1/QXW", "6205-2RS1/QXW", "unknown", "Both carry QXW"),
        ("7205B", "Koyo 7205", "contact_angle", "30° in place of 40°"),
        ("7205BDB", "NTN 7205BG", "arrangement", "preload or clearance that the machine needs. Order 2"),
        ("30305D", "30305", "basic", "change cup and cone together"),
        ("6205NR", "6205", "snap_ring", "no snap ring groove"),
        ("22308 E/VA405", "22308 E/C4", "special", "vibrating machines"),
        ("QJ208N2", "QJ208", "special", "N2 ("),
        ("UCP205", "SYJ 25 TF", "basic", "centre height"),
        ("UC205", "YAR 205-2F", "basic", "same duty"),
        ("UC205", "YET 205", "basic", "locked to the shaft in another way"),
        ("KR22", "CF10", "basic", "sizes agree"),
        ("2215K+H315", "2215K", "accessories", "sleeves"),
    ],
)
def test_a_difference_that_goes_in_is_check_with_its_consequence(original, candidate, feature, words):
    comparison = compare(original, candidate)
    assert comparison.verdict == "check"
    assert [difference.feature for difference in comparison.differences] == [feature]
    assert words in comparison.differences[0].consequence


@pytest.mark.parametrize(
    ("original", "candidate", "feature"),
    [
        ("NJ210E", "6210", "type"),
        ("6205", "7205", "type"),
        ("NJ210", "NU210", "series"),
        ("22217 EK", "22217 E", "bore"),
        ("22217 E", "22217 EK", "bore"),
        ("6205", "6206", "d"),
        ("6205", "6305", "D"),
        ("6205-2RS1", "62205-2RS1", "B"),
        ("608", "6008", "d"),
        ("F608ZZ", "608ZZ", "flange"),
        ("7205BDB", "7205B", "arrangement"),
        ("7205BDB", "7205BDT", "arrangement"),
        ("7005CDBB", "7005CDB", "set_size"),
        ("UCP205", "UCF205", "basic"),
        ("UCP205", "UCP305", "basic"),
        ("UCP205", "UCP205-16", "d"),
        ("HK2016", "BK2016", "series"),
        ("LM11949/LM11910", "LM11949", "basic"),
        ("H315", "H316", None),
    ],
)
def test_what_does_not_go_in_is_no(original, candidate, feature):
    comparison = compare(original, candidate)
    assert comparison.verdict == "no"
    assert feature in (None, comparison.differences[0].feature)


def test_a_difference_holds_the_values_that_scripts_match_on():
    assert compare("6205/C3", "6205CM").differences[0][:3] == ("clearance", "C3", "CM")


def test_contact_seals_come_with_the_typical_speed_limits():
    assert "r/min against" in consequences("6205-2RU", "6205LLU")


def test_what_does_not_count_in_service_is_only_a_note():
    comparison = compare("6205ZZC3E", "6205ZZC3")
    assert comparison.verdict == "same"
    assert "quiet" in comparison.notes[0]


def test_a_pair_of_another_make_raises_the_preload_question():
    comparison = compare("Koyo 7036BDB", "NSK 7036BDB")
    assert comparison.verdict == "same"
    assert "preload or clearance" in comparison.notes[0]


def test_a_maker_can_be_named_for_each_side():
    assert compare("3205", "3205", "Koyo", "Koyo").verdict == "same"
    assert compare("3205", "3205 A", "Koyo", "SKF").verdict == "check"


def test_same_is_exactly_an_equal_key_on_understood_numbers():
    numbers = "6205 6205ZZ 6205-2Z 6205ZZE 6205J 6205M 6205CM 6205C3 6205DDU 6205LLU 6205-2RS1/QXW 6905 61905"
    bearings = [decode(number) for number in numbers.split()]
    for one in bearings:
        for other in bearings:
            assert (compare(one, other).verdict == "same") == (one.key == other.key and not one.unknown)


@pytest.mark.parametrize("text", ["hello", "", "x" * 600])
def test_text_without_a_bearing_is_refused_briefly(text):
    with pytest.raises(RodcatError, match="No bearing number was found") as refusal:
        compare("6205", text)
    assert len(str(refusal.value)) < 200


@pytest.mark.parametrize(
    ("original", "candidate", "verdict"),
    [("HK2016", "HN2016", "check"), ("SCE1212", "B1212", "check"), ("HK2016", "BK2016", "no")],
)
def test_needle_types_of_one_size_go_in_if_their_rings_are_alike(original, candidate, verdict):
    assert compare(original, candidate).verdict == verdict


def test_a_harmless_difference_is_still_four_values():
    comparison = compare("22222", "22222 W33")
    feature, before, after, _ = difference = comparison.differences[0]
    assert (feature, before, after) == ("lubrication_groove", "none", "groove_and_holes")
    assert (comparison.verdict, comparison.advice, difference.harmless) == ("check", "will_do", True)
    assert comparison.as_dict()["differences"][0]["harmless"] is True
    assert compare("22222 W33", "22222").advice == "check"


def test_advice_sorts_best_first_and_has_a_label():
    ranked = sorted(set(Advice), key=lambda advice: advice.rank)
    assert [advice.label for advice in ranked] == ["same", "will do", "check", "no"]
    assert [advice.verdict for advice in ranked] == ["same", "check", "check", "no"]
