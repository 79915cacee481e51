import pytest
from hypothesis import given
from hypothesis import strategies as st

from rodcat.formulas import life, ratings, reliability
from rodcat.reference.tables import table

kappas = st.floats(0.1, 10)
ratios = st.floats(0, 10)


def test_twice_the_load_is_an_eighth_of_a_ball_bearings_life():
    assert life.rating_life(100, 10, 3) / life.rating_life(100, 20, 3) == pytest.approx(8)


@pytest.mark.parametrize(("rating", "load"), [(1, 0), (0, 1), (1, -1), (float("nan"), 1)])
def test_life_needs_a_load_and_a_rating(rating, load):
    with pytest.raises(ValueError, match="above zero"):
        life.rating_life(rating, load, 3)


@given(st.floats(1, 1e6), st.floats(1, 1e4), st.floats(1, 1e6), st.booleans())
def test_the_required_rating_gives_the_required_life(load, speed, hours, roller):
    exponent = life.life_exponent(roller)
    rating = life.required_rating(load, speed, hours, exponent)
    assert life.life_hours(life.rating_life(rating, load, exponent), speed) == pytest.approx(hours)


@pytest.mark.parametrize(
    ("kappa", "ratio", "roller", "thrust", "published", "tolerance"),
    [
        (0.92, 0.24, False, False, 7.7, 0.04),  # JTEKT, read off a chart
        (1.23, 0.7 * 57.1 / 90.2, True, False, 1.7, 0.03),  # KRW
        (5 / 24.76, 0.2 * 115 / 22 * 0.2**0.5, False, True, 0.2, 0.06),  # SNR
    ],
)
def test_a_iso_against_published_charts(kappa, ratio, roller, thrust, published, tolerance):
    assert life.a_iso(kappa, ratio, roller, thrust) == pytest.approx(published, rel=tolerance)


@given(kappas, ratios, ratios, st.booleans(), st.booleans())
def test_a_iso_stays_within_its_caps_and_falls_with_load(kappa, ratio, more, roller, thrust):
    assert (
        0.1
        <= life.a_iso(kappa, ratio, roller, thrust)
        <= life.a_iso(kappa, ratio + more, roller, thrust)
        <= 50
    )


@pytest.mark.parametrize("roller", [False, True])
@pytest.mark.parametrize("edge", [0.4, 1])
def test_a_iso_is_continuous_between_its_bands(edge, roller):
    assert life.a_iso(edge - 1e-9, 0.2, roller) == pytest.approx(life.a_iso(edge, 0.2, roller), rel=0.002)


def test_a_iso_limits():
    assert life.a_iso(9, 0.1, roller=True) == life.a_iso(4, 0.1, roller=True)
    assert life.a_iso(2, 0, roller=False) == pytest.approx(0.1)
    assert life.a_iso(0.2, 5.1, roller=True) == 50
    with pytest.raises(ValueError, match="κ"):
        life.a_iso(0.09, 1, roller=False)


@given(kappas, ratios, st.booleans())
def test_ep_additives_never_harm_and_gain_at_most_3(kappa, ratio, roller):
    plain = life.a_iso(kappa, ratio, roller)
    assert plain <= life.a_iso_with_ep(kappa, ratio, roller) <= max(plain, 3)


@pytest.mark.parametrize("row", table("reliability-factor").rows, ids=lambda row: str(row["reliability_pct"]))
def test_a1_matches_both_published_tables(row):
    assert reliability.reliability_factor(row["reliability_pct"]) == pytest.approx(row["a1"], abs=0.005)
    if row["a1_classic"]:
        assert reliability.reliability_factor(row["reliability_pct"], 0) == pytest.approx(
            row["a1_classic"], abs=0.005
        )


@given(st.floats(1, 99.99))
def test_reliability_at_a_time_undoes_a1(percent):
    assert reliability.reliability_at(reliability.reliability_factor(percent), 1) == pytest.approx(percent)


def test_two_equal_bearings_by_either_slope():
    assert reliability.system_life([1, 1], reliability.WEIBULL_SLOPE) == pytest.approx(0.63, abs=0.005)
    assert reliability.system_life([1, 1], reliability.BALL_SYSTEM_SLOPE) == pytest.approx(0.54, abs=0.005)


def test_a_second_row_adds_what_snr_says():
    assert ratings.ball_rating(60, 9, 8, rows=2) / ratings.ball_rating(60, 9, 8) == pytest.approx(
        1.625, abs=0.001
    )
    rollers = [ratings.roller_rating(90, 14, 9, 9, rows=rows) for rows in (1, 2)]
    assert rollers[1] / rollers[0] == pytest.approx(1.715, abs=0.001)


def test_the_fatigue_limit_falls_for_large_bearings():
    assert ratings.fatigue_load_limit(22000, 400, roller=False) == pytest.approx(500)
    assert ratings.fatigue_load_limit(8200, 100, roller=True) == pytest.approx(1000)
