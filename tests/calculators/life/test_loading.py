"""Equivalent loads and ratings of each kind. Expected values are worked out from the published tables."""

import pytest

from rodcat.reference.tables import table

DEEP = "6308 --c0 24kN --f0 13.8"  # 2400 N of axial load is the table's row 1.38


@pytest.mark.parametrize(
    ("bearing", "fr", "fa", "p", "p0"),
    [
        (DEEP, 1000, 2400, 560 + 1.45 * 2400, 1800),
        (f"{DEEP} --operating-clearance C3", 1000, 2400, 460 + 1.34 * 2400, 1800),
        (f"{DEEP} --operating-clearance C4", 1000, 2400, 440 + 1.19 * 2400, 1800),
        (f"{DEEP} --y 2", 1000, 2400, 560 + 4800, 1800),
        (f"{DEEP} --e 0.22", 1000, 2400, 560 + 4800, 1800),
        ("6308 --c0 24kN --f0 13.8 --arrangement back-to-back", 1000, 2400, 750 + 2.8 * 2400, 5080),
        ("7208B", 1000, 1000, 1000, 1000),
        ("7208B", 1000, 3000, 350 + 1710, 1280),
        ("7208BDT", 1000, 3000, 350 + 1710, 1280),
        ("7208BDB", 1000, 1000, 1550, 1520),
        ("7208BDF", 1000, 3000, 570 + 2790, 2560),
        ("7208 --angle 30", 1000, 3000, 390 + 2280, 1490),
        ("7208 --angle 27.5 --c 36kN", 1000, 3000, 400 + 2445, 1565),
        ("7208C --c0 28kN --f0 14", 1000, 2860, 440 + 1.19 * 2860, 500 + 0.46 * 2860),
        ("7208CDB --c0 28kN --f0 14", 1000, 2860, 720 + 1.93 * 2860, 1000 + 0.92 * 2860),
        ("3208 --angle 25", 1000, 500, 1460, 1380),
        ("QJ208", 1000, 3000, 600 + 3210, 2740),
        ("1208 --e 0.22 --y1 2.9 --y2 4.5 --y0 2.8", 1000, 100, 1290, 1280),
        ("1208 --e 0.22 --y1 2.9 --y2 4.5 --y0 2.8", 1000, 500, 650 + 2250, 2400),
        ("30207", 5000, 4000, 2000 + 6400, 2500 + 3520),
        ("30207 --y 2", 5000, 4000, 2000 + 8000, 2500 + 4400),
        ("30207 --arrangement face-to-face", 5000, 1000, 5000 + 1800, 5000 + 1760),
        ("30207 --arrangement face-to-face", 5000, 4000, 3350 + 2.68 * 4000, 5000 + 7040),
        ("22220 --y1 2.8 --y2 4.2 --y0 2.8", 30000, 3000, 38400, 38400),
        ("NU208E", 5000, 0, 5000, 5000),
        ("NJ208E", 5000, 2000, 4600 + 1200, 5000),
        ("NUP2208E", 5000, 2000, 4600 + 800, 5000),
        ("51208", 0, 5000, 5000, 5000),
        ("81208", 0, 5000, 5000, 5000),
        ("29320", 10000, 50000, 62000, 77000),
        ("HK2016", 2000, 0, 2000, 2000),
        ("UC208 --c0 18kN --f0 13.8", 1000, 1800, 560 + 1.45 * 1800, 1500),
        ("6308 --shock 1.5", 2000, 0, 3000, 3000),
    ],
)
def test_equivalent_loads(cli, bearing, fr, fa, p, p0):
    results = cli(f"life {bearing} --fr {fr} --fa {fa} --rpm 500 --json").results
    assert (results["P_N"], results["P0_N"]) == pytest.approx((p, p0), rel=0.002)


@pytest.mark.parametrize(("bearing", "factor"), [("7208BDB", 1.625), ("7208BDT", 1.625), ("30207DF", 1.715)])
def test_a_pair_is_rated_less_than_twice_one_bearing(cli, bearing, factor):
    results = cli(f"life {bearing} --c 40kN --c0 30kN --fr 5kN --rpm 500 --json").results
    assert (results["C_N"], results["C0_N"]) == pytest.approx((40000 * factor, 60000), rel=0.001)


