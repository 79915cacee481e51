import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rodcat.calculators.framework.runner import run, run_on_text
from rodcat.calculators.life.rating_life import LIFE
from rodcat.calculators.lubrication.lube import LUBE
from rodcat.catalog import Bearing
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import NotFoundError
from rodcat.reference.kinds import Method, applies, kinds
from rodcat.sheets.model import Plot

INTERVAL_6208_H = 1.4e9 / (1500 * 60)


def test_a_bearing_and_a_speed_are_enough(results):
    found = results("lube 6205 --rpm 1450")
    assert found["regrease_g"] == approx(0.005 * 52 * 15)
    assert found["interval_h"] == approx(1.4e9 / (1450 * 38.5))
    assert found["top_up_min_h"] == approx(0.5 * found["interval_h"])
    assert found["nu1_mm2s"] == approx(4500 / math.sqrt(1450 * 38.5))
    assert found["first_fill_g"] == approx(found["free_volume_cm3"])
    assert found["koyo_fill_g"] == approx(3125 / 900)
    assert found["grease_life_h"] is None


def test_how_much_and_how_often_come_first(cli):
    lines = cli("lube 6205 --rpm 1450").out.splitlines()
    assert "Regrease every" in lines[2] and "3.9 g" in lines[3] and "First fill" in lines[4]


def test_published_first_fill(results):
    command = "lube 6214 --rpm 3600 --mass 1.09 --limit-rpm 8200"
    found = results(command)
    assert (found["free_volume_cm3"], found["first_fill_g"]) == approx((62.42, 20.8), rel=0.001)
    assert results(command + " --grease-density 0.9")["first_fill_g"] == approx(18.7, abs=0.05)


def test_the_fill_does_not_wait_for_a_contact_angle(results):
    assert results("lube 7205 --rpm 1450")["free_volume_cm3"] == approx(
        results("lube 7205B --rpm 1450")["free_volume_cm3"], rel=0.15
    )


def test_skf_vibrating_screen_is_fed_through_its_groove(results):
    found = results("lube 22328CC/W33 --rpm 756 --mass 36.5")
    assert (found["regrease_g"], found["free_volume_cm3"]) == approx((61, 957), rel=0.01)
    assert results("lube 22328CC/W33 --rpm 756 --feed side")["regrease_g"] == approx(153)


def test_quantities_by_schedule(results):
    found = results("lube 6208 --rpm 1500")
    grams = [found[f"regrease_{occasion}_g"] for occasion in ("weekly", "monthly", "yearly", "restart")]
    assert grams == approx([2.88, 4.32, 5.76, 14.4])


def test_urb_example(results):
    assert results("lube 6208 --rpm 1500 --temp 60")["interval_by_bore_h"] == approx(13157, abs=1)
    closed = results("lube 6208-2RSR --rpm 1500 --temp 60 --life-k 25")
    assert closed["grease_life_by_bore_h"] == approx(32893, abs=1)


@pytest.mark.parametrize("bearing", ["UC204", "6204-2RS", "6204ZZ"])
def test_fyh_grease_life_example(results, bearing):
    found = results(f"lube {bearing} --c 12.8kN --fr 1000 --rpm 800 --temp 40")
    assert found["grease_life_h"] == approx(34_800, rel=0.01)


def test_a_current_jtekt_rating_gives_the_life_of_the_older_one(results):
    command = "lube 6308ZZ --fr 5kN --rpm 1500"
    current = results(f"{command} --c 50kN --jtekt-rating")["grease_life_h"]
    assert current == approx(results(f"{command} --c 40kN")["grease_life_h"])


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ("--temp 85", 0.5),
        ("--temp 40", 1),
        ("--temp 95 --grease-temp 80", 0.5),
        ("--fr 6kN --c 30kN", 0.55),
        ("--dust heavy", 0.55),
        ("--vibration severe", 0.25),
        ("--airflow light --vertical", 0.6 * 0.5),  # SKF halves it for a vertical shaft
        ("--f1 0.9 --f2 0.8 --f3 0.7 --f4 0.6 --f5 0.5 --f6 0.4", 0.9 * 0.8 * 0.7 * 0.6 * 0.5 * 0.4),
        ("--application jaw-crusher", 0.2),
        ("--q 0.3 --dust light", 0.3),
        ("--application motor --temp 100", 0.25),
        ("--kf 2", 0.5),
        ("--dose-rate 10", 2000 / INTERVAL_6208_H),
    ],
)
def test_conditions_shorten_the_interval(results, options, factor):
    assert results(f"lube 6208 --rpm 1500 {options}")["interval_h"] == approx(factor * INTERVAL_6208_H)


def test_a_slow_bearing_is_held_at_30000_hours_before_its_factors(results):
    assert results("lube 6208 --rpm 5 --dust severe")["interval_h"] == approx(7500)


@pytest.mark.parametrize(
    ("bearing", "kf"),
    [
        ("7210B", 1.6),
        ("3210", 2),
        ("1210", 1.45),
        ("NU210", 2),
        ("NJ210 --fr 5kN --fa 500N", 3.25),
        ("NCF3010V", 5.3),
        ("30210", 4),
        ("22210", 8),
        ("HK2020", 4.2),
        ("51110", 5.5),
        ("81110", 58),
    ],
)
def test_each_type_has_its_factor(results, bearing, kf):
    assert results(f"lube {bearing} --rpm 500")["kf"] == kf


