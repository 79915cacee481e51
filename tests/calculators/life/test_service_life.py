"""A tick on the life means that nothing known speaks against it."""

import pytest
from pytest import approx


def against(record):
    return " ".join(one["text"] for one in record["verdicts"] if one["verdict"] == "check")


def is_ticked(record):
    assert record["results"]["life_ok"] == (record["verdicts"][0]["verdict"] == "ok")
    return record["results"]["life_ok"]


KOYO_H = 10 ** (6.10 - 4.4e-6 * 125_000 - (0.021 - 1.8e-8 * 125_000) * 90)
HOT = "6205-2RS --fr 500N --rpm 1450 --temp 90"


def test_a_closed_bearing_lasts_as_long_as_its_grease(cli, answer):
    record = answer(f"life {HOT} --machine continuous")
    assert record["results"]["grease_life_h"] == record["results"]["service_life_h"] == approx(KOYO_H)
    assert record["results"]["grease_life_h"] == answer(f"lube {HOT}")["results"]["grease_life_h"]
    assert not is_ticked(record) and is_ticked(answer(f"life {HOT} --hours 5000"))
    assert cli(f"life {HOT}").out.splitlines()[2].split()[:4] == ["Service", "life", "7290", "h"]


def test_a_duty_cycle_heeds_the_grease_too(answer):
    steps = "--step 'time=50% fr=500N rpm=1450' --step 'time=50% fr=400N rpm=700'"
    record = answer(f"calc duty 6205-2RS {steps} --temp 90 --machine continuous")
    assert record["results"]["grease_life_h"] == approx(KOYO_H) and not is_ticked(record)


def test_a_grease_life_that_cannot_be_estimated_gets_no_tick(answer):
    record = answer("life 6205ZZ --fr 500N --rpm 1450 --temp 130 --hours 1000")
    assert record["results"]["service_life_h"] is None and not is_ticked(record)


def test_a_unit_is_not_limited_by_grease_that_can_be_renewed(answer):
    record = answer("life UCP205 --fr 500N --rpm 1450 --machine continuous")
    assert record["results"]["grease_life_h"] < 40_000 and is_ticked(record)


@pytest.mark.parametrize(
    "command",
    [
        "life 22220 --fr 55kN --rpm 300",
        "calc duty 22220 --step 'time=1 fr=55kN rpm=300'",
    ],
)
def test_a_life_that_the_lowest_maker_misses_depends_on_the_make(answer, command):
    record = answer(f"{command} --machine continuous")
    assert not is_ticked(record) and "depends on the make" in against(record)
    assert is_ticked(answer(f"{command} --machine continuous --c 433kN"))


def test_selection_marks_what_depends_on_the_make(answer):
    record = answer("calc select --fr 55kN --rpm 300 --machine continuous --bore 100 --type spherical-roller")
    cautions = {one["basic"]: one["cautions"] for one in record["results"]["bearings"]}
    assert "depends_on_make" in cautions["22220"] and "depends_on_make" not in cautions["22320"]
    assert "depends_on_make" not in cautions[record["results"]["designation_any_make"].removesuffix("E")]


@pytest.mark.parametrize(
    ("command", "fault", "cure"),
    [
        ("UCP218 --fr 5kN --rpm 3600", "the limit is 1600", "UCP218 --fr 5kN --rpm 1500"),
        ("UC305 --fr 1kN --rpm 4700 --c 21kN", "the limit is 4600", "UC205 --fr 1kN --rpm 4700"),
        ("UCP205L3 --fr 1kN --rpm 2900", "the limit is 2100", "UCP205 --fr 1kN --rpm 2900"),
        ("UC210 --fr 2kN --rpm 1500 --shaft h8", "the limit is 1400", "UK210 --fr 2kN --rpm 1500 --shaft h8"),
        (
            "22220K --fr 10kN --fa 14kN --rpm 100",
            "13.8 kN",
            "22220K --fr 10kN --fa 14kN --rpm 100 --abutment",
        ),
        ("22220K+H320 --fr 10kN --fa 14kN --rpm 100", "13.8 kN", "22220 --fr 10kN --fa 14kN --rpm 100"),
        ("NUP310 --fr 18kN --fa 8.5kN --rpm 1500", "ribs", "NUP310 --fr 18kN --fa 2kN --rpm 1500"),
        ("SL183010 --fr 12kN --fa 5kN --rpm 1200", "ribs", "SL183010 --fr 12kN --fa 500 --rpm 600"),
        ("6205-2RS --fr 1kN --rpm 900 --temp 110", "seals", "6205ZZ --fr 1kN --rpm 900 --temp 110"),
        ("6205TN9 --fr 1kN --rpm 900 --temp 130", "polyamide", "6205TN9 --fr 1kN --rpm 900 --temp 110"),
        ("6205 --fr 1kN --rpm 900 --temp 130", "its rings", "6205 --fr 1kN --rpm 900 --temp 120"),
        ("6205 --fr 1kN --rpm 900 --temp -30", "Standard grease", "6205 --fr 1kN --rpm 900 --temp -20"),
        (
            "6205 --fr 1kN --rpm 900 --temp 115 --grease LGEP2",
            "only from",
            "6205 --fr 1kN --rpm 900 --temp 100 --grease LGEP2",
        ),
        ("22220 --fr 1.5kN --rpm 1500", "lightly loaded", "22220 --fr 15kN --rpm 1500"),
        ("6205 --fr 5kN --rpm 20 --s0 2", "Static safety", "6205 --fr 5kN --rpm 20"),
    ],
)
def test_a_limit_that_is_passed_takes_the_tick_from_the_life(answer, command, fault, cure):
    record = answer(f"life {command} --hours 100")
    assert fault in against(record) and not is_ticked(record)
    assert is_ticked(answer(f"life {cure} --hours 100"))


