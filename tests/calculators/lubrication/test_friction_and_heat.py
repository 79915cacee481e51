import math

import pytest
from pytest import approx

KRW_6220 = "6220 --c0 93kN --fr 20kN --fa 6kN --rpm 2200 --supply bath --friction-f1 0.00089"
KRW_NJ220 = "calc reference-speed NJ220E --fr 30kN --nu 27 --supply bath --heat 0.84kW --ref-rpm 3600"


@pytest.mark.parametrize(("viscosity", "torque"), [(100, 2000), (60, 1423), (39, 1062)])
def test_krw_friction_example(results, viscosity, torque):
    found = results(f"calc friction {KRW_6220} --nu {viscosity}")
    assert (found["M0_Nmm"], found["M1_Nmm"]) == approx((torque, 1148), rel=0.01)


def test_krw_heat_balance_example(cli):
    record = cli(f"calc temperature {KRW_6220} --vg 100 --oil-flow 0.5 --oil-rise 6 --json").records[0]
    found, balance = record["results"], {row["temperature_c"]: row for row in record["balance"]}
    assert (found["qLB_kW_m2"], found["oil_heat_W"]) == approx((18.85, 90), rel=0.001)
    assert (balance[40]["power_W"], balance[70]["seat_heat_W"]) == approx((725, 564), rel=0.01)
    # The example's own rows cross between 50 °C (592 W made, 428 lost) and 60 °C (509 and 541).
    assert found["temperature_c"] == approx(58.4, abs=0.5)
    assert found["power_W"] == approx(found["seat_heat_W"] + found["oil_heat_W"])


def test_the_simple_methods_each_use_their_own_diameter(results):
    found = results("calc friction 6208 --fr 2kN --rpm 3000")
    torques = found["koyo_torque_min_Nmm"], found["koyo_torque_max_Nmm"], found["snr_torque_Nmm"]
    assert torques == approx((40, 60, 90))
    assert found["snr_power_W"] == approx(90 * 3000 / 9550, rel=0.001)


@pytest.mark.parametrize(
    ("bearing", "f0", "load"),
    [
        ("6905 --fr 500N --fa 300N", 1.7, 940),
        ("608 --fr 200N", 1.7, 200),
        ("7208B --fr 1kN --fa 3kN", 2, 2900),
        ("7208C --fr 1kN --fa 1kN", 2, 3200),
        ("7208B --arrangement back-to-back --fr 1kN --fa 3kN", 4, 4100),
        ("5308 --fr 1kN --fa 3kN", 6, 4100),
        ("QJ208 --fr 1kN --fa 2kN", 4, 6600),
        ("1208 --fr 1kN --fa 200N --e 0.2", 1.5, 1270),
        ("NJ2308 --fr 9kN --fa 1kN", 4, 9000),
        ("SL045010 --fr 9kN", 13, 9000),
        ("30208 --fr 2kN --fa 2kN --y 1.6", 3, 6400),
        ("30208 --arrangement face-to-face --fr 2kN --fa 2kN --e 0.4", 6, 6050),
        ("22308 --fr 4kN --fa 2kN --e 0.4", 4.5, 8000),
        ("NA4908 --fr 4kN", 5.5, 4000),
        ("52208 --fa 4kN", 2, 4000),
        ("29412E --fa 40kN --fr 5kN", 3.3, 40_000),
    ],
)
def test_each_type_has_its_factor_and_friction_load(results, bearing, f0, load):
    found = results(f"calc friction {bearing} --rpm 1000 --nu 30 --supply bath")
    assert (found["friction_f0"], found["P1_N"]) == approx((f0, load))


@pytest.mark.parametrize(("supply", "f0"), [("grease", 1.3), ("mist", 1.3), ("bath", 2), ("flooded", 4)])
def test_more_lubricant_has_more_friction(results, supply, f0):
    assert results(f"calc friction 6208 --fr 2kN --rpm 1000 --supply {supply}")["friction_f0"] == f0


