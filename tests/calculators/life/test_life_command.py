import json
import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rodcat.calculators.framework.runner import run, run_on_text
from rodcat.calculators.life.rating_life import LIFE
from rodcat.catalog import Bearing
from rodcat.designation.decoder import decode
from rodcat.errors import RodcatError
from rodcat.reference.kinds import Method, applies, kinds
from rodcat.sheets.layout import sheet_text
from rodcat.sheets.model import Plot

PLAIN = "life 6205 --fr 2kN --rpm 1450"
OILED = f"{PLAIN} --vg 68 --temp 60"
HOURS = 7**3 * 1e6 / (60 * 1450)  # a typical 6205 is rated 14 kN


def results_of(catalog, text, **typed):
    return run_on_text(LIFE, text, None, typed, catalog).records[0]["results"]


def failed(record):
    return " ".join(verdict["text"] for verdict in record["verdicts"] if verdict["verdict"] == "check")


def test_a_number_a_load_and_a_speed_are_enough(answer):
    record = answer(PLAIN)
    results = record["results"]
    assert (results["P_N"], results["L10_mrev"], results["L10h"]) == pytest.approx((2000, 343, HOURS))
    assert results["s0"] == pytest.approx(7.85 / 2)
    assert 500 * results["fh"] ** 3 == pytest.approx(HOURS)
    assert results["fh"] == pytest.approx(7 * results["fn"])
    assert not record["warnings"]


def test_a_typical_rating_comes_with_the_makers_range(cli):
    results = cli(PLAIN, "--json").results
    assert results["rating_origin"] == "typical"
    assert (results["L10h_min"], results["L10h_max"]) == pytest.approx((HOURS, HOURS * (17.5 / 14) ** 3))
    assert "typical" in cli(PLAIN).out


def test_a_given_rating_wins_and_has_no_range(cli):
    results = cli(f"{PLAIN} --c 16kN --json").results
    assert (results["rating_origin"], results["L10_mrev"]) == ("given", pytest.approx(512))
    assert "L10h_min" not in results


def test_an_own_rating_is_named(catalog):
    bearing = catalog.bearing(decode("6205"))
    own = replace(bearing, rating=replace(bearing.rating, C_kN=16, own=True, source="own"))
    sheet = run(LIFE, {"fr": "2kN", "rpm": "1450"}, own, catalog)
    assert sheet.records[0]["results"]["L10_mrev"] == pytest.approx(512)
    assert "your own rating" in sheet_text(sheet)


def test_with_no_rating_it_asks_for_one(refusal, answer):
    assert "--c" in refusal("life RLS8 --fr 2kN --rpm 1450")
    record = answer("life RLS8 --fr 2kN --rpm 1450 --c 20kN")
    assert (record["results"]["L10_mrev"], record["results"]["s0"]) == (pytest.approx(1000), None)
    assert "--c0" in failed(record)


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ("6205 --fr 7kN --rpm 100", "Overloaded"),
        ("6205 --fr 100 --rpm 1450", "Too lightly loaded"),
        ("6205 --fr 500 --rpm 16000", "Too fast"),
        ("6205-2RS --fr 500 --rpm 10000", "Too fast"),
        ("6205 --fr 500 --rpm 3000 --limit-rpm 2000", "Too fast"),
        ("7208BDB --fr 2kN --rpm 6500", "Too fast"),
        ("6205 --fr 5kN --rpm 5 --service quiet", "Static safety is only"),
        ("HK2016 --fr 8kN --c 20kN --rpm 50", "3 is needed"),
    ],
)
def test_a_broken_limit_is_a_verdict_and_a_warning(answer, options, verdict):
    record = answer(f"life {options}")
    assert verdict in failed(record)
    assert record["warnings"]


def test_oil_allows_more_speed(answer):
    assert "Too fast" not in failed(answer("life 6205 --fr 500 --rpm 14000 --lubricant oil"))


@pytest.mark.parametrize(
    ("need", "hours", "enough"), [("--machine continuous", 40000, False), ("--hours 3000", 3000, True)]
)
def test_the_life_is_held_against_the_need(cli, need, hours, enough):
    results = cli(f"{PLAIN} {need} --json").results
    assert (results["required_h"], results["life_ok"]) == (hours, enough)


def test_with_no_need_given_it_says_what_the_life_is_good_for(cli):
    assert "20 000 h" in cli("life 6205 --fr 1.1kN --rpm 1450").out
    assert "Too short for most" in cli(PLAIN).out


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ("--temp 150", 1),
        ("--temp 225", 0.825),
        ("--temp 175 --method classic", 0.85),
        ("--hardness-factor 0.8", 0.8),
    ],
)
def test_derating(cli, options, factor):
    assert cli(f"{PLAIN} {options} --json").results["L10h"] == pytest.approx(HOURS * factor**3)


