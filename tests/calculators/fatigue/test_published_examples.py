"""Makers' worked examples, through the commands and through the formulas."""

import json

import pytest

from rodcat.formulas import life, loads, reliability, viscosity
from rodcat.formulas.loads import LoadFactors
from rodcat.formulas.ratings import set_rating_factor

JTEKT_6308 = "life 6308 --c 50.9kN --c0 24kN --f0 13.2 --fr 3500 --rpm 800"
DEEP_GROOVE_ROWS = [
    (0.345, LoadFactors(0.22, 0, 0.56, 1.99, 0.6, 0.5)),
    (0.689, LoadFactors(0.26, 0, 0.56, 1.71, 0.6, 0.5)),
]
NTN_STEPS = [(5, 10, 2, 1200), (10, 12, 4, 1000), (60, 20, 6, 800), (15, 25, 7, 600), (10, 30, 10, 400)]
SKF_STEPS = [(0.05, 200, 50, 1.2), (0.4, 125, 300, 7.8), (0.45, 75, 400, 43), (0.1, 50, 200, 50)]

# Example -> its command, and for each published quantity the result that gives it and the published figure.
COMMANDS = {
    "jtekt-1": (JTEKT_6308, {"L10h_h": ("L10h", 64100)}),
    "jtekt-2": (
        f"{JTEKT_6308} --fa 1000",
        {"e": ("e", 0.24), "Y": ("Y", 1.82), "P_N": ("P_N", 3780), "L10h_h": ("L10h", 50900)},
    ),
    "jtekt-3": (
        f"{JTEKT_6308} --fa 1000 --cu 1850 --ec 0.5 --vg 68 --vi 100 --temp 70 --reliability 96",
        {"nu1_mm2s": ("nu1_mm2s", 21.7), "a1": ("a1", 0.55)},
    ),
    "jtekt-4": (
        "calc shaft 30207 --bearing-b 30209 --c-a 68800 --e-a 0.37 --y-a 1.6 --fr-a 5200"
        " --c-b 83900 --e-b 0.4 --y-b 1.48 --fr-b 6800 --fa 1600",
        {
            "FaB_N": ("Fa_b_N", 3225),
            "PA_N": ("P_a_N", 5200),
            "PB_N": ("P_b_N", 7493),
            "L10A_Mrev": ("L10_a_mrev", 5480),
            "L10B_Mrev": ("L10_b_mrev", 3140),
        },
    ),
    "jtekt-5": (
        "life 6205 --c0 9300 --f0 12.8 --fr 2000 --fa 300 --rpm 1600 --hours 10000",
        {"e": ("e", 0.23), "P_N": ("P_N", 2000), "C_required_N": ("C_required_N", 19730)},
    ),
    "jtekt-8": (
        "calc shaft 32309 --bearing-b 32310 --c-a 183kN --e-a 0.35 --y-a 1.74 --fr-a 19703"
        " --c-b 221kN --e-b 0.35 --y-b 1.74 --fr-b 23971 --rpm 1000",
        {
            "PA_N": ("P_a_N", 19867),
            "PB_N": ("P_b_N", 23971),
            "L10hA_h": ("L10h_a", 27300),
            "L10hB_h": ("L10h_b", 27400),
            "L10h_system_h": ("L10h", 14800),
        },
    ),
    "ntn-1": ("life 6208 --c 32500 --fr 3200 --rpm 650", {"L10h_h": ("L10h", 27000)}),
    "ntn-3": (
        "calc rating --element roller --p 200kN --rpm 450 --hours 20000",
        {"C_required_N": ("C_required_N", 1313000)},
    ),
    "ntn-4": (
        "calc shaft 32907 --bearing-b 32908 --c-a 30500 --e-a 0.29 --y-a 2.06 --fr-a 5980"
        " --c-b 36000 --e-b 0.29 --y-b 2.07 --fr-b 4180 --rpm 2000",
        {
            "FaB_N": ("Fa_b_N", 1450),
            "PB_N": ("P_b_N", 4670),
            "L10hA_h": ("L10h_a", 1900),
            "L10hB_h": ("L10h_b", 7550),
            "L10h_system_h": ("L10h", 1600),
        },
    ),
    "ntn-5": (
        "calc duty 23932 --e 0.17 --y2 5.81 "
        + " ".join("--step 'time={}% fr={}kN fa={}kN rpm={}'".format(*step) for step in NTN_STEPS),
        {f"P{n + 1}_kN": (f"cycle.{n}.P_N", kn) for n, kn in enumerate((18.3, 31.3, 48.3, 57.4, 78.2))}
        | {"Pm_kN": ("P_N", 50)},
    ),
    "ntn-6": ("life NUP312 --c 137kN --fr 10kN --rpm 2000", {"L10h_h": ("L10h", 51000)}),
    "nsk-2": ("calc rating --p 3000 --rpm 1900 --hours 10000", {"C_required_N": ("C_required_N", 31380)}),
    "nsk-5": (
        "calc shaft HR30206J --bearing-b HR30305DJ --c-a 43000 --e-a 0.38 --y-a 1.6 --fr-a 3931"
        " --c-b 38000 --e-b 0.83 --y-b 0.73 --fr-b 1569 --fa 2000 --rpm 600 --induced 0.6",
        {
            "FaB_N": ("Fa_b_N", 3474),
            "PB_N": ("P_b_N", 3164),
            "L10hB_h": ("L10h_b", 109750),
            "L10hA_h": ("L10h_a", 80400),
        },
    ),
    "fyh-6": (
        "calc rating --p 12kN --rpm 8 --hours 10000 --s0 2",
        {"C_required_N": ("C_required_N", 20200), "C0_required_N": ("C0_required_N", 24000)},
    ),
    "fyh-7": ("life UC215 --c 67400 --temp 175 --fr 4000 --rpm 800", {"L10h_h": ("L10h", 85000)}),
    "fyh-8-9": ("life UC204 --c 12800 --fr 1000 --rpm 800 --temp 40", {"L10h_h": ("L10h", 43700)}),
    "krw-life": (
        "life 23220 --c 466kN --c0 654kN --e 0.35 --y2 2.9 --fr 30kN --fa 19kN --shock 1.2 --rpm 500",
        {"P_kN": ("P_N", 90.2), "L10_Mrev": ("L10_mrev", 238), "L10h_h": ("L10h", 7945)},
    ),
    "skf06-1": (
        "life 6309 --c 55.3kN --fr 10kN --rpm 3000",
        {"L10_Mrev": ("L10_mrev", 169), "L10h_h": ("L10h", 940)},
    ),
    "skf06-5": (
        "calc duty 24026 --c 540kN --c0 815kN --p0 500kN "
        + " ".join("--step 'time={} fr={}kN rpm={} a_iso={}'".format(*step) for step in SKF_STEPS),
        {f"L10h_step{n + 1}_h": (f"cycle.{n}.L10h", h) for n, h in enumerate((9136, 7295, 30030, 232040))}
        | {"L10mh_cycle_from_published_aSKF_h": ("Lnmh", 84300), "s0": ("s0", 1.63)},
    ),
    "skf18-screen": (
        "life 22328 --c 1357kN --fr 186kN --rpm 756 --a-iso 1.3",
        {"L10mh_with_published_aSKF_1.3_h": ("Lnmh", 21500)},
    ),
    "skf18-sheave": ("life 6207-2RSH --c 27kN --fr 0.55kN --rpm 2450", {"L10h_h": ("L10h", 804800)}),
    "skf18-pump-pair": (
        "life 7312BECBP --arrangement back-to-back --c 104kN --fr 1.45kN --fa 11.5kN --rpm 3000",
        {"P_kN": ("P_N", 11.52), "L10h_h": ("L10h", 17400)},
    ),
    "skf18-pump-nu": (
        "life NU311ECP --fr 3.29kN --rpm 3000 --ref-rpm 6000 --kr 0.15",
        {"Frm_kN": ("minimum_load_N", 0.94)},
    ),
}
ROUNDED_BY_THEIR_SOURCE = {"ntn-1", "ntn-3", "ntn-4", "ntn-6", "nsk-2", "skf18-screen", "skf18-pump-nu"}
LIFE_QUANTITIES = ("L10", "P_", "PA", "PB", "Pm", "Fa", "Frm", "C_req", "C0_req", "s0", "a1")


