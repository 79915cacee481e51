"""The tables of seed/interchange name only what exists, and every range composes a number that reads back."""

import pytest

from rodcat import decode, equivalents, seed
from rodcat.designation.features import Features
from rodcat.interchange import target_makers
from rodcat.interchange.xref.code_choice import named_codes, vocabulary
from rodcat.interchange.xref.ranges import ranges
from rodcat.interchange.xref.styles import styles
from rodcat.reference.codes import codes
from rodcat.reference.kinds import feature_labels, kinds
from rodcat.reference.sizes import basics_of
from rodcat.reference.sources import sources


@pytest.mark.parametrize("maker", target_makers())
def test_ranges_name_known_kinds_codes_and_sources(maker):
    for kind, rows in ranges(maker).items():
        assert kind in kinds()
        for row in rows:
            names = f"{row.always} {row.usual}"
            assert len(named_codes(names, vocabulary(maker, kind))) == len(names.split()), row
            assert row.source in sources()


@pytest.mark.parametrize("maker", target_makers())
def test_preferred_codes_exist(maker):
    known = {code.code for code in codes() if code.maker in (maker, "generic")}
    assert {name.rpartition(":")[2] for name in styles()[maker].prefers} <= known


def test_consequences_name_known_features_and_values():
    worded = {feature for feature, value in feature_labels() if value}
    for row in seed.rows("interchange/consequences"):
        assert row["feature"] in (*Features._fields, "*")
        values = {*row["original"].split("|"), *row["candidate"].split("|")} - {
            "*",
            "unstated",
            "lower",
            "higher",
        }
        if row["feature"] in worded - {"special", "clearance"}:
            assert all((row["feature"], value) in feature_labels() for value in values), row


@pytest.mark.parametrize("kind", seed.names("sizes"))
def test_listed_sizes_compose_to_numbers_that_are_understood(kind):
    listed = basics_of(kind)
    for basic in listed[:: max(1, len(listed) // 15)]:
        original = decode(basic)
        for found in equivalents(original) if original.status == "ok" and original.is_bearing else ():
            assert not {"unknown", "reading", "number"} & {one.feature for one in found.differences}, found