@pytest.mark.parametrize(
    ("doubtful", "sure"),
    [
        ("QJ210 --fr 3kN --fa 1kN --hours 100", "QJ210 --fr 3kN --fa 5kN --hours 100"),
        ("7208BDB/GH --fr 3kN --hours 100", "7208BDB --fr 3kN --hours 100"),
        ("6205 --fr 2kN --c 40kN --hours 100", "6205 --fr 2kN --c 17kN --hours 100"),
        ("3205-2RS --fr 800N --hours 15000", "3205-2RS --fr 800N --hours 8000"),
    ],
)
def test_what_the_method_leaves_out_takes_the_tick_too(answer, doubtful, sure):
    assert not is_ticked(answer(f"life {doubtful} --rpm 500"))
    assert is_ticked(answer(f"life {sure} --rpm 500"))


def test_the_rib_load_is_near_jtekts_example(answer):
    """JTEKT gives 7780 N for an intermittent load in oil."""
    command = "life NUP310 --fr 20kN --fa 5kN --rpm 1500 --lubricant oil --thrust intermittent"
    assert answer(command)["results"]["axial_limit_N"] == approx(7780, rel=0.04)


@pytest.mark.parametrize(
    "command", ["life 22220 --fr 30kN", "lube 22220", "calc duty 22220 --step 'time=1 fr=30kN'"]
)
def test_an_oil_under_koyos_least_viscosity_gets_no_tick_whatever_its_kappa(answer, command):
    assert "Koyo asks for 20" in against(answer(f"{command} --rpm 2000 --nu 15"))
    assert "Koyo" not in against(answer(f"{command} --rpm 2000 --nu 21"))


@pytest.mark.parametrize(
    ("bearing", "c90", "c1"), [("LM11949/LM11910", "2280lb", "8790lb"), ("32210", "25kN", "96.4kN")]
)
def test_timkens_c90_is_noticed_and_its_c1_is_not(answer, bearing, c90, c1):
    assert "C90" in " ".join(answer(f"life {bearing} --fr 3kN --rpm 500 --c {c90}")["warnings"])
    assert answer(f"life {bearing} --fr 3kN --rpm 500 --c {c1}")["warnings"] == []


@pytest.mark.parametrize(("element", "revolutions"), [("ball", 8**3), ("roller", 8 ** (10 / 3))])
def test_a_life_from_a_rating_with_no_number(answer, element, revolutions):
    command = f"life --c 16kN --fr 2kN --element {element}"
    assert answer(command)["results"]["L10_mrev"] == approx(revolutions)
    record = answer(f"{command} --rpm 1000 --hours 5000")
    assert record["results"]["L10h"] == approx(revolutions * 1e6 / 60_000) and is_ticked(record)


def test_with_no_number_a_type_allows_for_an_axial_load(answer):
    assert answer("life --c 50kN --fa 5kN --type thrust-ball")["results"]["L10_mrev"] == approx(1000)
    tapered = answer("life --c 50kN --fr 5kN --fa 4kN --type tapered --y 1.6")
    assert tapered["results"]["P_N"] == approx(0.4 * 5000 + 1.6 * 4000)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--fr 2kN --rpm 100", "Name a bearing"),
        ("--c 16kN --fr 2kN", "--element"),
        ("--c 16kN --fr 2kN --fa 1kN --element ball", "--type"),
        ("--c 16 --fr 2kN --element ball", "16kN"),
        ("--c 16kN --fr 2 --element ball", "2kN"),
        ("--c 16kN --fr 2kN --element ball --hours 900", "--rpm"),
        ("--c 16kN --fr 2kN --element ball --rpm 900 --vg 68", "--outside"),
        ("6205 --fr 2kN --rpm 900 --element roller", "contradicts"),
        ("6205 --fr 2kN", "--rpm"),
    ],
)
def test_what_a_life_without_a_number_lacks_is_asked_for(refusal, options, words):
    assert words in refusal(f"life {options}")