def tolerance(example, quantity):
    return 0.025 if example in ROUNDED_BY_THEIR_SOURCE else 0.02 if quantity == "e" else 0.01


def found(results, path):
    for key in path.split("."):
        results = results[int(key) if key.isdigit() else key]
    return results


@pytest.mark.parametrize("example", COMMANDS)
def test_the_commands_reproduce(cli, example):
    command, checks = COMMANDS[example]
    results = cli(command, "--json").results
    for quantity, (path, published) in checks.items():
        value = found(results, path) / (1000 if quantity.endswith("_kN") else 1)
        assert value == pytest.approx(published, rel=tolerance(example, quantity)), quantity


@pytest.fixture(scope="module")
def examples(shared):
    listed = json.loads((shared / "reference/worked_examples.json").read_text(encoding="utf-8"))
    return {example["id"]: example for example in listed["examples"]}


def test_no_load_or_life_check_is_left_out(examples):
    for name, example in examples.items():
        ours = COMMANDS.get(name, ("", {}))[1]
        for check in example["checks"]:
            quantity = check["quantity"]
            if quantity in ours:
                assert ours[quantity][1] == check["published"]
            elif check["basis"] in ("arithmetic", "rounded"):
                assert not quantity.startswith(LIFE_QUANTITIES), (name, quantity)


@pytest.mark.parametrize(
    ("command", "a_iso", "hours"),
    [
        (COMMANDS["jtekt-3"][0], 7.7, 216000),
        (f"{COMMANDS['krw-life'][0]} --cu 57.1kN --vg 100 --temp 70 --ec 0.7", 1.7, 13507),
    ],
)
def test_modified_lives_agree_with_the_charts(cli, command, a_iso, hours):
    results = cli(command, "--json").results
    assert (results["a_iso"], results["Lnmh"]) == pytest.approx((a_iso, hours), rel=0.03)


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