@pytest.mark.parametrize("bearing", ["6205-2RS", "6205ZZ", "1726205-2RS1", "24028-BE-XL-2VSR-H40"])
def test_a_closed_bearing_is_not_regreased(cli, results, bearing):
    found = results(f"lube {bearing} --rpm 1000")
    assert (found["regrease_g"], found["interval_h"], found["first_fill_g"]) == (None, None, None)
    assert found["grease_life_h"] > 1000
    assert "Do not regrease" in cli(f"lube {bearing} --rpm 1000").out


def test_a_bearing_with_one_shield_is_regreased(results):
    assert results("lube 6205Z --rpm 1450")["regrease_g"] == approx(3.9)


@pytest.mark.parametrize(
    ("options", "limit"),
    [("--rpm 1000 --temp 125", "120 °C"), ("--rpm 13500", "500 000"), ("--rpm 1000 --fr 4kN", "P/C = 0.2")],
)
def test_no_grease_life_beyond_the_formula(results, warnings, options, limit):
    assert results(f"lube 6205ZZ {options}")["grease_life_h"] is None
    assert limit in warnings(f"lube 6205ZZ {options}")


@pytest.mark.parametrize(
    ("unit", "grams"), [("UCP205", 1.8), ("UCF208", 5.6), ("UCP305", 4.2), ("UCX05", 3.3)]
)
def test_a_unit_takes_its_makers_small_quantity(results, unit, grams):
    assert results(f"lube {unit} --rpm 900")["regrease_g"] == grams


def test_a_dusty_unit_is_regreased_on_its_makers_schedule(results):
    found = results("lube UCP205 --rpm 900 --temp 60 --dust heavy")
    assert (found["top_up_min_h"], found["top_up_max_h"], found["interval_h"]) == (
        120 * 8,
        120 * 10,
        120 * 10,
    )


def test_the_grade_is_the_thinnest_that_reaches_kappa(results):
    command = "lube 6212 --rpm 3500 --temp 70 --lubricant oil"
    found = results(command)
    assert (found["iso_vg"], found["iso_vg_full_film"], found["regrease_g"]) == (46, 68, None)
    assert results(f"{command} --kappa 1")["iso_vg"] == 22  # by κ alone; Koyo's 13 mm²/s takes VG 46
    assert found["nu40_needed_mm2s"] == approx(20, rel=0.1)  # URB reads it off a chart
    assert results(f"{command} --vg 15")["kappa"] < 1 < results(f"{command} --vg 22")["kappa"]
    assert results(f"{command} --kappa 2")["iso_vg"] == 68


def test_jtekt_viscosity_example_and_its_correction_for_a_synthetic_oil(results):
    found = results("lube 6308 --rpm 800 --vg 68 --vi 100 --temp 70 --b1 0.7 --b2 1.1")
    assert (found["nu_mm2s"], found["nu1_mm2s"], found["kappa"]) == approx((20, 21.7, 0.92), rel=0.01)
    assert found["kappa_corrected"] == approx(0.77 * found["kappa"])


def test_systems_drop_out_as_the_speed_rises(results):
    assert results("lube 6208 --rpm 20000")["systems"] == ["special-grease", "minimal-oil", "oil-jet"]
    assert "grease" not in results("lube 29412E --rpm 100")["systems"]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("6208 --rpm 9000", "extrapolated"),
        ("81110 --rpm 1000", "beyond the method"),
        ("6208 --rpm 1500 --temp 130", "extrapolated"),
        ("6208 --rpm 1500 --temp -30", "finds one for this temperature"),
        ("6208 --rpm 1500 --fr 12kN", "P/C = 0.35"),
        ("6208 --rpm 1500 --application conveyor-drum", "under 0.1"),
        ("6208 --rpm 3 --temp 100 --lubricant oil", "Even ISO VG 1500"),
        ("6208 --rpm 15000", "speed limit"),
        ("29412E --rpm 100", "should run in oil"),
        ("6208ZZ --rpm 1500 --dust heavy", "not for f1"),
        ("3208-2RS --rpm 1500", "single-row deep groove"),
    ],
)
def test_outside_a_methods_range_there_is_a_warning(warnings, command, words):
    assert words in warnings(f"lube {command}")


@pytest.mark.parametrize(("typed", "grade"), [({"vg": "220"}, 220), ({}, 100), ({"lubricant": "oil"}, 68)])
def test_the_plot_is_of_the_given_oil_or_else_the_chosen_one(catalog, typed, grade):
    sheet = run_on_text(LUBE, "6205", None, {"rpm": "1450", **typed}, catalog)
    (plot,) = (block for block in sheet.blocks if isinstance(block, Plot))
    assert dict(plot.points)[40] == approx(grade)
    assert plot.marker == approx((70, dict(plot.points)[70]))


