import json
from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from rodcat import decode
from rodcat.sheets.card import card
from rodcat.sheets.layout import sheet_text

NUMBERS = [
    ("6202", "ZZ", "C3", "P4"),
    ("6205", "2RS1", "C3"),
    ("6205", "DDU", "CM"),
    ("6316", "M", "C3", "VL0241"),
    ("7036", "B", "DB"),
    ("7005", "C", "TYN", "SU", "L", "P4"),
    ("22222", "RH", "K"),
    ("23044", "CC", "K", "W33", "C4"),
    ("NU", "208", "ECP", "C3"),
    ("NJ", "2312", "E", "TVP2"),
    ("HR", "30207", "J"),
    ("UCP", "205", "D1"),
    ("HK", "2016", "2RS"),
    ("LM", "11949/10"),
    ("RLS", "8", "2Z"),
    ("6205", "2RS1", "QXW"),
]
FRAGMENTS = [
    *[
        "6205",
        "608",
        "62",
        "22222",
        "7205",
        "180205",
        "LM11949",
        "10",
        "0",
        "2",
        "NU",
        "UC",
        "UCP",
        "HK",
        "K",
        "SY",
    ],
    *[
        "ZZ",
        "2RS",
        "C3",
        "DB",
        "H315",
        "BC",
        "TAC",
        "SET",
        "X",
        "R",
        "SL",
        "Л",
        "А",
        "SKF",
        "GOST",
        "Bearing",
    ],
    *[" ", "-", "/", ".", ",", "+", "(", ")", "*", "#", "\x00", "\u200b", "²", "٣", "ß", "\ud800"],
]


@st.composite
def retyped(draw):
    pieces = draw(st.sampled_from(NUMBERS))
    text = pieces[0]
    for before, piece in pairwise(pieces):
        before_a_number = before.isalpha() and piece[0].isdigit() and before == pieces[0]
        text += (
            draw(st.sampled_from(["", " ", "-", " - "] + ([] if before_a_number else ["/", ".", "  "])))
            + piece
        )
    cased = "".join(character.lower() if draw(st.booleans()) else character for character in text)
    return " ".join(pieces), draw(st.sampled_from(["", " ", "\t"])) + cased + draw(st.sampled_from(["", " "]))


@given(retyped())
@settings(max_examples=600)
def test_spacing_case_and_separators_leave_the_key_unchanged(typed):
    tidy, untidy = typed
    assert decode(untidy).key == decode(tidy).key is not None


@given(st.one_of(st.text(max_size=60), st.lists(st.sampled_from(FRAGMENTS), max_size=9).map("".join)))
@settings(max_examples=1500)
def test_any_text_gets_a_consistent_answer(text):
    bearing = decode(text)
    assert json.loads(json.dumps(bearing.as_dict(), allow_nan=False))["status"] == bearing.status
    assert all(part.text and text[part.start : part.end] == part.text for part in bearing.parts)
    assert (bearing.key is None) == (bearing.status == "unknown")
    assert bearing.status != "ok" or not bearing.unknown
    assert None in (bearing.d, bearing.D) or bearing.d < bearing.D
    assert all(
        character.isprintable() or character.isspace() or not character.isascii()
        for character in sheet_text(card(bearing))
    )


def test_a_line_over_the_limit_is_refused_unread():
    bearing = decode("6205 " * 101)
    assert bearing.status == "unknown"
    assert "500 characters" in bearing.warnings[0]
    assert decode("6205".ljust(500)).status == "ok"
