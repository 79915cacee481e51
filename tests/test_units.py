import pytest

from rodcat.errors import InputError
from rodcat.units import CELSIUS, MILLIMETRE, NEWTON, RPM, parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("3500", NEWTON, 3500),
        ("3.5kN", NEWTON, 3500),
        ("3,5 kN", NEWTON, 3500),
        ("3.500 kN", NEWTON, 3500),
        ("357kgf", NEWTON, 357 * 9.80665),
        ("787 LBF", NEWTON, 787 * 0.45359237 * 9.80665),
        ("12 500", NEWTON, 12500),
        ("1.234,5", NEWTON, 1234.5),
        ("1,234,567", NEWTON, 1234567),
        ("0,500", NEWTON, 0.5),
        ("1e3", NEWTON, 1000),
        ("1450 rpm", RPM, 1450),
        ("15.875", MILLIMETRE, 15.875),
        ('2"', MILLIMETRE, 50.8),
        ("212 °F", CELSIUS, 100),
        ("-20ºC", CELSIUS, -20),
    ],
)
def test_reading(text, unit, expected):
    assert parse_quantity(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("3,500", "3.5 or 3500"),
        ("3.500", "3.5 or 3500"),
        ("3 bar", "kN"),
        ("nan", "not a number"),
        ("1,2,3", "not a number"),
        ("1e999", "too large"),
        ("9" * 100, "not a number"),
    ],
)
def test_refusal(text, said):
    with pytest.raises(InputError, match=said):
        parse_quantity(text, NEWTON)


@pytest.mark.parametrize("command", ["life 6205 --rpm 900 --fr 1,200", "search 1,200x1,500"])
def test_a_number_with_two_readings_is_refused_everywhere(cli, command):
    outcome = cli(command)
    assert outcome.status != 0
    assert "could be 1.2 or 1200" in outcome.err + outcome.out


def test_a_size_with_one_plausible_reading_is_taken(cli):
    assert cli("search --json 19,050x41,275").records[0]["basic"] == "R12"