@pytest.mark.parametrize(
    ("options", "name", "factor"),
    [
        ("--reliability 99", "Lnmh", 0.25),
        ("--reliability 99 --method classic", "Lnmh", 0.21),
        ("--a2 2 --a3 1.5", "Lnah", 3),
        ("--a2 2 --a3 0.5", "Lnah", 0.5),
        ("--a23 4 --reliability 95", "Lnah", 4 * 0.64),
    ],
)
def test_life_factors(cli, options, name, factor):
    assert cli(f"{PLAIN} {options} --json").results[name] == pytest.approx(HOURS * factor, rel=0.01)


@pytest.mark.parametrize(
    ("number", "ec"), [("6205", 0.2), ("6205ZZ", 0.55), ("6205-2RS", 0.7), ("6220", 0.3)]
)
def test_cleanliness_follows_the_closure(catalog, number, ec):
    assert results_of(catalog, number, fr="2kN", rpm="1450", vg="68", temp="60")["ec"] == pytest.approx(ec)


def test_filth_leaves_a_tenth_of_the_life(cli):
    assert cli(f"{OILED} --ec 0 --json").results["Lnmh"] == pytest.approx(HOURS / 10)


def test_below_the_methods_kappa_there_is_no_modified_life(answer):
    record = answer("life 6205 --fr 2kN --rpm 20 --vg 10 --temp 90")
    assert (record["results"]["a_iso"], record["results"]["Lnmh"]) == (None, None)
    assert "below 0.1" in " ".join(record["warnings"])


def test_ep_additives_count_only_in_clean_oil(cli):
    def a_iso(options):
        return cli(f"{PLAIN} --nu 5 {options} --json").results["a_iso"]

    assert a_iso("--ec 0.8") < a_iso("--ec 0.8 --ep") == 3
    assert a_iso("--ec 0.1") == a_iso("--ec 0.1 --ep")


def test_inputs_that_cannot_count_are_not_dropped_quietly(answer):
    assert "--vg" in answer(f"{PLAIN} --ec 0.5")["warnings"][0]
    assert "70 °C" in " ".join(answer(f"{PLAIN} --vg 68")["assumptions"])


@pytest.mark.parametrize(
    ("option", "value"),
    [
        (option, value)
        for option in ("--fr", "--rpm", "--c", "--vg")
        for value in ("0", "-5", "nan", "inf", "1e30")
    ]
    + [("--reliability", "100"), ("--ec", "2"), ("--temp", "400"), ("--rpm", "900000"), ("--fr", "1e-300")],
)
def test_bad_numbers_are_refused_by_name_with_their_range(refusal, option, value):
    options = {"--fr": "2kN", "--rpm": "1450", option: value}
    message = refusal("life 6205 " + " ".join(f"{name}={text}" for name, text in options.items()))
    assert option in message
    assert "range" in message


def test_the_plot_marks_the_case_on_its_curve(catalog):
    sheet = run_on_text(LIFE, "6205", None, {"fr": "2kN", "rpm": "1450"}, catalog)
    (plot,) = (block for block in sheet.blocks if isinstance(block, Plot))
    assert plot.marker == pytest.approx((2, HOURS))
    assert all(hours == pytest.approx(HOURS * (2 / load) ** 3) for load, hours in plot.points)


@pytest.mark.parametrize("kind", kinds())
@pytest.mark.parametrize("loads", [{"fr": "2kN"}, {"fa": "2kN"}, {"fr": "2kN", "fa": "500N"}], ids=str)
def test_every_kind_gets_an_answer_or_a_reason(catalog, kind, loads):
    designation = replace(decode("6208"), kind=kind, family=kinds()[kind].family)
    typed = {**loads, "rpm": "500", "c": "30kN", "c0": "20kN", "vg": "100", "temp": "60"}
    try:
        results = run(LIFE, typed, Bearing(designation), catalog).records[0]["results"]
    except RodcatError as error:
        assert not applies(Method.LIFE, kind) or error.field in ("fr", "fa", "e", "angle")
    else:
        assert 0 < results["L10h"] < math.inf


def test_every_rated_bearing_has_a_sensible_life(catalog):
    for size, rating in catalog.ratings():
        if rating.makers == 1:  # those are run by the tests of the ratings
            continue
        designation = decode(size.basic)
        if designation.kind != size.kind:
            designation = replace(designation, kind=size.kind, family=kinds()[size.kind].family)
        groups = kinds()[size.kind].groups
        load = f"{rating.C_kN * 100}N"
        typed = {"fa" if "thrust" in groups else "fr": load, "rpm": "300", "vg": "220", "temp": "50"}
        if "thrust" not in groups and not groups & {"cylindrical", "needle"}:
            typed["fa"] = f"{rating.C0_kN * 10}N"
        (record,) = run(LIFE, typed, Bearing(designation, rating), catalog).records
        json.dumps(record, allow_nan=False)
        results = record["results"]
        # A tenth of the rating gives 1000 or 2154 million revolutions; the axial load takes some away.
        assert 40 < results["L10_mrev"] < 2155, size
        assert results["L10h_min"] <= results["L10h"] * (1 + 1e-9), size
        assert results["L10h_max"] >= results["L10h"] * (1 - 1e-9), size
        assert 0.1 <= results["a_iso"] <= 50, size
        assert 1 < results["s0"] < 100, size


