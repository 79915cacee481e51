"""A register's cells as speeds, grams, hours and flags. A cell that cannot be read raises ``ValueError``."""

import re
from contextlib import suppress

from rodcat.machines.vocabulary import meanings_in, means, terms_in, unit_in
from rodcat.spreadsheets.cells import NumberCell, is_blank
from rodcat.stock.headings import heading_words
from rodcat.units import number_readings

FASTEST_RPM = 500_000
MOST_GRAMS = 20_000
LONGEST_INTERVAL_H = 200_000
# A bare 6 may be months and a bare 90 days. Nobody counts this many of anything but hours.
SURELY_HOURS = 500
_LONGEST_CELL = 60
_NUMBER = re.compile(
    r"\d(?:[.,]\d+)?[eE][-+]\d\d?|\d+(?:[ '’\u00a0\u202f]\d{3}(?!\d))+|\d+(?:[.,]\d+)*|[.,]\d+"
)
_IN_A_NAME = re.compile(
    r"(?<![\d.,/-])(\d{2,5}) ?(?:rpm|r/min|tr/min|u/min|об/мин)(?![^\W\d])", re.IGNORECASE
)
_LONGEST_LINE = 200
_NAMEPLATE_LINE = re.compile(
    r"(?<![\w.,])(\d[\d.,]* ?[^\W\d]+)\.? ?(?:[/,;@-]|[^\W\d]+) ?(\d[\d., ]*[^\W\d]+)\.?$"
)
_PER_MINUTE = re.compile(r"1/min|min\s*(?:-1|\^-1|⁻¹)", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d)/(\d)(?= ?oz)", re.IGNORECASE)
# IEC 60034-7: V1 to V36, or a four-figure code whose third figure is 1 or 3.
_VERTICAL_CODE = re.compile(
    r"(?<![a-z0-9])(?:(?:im ?)?v ?\d{1,2}|im ?\d\d[13]\d|v)(?![a-z0-9])", re.IGNORECASE
)


def is_empty(cell: str) -> bool:
    return is_blank(cell) or means(cell, "none") or not any(map(str.isalnum, cell))


def _numbers(cell: str, mark: str | None, thousands: bool) -> list[tuple[float, str]]:
    """Return each number with the text after it. Without a ``mark``, ``thousands`` settles 1.450."""
    if len(cell) > _LONGEST_CELL or cell.startswith("-") or re.match(r"\d{4}-\d\d-\d\d", cell):
        raise ValueError(cell)
    if isinstance(cell, NumberCell):
        return [(float(cell), "")]
    found = list(_NUMBER.finditer(cell))
    numbers = []
    for number, end in zip(found, [*(one.start() for one in found[1:]), len(cell)], strict=False):
        readings = number_readings(number[0])
        values = set(readings.values())
        if not values or (len(values) > 1 and not (mark or thousands)):
            raise ValueError(cell)
        numbers.append((readings[mark] if mark in readings else max(values), cell[number.end() : end]))
    return numbers


def _within(value: float, most: float) -> float:
    if not 0 < value <= most:
        raise ValueError(value)
    return value


def read_speed(cell: str, mark: str | None = None) -> float:
    """Return r/min. Of two speeds or a range it is the highest, which wears the grease soonest.

    >>> [read_speed(cell) for cell in ("1450 rpm", "1.475", "980/1470", "0-3000 min-1", "1475 @ 50 Hz")]
    [1450.0, 1475.0, 1470.0, 3000.0, 1475.0]
    """
    numbers = _numbers(_PER_MINUTE.sub("", cell) if "min" in cell.lower() else cell, mark, thousands=True)
    speeds = [value for value, after in numbers if _is_per_minute(after)]
    return _within(max(speeds), FASTEST_RPM)


def _is_per_minute(after: str) -> bool:
    if "%" in after:
        return False
    first = terms_in(after)[:1] if after.lstrip()[:1].isalpha() else ()
    return all(term.meanings & {"speed", "filler"} or term.words in ("to", "max") for term in first)


def speed_in_name(name: str) -> float | None:
    found = {float(number) for number in _IN_A_NAME.findall(name)}
    return max(found) if found else None


