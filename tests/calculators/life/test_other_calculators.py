import math

import pytest

from rodcat.calculators import life
from rodcat.calculators.framework.registry import COMMANDS, calculator_named
from rodcat.calculators.life.selection import SELECT
from rodcat.reference.kinds import kinds

SELECTION = "calc select --fr 2kN --fa 300 --rpm 1600 --hours 10000"


@pytest.mark.parametrize("name", life.CALCULATORS)
def test_every_example_runs(cli, name):
    for example in calculator_named(name).examples:
        outcome = cli(f"{name if name in COMMANDS else 'calc ' + name} {example}")
        assert outcome.status == 0, outcome.err


def test_a_cycle_of_one_step_is_a_steady_load(cli):
    oil = "--vg 68 --temp 60 --reliability 95 --json"
    cycle = cli(f"calc duty 6308 --step 'time=1, fr=3,5 kN, fa=1kN' --rpm 800 {oil}").results
    steady = cli(f"life 6308 --fr 3500 --fa 1000 --rpm 800 {oil}").results
    for name in ("P_N", "L10h", "Lnmh", "s0"):
        assert cycle[name] == pytest.approx(steady[name])


def test_a_steady_load_at_changing_speed_takes_the_mean_speed(cli):
    results = cli("calc duty 6205 --fr 2kN --step 'time=3 rpm=1000; time=1 rpm=3000' --json").results
    assert (results["mean_rpm"], results["L10h"]) == pytest.approx((1500, 343e6 / 90000))


@pytest.mark.parametrize(("swing", "mean"), [("linear", 3000), ("sinusoidal", 3040)])
def test_a_swinging_load(cli, swing, mean):
    results = cli(f"calc duty 6308 --swing {swing} --fr-min 1kN --fr 4kN --rpm 900 --json").results
    assert (results["P_N"], results["P0_N"]) == pytest.approx((mean, 4000))


def test_shares_that_miss_100_percent_are_pointed_out(answer):
    assert (
        "80 %" in answer("calc duty 6205 --rpm 900 --step 'time=50% fr=1kN; time=30% fr=2kN'")["warnings"][0]
    )


def test_a_heavy_step_is_not_hidden_by_the_mean(answer):
    record = answer("calc duty 6205 --rpm 900 --step 'time=99 fr=1kN; time=1 fr=7.5kN'")
    assert "C/2" in record["warnings"][0]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("duty 6205", "--swing"),
        ("duty 6205 --step '50 2kN 900'", "name=value"),
        ("duty 6205 --step 'time=1 fr=2kN fr=3kN rpm=900'", "each name once"),
        ("duty 6205 --step 'time=1 fr=2kN'", "a speed"),
        ("duty 6205 --step 'time=1 fr=-2kN rpm=900'", "range"),
        ("duty 6205 --step 'time=1 fr=2 rpm=900'", "2kN"),
        ("duty 6205 --rpm 900 --step 'time=1 fr=2kN a_iso=2; time=1 fr=1kN'", "every step"),
        ("duty 6205 --rpm 900 --step '" + "time=1 fr=2kN;" * 201 + "'", "At most 200"),
        ("duty NU205E --step 'time=1 fr=2kN fa=1kN rpm=900'", "no ribs"),
        ("duty 6205 --swing linear --fr 2kN --rpm 900", "--fr-min"),
        ("duty 6205 --swing linear --fr 2kN --fr-min 3kN --rpm 900", "more than"),
        ("shaft 6205 --fr-a 1kN --fr-b 1kN", "not a single-row"),
        ("shaft 30207 --bearing-b nothing --fr-a 1kN --fr-b 1kN", "--bearing-b"),
        ("shaft 30207 --fr-a 1kN", "--fr-b"),
        ("shaft 30207 --fr-a 0 --fr-b 0", "no load"),
        ("shaft 30207 --fr-a 5 --fr-b 6", "6kN"),
        ("shaft 30207 --fr-a 5kN --fr-b 6kN --c-b 58", "58kN"),
        ("shaft 30207 --load 'fr=5kN at=50'", "--span"),
        ("system-life --l10h 1000", "two bearings"),
        ("system-life --l10h 1000 --l10h 0", "range"),
        ("rating --p 2kN --rpm 900", "--machine"),
        ("geometry --fc 60 --z 9 --dw 30", "25.4"),
        ("geometry --fc 60 --z 9 --dw 8 --angle 60", "45°"),
        ("geometry --fc 60 --z 9 --dw 8 --element roller", "--length"),
        ("select --rpm 900 --hours 1000", "--fr"),
    ],
    ids=lambda text: text[:50],
)
def test_refusals(refusal, command, words):
    assert words in refusal(f"calc {command}")


def test_loads_on_the_shaft_are_shared_by_moments_in_two_planes(cli):
    loads = "--load 'fr=4kN at=50' --load 'fr=8kN at=10cm angle=90'"
    results = cli(f"calc shaft 30207 --span 200 {loads} --json").results
    assert (results["Fr_a_N"], results["Fr_b_N"]) == pytest.approx((5000, math.hypot(1000, 4000)))


