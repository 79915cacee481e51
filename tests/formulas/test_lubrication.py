import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rodcat.formulas import circulation, film, friction, grease, heat


def test_free_volumes_match_the_published_ones():
    assert grease.free_volume(70, 125, 24, 1.09) == approx(62.4219, rel=0.001)
    assert grease.free_volume(140, 300, 102, 36.5) == approx(957, rel=0.01)  # SKF's 22328


@pytest.mark.parametrize(("ratio", "share"), [(0.19, 1), (0.2, 1 / 3), (0.79, 1 / 3), (0.8, 0.1)])
def test_a_speed_ratio_on_a_boundary_takes_the_smaller_fill(ratio, share):
    assert grease.fill_by_speed_ratio(ratio) == share


def test_koyos_fill_agrees_with_its_form_in_ounces():
    assert grease.fill_by_bore(2 * 25.4, False) == approx(2**2.5 / 7.85 * 28.35, rel=0.01)
    assert grease.fill_by_bore(2 * 25.4, True) == approx(2**2.5 / 3.05 * 28.35, rel=0.01)


def test_urb_example():
    assert [grease.interval_by_bore(k, 1500, 40) for k in (10, 25)] == approx([13157, 32893], abs=1)


@pytest.mark.parametrize(("ratio", "factor"), [(0.1, 1), (0.15, 0.7), (0.25, 0.4), (0.35, 0.1), (0.9, 0.1)])
def test_load_factor_at_the_ends_of_fags_bands(ratio, factor):
    assert grease.load_factor(ratio) == approx(factor)


def test_fyh_grease_life_example():
    assert math.log10(grease.closed_grease_life(26_800, 1000 / 12_800, 40)) == approx(4.542, abs=0.001)


def test_grease_life_above_all_its_floors():
    # 6.10 − 1.32 − 0.125 − (0.021 − 0.0054)·100
    assert grease.closed_grease_life(300_000, 0.1, 100) == approx(10**3.095)


def test_mean_life_of_wide_range_grease():
    assert grease.mean_grease_life(0.5, 100, wide_range=True) == approx(10 ** (6.12 - 0.7 - 1.5))


@pytest.mark.parametrize("case", [(500_001, 0.1, 70), (1e5, 0.21, 70), (1e5, 0.1, 121)])
def test_grease_life_is_refused_beyond_its_limits(case):
    with pytest.raises(ValueError):
        grease.closed_grease_life(*case)


@given(st.floats(1, 4e5), st.floats(0, 0.15), st.floats(0, 110))
def test_harder_duty_never_lengthens_grease_life(speed, load, temperature):
    life = grease.closed_grease_life(speed, load, temperature)
    assert grease.closed_grease_life(speed + 5e4, load, temperature) <= life
    assert grease.closed_grease_life(speed, load + 0.04, temperature) <= life
    assert grease.closed_grease_life(speed, load, temperature + 10) <= life


def test_krw_friction_example():
    f1 = friction.load_torque_factor(0.00089, 0.5, 20_000 / 93_000)
    from_load = friction.load_torque(f1, friction.friction_load(20_000, 6000, 3.3, -0.1), 140)
    from_oil = [friction.viscous_torque(2, viscosity, 2200, 140) for viscosity in (100, 60, 39)]
    assert [from_load, *from_oil] == approx([1148, 2000, 1423, 1062], rel=0.01)
    assert friction.friction_power(from_load + from_oil[0], 2200) == approx(725, rel=0.01)


def test_viscous_torque_stops_falling_at_low_speed():
    assert friction.viscous_torque(2, 10, 1, 100) == approx(32)
    assert friction.viscous_torque(2, 10, 200, 100) == approx(32, rel=0.01)


def test_spherical_friction_load_has_no_step_at_e():
    assert [friction.spherical_friction_load(1000, fa, 0.25) for fa in (249.999, 250.001)] == approx(
        [1600, 1600], rel=1e-4
    )


def test_krw_heat_example():
    area = heat.seat_area(100, 180, 34)
    found = area, heat.heat_flux(area), heat.seat_heat(area, 50), circulation.oil_heat(0.5, 6)
    assert found == approx((29_908, 18.85, 564, 90), rel=0.001)


@pytest.mark.parametrize(
    ("d", "D", "B", "c0", "speed"),
    [(40, 80, 18, 18_200, 9300), (100, 180, 34, 93_000, 4800), (70, 125, 24, 44_000, 6100)],
)
def test_reference_speeds_match_the_catalogues(d, D, B, c0, speed):
    removed = heat.reference_heat(heat.seat_area(d, D, B), heat.RADIAL_REFERENCE)
    assert heat.balance_speed(removed, 2, 12, 0.0002, 0.05 * c0, (d + D) / 2) == approx(speed, rel=0.005)


def test_reference_heat_flux_falls_for_large_seats():
    assert heat.reference_heat(1e5, heat.RADIAL_REFERENCE) == approx(1600 * 2**-0.34)
    assert heat.reference_heat(1e5, heat.THRUST_REFERENCE) == approx(2000 * 2**-0.16)


def test_cooling_flow_is_koyos_formula():
    power = friction.friction_power(friction.simple_torque(0.002, 9500, 100), 1800)
    koyo = 1.88e-4 * 0.002 * 100 * 1800 * 9500 / (60 * 2 * 0.9 * 15)
    assert circulation.cooling_flow(power, 15, 2 * 0.9) == approx(koyo, rel=0.003)


def test_films_match_arithmetic_by_hand():
    # U = 4.375e-11, G = 4571, W = 2.734e-4, W′ = 1.094e-4
    contact, oil = film.Contact(4, 2), film.Lubricant(0.02, 20)
    assert film.point_film(contact, oil, 1000, 8) == approx(
        3.63 * 9.03e-8 * 62.1 * 1.82 * 0.9957 * 4000, rel=0.005
    )
    assert film.line_film(contact, oil, 1000, 10) == approx(2.65 * 5.61e-8 * 94.7 * 3.273 * 4000, rel=0.005)


def test_raceway_radii_match_the_two_radii_form():
    # A 5 mm radius on raceways of 20 and 30 mm.
    inner, outer = (film.raceway_contact(10, 50, 1200, outer=side) for side in (False, True))
    assert (inner.radius_mm, outer.radius_mm) == approx((5 * 20 / 25, 5 * 30 / 25))
    # The cage turns at 0.4 of the shaft's speed, so the outer raceway passes it at 8 rev/s.
    assert outer.speed_m_s == approx(8 * math.pi * 0.060)
