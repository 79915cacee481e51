import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rodcat.formulas import fits, mounting
from rodcat.formulas.fits import Range

ranges = st.lists(st.floats(-200, 200), min_size=2, max_size=2).map(lambda ends: Range(*sorted(ends)))


@given(ranges, st.lists(ranges, max_size=3))
def test_the_probable_range_lies_about_the_middle_of_the_extreme_one(whole, parts):
    extreme, probable = fits.extreme_difference(whole, parts), fits.probable_difference(whole, parts)
    assert extreme.low - 1e-9 <= probable.low <= probable.high <= extreme.high + 1e-9
    assert probable.mean == pytest.approx(extreme.mean, abs=1e-9)


def test_timkens_mounted_clearance():
    """Timken engineering manual, pp. 88-90: 22230 on a p6 shaft, passing on 80 % of the fit."""
    interference = fits.extreme_difference(Range(43, 68), [Range(-25, 0)])
    assert interference == (43, 93)
    left = fits.extreme_difference(Range(115, 165), [fits.fit_loss(interference, 0.8)])
    assert left == pytest.approx((41, 131), abs=0.5)


def test_ring_factors_agree_with_thick_ring_theory():
    """Lamé: the joint pressure that takes up the interference, then the growth of the free surface."""
    shaft_bore, d, raceway = 20, 40, 48

    def wall(inside, outside):
        return (outside**2 + inside**2) / (outside**2 - inside**2)

    pressure = 1 / (d * (wall(d, raceway) + wall(shaft_bore, d)))  # over E, for unit interference
    growth = 2 * pressure * d**2 * raceway / (raceway**2 - d**2)
    assert fits.inner_ring_factor(d, raceway, shaft_bore) == pytest.approx(growth)
    assert fits.hoop_stress(1000, d, raceway, shaft_bore) == pytest.approx(
        208_000 * pressure * wall(d, raceway)
    )
    outer_raceway, D, housing = 72, 80, 100
    pressure = 1 / (D * (wall(D, housing) + wall(outer_raceway, D)))
    shrinkage = 2 * pressure * D**2 * outer_raceway / (D**2 - outer_raceway**2)
    assert fits.outer_ring_factor(D, outer_raceway, housing) == pytest.approx(shrinkage)


def test_a_heavy_load_takes_grip_in_proportion():
    assert fits.grip_lost_to_load(40, 18, 9000, 17800) == pytest.approx(10)


@pytest.mark.parametrize(
    "convert", [mounting.double_row_axial_clearance, mounting.angular_pair_axial_clearance]
)
@pytest.mark.parametrize("angle", [15, 30, 40])
def test_a_small_clearance_in_an_angular_bearing_follows_the_cotangent(convert, angle):
    assert convert(1e-6, 0.4, angle) == pytest.approx(1e-6 / math.tan(math.radians(angle)), rel=1e-3)


def test_deep_groove_end_play_is_twice_the_offset_times_the_sine_of_the_free_angle():
    free_angle = math.acos(1 - 0.02 / (2 * 0.4))
    assert mounting.deep_groove_axial_clearance(0.02, 0.4) == pytest.approx(2 * 0.4 * math.sin(free_angle))


@pytest.mark.parametrize(
    ("formula", "arguments"),
    [
        (fits.raceway_diameters, (40, 40, False)),
        (fits.inner_ring_factor, (40, 48, 40)),
        (fits.outer_ring_factor, (80, 72, 80)),
        (mounting.deep_groove_axial_clearance, (1, 0.4)),
        (mounting.angular_pair_axial_clearance, (0.03, 0.4, 15)),
    ],
)
def test_impossible_geometry_is_refused(formula, arguments):
    with pytest.raises(ValueError, match=r"must|too large"):
        formula(*arguments)