def read_grams(cell: str, heading: str, mark: str | None = None) -> float:
    """Return grams. Strokes of a gun are refused: guns differ threefold.

    >>> read_grams("26 g", "Quantity"), round(read_grams("1/2 oz", "Grease"), 1), read_grams("0,2", "kg")
    (26.0, 14.2, 200.0)
    """
    if "/" in cell:
        cell = _FRACTION.sub(
            lambda found: f"{int(found[1] or 0) + int(found[2]) / max(int(found[3]), 1):.4f}", cell
        )
    numbers = _numbers(cell, mark, thousands=False)
    measured = [(value, unit) for value, after in numbers if (unit := unit_in(after, "grams"))]
    if len(numbers) == 1 and not heading_words(numbers[0][1]):
        unit = unit_in(heading, "grams")
        measured = [(numbers[0][0], unit or 1)] if unit or "strokes" not in meanings_in(heading) else []
    if not measured or (len(numbers) > 1 and not all(heading_words(after) for _value, after in numbers)):
        raise ValueError(cell)
    return _within(measured[0][0] * measured[0][1], MOST_GRAMS)


def read_hours(cell: str, unit_h: float | None, mark: str | None = None) -> float:
    """Return hours; ``unit_h`` is the size of a bare number. A calendar day counts 24 of them.

    >>> [read_hours(cell, None) for cell in ("672 hrs (28 Days)", "3 meses", "Weekly", "2000-3000 h")]
    [672.0, 2190.0, 168.0, 2000.0]
    """
    numbers = _numbers(cell, mark, thousands=True)
    if not numbers:
        if not (unit := unit_in(cell, "hours", whole=True)):
            raise ValueError(cell)
        return unit
    if len(numbers) > 1 and not heading_words(numbers[0][1]):  # a range: its shorter end
        numbers = [(min(numbers[0][0], numbers[1][0]), numbers[1][1])]
    value, after = numbers[0]
    if "times" in meanings_in(after) or after.lstrip().startswith("/"):
        return _within((unit_in(after, "hours") or 0) / _within(value, 1000), LONGEST_INTERVAL_H)
    unit = unit_in(after, "hours") if heading_words(after) else unit_h
    return _within(value * (unit or 0), LONGEST_INTERVAL_H)


def figures_in_name(grease: str) -> tuple[str, float | None, float | None]:
    """Take the grams and the hours out of a cell that holds a nameplate's whole line.

    >>> figures_in_name("Polyrex EM, 20 g / 4000 h"), figures_in_name("Gadus S2 V220 2, 400 g tube")
    (('Polyrex EM', 20.0, 4000.0), ('Gadus S2 V220 2, 400 g tube', None, None))
    """
    if found := _NAMEPLATE_LINE.search(grease[:_LONGEST_LINE]):
        with suppress(ValueError):
            return (
                grease[: found.start()].strip(" ,;:-"),
                read_grams(found[1], ""),
                read_hours(found[2], None),
            )
    return grease, None, None


def unit_of_intervals(heading: str, cells: list[str]) -> float | None:
    """Return the hours that a bare 1 stands for in this column, if its heading or its figures tell."""
    if unit := unit_in(heading, "hours"):
        return unit
    bare = (max(readings.values()) for cell in set(cells) if (readings := number_readings(cell)))
    return 1 if max(bare, default=0) >= SURELY_HOURS else None


def is_vertical(cell: str, heading: str) -> bool:
    """
    >>> [is_vertical(cell, "Mounting") for cell in ("IM V1", "IMB3/IM1001", "IM 3011", "Vertical", "B5")]
    [True, False, True, True, False]
    """
    if "vertical" in meanings_in(heading) and (means(cell, "yes") or cell == "1"):
        return True
    said = meanings_in(cell)
    return "horizontal" not in said and ("vertical" in said or _VERTICAL_CODE.search(cell) is not None)


def is_critical(cell: str) -> bool:
    """Tell the highest class: A, 1, "high", or a plain yes.

    >>> [is_critical(cell) for cell in ("A - vital", "Crítico", "No crítico", "Semi-critical", "B", "Sí")]
    [True, True, False, False, False, True]
    """
    terms = terms_in(cell)
    if "negation" in meanings_in(cell) or "lesser" in meanings_in(cell):
        return False
    if any("highest" in term.meanings and len(term.words) > 2 for term in terms):
        return True
    return means(cell, "yes") or any("highest" in term.meanings for term in (*terms[:1], *terms[-1:]))
