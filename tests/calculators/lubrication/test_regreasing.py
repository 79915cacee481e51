"""The interval to act on, which bearings take grease, and greases by name."""

import pytest
from pytest import approx

import rodcat


def test_the_interval_is_within_a_factor_of_two_of_the_motor_makers(catalog, shared_rows):
    points = shared_rows("reference/tables/motor_regreasing.csv")
    ratios = [
        rodcat.calculate("lube", row["bearing"], rpm=row["rpm"], catalog=catalog).results["regrease_every_h"]
        / float(row["interval_h"])
        for row in points
    ]
    assert sum(0.5 <= ratio <= 2 for ratio in ratios) >= 0.9 * len(points)


@pytest.mark.parametrize(
    ("command", "hours"),
    [
        ("6311 --rpm 1800", 1.4e9 / (1800 * 87.5)),
        ("6317 --rpm 3000", 10 ** (4.63 - 3.14e-6 * 3000 * 132.5)),
        ("NU322 --rpm 1500", 10 ** (4.63 - 3.14e-6 * 1.5 * 1500 * 175)),
        ("6319 --rpm 3600", 10 ** (4.63 - 3.14e-6 * 3600 * 147.5) / 2),
        ("6311 --rpm 1800 --temp 85", 1.4e9 / (1800 * 87.5) / 2),
        ("6311 --rpm 1800 --temp 95 --grease 'Polyrex EM'", 1.4e9 / (1800 * 87.5) / 2),
    ],
)
def test_the_lesser_of_two_laws_holds(results, command, hours):
    found = results(f"lube {command}")
    assert found["regrease_every_h"] == found["interval_h"] == approx(hours)


def test_a_greased_sheet_has_one_interval_one_fill_and_no_thin_oil(cli):
    short = cli("lube 6212 --rpm 3500").out
    assert (short.count(" h  "), short.count("First fill"), "ISO VG 100" in short) == (1, 1, True)
    assert "VG 22" not in cli("lube 6212 --rpm 3500 --full").out


def test_long_months_on_the_calendar_end_at_a_year(cli):
    assert "at least once a year" in cli("lube 6208 --rpm 1500 --daily-hours 4").out


@pytest.mark.parametrize("bearing", ["UCP218", "UC205", "BS2-2210-2CS", "NNF5010ADB-2LSV", "KR22"])
@pytest.mark.parametrize(("speed", "temperature"), [(200, 40), (1500, 70), (3600, 95)])
def test_no_regreasing_comes_after_the_grease_has_died(results, bearing, speed, temperature):
    found = results(f"lube {bearing} --rpm {speed} --temp {temperature}")
    assert found["regreasable"]
    assert found["regrease_every_h"] <= found["interval_h"] <= (found["grease_life_h"] or 30_000)


@pytest.mark.parametrize(
    "bearing", ["1726205-2RS1", "CS205-2RS", "RAE25-NPP-B", "SBPP205", "HK2016-2RS", "2205-2RS", "LR201-2RSR"]
)
def test_a_bearing_with_no_way_in_is_not_regreased(results, bearing):
    found = results(f"lube {bearing} --rpm 500")
    assert (found["regreasable"], found["regrease_g"], found["regrease_every_h"]) == (False, None, None)


def test_a_sealed_spherical_takes_less_grease_than_an_open_one(results):
    assert results("lube BS2-2210-2CS --rpm 500")["regrease_g"] == approx(0.0015 * 90 * 28)
    assert 0.0015 * 90 * 23 <= results("lube 22210-2CS --rpm 500")["regrease_g"] + 1e-9 < 0.0016 * 90 * 28


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("polyrex em", "Mobil Polyrex EM"),
        ("GRASA MOBIL POLYREX-EM 400 g", "Mobil Polyrex EM"),
        ("Polyrex EM 103", "Mobil Polyrex EM 103"),
        ("SKF LGMT 2/0.4", "SKF LGMT 2"),
        ("Esso Unirex N3", "Mobil Unirex N 3"),
        ("Kluber Isoflex NBU15", "Klüber Isoflex NBU 15"),
        ("Arcanol Multitop", "FAG Arcanol MULTITOP"),
    ],
)
def test_a_grease_is_known_however_it_is_spelt(results, text, name):
    assert results(f"lube 6310 --rpm 1500 --grease '{text}'")["grease"] == name


@pytest.mark.parametrize(
    "text", ["Polyrex", "Mobilith SHC 1000", "LGMT", "Shell LGMT 2", "2", "grease", "lithium"]
)
def test_a_grease_is_never_guessed(cli, text):
    outcome = cli(f"lube 6310 --rpm 1500 --grease '{text}'")
    assert (outcome.status, "not a grease that rodcat knows" in outcome.err) == (2, True)


@pytest.mark.parametrize("command", ["lube 6310", "life 6310 --fr 3kN", "calc friction 6310 --fr 3kN"])
def test_a_named_grease_gives_its_base_oil(results, command):
    assert results(f"{command} --rpm 1500 --temp 100 --grease 'LGMT 2'")["nu_mm2s"] == approx(11)  # SKF


def test_unverified_figures_are_called_so(cli):
    assert "unverified" in cli("lube 6310 --rpm 1500 --grease 'Unirex N2'").out
    assert "unverified" not in cli("lube 6310 --rpm 1500 --grease 'LGMT 2'").out


def test_every_grease_can_be_named_mixed_and_searched_for(cli, catalog):
    for row in catalog.table("greases").rows:
        name = f"{row['maker']} {row['grease']}"
        assert (
            rodcat.calculate("mix", old=name, grease=row["grease"], catalog=catalog).results["mixes"] == "yes"
        )
        assert row["grease"] in cli("search", name).out.splitlines()[0]


@pytest.mark.parametrize(
    ("old", "new", "answer"),
    [
        ("Mobilux EP 2", "Polyrex EM", "no"),
        ("Polyrex EM", "Unirex N2", "no"),
        ("Polyrex EM", "LGHP 2", "yes"),
        ("LGMT 2", "LGEM 2", "test"),
        ("lithium", "Polyrex EM", "no"),
        ("Lithium soap", "aluminum complex", "no"),
    ],
)
def test_named_greases_mix_by_thickener_oil_and_viscosity(results, old, new, answer):
    assert results(f"calc mix --old '{old}' --new '{new}'")["mixes"] == answer


def test_where_sources_disagree_the_sheet_says_so(warnings):
    assert "disagree" in warnings("calc mix --old lithium --new polyurea")
    assert "disagree" not in warnings("calc mix --old lithium --new lithium")


@pytest.mark.parametrize(
    "command",
    [
        "life 6205-2RS --fr 1kN --rpm 1450 --vg 100",
        "lube 6309 --rpm 3550",
        "lube UCP205 --rpm 1000",
        "calc friction 6208 --fr 2kN --rpm 100",
        "calc film 6205 --rpm 1450 --fr 2kN --z 9 --vg 68",
        "calc temperature 6220 --fr 9kN --rpm 1500 --oil-flow 1 --oil-rise 2",
    ],
)
def test_our_own_defaults_raise_no_warning(warnings, command):
    assert warnings(command) == ""


@pytest.mark.parametrize("subject", ["6205", "--dw 8 --pitch 40"])
def test_the_film_refuses_a_load_that_looks_like_kilonewtons(cli, subject):
    outcome = cli(f"calc film {subject} --fr 2 --z 9 --rpm 1450 --vg 68")
    assert (outcome.status, "write 2kN" in outcome.err) == (2, True)