def test_every_option_of_life_is_taken(results):
    assert {one.name for one in LIFE.inputs} <= {one.name for one in LUBE.inputs}
    assert results("lube 6208 --rpm 1500 --ec 0.5 --reliability 95")["interval_h"] == approx(INTERVAL_6208_H)


def test_units_do_not_change_a_result(results):
    metric = results("lube 6208 --rpm 1500 --fr 4448.2216N --temp 85 --mass 0.37")
    other = results("lube 6208 --rpm 25rps --fr 1000lbf --temp 185F --mass 370g")
    assert (other["interval_h"], other["first_fill_g"]) == approx(
        (metric["interval_h"], metric["first_fill_g"])
    )


@given(
    st.sampled_from(["6208", "NU208", "22208"]),
    st.integers(10, 4000),
    st.integers(500, 9000),
    st.integers(0, 140),
)
def test_harder_duty_never_lengthens_the_interval(catalog, bearing, speed, load, temperature):
    def interval(speed, load, temperature):
        typed = {"rpm": str(speed), "fr": f"{load}N", "temp": str(temperature)}
        return run_on_text(LUBE, bearing, None, typed, catalog).records[0]["results"]["interval_h"]

    assert interval(speed + 50, load + 500, temperature + 5) <= interval(speed, load, temperature)


@pytest.mark.parametrize("kind", sorted(set(kinds()) - {"accessory"}))
def test_every_kind_gets_an_answer_or_a_reason(catalog, kind):
    sizes = {"d": 25, "D": 52, "B": 15}
    bearing = Bearing(Designation("X", Status.OK, kinds()[kind].family, kind, designation="X", **sizes))
    if not applies(Method.LUBRICATION, kind):
        with pytest.raises(NotFoundError, match="Ask its maker"):
            run(LUBE, {"rpm": "500"}, bearing, catalog)
        return
    sheet = run(LUBE, {"rpm": "500"}, bearing, catalog)
    found, warned = sheet.records[0]["results"], " ".join(sheet.records[0]["warnings"])
    assert kind == "track_roller" or found["regrease_g"] > 0
    assert found["interval_h"] or "no relubrication interval is published" in warned


def test_every_rated_bearing_gets_sensible_figures(catalog):
    unusual = ("track_roller", "needle_combined", "insert", "spherical_roller_thrust")
    rated = [pair for pair in catalog.ratings() if pair[0].kind not in unusual][::11]
    filled = 0
    for size, rating in rated:
        speed = (rating.n_grease_rpm or rating.n_oil_rpm or rating.n_lim_rpm or 3000) / 4
        bearing = Bearing(decode(size.basic), rating)
        found = run(LUBE, {"rpm": f"{speed:.0f}"}, bearing, catalog).records[0]["results"]
        assert all(math.isfinite(value) for value in found.values() if isinstance(value, float)), size
        assert 0 < found["regrease_g"] <= 0.005 * size.D * size.B + 1e-9, size
        assert not found["regreasable"] or 0 < found["regrease_every_h"] <= 30_000, size
        assert 1 < found["nu1_mm2s"] < 500, size
        if found["first_fill_g"]:
            filled += 1
            assert found["first_fill_g"] <= found["free_volume_cm3"] < size.D**2 * size.B / 1000, size
    assert filled > 0.95 * sum(bool(rating.mass_kg) for _size, rating in rated)


def test_the_two_speed_limits_have_names_of_their_own(cli):
    sheet = " ".join(cli("lube 22220E --rpm 500 --full").out.split())
    assert "r/min (with grease)" in sheet and "r/min (mechanical limit)" in sheet


@pytest.mark.parametrize("bearing", ["81230", "81148", "81160", "81240"])
def test_a_typical_mass_that_all_but_fills_the_bearing_gives_no_first_fill(results, assumptions, bearing):
    command = f"lube {bearing} --rpm 50"
    assert results(command)["first_fill_g"] is None and "--mass" in assumptions(command)


def test_a_small_free_volume_is_not_a_quiet_number(cli):
    """Solid, a 6214 would weigh 1.577 kg."""
    assert "only 11 % free" in cli("lube 6214 --rpm 1000 --mass 1.4").out
    assert "% free" not in cli("lube 6214 --rpm 1000 --mass 1.09").out


def test_a_closed_bearing_is_warned_of_the_cold_too(cli):
    assert "grease works only from -20" in cli("lube 6205-2RS --rpm 1450 --temp -50").out


def test_only_the_life_sheet_speaks_of_the_inserts_life(cli):
    sentence = "The life is that of the ball insert"
    assert sentence in cli("life UCP205 --fr 1kN --rpm 1500 --full").out
    assert sentence not in cli("lube UCP205 --fr 1kN --rpm 1500 --full").out


def test_a_quantity_that_the_bearing_cannot_hold_is_flagged(cli):
    # 0.005 × 26 × 16 is 2.1 g; the envelope is π/4 × 16 × (26² − 20²) = 3.5 cm³, most of it steel.
    assert "more than this bearing holds" in cli("lube HK2016 --rpm 1000").out
    assert cli("lube 6208 --rpm 1000 --json").records[0]["warnings"] == []
