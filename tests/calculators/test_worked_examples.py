"""Every check of the makers' worked examples that is not a chart reading, through a command."""

import json
import math
from functools import partial
from typing import NamedTuple

import pytest


class Check(NamedTuple):
    basis: str
    quantity: str  # as the example names it
    result: str  # where the command's JSON has it
    published: float


class Run(NamedTuple):
    example: str
    command: str
    checks: list[Check]


arithmetic, rounded = partial(Check, "arithmetic"), partial(Check, "rounded")

RUNS = [
    Run(
        "jtekt-1",
        "life 6308 --c 50.9kN --c0 24kN --f0 13.2 --fr 3500 --rpm 800",
        [arithmetic("L10h_h", "L10h", 64100)],
    ),
    Run(
        "jtekt-2",
        "life 6308 --c 50.9kN --c0 24kN --f0 13.2 --fr 3500 --rpm 800 --fa 1000",
        [
            arithmetic("e", "e", 0.24),
            arithmetic("Y", "Y", 1.82),
            arithmetic("P_N", "P_N", 3780),
            arithmetic("L10h_h", "L10h", 50900),
        ],
    ),
    Run(
        "jtekt-3",
        "life 6308 --c 50.9kN --c0 24kN --f0 13.2 --fr 3500 --rpm 800 --fa 1000 --cu 1850 --ec 0.5"
        " --vg 68 --vi 100 --temp 70 --reliability 96",
        [arithmetic("nu1_mm2s", "nu1_mm2s", 21.7), arithmetic("a1", "a1", 0.55)],
    ),
    Run(
        "jtekt-4",
        "calc shaft 30207 --bearing-b 30209 --c-a 68800 --e-a 0.37 --y-a 1.6 --fr-a 5200 --c-b 83900"
        " --e-b 0.4 --y-b 1.48 --fr-b 6800 --fa 1600",
        [
            arithmetic("FaB_N", "Fa_b_N", 3225),
            arithmetic("PA_N", "P_a_N", 5200),
            arithmetic("PB_N", "P_b_N", 7493),
            arithmetic("L10A_Mrev", "L10_a_mrev", 5480),
            arithmetic("L10B_Mrev", "L10_b_mrev", 3140),
        ],
    ),
    Run(
        "jtekt-5",
        "life 6205 --c0 9300 --f0 12.8 --fr 2000 --fa 300 --rpm 1600 --hours 10000",
        [
            arithmetic("e", "e", 0.23),
            arithmetic("P_N", "P_N", 2000),
            arithmetic("C_required_N", "C_required_N", 19730),
        ],
    ),
    Run(
        "jtekt-8",
        "calc shaft 32309 --bearing-b 32310 --c-a 183kN --e-a 0.35 --y-a 1.74 --fr-a 19703 --c-b 221kN"
        " --e-b 0.35 --y-b 1.74 --fr-b 23971 --rpm 1000",
        [
            arithmetic("PA_N", "P_a_N", 19867),
            arithmetic("PB_N", "P_b_N", 23971),
            arithmetic("L10hA_h", "L10h_a", 27300),
            arithmetic("L10hB_h", "L10h_b", 27400),
            arithmetic("L10h_system_h", "L10h", 14800),
        ],
    ),
    Run(
        "jtekt-heating",
        "calc heating 90 --shaft m5",
        [arithmetic("max_interference_um", "interference_max_um", 48)],
    ),
    Run("ntn-1", "life 6208 --c 32500 --fr 3200 --rpm 650", [rounded("L10h_h", "L10h", 27000)]),
    Run(
        "ntn-3",
        "calc rating --element roller --p 200kN --rpm 450 --hours 20000",
        [rounded("C_required_N", "C_required_N", 1313000)],
    ),
    Run(
        "ntn-4",
        "calc shaft 32907 --bearing-b 32908 --c-a 30500 --e-a 0.29 --y-a 2.06 --fr-a 5980 --c-b 36000"
        " --e-b 0.29 --y-b 2.07 --fr-b 4180 --rpm 2000",
        [
            rounded("FaB_N", "Fa_b_N", 1450),
            rounded("PB_N", "P_b_N", 4670),
            rounded("L10hA_h", "L10h_a", 1900),
            rounded("L10hB_h", "L10h_b", 7550),
            rounded("L10h_system_h", "L10h", 1600),
        ],
    ),
    Run(
        "ntn-5",
        "calc duty 23932 --e 0.17 --y2 5.81 --step 'time=5% fr=10kN fa=2kN rpm=1200'"
        " --step 'time=10% fr=12kN fa=4kN rpm=1000' --step 'time=60% fr=20kN fa=6kN rpm=800'"
        " --step 'time=15% fr=25kN fa=7kN rpm=600' --step 'time=10% fr=30kN fa=10kN rpm=400'",
        [
            arithmetic("P1_kN", "cycle.0.P_N", 18.3),
            arithmetic("P2_kN", "cycle.1.P_N", 31.3),
            arithmetic("P3_kN", "cycle.2.P_N", 48.3),
            arithmetic("P4_kN", "cycle.3.P_N", 57.4),
            arithmetic("P5_kN", "cycle.4.P_N", 78.2),
            arithmetic("Pm_kN", "P_N", 50),
        ],
    ),
    Run("ntn-6", "life NUP312 --c 137kN --fr 10kN --rpm 2000", [rounded("L10h_h", "L10h", 51000)]),
    Run(
        "nsk-2",
        "calc rating --p 3000 --rpm 1900 --hours 10000",
        [rounded("C_required_N", "C_required_N", 31380)],
    ),
    Run(
        "nsk-5",
        "calc shaft HR30206J --bearing-b HR30305DJ --c-a 43000 --e-a 0.38 --y-a 1.6 --fr-a 3931"
        " --c-b 38000 --e-b 0.83 --y-b 0.73 --fr-b 1569 --fa 2000 --rpm 600 --induced 0.6",
        [
            arithmetic("FaB_N", "Fa_b_N", 3474),
            arithmetic("PB_N", "P_b_N", 3164),
            rounded("L10hB_h", "L10h_b", 109750),
            rounded("L10hA_h", "L10h_a", 80400),
        ],
    ),
    Run(
        "fyh-6",
        "calc rating --p 12kN --rpm 8 --hours 10000 --s0 2",
        [
            arithmetic("C_required_N", "C_required_N", 20200),
            arithmetic("C0_required_N", "C0_required_N", 24000),
        ],
    ),
    Run(
        "fyh-7", "life UC215 --c 67400 --temp 175 --fr 4000 --rpm 800", [arithmetic("L10h_h", "L10h", 85000)]
    ),
    Run(
        "fyh-8-9", "life UC204 --c 12800 --fr 1000 --rpm 800 --temp 40", [arithmetic("L10h_h", "L10h", 43700)]
    ),
    Run(
        "fyh-8-9",
        "lube UC204 --c 12800 --fr 1000 --rpm 800 --temp 40",
        [
            arithmetic("log10_grease_life", "grease_life_h", 4.542),
            arithmetic("grease_life_h", "grease_life_h", 34800),
        ],
    ),
    Run(
        "urb-relube",
        "lube 6208 --rpm 1500 --temp 60",
        [arithmetic("interval_h", "interval_by_bore_h", 13157)],
    ),
    Run(
        "urb-relube",
        "lube 6208-2RSR --rpm 1500 --temp 60 --life-k 25",
        [arithmetic("grease_life_h", "grease_life_by_bore_h", 32893)],
    ),
    Run(
        "krw-life",
        "life 23220 --c 466kN --c0 654kN --e 0.35 --y2 2.9 --fr 30kN --fa 19kN --shock 1.2 --rpm 500",
        [
            arithmetic("P_kN", "P_N", 90.2),
            arithmetic("L10_Mrev", "L10_mrev", 238),
            arithmetic("L10h_h", "L10h", 7945),
        ],
    ),
    Run(
        "krw-friction",
        "calc friction 6220 --c0 93kN --fr 20kN --fa 6kN --rpm 2200 --supply bath --friction-f1 0.00089"
        " --nu 100",
        [
            arithmetic("M1_Nmm", "M1_Nmm", 1148),
            arithmetic("M0_40C_Nmm", "M0_Nmm", 2000),
            arithmetic("power_40C_W", "power_W", 725),
        ],
    ),
    Run(
        "krw-friction",
        "calc friction 6220 --c0 93kN --fr 20kN --fa 6kN --rpm 2200 --supply bath --friction-f1 0.00089"
        " --nu 60",
        [arithmetic("M0_50C_Nmm", "M0_Nmm", 1423)],
    ),
    Run(
        "krw-friction",
        "calc friction 6220 --c0 93kN --fr 20kN --fa 6kN --rpm 2200 --supply bath --friction-f1 0.00089"
        " --nu 39",
        [arithmetic("M0_60C_Nmm", "M0_Nmm", 1062)],
    ),
    Run(
        "krw-friction",
        "calc temperature 6220 --c0 93kN --fr 20kN --fa 6kN --rpm 2200 --supply bath"
        " --friction-f1 0.00089 --vg 100 --oil-flow 0.5 --oil-rise 6",
        [
            arithmetic("qLB_kW_m2", "qLB_kW_m2", 18.85),
            arithmetic("QL_70C_W", "balance.3.seat_heat_W", 564),
            arithmetic("Qoil_W", "oil_heat_W", 90),
        ],
    ),
    Run(
        "krw-speed",
        "calc reference-speed NJ220E --fr 30kN --nu 27 --supply bath --heat 0.84kW --ref-rpm 3600",
        [
            arithmetic("Ar_mm2", "Ar_mm2", 29908),
            arithmetic("kL", "kL", 0.52),
            arithmetic("kP", "kP", 0.565),
            arithmetic("fn", "fn", 0.938),
            arithmetic("n_permissible_rpm", "permissible_rpm", 3377),
        ],
    ),
    Run("nke-nref-6208", "calc reference-speed 6208 --c0 18.2kN", [rounded("n_ref_rpm", "n_ref_rpm", 9300)]),
    Run("nke-nref-6220", "calc reference-speed 6220 --c0 93kN", [rounded("n_ref_rpm", "n_ref_rpm", 4800)]),
    Run(
        "skf06-1",
        "life 6309 --c 55.3kN --fr 10kN --rpm 3000",
        [arithmetic("L10_Mrev", "L10_mrev", 169), arithmetic("L10h_h", "L10h", 940)],
    ),
    Run(
        "skf06-5",
        "calc duty 24026 --c 540kN --c0 815kN --p0 500kN --step 'time=0.05 fr=200kN rpm=50 a_iso=1.2'"
        " --step 'time=0.4 fr=125kN rpm=300 a_iso=7.8' --step 'time=0.45 fr=75kN rpm=400 a_iso=43'"
        " --step 'time=0.1 fr=50kN rpm=200 a_iso=50'",
        [
            arithmetic("L10h_step1_h", "cycle.0.L10h", 9136),
            arithmetic("L10h_step2_h", "cycle.1.L10h", 7295),
            arithmetic("L10h_step3_h", "cycle.2.L10h", 30030),
            arithmetic("L10h_step4_h", "cycle.3.L10h", 232040),
            arithmetic("L10mh_cycle_from_published_aSKF_h", "Lnmh", 84300),
            arithmetic("s0", "s0", 1.63),
        ],
    ),
    Run(
        "skf18-screen",
        "life 22328 --c 1357kN --fr 186kN --rpm 756 --a-iso 1.3",
        [rounded("L10mh_with_published_aSKF_1.3_h", "Lnmh", 21500)],
    ),
    Run(
        "skf18-screen",
        "lube 22328CCJA/W33VA405 --rpm 756 --mass 36.5",
        [
            arithmetic("regrease_g_0.002DB", "regrease_g", 61),
            rounded("free_volume_cm3", "free_volume_cm3", 957),
        ],
    ),
    Run(
        "skf18-sheave",
        "life 6207-2RSH --c 27kN --fr 0.55kN --rpm 2450",
        [arithmetic("L10h_h", "L10h", 804800)],
    ),
    Run(
        "skf18-sheave",
        "fit 6207-2RSH --housing N6 --rotating outer",
        [
            rounded("probable_interference_min_um", "housing_fit_probable_min_um", 5),
            rounded("probable_interference_max_um", "housing_fit_probable_max_um", 29),
        ],
    ),
    Run(
        "skf18-pump-pair",
        "life 7312BECBP --arrangement back-to-back --c 104kN --fr 1.45kN --fa 11.5kN --rpm 3000",
        [arithmetic("P_kN", "P_N", 11.52), arithmetic("L10h_h", "L10h", 17400)],
    ),
    Run(
        "skf18-pump-nu",
        "life NU311ECP --fr 3.29kN --rpm 3000 --ref-rpm 6000 --kr 0.15",
        [rounded("Frm_kN", "minimum_load_N", 0.94)],
    ),
    Run(
        "skf18-pump-nu",
        "fit NU311ECP --shaft k6 --warmer 10",
        [
            rounded("probable_interference_min_um", "shaft_fit_probable_min_um", 6),
            rounded("probable_interference_max_um", "shaft_fit_probable_max_um", 32),
            rounded("thermal_reduction_um", "thermal_loss_um", 11),
        ],
    ),
    Run(
        "skf18-hollow",
        "fit 6208 --shaft k5",
        [
            rounded("k5_probable_min_um", "shaft_fit_probable_min_um", 5),
            rounded("k5_probable_max_um", "shaft_fit_probable_max_um", 22),
        ],
    ),
    Run(
        "skf18-hollow",
        "fit 6208 --shaft m6 --shaft-bore 32",
        [
            rounded("m6_probable_min_um", "shaft_fit_probable_min_um", 13),
            rounded("m6_probable_max_um", "shaft_fit_probable_max_um", 33),
        ],
    ),
    Run(
        "timken-fit",
        "fit 22230 --shaft p6 --housing H8",
        [
            arithmetic("shaft_interference_min_um", "shaft_fit_min_um", 43),
            arithmetic("shaft_interference_max_um", "shaft_fit_max_um", 93),
            arithmetic("housing_play_max_um", "housing_fit_min_um", 116),
        ],
    ),
    Run(
        "timken-fit",
        "fit 22230 --shaft p6 --housing H8 --shaft-share 80 --measured 115",
        [rounded("mounted_clearance_min_um", "mounted_clearance_min_um", 41)],
    ),
    Run(
        "timken-fit",
        "fit 22230 --shaft p6 --housing H8 --shaft-share 80 --measured 165",
        [rounded("mounted_clearance_max_um", "mounted_clearance_max_um", 131)],
    ),
    Run(
        "grease-fill-fill",
        "lube 6214 --rpm 3600 --mass 1.09 --limit-rpm 8200",
        [
            arithmetic("free_volume_cm3", "free_volume_cm3", 62.4219),
            arithmetic("fill_cm3", "first_fill_g", 20.8),
        ],
    ),
    Run("grease-fill-fill", "calc reference-speed 6214 --c0 44kN", [rounded("n_ref_rpm", "n_ref_rpm", 6100)]),
    Run("d2270", "calc viscosity --vg 73.3 --nu100 8.86", [arithmetic("VI_1", "viscosity_index", 92.43)]),
    Run("d2270", "calc viscosity --vg 22.83 --nu100 5.05", [arithmetic("VI_2", "viscosity_index", 156.42)]),
    Run("d2270", "calc viscosity --vg 53.47 --nu100 7.8", [arithmetic("VI_3", "viscosity_index", 111.31)]),
]


