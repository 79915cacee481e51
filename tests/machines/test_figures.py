import pytest

from rodcat.machines.importing.figures import is_critical, is_vertical, read_grams, read_hours, read_speed


@pytest.mark.parametrize(
    ("cell", "rpm"),
    [
        ("1 480", 1480),
        ("1,480", 1480),
        ("2,5", 2.5),
        ("2.960E+03", 2960),
        ("9,80E+02", 980),
        ("1480 1/min", 1480),
        ("740/1480 RPM", 1480),
        ("VFD 0-1800", 1800),
    ],
)
def test_speeds(cell, rpm):
    assert read_speed(cell) == rpm


@pytest.mark.parametrize(
    "cell", ["4 poles", "4P", "50 Hz", "variable", "-1450", "2024-03-01", "9999999", "2 m/s", "80%"]
)
def test_what_is_no_speed(cell):
    with pytest.raises(ValueError):
        read_speed(cell)


@pytest.mark.parametrize(
    ("cell", "heading", "grams"),
    [
        ("12,5", "Grasa", 12.5),
        ("1 1/2 oz", "", 42.52),
        ("2", "Grease (oz)", 56.70),
        ("10 shots (15 g)", "", 15),
    ],
)
def test_grams(cell, heading, grams):
    assert read_grams(cell, heading) == pytest.approx(grams, abs=0.01)


@pytest.mark.parametrize(
    ("cell", "heading"),
    [("5 shots", ""), ("5", "Grease strokes"), ("1.200", ""), ("10-15 g", ""), ("2 l", "")],
)
def test_what_is_no_amount(cell, heading):
    with pytest.raises(ValueError):
        read_grams(cell, heading)


@pytest.mark.parametrize(
    ("cell", "hours"),
    [
        *(("4.000 h", 4000), ("cada 15 días", 360), ("every week", 168), ("1,5 años", 13_140)),
        *(("2 x year", 4380), ("2/week", 84), ("Trimestral", 2190), ("6个月", 4380)),
    ],
)
def test_intervals(cell, hours):
    assert read_hours(cell, None) == hours


@pytest.mark.parametrize(
    "cell", ["6", "6 M", "every other week", "bi-weekly", "twice a year", "as needed", "5000 km"]
)
def test_an_interval_is_never_guessed(cell):
    with pytest.raises(ValueError):
        read_hours(cell, None)


@pytest.mark.parametrize("cell", ["B3", "IM B35", "IM 1001", "IM2001", "H", "Horizontal", "400V", "", "No"])
def test_what_is_no_vertical_shaft(cell):
    assert not is_vertical(cell, "Mounting")


@pytest.mark.parametrize("cell", ["B", "3", "Low", "Non-critical", "N", "N/A", "Medio", "", "10"])
def test_what_is_not_critical(cell):
    assert not is_critical(cell)
