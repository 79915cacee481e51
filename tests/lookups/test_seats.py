import pytest

from rodcat.designation.decoder import decode
from rodcat.errors import InputError, NotFoundError
from rodcat.lookups.seat_advice import SeatDuty, load_class, recommend
from rodcat.lookups.seats import Seat, seat_limits
from rodcat.reference.tables import table


@pytest.mark.parametrize(
    ("seat", "name", "size", "limits"),
    [
        (Seat.SHAFT, "k5", 40, ("k5", 40, 13, 2)),
        (Seat.SHAFT, "K5", 30, ("k5", 30, 11, 2)),
        (Seat.SHAFT, "f6", 150, ("f6", 150, -43, -68)),
        (Seat.HOUSING, "h7", 80, ("H7", 80, 30, 0)),
        (Seat.SHAFT, "h7", 25.4, ("h7", 25.4, 0, -21)),
        (Seat.SHAFT, "r7", 1250, ("r7", 1250, 365, 260)),
        (Seat.HOUSING, "R6", 26, ("R6", 26, -24, -37)),
        (Seat.HOUSING, "K6", 8, ("K6", 8, 2, -7)),
        (Seat.HOUSING, "Js7", 22, ("JS7", 22, 10.5, -10.5)),
    ],
)
def test_limits(seat, name, size, limits):
    assert seat_limits(seat, name, size, table)[1:5] == limits


def test_what_is_not_tabulated_is_told_what_is():
    with pytest.raises(InputError, match="k5, k6"):
        seat_limits(Seat.SHAFT, "z9", 40, table)
    with pytest.raises(NotFoundError, match="That size has: f6, g6"):
        seat_limits(Seat.SHAFT, "k5", 600, table)
    with pytest.raises(NotFoundError, match="up to 2000 mm"):
        seat_limits(Seat.SHAFT, "k6", 2001, table)


def test_load_classes_include_their_upper_edge():
    assert [*map(load_class, (0.05, 0.0501, 0.1, 0.1001))] == ["light", "normal", "normal", "heavy"]


@pytest.mark.parametrize(
    ("text", "rotating", "load", "shaft", "housing"),
    [
        ("6208", "inner", "light", "js6", "H7"),
        ("6208", "inner", "normal", "k5", "H7"),
        ("6208", "outer", "light", "g6", "M7"),
        ("6208", "outer", "normal", "g6", "N7"),
        ("6208", "both", "light", "js6", "JS7"),
        ("6208", "both", "normal", "k5", "K7"),
        ("6208", "axial", "normal", "js6", "H7"),
        ("NU316", "both", "shock", "n6", "M7"),
        ("30210", "outer", "shock", "g6", "P7"),
        ("22222", "inner", "heavy", "p6", "H7"),
        ("22222K", "inner", "heavy", "h9", "H7"),
        ("22222", "inner", "light", "n6", "H7"),
        ("UCP205", "inner", "light", "h7", None),
        ("YAR 205-2F", "outer", "normal", "h6", None),
        ("UK208", "inner", "normal", "h9", None),
        ("SER205", "inner", "normal", "h6", "H7"),
        ("1726205-2RS1", "inner", "normal", "k5", None),
        ("HK2016", "inner", "normal", "h5", "N6"),
        ("TA2020Z", "inner", "normal", "h6", "J7"),
        ("NK90/25", "outer", "normal", "g5", "N7"),
        ("NA4905", "inner", "normal", "k5", "H7"),
        ("K25x29x10", "inner", "normal", "h5", "G6"),
        ("NKIA5905", "inner", "normal", "k5", "M6"),
        ("AXK2542", "axial", "normal", "h8", None),
        ("KR32", "inner", "normal", None, "H7"),
        ("NUTR25", "inner", "normal", "g6", None),
        ("JLM104948/JLM104910", "inner", "normal", "m5", "H7"),
        ("51208", "axial", "normal", "js6", None),
        ("29412", "inner", "normal", "k6", "H7"),
        ("29412", "outer", "heavy", "js6", "M7"),
    ],
)
def test_recommendations(text, rotating, load, shaft, housing):
    advice = [recommend(seat, decode(text), SeatDuty(rotating, load), table) for seat in Seat]
    assert [one.name for one in advice] == [shaft, housing]
    assert all(one.reason and not one.caveat for one in advice)


@pytest.mark.parametrize(("text", "load", "shaft"), [("6208", "heavy", "k5"), ("NU210", "heavy", "m5")])
def test_a_load_with_no_row_takes_the_normal_row_and_says_so(text, load, shaft):
    advice = recommend(Seat.SHAFT, decode(text), SeatDuty("inner", load), table)
    assert advice.name == shaft and "normal load" in advice.caveat


@pytest.mark.parametrize(
    ("text", "reason"), [("NU1096", "up to 400 mm"), ("941/17", "ask its maker"), ("RNU205", "raceway")]
)
def test_no_class_is_guessed(text, reason):
    with pytest.raises(NotFoundError, match=reason):
        recommend(Seat.SHAFT, decode(text), SeatDuty("inner", "normal"), table)
