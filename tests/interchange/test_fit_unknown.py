"""Types that three sizes do not settle, and numbers without a size, are never said to go in."""

from itertools import product

import pytest

from rodcat import compare, decode


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("BB1-3793", "BB1-3794"),
        ("BB1-3793", "BB1-3793 A"),
        ("BB1-3793 A", "BB1-3793 B"),
        ("BB1-3793", "6205"),
        ("F-123456.01", "F-123456.02"),
        ("SI 12 E", "SIL 12 E"),
        ("POS12", "PHS12"),
        ("CSK25", "6205-2RS"),
        ("HF1012", "HK1012"),
        ("KH1630", "HK1630"),
        ("LM12UU", "LMF12UU"),
        ("P2B-SC-203", "F4B-SC-203"),
    ],
)
def test_another_identity_or_mounting_is_no_both_ways(original, candidate):
    for comparison in (compare(original, candidate), compare(candidate, original)):
        assert comparison.advice == "no"
        assert not any("measure" in one.consequence for one in comparison.differences)


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("P2B-SC-203", "UCP211-35"),
        ("SI 12 E", "GIR12-DO"),
        ("RB5013", "CRBH 5013"),
        ("LM12UU", "LM12UU-OP"),
        ("KR35", "NUKR35"),
    ],
)
def test_equal_sizes_do_not_show_that_these_go_in(original, candidate):
    assert compare(original, candidate).may_not_fit


def test_a_drawing_number_is_the_same_as_itself():
    assert compare("BB1-3793 A", "SKF BB1-3793A").advice == "same"


def test_a_bicycle_number_goes_in_for_the_standard_bearing_of_its_size():
    comparison = compare("6902-2RS", "MR15287-2RS")
    assert (comparison.advice, comparison.may_not_fit) == ("check", False)


def test_only_equal_keys_are_the_same_among_all_these_types():
    numbers = (
        "BB1-3793|BB1-3793 A|F-123456|F-123456.01|SI 12 E|GIR12-DO|POS12|LM12UU|LM12|CSK25|CSK25P|HF1012|"
        "UCP205|UCP205-16|NP-16|VPS-216|ER16|UC205|RB5013|RE5013|KA020CP0|DAC35680037|H 320|SNL 511|LM11949"
    )
    bearings = [decode(number) for number in numbers.split("|")]
    for one, other in product(bearings, repeat=2):
        assert (compare(one, other).advice in ("same", "will_do")) == (one.key == other.key), (
            one.key,
            other.key,
        )


@pytest.mark.parametrize("text", ["NTN 6203LLU/15.875", "NTN 6203LLB/12.7C3/2AS"])
def test_a_bore_in_millimetres_after_the_seals_withholds_the_usual_one(text):
    comparison = compare(text, "NTN 6203LLU")
    assert comparison.original.d is None
    assert comparison.may_not_fit
