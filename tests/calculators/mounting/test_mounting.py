import math

import pytest

from rodcat.calculators.framework.registry import calculator_named
from rodcat.calculators.framework.runner import run_on_text
from rodcat.calculators.mounting import CALCULATORS
from rodcat.errors import RodcatError
from rodcat.sheets.layout import sheet_text

BALLS = "--ball 12 --inner-groove 6.15 --outer-groove 6.25"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("clearance 6202ZZC3P4", {"direction": "radial", "min_um": 11, "max_um": 25, "measured_max_um": 29}),
        ("clearance 7036BDB", {"direction": "axial", "min_um": 45, "max_um": 75, "table_maker": "Koyo"}),
        ("tolerance 6202ZZC3P4", {"bore_lower_um": -4, "outside_lower_um": -6, "bore_min_mm": 14.996}),
        ("tolerance 6202 --precision ABEC9", {"class": "P2", "bore_min_mm": 14.9975}),
        ("tolerance LM11949/10", {"class": "class_4", "bore_max_mm": 19.063, "outer_runout_max_um": 51}),
        ("calc drive-up 22222K", {"reduction_min_um": 55, "travel_max_mm": 1.05, "residual_min_um": 45}),
        ("calc drive-up 24140K30C3", {"travel_max_mm": 4.3, "residual_min_um": 110}),
        ("calc drive-up 22222KC3 --measured 150", {"target_min_um": 80, "target_max_um": 95}),
        ("calc drive-up 22222K --measured 105", {"target_min_um": 45, "target_max_um": 50}),
        ("calc drive-up 22222K --measured 90", {"target_min_um": None}),
        ("calc drive-up 1210K", {"nut_angle_deg": 80, "travel_max_mm": 0.35}),  # SKF's table 7
        ("calc drive-up YSA208-2FK", {"nut_angle_deg": 105, "travel_max_mm": None}),
        ("calc heating 6218 --shaft m5", {"temperature_min_C": 40 + 0.048 / 90 / 12.5e-6, "limit_C": 120}),
        ("calc heating 6218ZZ --shaft m5", {"limit_C": 80, "within_limit": False}),
        ("calc heating 6218 --shaft f6", {"temperature_min_C": None}),
        (
            "calc press-force 6208 --shaft k5",
            {
                "press_force_N": 9.8e3 * 4 * (0.025 * 40 / 42) * 18 * (1 - 40**2 / 48**2),
                "removal_force_min_N": 9.8e3 * 6 * (0.002 * 40 / 42) * 18 * (1 - 40**2 / 48**2),
            },
        ),
        (
            "calc press-force 40 --interference 43 --turned --width 20 --ring-outside 50 --shaft-bore 20"
            " --seat sleeve",
            {"removal_force_N": 9.8e3 * 11 * 0.04 * 20 * 0.36 * 0.75 / 0.84},
        ),
        (f"calc axial-clearance 6208 {BALLS}", {"axial_max_um": 1000 * math.sqrt(0.02 * 1.58)}),
        ("calc axial-clearance 30210DF --e 0.5", {"axial_min_um": 90, "axial_max_um": 135}),
        ("calc axial-clearance --type tapered-pair --radial 40 --angle 45", {"axial_max_um": 40}),
        (
            "calc preload --type angular --angle 30 --fa 6kN --elements 12 --ball 8",
            {"displacement_um": 0.872 * 50, "stiffness_N_per_um": 1.5 * 6000 / 43.6},
        ),
        ("calc preload 51208 --fa 12kN --elements 12 --ball 8", {"displacement_um": 0.524 * 50}),
        (
            "calc preload 30210 --angle 30 --fa 10240 --elements 20 --roller-length 32",
            {"displacement_um": 0.1538 * 512 / 16},
        ),
    ],
)
def test_results(cli, line, expected):
    results = cli(f"{line} --json").results
    assert {name: results[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("clearance 30205", 1, "One tapered roller bearing"),
        ("tolerance 6205 --precision P9", 2, "P4 (ABEC 7)"),
        ("calc drive-up 22222", 1, "cylindrical bore"),
        ("calc drive-up NN3010K", 1, "spherical rollers"),
        ("calc heating 6208", 2, "--shaft k5"),
        ("calc heating 6208 --interference 2mm", 2, "over 1 %"),
        ("calc press-force 22222K --shaft k5", 2, "--interference"),
        ("calc press-force 40 --shaft k5", 2, "--width"),
        ("calc press-force 6208 --shaft k5 --ring-outside 39", 2, "between"),
        ("calc axial-clearance 6208", 2, "--ball"),
        ("calc axial-clearance 6208 --ball 12 --inner-groove 5 --outer-groove 6.3", 2, "half the ball"),
        (f"calc axial-clearance 6208 {BALLS} --radial 900", 2, "impossible"),
        ("calc axial-clearance NU208", 1, "deep groove"),
        ("calc preload 7208B --fa 600", 2, "--elements"),
        ("calc preload 7208B --fa 600 --elements 12 --ball 25", 2, "does not fit"),
    ],
)
def test_refusals_name_what_to_try(cli, line, status, message):
    outcome = cli(line)
    assert outcome.status == status and message in outcome.err


def test_a_temperature_that_would_harm_the_bearing_is_never_the_instruction(cli):
    assert "Heat to" not in cli("calc heating 6205-2RS --shaft k5").out
    assert "to 120 °C" in cli("calc heating 6205 --shaft k5 --shaft-temp 30").out


def test_the_bearings_row_is_marked_with_the_other_classes_beside_it(cli):
    marked = [row.split() for row in cli("clearance 6206C3 --full").out.splitlines() if row.startswith("▶")]
    assert marked == [["▶", "24–30", "1–11", "5–20", "13–28", "23–41", "30–53"]]


def test_a_tolerance_class_is_named_in_every_standard(cli):
    assert "ISO 4, JIS 4, DIN P4, ABEC 7" in cli("tolerance 6202P4").out


@pytest.mark.parametrize("name", CALCULATORS)
def test_every_type_of_bearing_gets_a_sheet_that_fits_or_a_reason(catalog, name):
    texts = "682 R8 6208 68/500 7208B 7208BDB 3208 QJ208 1208K NU208 NN3010K 30208DF LM11949 LM11910 22208K"
    texts += " 51208 52208 53208U 29412 81208 NA4905 NK25/20 HK2016 UC205 UCP205 GE20ES E15 KR22"
    geometry = {"fa": "900N", "elements": "9", "ball": "4", "inner_groove": "2.1", "outer_groove": "2.1"}
    geometry |= {"z": "9", "dw": "4", "dpw": "60"}
    answered, names = 0, {one.name for one in calculator_named(name).inputs}
    for text in texts.split():
        for typed in ({}, {"shaft": "k6", "housing": "J7"}, {"interference": "9", "radial": "9", **geometry}):
            try:
                own = {key: value for key, value in typed.items() if key in names}
                sheet = run_on_text(calculator_named(name), text, None, own, catalog, full=True)
            except RodcatError as error:
                assert len(str(error)) > 20
            else:
                answered += 1
                assert max(map(len, sheet_text(sheet, 80).splitlines())) <= 80
    assert answered
