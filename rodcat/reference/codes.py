"""Prefixes and suffixes: what each means, at which maker, on which kinds of bearing."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.reference.makers import GENERIC, makers

FeatureValue = str | int | float | bool


class Code(NamedTuple):
    """A row of ``seed/codes``; ``docs/developers/codes.md`` explains the columns."""

    maker: str
    code: str
    position: str
    applies_to: str
    slot: str
    features: str
    only: str
    meaning: str
    source: str

    def settings(self) -> tuple[tuple[str, FeatureValue], ...]:
        return parse_settings(self.features)

    def conditions(self) -> dict[str, list[str]]:
        """Return the ``only`` column, such as ``series=240|241 named``, by condition."""
        return {name: values.split("|") for name, _, values in (c.partition("=") for c in self.only.split())}


@cache
def parse_settings(text: str) -> tuple[tuple[str, FeatureValue], ...]:
    """Read ``closure=shield closure_sides=2`` into typed pairs."""
    pairs = (setting.split("=") for setting in text.split())
    return tuple((name, _typed(name, value)) for name, value in pairs)


def _typed(feature: str, value: str) -> FeatureValue:
    if feature in ("closure_sides", "set_size", "heat_stabilisation"):
        return int(value)
    if feature == "contact_angle":
        return int(value) if value.isdigit() else float(value)
    if feature in ("matched_rings", "flange"):
        return value == "yes"
    return value


def _files() -> Iterator[tuple[str, str]]:
    yield GENERIC, GENERIC
    yield from ((maker.name, maker.codes_file) for maker in makers().values() if maker.codes_file)


@cache
def codes() -> tuple[Code, ...]:
    """Return every code: the generic ones, then each maker's in the order of ``seed/makers.csv``."""
    return tuple(
        Code(maker, **row)
        for maker, name in _files()
        if seed.exists(f"codes/{name}")
        for row in seed.rows(f"codes/{name}")
    )