def test_turning_the_shaft_round_swaps_the_bearings(cli):
    one = cli("calc shaft 30207 --bearing-b 7209B --fr-a 5kN --fr-b 3kN --fa 2kN --rpm 900 --json").results
    other = cli("calc shaft 7209B --bearing-b 30207 --fr-a 3kN --fr-b 5kN --fa=-2kN --rpm 900 --json").results
    assert (one["P_a_N"], one["P_b_N"], one["L10h"]) == pytest.approx(
        (other["P_b_N"], other["P_a_N"], other["L10h"])
    )


def test_pure_thrust_leaves_one_bearing_idle(cli):
    results = cli("calc shaft 7208B --fr-a 0 --fr-b 0 --fa 5kN --rpm 900 --json").results
    assert (results["P_b_N"], results["L10h_a"]) == (pytest.approx(0.57 * 5000), None)
    assert results["L10h"] == pytest.approx(results["L10h_b"])


def test_figures_typed_for_a_hold_for_its_twin(cli):
    assert cli("calc shaft 30207 --c-a 68.8kN --fr-a 5kN --fr-b 5kN --json").results["C_b_N"] == 68800


def test_reliability_at_a_time(answer):
    assert answer("calc reliability --l10h 10000 --hours 10000")["results"][
        "reliability_pct"
    ] == pytest.approx(90)
    assert answer("calc reliability --l10h 10000 --hours 400")["results"]["failure_pct"] == 0
    assert answer("calc reliability --l10h 10000 --hours 50000")["warnings"]


def test_system_life(cli):
    results = cli("calc system-life --l10h 1000 --l10h 1000h --slope snr --hours 1000 --json").results
    assert (results["L10h"], results["reliability_pct"]) == pytest.approx((630, 81), rel=0.001)


@pytest.mark.parametrize(
    ("options", "rating"),
    [
        ("--z 8 --dw 10", 100 * 4 * 10**1.8),
        ("--z 8 --dw 10 --angle 90", 100 * 4 * 10**1.8),
        ("--z 8 --dw 10 --angle 45 --rows 2", 100 * 2**0.35 * 4 * 10**1.8),
        ("--z 16 --dw 1 --length 512 --element roller", 100 * 128 * 8),
    ],
)
def test_rating_from_geometry(cli, options, rating):
    assert cli(f"calc geometry --fc 100 {options} --json").results["C_N"] == pytest.approx(rating)


def test_static_safety_needs_no_speed(cli):
    results = cli("calc static 6208 --c0 18kN --fr 5kN --fa 6kN --service shock --json").results
    assert (results["s0"], results["C0_required_N"]) == pytest.approx((3, 9000))


def test_selection_finds_the_first_deep_groove_bearing_that_lasts(cli):
    # 19.73 kN is needed (JTEKT's example 5): a 6205 has 14, a 6305 over 20.
    results = cli(f"{SELECTION} --bore 25 --type deep-groove-ball --json").results
    assert (results["designation"], results["C_required_N"]) == ("6305", pytest.approx(19730, rel=0.001))


@pytest.mark.parametrize("command", ["select --fr 2 --bore 30", "rating --p 2"])
def test_with_no_bearing_a_small_bare_load_is_pointed_out(answer, command):
    assert "2kN" in answer(f"calc {command} --rpm 900 --hours 1000")["warnings"][0]


def test_selection_is_by_size_and_agrees_with_life(cli):
    bearings = cli(f"{SELECTION} --bore 30 --limit 25 --json").results["bearings"]
    room = [(one["D"], one["B"]) for one in bearings]
    assert room == sorted(room)
    assert all(one["d"] == 30 and one["L10h"] >= 10000 for one in bearings)
    assert not [
        one for one in bearings if one["family"] in ("needle_roller", "thrust_ball") or "NU" in one["basic"]
    ]
    for one in bearings:
        if not one["design"]:
            checked = cli(f"life {one['basic']} --fr 2kN --fa 300 --rpm 1600 --json").results
            assert checked["L10h"] == pytest.approx(one["L10h"])


def test_selection_keeps_within_the_speed_limit_and_the_room(cli):
    bearings = cli(
        "calc select --fr 500 --rpm 20000 --hours 2000 --max-outside 40 --limit 50 --json"
    ).results["bearings"]
    assert all(one["D"] <= 40 and one["family"] != "tapered_roller" for one in bearings)


def test_selection_says_when_nothing_will_do(cli):
    outcome = cli("calc select --fr 500kN --rpm 3000 --hours 50000 --bore 20")
    assert (outcome.status, outcome.out) == (1, "")


def test_every_rated_family_can_be_selected(catalog):
    (choice,) = (one for one in SELECT.inputs if one.name == "type")
    usual = [size for size, rating in catalog.ratings() if rating.makers > 1]
    assert {kinds()[size.kind].family for size in usual} == set(choice.choices)
