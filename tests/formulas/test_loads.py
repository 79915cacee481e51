import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rodcat.formulas import loads
from rodcat.formulas.loads import LoadFactors
from rodcat.reference.ratings import typical_ratings

forces = st.floats(0, 1e6)
TAPERED = LoadFactors(0.37, 0, 0.4, 1.6, 0.5, 0.88)
ROWS = [(1, LoadFactors(0.2, 0, 0.56, 2, 0.6, 0.5)), (3, LoadFactors(0.4, 0, 0.56, 1, 0.6, 0.5))]


def test_a_small_axial_load_does_not_count():
    assert loads.equivalent_load(5000, 1000, TAPERED) == 5000


def test_a_large_axial_load_does():
    assert loads.equivalent_load(6800, 3225, TAPERED._replace(y2=1.48)) == pytest.approx(7493)


def test_the_static_load_is_never_below_the_radial_load():
    assert loads.static_equivalent_load(1000, 100, TAPERED) == 1000
    assert loads.static_equivalent_load(1000, 1000, TAPERED) == pytest.approx(1380)


@pytest.mark.parametrize(("key", "e", "y"), [(0, 0.2, 2), (1, 0.2, 2), (1.5, 0.25, 1.75), (9, 0.4, 1)])
def test_factors_are_interpolated_and_the_ends_hold(key, e, y):
    factors = loads.interpolate_factors(ROWS, key)
    assert (factors.e, factors.y2) == pytest.approx((e, y))


@given(forces, forces, forces, forces, st.floats(0.1, 1.5))
def test_more_load_is_never_less_equivalent_load(radial, axial, more_radial, more_axial, e):
    for factors in (loads.single_row_roller_factors(e), loads.double_row_roller_factors(e)):
        heavier = loads.equivalent_load(radial + more_radial, axial + more_axial, factors)
        assert heavier >= loads.equivalent_load(radial, axial, factors)


@pytest.mark.parametrize(
    ("kind", "formula", "names"),
    [
        ("tapered_metric", loads.single_row_roller_factors, {"Y": "y2", "Y0": "y0"}),
        ("spherical_roller", loads.double_row_roller_factors, {"Y1": "y1", "Y2": "y2", "Y0": "y0"}),
        ("self_aligning_ball", loads.self_aligning_ball_factors, {"Y1": "y1", "Y2": "y2", "Y0": "y0"}),
    ],
)
def test_factors_from_e_agree_with_the_makers(kind, formula, names):
    listed = [rating for rating in typical_ratings() if rating.kind == kind and rating.Y0]
    for theirs, ours in names.items():
        ratios = [getattr(formula(rating.e), ours) / getattr(rating, theirs) for rating in listed]
        assert statistics.median(ratios) == pytest.approx(1, abs=0.02)


def test_the_mean_load_of_ntn_example_5():
    turns = [5 * 1200, 10 * 1000, 60 * 800, 15 * 600, 10 * 400]
    assert loads.mean_load([18.3, 31.3, 48.3, 57.4, 78.2], turns, 10 / 3) == pytest.approx(50, rel=0.01)


def test_an_overhung_load_lifts_the_far_support():
    assert loads.support_reactions(200, [(4000, 260)]) == pytest.approx((-1200, 5200))


@given(forces, forces, st.floats(-1e6, 1e6))
def test_opposed_bearings_balance_the_thrust(induced_a, induced_b, thrust):
    on_a, on_b = loads.opposed_axial_loads(induced_a, induced_b, thrust)
    assert max(on_a, induced_a) + thrust == pytest.approx(max(on_b, induced_b), abs=1e-6)
