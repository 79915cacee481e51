"""Makers' worked examples, through the formulas."""

import pytest

from rodcat.formulas import life, loads, reliability, viscosity
from rodcat.formulas.loads import LoadFactors
from rodcat.formulas.ratings import set_rating_factor

DEEP_GROOVE_ROWS = [
    (0.345, LoadFactors(0.22, 0, 0.56, 1.99, 0.6, 0.5)),
    (0.689, LoadFactors(0.26, 0, 0.56, 1.71, 0.6, 0.5)),
]
NTN_STEPS = [(5, 10, 2, 1200), (10, 12, 4, 1000), (60, 20, 6, 800), (15, 25, 7, 600), (10, 30, 10, 400)]
SKF_STEPS = [(0.05, 200, 50, 1.2), (0.4, 125, 300, 7.8), (0.45, 75, 400, 43), (0.1, 50, 200, 50)]


def hours_of(rating, load, speed, roller=False):
    return life.life_hours(life.rating_life(rating, load, life.life_exponent(roller)), speed)


def shaft(a, b, thrust, factor=0.5):
    """Return FaB, PA and PB from each bearing's (Fr, Y)."""
    axial = loads.opposed_axial_loads(*(loads.induced_axial_load(*one, factor) for one in (a, b)), thrust)
    equivalent = (
        loads.equivalent_load(fr, fa, loads.single_row_roller_factors(0.6 / y))
        for (fr, y), fa in zip((a, b), axial, strict=True)
    )
    return axial[1], *equivalent


def test_the_formulas_reproduce_the_steady_examples():
    combined = loads.equivalent_load(
        3500, 1000, loads.interpolate_factors(DEEP_GROOVE_ROWS, 13.2 * 1000 / 24000)
    )
    spherical = 1.2 * loads.equivalent_load(30, 19, loads.double_row_roller_factors(1.005 / 2.9))
    pair = loads.equivalent_load(1.45, 11.5, LoadFactors(1.14, 0.55, 0.57, 0.93, 1, 0.52))
    pairs = [
        (hours_of(50900, 3500, 800), 64100),
        (combined, 3780),
        (hours_of(50900, combined, 800), 50900),
        (viscosity.reference_viscosity(800, 65), 21.7),
        (reliability.reliability_factor(96), 0.55),
        (life.required_rating(2000, 1600, 10000, 3), 19730),
        (hours_of(32500, 3200, 650), 27000),
        (life.required_rating(200, 450, 20000, 10 / 3), 1313),
        (hours_of(137, 10, 2000, roller=True), 51000),
        (life.required_rating(3000, 1900, 10000, 3), 31380),
        (life.required_rating(12000, 8, 10000, 3), 20200),
        (hours_of(0.95 * 67400, 4000, 800), 85000),
        (hours_of(12800, 1000, 800), 43700),
        (spherical, 90.2),
        (hours_of(466, spherical, 500, roller=True), 7945),
        (hours_of(55.3, 10, 3000), 940),
        (1.3 * hours_of(1357, 186, 756, roller=True), 21500),
        (hours_of(27, 0.55, 2450), 804800),
        (pair, 11.52),
        (hours_of(104 * set_rating_factor(2, roller=False), pair, 3000), 17400),
    ]
    assert [ours for ours, _theirs in pairs] == pytest.approx([theirs for _ours, theirs in pairs], rel=0.01)
    assert loads.cylindrical_minimum_load(0.15, 3000, 6000, 87.5) == pytest.approx(940, rel=0.025)


def test_the_formulas_reproduce_the_shafts():
    assert shaft((5200, 1.6), (6800, 1.48), 1600) == pytest.approx((3225, 5200, 7493), rel=0.01)
    assert shaft((5980, 2.06), (4180, 2.07), 0) == pytest.approx((1450, 5980, 4670), rel=0.01)
    assert shaft((3931, 1.6), (1569, 0.73), 2000, 0.6) == pytest.approx((3474, 3931, 3164), rel=0.01)
    on_a, on_b = shaft((19703, 1.74), (23971, 1.74), 0)[1:]
    lives = [hours_of(183000, on_a, 1000, roller=True), hours_of(221000, on_b, 1000, roller=True)]
    together = reliability.system_life(lives, reliability.ROLLER_SYSTEM_SLOPE)
    assert (on_a, *lives, together) == pytest.approx((19867, 27300, 27400, 14800), rel=0.01)


def test_the_formulas_reproduce_the_duty_cycles():
    factors = loads.double_row_roller_factors(1.005 / 5.81)
    steps = [loads.equivalent_load(fr, fa, factors) for _time, fr, fa, _speed in NTN_STEPS]
    assert steps == pytest.approx([18.3, 31.3, 48.3, 57.4, 78.2], rel=0.01)
    lives = [factor * hours_of(540, load, speed, roller=True) for _time, load, speed, factor in SKF_STEPS]
    assert life.cycle_life([step[0] for step in SKF_STEPS], lives) == pytest.approx(84300, rel=0.01)


@pytest.mark.parametrize(
    ("a", "b", "ratings", "thrust", "factor", "speed", "published"),
    [
        ((5200, 1.6), (6800, 1.48), (68800, 83900), 1600, 0.5, 1e6 / 60, (5480, 3140)),  # an hour a million
        ((5980, 2.06), (4180, 2.07), (30500, 36000), 0, 0.5, 2000, (1900, 7550)),
        ((3931, 1.6), (1569, 0.73), (43000, 38000), 2000, 0.6, 600, (80400, 109750)),
    ],
)
def test_the_formulas_reproduce_the_lives_on_a_shaft(a, b, ratings, thrust, factor, speed, published):
    on_each = shaft(a, b, thrust, factor)[1:]
    lives = [hours_of(c, load, speed, roller=True) for c, load in zip(ratings, on_each, strict=True)]
    assert lives == pytest.approx(published, rel=0.01)


@pytest.mark.parametrize(("relative_load", "e"), [(13.2 * 1000 / 24000, 0.24), (12.8 * 300 / 9300, 0.23)])
def test_the_formulas_reproduce_jtekts_e(relative_load, e):
    assert loads.interpolate_factors(DEEP_GROOVE_ROWS, relative_load).e == pytest.approx(e, rel=0.02)