def test_rib_friction_is_added_once_its_factor_is_given(results):
    found = results("calc friction NJ208 --fr 9kN --fa 1kN --rpm 1000 --nu 30 --rib-factor 0.05")
    assert found["torque_Nmm"] - found["M0_Nmm"] - found["M1_Nmm"] == approx(0.05 * 0.06 * 1000 * 60)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("friction 6208-2RS --fr 2kN --rpm 1000 --nu 30", "Rubbing seals"),
        ("friction 6208 --fr 2kN --rpm 100 --nu 10", "κ is below 1"),
        ("friction 23284 --fr 3000kN --c 10000kN --rpm 50 --nu 80", "mixed friction"),
        ("friction NJ208 --fr 9kN --fa 1kN --rpm 1000 --nu 10", "at 13.8"),
        ("friction HK2020 --fr 2kN --rpm 1000 --nu 30", "largest are used"),
        ("temperature 22220 --fr 60kN --rpm 3500 --vg 220 --cooling 0.5", "Above 120 °C"),
        ("reference-speed NA4908", "Go by your maker's"),
        ("drain --oil-flow 4 --nu 900", "500 mm²/s"),
    ],
)
def test_outside_a_methods_range_there_is_a_warning(warnings, command, words):
    assert words in warnings(f"calc {command}")


def test_a_measured_temperature_gives_back_the_cooling_factor(results):
    command = "calc temperature 6208 --fr 3kN --rpm 4000 --vg 68"
    temperature = results(f"{command} --cooling 2.5")["temperature_c"]
    assert temperature < results(command)["temperature_c"]
    assert results(f"{command} --measured {temperature:.6f}")["Kt"] == approx(2.5)


def test_oil_that_enters_cool_leaves_as_warm_as_the_bearing(results):
    found = results(f"calc temperature {KRW_6220} --vg 100 --oil-flow 0.5 --oil-inlet 30")
    assert found["oil_heat_W"] == approx(30 * 0.5 * (found["temperature_c"] - 30))


@pytest.mark.parametrize(
    ("bearing", "speed"), [("6208 --c0 18.2kN", 9300), ("6220 --c0 93kN", 4800), ("6214 --c0 44kN", 6100)]
)
def test_reference_speeds_match_the_catalogues(results, bearing, speed):
    assert results(f"calc reference-speed {bearing}")["n_ref_rpm"] == approx(speed, rel=0.005)


def test_a_thrust_roller_bearing_has_its_own_reference_conditions(results):
    found = results("calc reference-speed 81110 --c0 150kN")
    speed, area = found["n_ref_rpm"], math.pi / 2 * (70**2 - 50**2)
    torque = 3e-7 * (24 * speed) ** (2 / 3) * 60**3 + 0.0015 * 3000 * 60
    assert torque * speed * math.pi / 30_000 == approx(0.020 * area)


def test_krw_permissible_speed_example(results):
    found = results(KRW_NJ220)
    figures = [found[name] for name in ("Ar_mm2", "kL", "kP", "fn", "permissible_rpm")]
    assert figures == approx([29_908, 0.52, 0.565, 0.938, 3377], rel=0.002)


def test_cooling_flow_follows_koyos_formula(results):
    found = results("calc oil-flow 30220 --fr 9.5kN --rpm 1800 --oil-rise 15")
    assert found["flow_l_min"] == approx(
        1.88e-4 * 0.0025 * 100 * 1800 * 9500 / (60 * 2 * 0.9 * 15), rel=0.003
    )


@pytest.mark.parametrize(
    "command", ["drain --oil-flow 4", "drain --oil-flow 240l/h", "oil-flow --power 1.2kW"]
)
def test_drain_pipe_and_tank(results, command):
    found = results(f"calc {command} --nu 8 --slope 2")
    figures = [
        found[name] for name in ("drain_min_mm", "drain_max_mm", "drain_mm", "tank_min_l", "tank_max_l")
    ]
    assert figures == approx([30, 50, 23.4, 30, 80])


@pytest.mark.parametrize(("roller", "film"), [("", 0.1476), ("--length 10", 0.1843)])
def test_film_matches_arithmetic_by_hand(results, roller, film):
    # These give Rr = 4 mm, v = 2 m/s and η0 = 0.02 Pa·s.
    found = results(
        f"calc film --dw 10 --pitch 50 --rpm 1591.55 --nu 25 --oil-density 0.8 --element-load 1kN {roller}"
    )
    assert found["film_um"] == approx(film, rel=0.005)
    assert found["outer_film_um"] > found["film_um"]


def test_film_takes_its_geometry_from_a_bearing_and_says_so(results, assumptions):
    command = "calc film 6205 --rpm 1450 --fr 1.8kN --z 9 --nu 30 --roughness 0.05"
    found = results(command)
    assert (found["dw_mm"], found["pitch_mm"], found["Q_N"]) == approx((8.1, 38.5, 1000))
    assert found["film_ratio"] == approx(20 * found["film_um"])
    assert "rule of thumb" in assumptions(command)