@settings(max_examples=150)
@given(
    st.sampled_from(
        ["6308", "7208C", "7208CDB", "7208B", "3208", "1308", "30208", "22208", "NJ208E", "29320"]
    ),
    st.lists(st.integers(0, 4000), min_size=4, max_size=4),
)
def test_more_load_never_gives_more_life(catalog, number, forces):
    radial, axial, more_radial, more_axial = forces
    radial += 16000 if number == "NJ208E" else 1
    axial += 15000 if number == "29320" else 0
    light, heavy = (
        results_of(catalog, number, fr=f"{fr}N", fa=f"{fa}N", rpm="900", vg="68", temp="60")
        for fr, fa in ((radial, axial), (radial + more_radial, axial + more_axial))
    )
    for name in ("L10h", "Lnmh", "s0"):
        assert heavy[name] <= light[name] * (1 + 1e-12)


@settings(max_examples=30)
@given(st.integers(200, 6000), st.sampled_from([("kN", 1000), ("kgf", 9.80665), ("lbf", 4.4482216152605)]))
def test_units_do_not_change_a_result(catalog, newtons, unit):
    symbol, size = unit
    plain = results_of(catalog, "6308", fr=str(newtons), fa="1000", rpm="1200", vg="68", temp="60")
    radial = f"{newtons / size:.9f} {symbol}".replace(".", ",")
    other = results_of(catalog, "6308", fr=radial, fa="100daN", rpm="20rps", vg="68cSt", temp="140F")
    assert other == pytest.approx(plain)


def verdict_texts(record):
    return " ".join(verdict["text"] for verdict in record["verdicts"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "L10 is under the 4000 h"),
        ("--vg 68", "Long enough, by Lnm,"),
        ("--vg 68 --hours 4000", "Long enough: Lnm is"),
        ("--vg 68 --a23 0.5 --hours 4000", "Too short: Lna is"),
    ],
)
def test_the_verdict_names_the_life_that_it_judges(answer, options, words):
    assert words in verdict_texts(answer(f"life 6205 --c 14kN --fr 2kN --rpm 1500 {options}"))


@pytest.mark.parametrize(
    "command", ["life 6205 --fr 2kN --rpm 10", "calc duty 6205 --step 'time=1 fr=2kN rpm=10'"]
)
def test_a_long_l10_does_not_pass_where_the_film_is_too_thin_for_a_modified_life(answer, command):
    record = answer(f"{command} --vg 10 --temp 100 --hours 20000")
    assert record["results"]["L10h"] > 20000 and record["results"]["Lnmh"] is None
    assert record["results"]["life_ok"] is False and "Long enough" not in verdict_texts(record)


@pytest.mark.parametrize(
    ("loads", "missing"),
    [
        ("6205 --fr 2kN", ["--fa"]),
        ("6205 --fa 1kN", ["--fr"]),
        ("6205 --fr 2kN --fa 0", []),
        ("51208 --fa 5kN", []),
    ],
)
def test_a_load_left_out_is_said_to_be_zero(answer, loads, missing):
    assumptions = " ".join(answer(f"life {loads} --rpm 1450")["assumptions"])
    assert [name for name in ("--fr", "--fa") if f"({name}), so it is taken as 0" in assumptions] == missing


def test_a_grade_that_is_not_used_is_named(answer):
    assert "--vg is not used" in " ".join(
        answer("life 6205 --fr 2kN --rpm 1450 --nu 20 --vg 460")["warnings"]
    )


@pytest.mark.parametrize("command", ["life", "lube"])
@pytest.mark.parametrize(
    ("bearing", "temperature", "warned"),
    [("6205-2RS", 100, False), ("6205-2RS", 115, True), ("6205-2RS", -45, True), ("6205-2Z", 115, False)],
)
def test_nitrile_seals_have_a_range_of_temperature(answer, command, bearing, temperature, warned):
    record = answer(f"{command} {bearing} --fr 1kN --rpm 1450 --temp {temperature}")
    assert ("nitrile" in " ".join(record["warnings"])) == warned


def test_no_speed_limit_is_above_the_mechanical_one(answer):
    """The catalog has 6300 r/min with oil for an 81206, and a mechanical limit of 4800."""
    assert answer("life 81206 --fa 5kN --rpm 5000 --lubricant oil")["results"]["speed_limit_rpm"] == 4800
