"""Numbers that look like a commoner bearing's, and must not be given its size."""

import pytest

from rodcat import decode


@pytest.mark.parametrize(
    ("text", "shaft_mm"),
    [
        ("RHP NP25", 25),
        ("RHP SF-40", 40),
        ("RHP NP1.1/4", 31.75),
        ("SFT25EC", 25),
        ("SEALMASTER NP 20", 31.75),
        ("NP-20", 31.75),
        ("LINK-BELT MA5212", 60),
        ("REXNORD MA5212", 69.85),
    ],
)
def test_the_maker_or_the_spelling_settles_a_shared_number(text, shaft_mm):
    found = decode(text)
    assert (found.status, found.d) == ("ok", pytest.approx(shaft_mm))


@pytest.mark.parametrize(("text", "shafts_mm"), [("NP40", [40, 63.5]), ("Bearing MA5212", [60, 69.85])])
def test_otherwise_both_makers_readings_are_shown(text, shafts_mm):
    found = decode(text)
    assert found.status == "ambiguous"
    assert sorted(one.d for one in (found, *found.alternatives)) == pytest.approx(shafts_mm)


@pytest.mark.parametrize("number", ["205PP9", "204JY3", "206GGH", "5203KYY2", "7612-DLG"])
def test_an_american_special_gets_no_standard_size(number):
    assert decode(f"Bearing {number}").d is None


@pytest.mark.parametrize(
    ("text", "usual"),
    [
        ("Bearing 1-7/16 UCP207", "UCP207"),
        ("5/8 bore bearing 6203-2RS", "6203-2RS"),
        ("Bearing 6204 2RS bore 3/4", "6204 2RS"),
        ('UCP207 1.25"', "UCP207"),
        ("Bearing 6203 .625 bore", "6203"),
        ("6203-2RS-10", "6203-2RS"),
        ("6203ZZ-8", "6203ZZ"),
        ("6205-1 2RS", "6205 2RS"),
    ],
)
def test_inches_anywhere_in_the_line_may_be_a_special_bore(text, usual):
    found = decode(text)
    assert (found.status, found.d) == ("partial", None)
    assert found.key != decode(usual).key


@pytest.mark.parametrize(
    "text", ["Bearing 6205-2RS .984 bore", "1/2 HP motor bearing 6205", "1/4 bearing 6205", "6205-2RS-3"]
)
def test_inches_that_are_its_own_or_far_from_it_leave_the_bore(text):
    assert decode(text).d == 25


@pytest.mark.parametrize("text", ["TIMKEN 387A-20024", "LM67048-90020"])
def test_timkens_order_code_does_not_hide_the_part(text):
    assert decode(text).unknown == (text[-5:],)


@pytest.mark.parametrize(
    "text", ["15100-20024", "SCH 88", "J-88", "PIPE SCH 108", "JH 1616 RELAY", "FH 205 HOSE"]
)
def test_other_goods_with_such_numbers(text):
    assert decode(text).status == "unknown"


def test_inch_drawn_cups_under_each_makers_letters():
    assert decode("Bearing J-1616").key == decode("SCE1616").key
    assert decode("Bearing JH-1616").key == decode("BHA1616").key != decode("Bearing BH-1616").key
    assert decode("BH-1616 needle").D == 33.338


@pytest.mark.parametrize(
    ("number", "word"), [("NP-16", "TOP"), ("ZA2207", "FEED"), ("RA100RR", "BIG"), ("MR-32", "NORTH")]
)
def test_a_number_takes_no_letter_from_the_next_word(number, word):
    assert decode(f"Bearing {number} {word}").basic == decode(f"Bearing {number}").basic