def figure(record, check):
    """Return a check's result as the example states it."""
    found = record | record["results"]
    for key in check.result.split("."):
        found = found[int(key) if key.isdigit() else key]
    if check.quantity.startswith("log10_"):
        return math.log10(found)
    return found / 1000 if check.quantity.endswith("_kN") else -found if "_play_" in check.quantity else found


def tolerance(check):
    if check.basis == "rounded":
        return {"abs": 1} if check.quantity.endswith("_um") else {"rel": 0.025}
    return {"rel": 0.02 if check.quantity == "e" else 0.01}


@pytest.mark.parametrize("run", RUNS, ids=lambda run: run.example)
def test_the_command_reproduces(cli, run):
    (record,) = cli(run.command, "--json").records
    for check in run.checks:
        assert figure(record, check) == pytest.approx(check.published, **tolerance(check)), check.quantity


def test_no_check_is_left_out_or_miscopied(shared):
    listed = json.loads((shared / "reference/worked_examples.json").read_text(encoding="utf-8"))
    published = {
        (example["id"], check["quantity"]): (check["basis"], check["published"])
        for example in listed["examples"]
        for check in example["checks"]
        if check["basis"] in ("arithmetic", "rounded")
    }
    assert {
        (run.example, one.quantity): (one.basis, one.published) for run in RUNS for one in run.checks
    } == published


@pytest.mark.parametrize(
    ("example", "more", "a_iso", "hours"),
    [("jtekt-3", "", 7.7, 216000), ("krw-life", "--cu 57.1kN --vg 100 --temp 70 --ec 0.7", 1.7, 13507)],
)
def test_modified_lives_agree_with_the_charts(cli, example, more, a_iso, hours):
    command = next(run.command for run in RUNS if run.example == example)
    results = cli(f"{command} {more} --json").results
    assert (results["a_iso"], results["Lnmh"]) == pytest.approx((a_iso, hours), rel=0.03)
