import statistics

import pytest

from rodcat.reference.tables import table


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("how to remove a bearing", "dismounting"),
        ("desmontaje", "dismounting"),
        ("tapered bore mounting", "tapered-bore-mounting"),
        ("preload methods", "preload-methods"),
        ("grease vs oil", "grease-or-oil"),
        ("seat inspection", "seat-inspection"),
        ("aditivos", "additives"),
        ("biodegradable", "biodegradable-lubricants"),
        ("monitoring", "monitoring"),
        ("dropping point", "lubrication-glossary"),
        ("temperature limits", "temperature-limits"),
        ("n·dm", "speed-by-type"),
    ],
)
def test_search_finds_the_guide(cli, words, name):
    assert cli(f"search '{words}' --json").records[0]["designation"] == name


@pytest.mark.parametrize(
    ("bearing", "kind"),
    [
        ("Deep groove ball, single row", "deep_groove_ball"),
        ("Self-aligning ball", "self_aligning_ball"),
        ("Cylindrical roller", "cylindrical_roller"),
        ("Spherical roller", "spherical_roller"),
        ("Tapered roller", "tapered_metric"),
        ("Thrust ball", "thrust_ball"),
    ],
)
def test_the_chart_of_speeds_was_read_in_the_right_rows(catalog, bearing, kind):
    listed = next(row["ndm"] for row in table("speed-by-type").rows if row["bearing"] == bearing)
    usual = [(size, rating) for size, rating in catalog.ratings(kind) if 20 <= size.d <= 100]
    speeds = [rating.n_grease_rpm * (size.d + size.D) / 2 for size, rating in usual if rating.n_grease_rpm]
    assert statistics.median(speeds) == pytest.approx(listed, rel=0.2)
