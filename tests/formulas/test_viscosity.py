import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rodcat.formulas.roots import solve_rising
from rodcat.formulas.viscosity import Oil, oil_with_viscosity, reference_viscosity
from rodcat.formulas.viscosity_index import reference_oils, viscosity_at_100, viscosity_index

grades, indexes, temperatures = st.floats(15, 1500), st.floats(0, 250), st.floats(-10, 150)


@pytest.mark.parametrize(
    ("nu40", "nu100", "index"), [(73.3, 8.86, 92.43), (22.83, 5.05, 156.42), (53.47, 7.8, 111.31)]
)
def test_viscosity_index_matches_the_published_examples(nu40, nu100, index):
    assert viscosity_index(nu40, nu100) == approx(index, abs=0.01)


def test_reference_oils_match_the_standards_table(shared_rows):
    for row in shared_rows("reference/tables/astm_d2270_L_H.csv"):
        assert reference_oils(float(row["nu100_mm2s"])) == approx((float(row["L"]), float(row["H"])))


def test_the_quadratics_carry_on_where_the_table_ends():
    assert reference_oils(70.001) == approx((4905, 1558), rel=0.001)


@pytest.mark.parametrize(
    ("grade", "index", "nu100"), [(10, 95, 2.64), (220, 95, 18.75), (1500, 95, 64.22), (460, 100, 31.78)]
)
def test_viscosity_at_100_follows_from_grade_and_index(grade, index, nu100):
    assert viscosity_at_100(grade, index) == approx(nu100, abs=0.006)


@pytest.mark.parametrize(("temperature", "viscosity"), [(50, 60), (60, 39), (70, 27), (80, 19)])
def test_vg_100_thins_as_krw_tabulates(temperature, viscosity):
    assert Oil.of_grade(100).viscosity(temperature) == approx(viscosity, rel=0.025)


@pytest.mark.parametrize(("speed", "diameter", "nu1"), [(800, 65, 21.7), (500, 140, 22), (2500, 100, 9)])
def test_reference_viscosity_on_either_side_of_1000_rpm(speed, diameter, nu1):
    assert reference_viscosity(speed, diameter) == approx(nu1, rel=0.01)


@given(grades, indexes, temperatures)
def test_each_inverse_undoes_its_formula(grade, index, temperature):
    oil = Oil.of_grade(grade, index)
    viscosity = oil.viscosity(temperature)
    assert (oil.viscosity(40), viscosity_index(*oil)) == approx((grade, index), abs=1e-6)
    assert oil.temperature(viscosity) == approx(temperature, abs=1e-6)
    assert oil_with_viscosity(viscosity, temperature, index).viscosity(temperature) == approx(viscosity)


@given(grades, indexes, temperatures)
def test_warmer_oil_is_thinner(grade, index, temperature):
    oil = Oil.of_grade(grade, index)
    assert oil.viscosity(temperature + 1) < oil.viscosity(temperature)


@pytest.mark.parametrize(
    "impossible",
    [
        lambda: Oil.of_grade(3.2),
        lambda: Oil(10, 20).viscosity(50),
        lambda: Oil(3000, 0.5).viscosity(-60),
        lambda: viscosity_index(5, 1.5),
        lambda: solve_rising(abs, 5, 0, 1),
    ],
)
def test_what_is_outside_a_formula_raises_value_error(impossible):
    with pytest.raises(ValueError):
        impossible()
