"""What a maker supplies without a code for it, by ``seed/standard_features.csv``."""

from collections.abc import Iterator
from functools import cache, lru_cache
from math import inf
from string import ascii_uppercase
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.model import Designation
from rodcat.designation.parse.basic_number import Basic, Phrase, Settings
from rodcat.reference.codes import FeatureValue, parse_settings
from rodcat.reference.kinds import kinds

ANGLE, HEAT = "contact_angle", "heat_stabilisation"


class Standard(NamedTuple):
    """A row of the table; ``docs/developers/codes.md`` explains the columns."""

    maker: str
    applies_to: str
    series: str
    only: str
    features: str
    assumption: str
    source: str

    def settings(self) -> dict[str, FeatureValue | None]:
        """Return what the row supplies; None for a feature that no later row may assume."""
        settings: dict[str, FeatureValue | None] = {}
        for pair in self.features.split():
            settings.update([(pair[:-1], None)] if pair.endswith("=") else parse_settings(pair))
        return settings


class _Number(NamedTuple):
    """All that decides which rows apply."""

    maker: str | None
    kind: str
    series: str
    d: float | None
    D: float | None
    codes: tuple[str, ...]
    closed: bool
    precision: FeatureValue


def with_standard(
    written: Settings, codes: tuple[str, ...], maker: str | None, basic: Basic, angle_may_hide: bool
) -> tuple[Settings, tuple[Phrase, ...]]:
    """Add the maker's standard features to those that the codes set, and say what was assumed.

    A code wins over the standard, but for a heat stabilisation below the standard one.
    """
    size = basic.size
    if not _rows_for(maker, size.kind, basic.series):
        return written, ()
    stated = dict(written)
    closed, precision = "closure" in stated, stated.get("precision", "P0")
    number = _Number(maker, size.kind, basic.series, size.d, size.D, codes, closed, precision)
    return _completed(written, number, angle_may_hide)


def standards_of(bearing: Designation) -> Iterator[tuple[str, FeatureValue, str]]:
    """Yield each feature that a bearing has as its maker's standard: the name, the value and the source."""
    if not bearing.kind:
        return
    features = bearing.features
    codes = tuple(part.text.upper() for part in bearing.parts)
    size = bearing.kind, bearing.series or "", bearing.d, bearing.D
    number = _Number(bearing.maker, *size, codes, features.closure_sides > 0, features.precision)
    seen = set()
    for row in _applying(number):
        for name, value in row.settings().items():
            if name not in seen and value is not None and value == getattr(features, name):
                yield name, value, row.source
            seen.add(name)


@lru_cache(maxsize=4096)
def _completed(
    written: Settings, number: _Number, angle_may_hide: bool
) -> tuple[Settings, tuple[Phrase, ...]]:
    stated = dict(written)
    settled = set(stated) - {HEAT, "special"}  # variants add up
    if angle_may_hide or any(
        name == "special" and str(value).startswith("angle_") for name, value in written
    ):
        settled.add(ANGLE)
    added: dict[str, FeatureValue | None] = {}
    assumptions: tuple[Phrase, ...] = ()
    for row in _applying(number):
        settings = row.settings()
        if next(iter(settings)) not in settled:  # the rest of a row follows from its first feature
            added |= {name: value for name, value in settings.items() if name not in settled}
            settled.update(settings)
            assumptions += (Phrase(row.assumption),) if row.assumption else ()
    if HEAT in added:
        if int(stated.get(HEAT, 0)) > int(added[HEAT] or 0):
            del added[HEAT]
        else:
            added["stabilised_as_standard"] = True
    return written + tuple((name, value) for name, value in added.items() if value is not None), assumptions


def _applying(number: _Number) -> Iterator[Standard]:
    for row in _rows_for(number.maker, number.kind, number.series):
        if all(_holds(condition, number) for condition in row.only.split()):
            yield row


def _holds(condition: str, number: _Number) -> bool:
    name, _, values = condition.partition("=")
    choices = values.split("|")
    if name in ("open", "closed"):
        return number.closed == (name == "closed")
    if name == "code":
        return any(code in choices for code in number.codes)
    if name == "precision":
        return number.precision in choices
    size_mm = {"d": number.d, "D": number.D}[name]
    return size_mm is not None and any(_is_within(size_mm, span) for span in choices)


def _is_within(size_mm: float, span: str) -> bool:
    """A span is one size, or two ends of which either may be left out: ``35``, ``20..25``, ``220..``."""
    ends = span.split("..")
    return float(ends[0] or 0) <= size_mm <= float(ends[-1] or inf)


@lru_cache(maxsize=4096)
def _rows_for(maker: str | None, kind: str, series: str) -> tuple[Standard, ...]:
    names = {series, series.lstrip(ascii_uppercase)}
    return tuple(
        row
        for row in standards()
        if row.maker in (maker, "")
        and not kinds()[kind].groups.isdisjoint(row.applies_to.split())
        and (not row.series or not names.isdisjoint(row.series.split()))
    )


@cache
def standards() -> tuple[Standard, ...]:
    return tuple(Standard(**row) for row in seed.rows("standard_features"))