@pytest.mark.parametrize(
    ("loads", "option", "reason"),
    [
        ("NU208 --fr 5kN --fa 1kN", "--fa", "no ribs"),
        ("NN3020 --fr 5kN --fa 1kN", "--fa", "no ribs"),
        ("NJ208 --fr 5kN --fa 3kN", "--fa", "0.5 times"),
        ("HK2016 --fr 2kN --fa 100", "--fa", "not made to carry"),
        ("51208 --fr 2kN --fa 5kN", "--fr", "no radial load"),
        ("29320 --fr 30kN --fa 50kN", "--fr", "0.55 times"),
        ("6205 --fa 4.5kN", "--fa", "0.5·C0"),
        ("6205 --fa 4.5kN --arrangement face-to-face", "--fa", "0.5·C0"),
        ("6005 --fa 2kN", "--fa", "0.25·C0"),
        ("6205 --fr 2000kN", "--fr", "crush"),
        ("22220 --fr 20kN --arrangement tandem", "--arrangement", "sets"),
        ("22220 --fr 20kN --operating-clearance C3", "--operating-clearance", "deep groove"),
        ("6205 --fr 2kN --angle 30", "--angle", "angular contact"),
    ],
)
def test_what_a_type_cannot_carry_is_refused_with_the_reason(refusal, loads, option, reason):
    message = refusal(f"life {loads} --rpm 500")
    assert f"({option})" in message
    assert reason in message


@pytest.mark.parametrize(
    ("options", "hint"),
    [
        ("--fr 2kN --c 14", "14kN"),
        ("--fr 2kN --c 1430", "1430kgf"),
        ("--fr 2kN --c0 7.8", "7.8kN"),
        ("--fr 2kN --cu 0.335", "0.335kN"),
        ("--fr 2kN --c 14000kN", "not plausible"),
        ("--fr 2", "2kN"),
        ("--fr 2kN --fa 0.5", "0.5kN"),
    ],
)
def test_a_slip_of_the_unit_is_refused_with_the_likely_one(refusal, options, hint):
    assert hint in refusal(f"life 6205 --rpm 1450 {options}")


def test_small_forces_pass_when_they_are_clearly_meant(answer):
    assert answer("life 6205 --fr 2N --rpm 1450")["results"]["P_N"] == 2
    assert answer("life 6205 --fr 2000 --fa 5 --rpm 1450")["results"]["P_N"] == 2000
    plastic = answer("life 6205 --fr 50N --c 400N --rpm 100")
    assert plastic["results"]["L10_mrev"] == pytest.approx(512)
    assert "not plausible" in plastic["warnings"][0]


def test_the_suffix_does_not_choose_the_clearance_rows(answer):
    plain, loose = (answer(f"life {number} --fr 1kN --fa 1kN --rpm 1450") for number in ("6205", "6205C3"))
    assert loose["results"]["P_N"] == plain["results"]["P_N"]
    assert any("--operating-clearance" in text for text in loose["assumptions"])


def test_an_assumed_contact_angle_is_a_warning(answer):
    assert any("25°" in text for text in answer("life 3208 --fr 2kN --fa 1kN --rpm 1450")["warnings"])


def test_the_contact_angle_given_picks_its_own_rating(cli):
    given, written = (
        cli(f"life {text} --fr 2kN --rpm 900 --json").results for text in ("7208 --angle 40", "7208B")
    )
    assert given["C_N"] == written["C_N"]


def test_an_e_that_contradicts_y_is_pointed_out(answer):
    assert "implies" in answer("life 30207 --fr 5kN --fa 4kN --e 0.8 --y 1.6 --rpm 500")["warnings"][0]


def test_the_load_factor_tables_match_the_reference(shared_rows):
    ours = [*table("load-factors-deep-groove").rows, *table("load-factors-angular").rows]
    figures = {
        tuple(row[name] or 0 for name in ("relative_axial_load", "e", "Y1", "X", "Y2", "X0", "Y0"))
        for row in ours
    }
    for row in shared_rows("reference/tables/iso281_xye.csv"):
        names = ("key_value", "e", "Y_le_e", "X_gt_e", "Y_gt_e", "X0", "Y0")
        assert tuple(float(row[name] or 0) for name in names) in figures


def test_the_contamination_table_matches_the_reference(shared_rows):
    theirs = [
        [float(cell) for cell in list(row.values())[1:5]]
        for row in shared_rows("reference/tables/contamination_ec.csv")
    ]
    assert [list(row.values())[2:] for row in table("contamination-factor").rows] == theirs
