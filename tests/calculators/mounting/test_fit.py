import pytest

from rodcat import calculate


@pytest.fixture
def fit(cli):
    def run(line):
        outcome = cli(f"fit {line} --json")
        return outcome.results, " ".join(outcome.records[0]["warnings"])

    return run


def seat_figures(results, seat):
    return [
        results[f"{seat}_{name}"] for name in ("class", "upper_um", "lower_um", "fit_min_um", "fit_max_um")
    ]


def test_given_classes(fit):
    results, _warnings = fit("6208 --shaft k5 --housing H7")
    assert seat_figures(results, "shaft") == ["k5", 13, 2, 2, 25]
    assert seat_figures(results, "housing") == ["H7", 30, 0, -43, 0]
    assert (results["shaft_min_mm"], results["shaft_max_mm"]) == (40.002, 40.013)


def test_a_bare_diameter_is_that_of_the_seat_asked_about(fit):
    shaft, housing = fit("40 --shaft k5")[0], fit("80 --housing H7")[0]
    assert seat_figures(shaft, "shaft") == ["k5", 13, 2, 2, 25] and shaft["housing_class"] is None
    assert seat_figures(housing, "housing") == ["H7", 30, 0, -43, 0] and housing["shaft_class"] is None
    assert fit("40 --outside 80 --shaft k5 --housing H7")[0]["housing_fit_min_um"] == -43
    assert "Both classes are read at 40 mm" in fit("40 --shaft k5 --housing H7")[1]


def test_the_bearings_own_tolerance_sets_the_fit(fit):
    assert seat_figures(fit("6208P5 --shaft k5")[0], "shaft")[3:] == [2, 21]
    assert seat_figures(fit("LM11949/LM11910 --shaft p6")[0], "shaft")[1:] == [35, 22, 9, 35]


def test_the_shaft_under_a_sleeve_is_not_sized_from_the_bore(fit):
    assert seat_figures(fit("22222K")[0], "shaft") == ["h9", 0, -87, None, None]
    assert fit("22222K")[0]["shaft_max_mm"] == 100  # under H322
    assert [fit(f"22222K+{sleeve}")[0]["shaft_max_mm"] for sleeve in ("AH3122", "HE322")] == [105, 101.6]


def test_a_recommendation_gives_its_reasons_and_assumptions(cli):
    record = cli("fit 6208 --json").records[0]
    assert (record["results"]["shaft_class"], record["results"]["housing_class"]) == ("k5", "H7")
    assert "creep" in record["reasons"][0]
    assert all(word in " ".join(record["assumptions"]) for word in ("--rotating", "--load", "solid", "5 K"))


@pytest.mark.parametrize(("load", "name"), [("4kN", "k6"), ("8kN", "m5"), ("12kN", "n6")])
def test_the_load_is_weighed_against_the_rating(fit, load, name):
    assert fit(f"NU212 --c 100kN --fr {load}")[0]["shaft_class"] == name


def test_the_clearance_left_by_hand(fit):
    """6208 C3 is 15 to 33. The fit of 2 to 25 passes on 40/42 × 40/48; heat takes 12.5e-3 × 60 × 10."""
    results, _warnings = fit("6208C3 --shaft k5 --housing H7 --warmer 10")
    share = 40 / 42 * 40 / 48
    assert results["mounted_clearance_min_um"] == pytest.approx(15 - 25 * share)
    assert results["mounted_clearance_max_um"] == pytest.approx(33 - 2 * share)
    assert results["operating_clearance_max_um"] == pytest.approx(33 - 2 * share - 7.5)


def test_a_hollow_shaft_and_a_thin_housing_take_less_clearance(fit):
    solid = fit("6208 --shaft m6 --housing P7")[0]
    thin = fit("6208 --shaft m6 --housing P7 --shaft-bore 32 --housing-outside 100")[0]
    assert thin["shaft_loss_um"] / solid["shaft_loss_um"] == pytest.approx(0.36 / (1 - (32 / 48) ** 2))
    assert thin["housing_loss_um"] / solid["housing_loss_um"] == pytest.approx(0.36 / (1 - 0.72**2))


@pytest.mark.parametrize(
    ("line", "needed"),
    [
        ("6208 --shaft m6", "C3"),  # 18.3 µm lost; the means of C3 and C4 are 24 and 37
        ("6208C3 --shaft m6 --housing N7", "C4"),  # 15.75 more
        ("6208 --warmer 10", "C3"),  # 10.7 µm, and 3.75 for the 5 K beyond the usual, of a mean of 13
        ("6208C2", "CN"),
        ("NU208 --shaft p6", "C3"),
    ],
)
def test_too_little_clearance_calls_for_the_next_class_that_will_do(fit, line, needed):
    results, warnings = fit(line)
    assert results["clearance_needed"] == needed and f"Order {needed} clearance" in warnings


@pytest.mark.parametrize(
    "text",
    [
        "6208C3",
        "NU208",
        "22208C3",
        "30208",
        "51208",
        "625ZZ",
        "623",
        "6832",
        "3208",
        "6205CM",
        "22222K",
        "NA4905",
        "6208 --shaft k5 --housing H7",
        "6203 --fr 400N",
        "22208 --load light",
        "UCP205",
        "HK2016",
        "7010CP4",
        "C2210",
    ],
)
def test_ordinary_cases_raise_no_warning(fit, text):
    assert fit(text)[1] == ""


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("6208 --shaft f6", "inner ring is loose"),
        ("6208 --rotating outer --housing G7", "outer ring is loose"),
        ("6208 --shaft js5 --fr 8kN", "may creep"),
        ("6208 --shaft r7", "may crack"),
        ("6208P4", "precision bearing"),
        ("625ZZ --shaft n6", "may crack"),
        ("6208 --shaft-measured 39.98", "inner ring is loose"),
        ("6208 --rotating both --housing H7", "outer ring is loose"),
        (
            "6208 --rotating outer --housing N7 --housing-material light-alloy --temp 90",
            "outer ring is loose",
        ),
        ("NK25/20 --shaft p6", "pinches the rollers"),
        ("HK2016 --housing H7", "tighter housing"),
        ("HM218248/HM218210 --load heavy", "d/2000"),
        ("6208 --temp 80", "used only with"),
    ],
)
def test_warnings(fit, line, warning):
    assert warning in fit(line)[1]


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("6208 --shaft z9", 2, "k5, k6"),
        ("6208 --housing X1", 2, "H7, H8"),
        ("6208 --shaft-bore 40", 2, "under its diameter"),
        ("6208 --housing-outside 80", 2, "over its bore"),
        ("6208 --d 45", 2, "contradicts"),
        ("6208 --fr 2", 2, "2kN"),
        ("40 --fr 2kN", 2, "--load"),
        ("40 --outside 30", 2, "larger than the bore"),
        ("2500mm --shaft k6", 1, "up to 2000 mm"),
        ("941/17", 1, "maker"),
        ("6208 --shaft-measured 1.575", 2, "with its unit"),
        ("6208 --housing-measured 40.01", 2, "far from"),
        ("UCP205 --housing-measured 52.01", 1, "no limits"),
    ],
)
def test_refusals_name_what_to_try(cli, line, status, message):
    outcome = cli(f"fit {line}")
    assert outcome.status == status and message in outcome.err


def test_skfs_hollow_shaft_and_ring_factors(fit):
    """The factors are read from SKF's charts, for rings that are not quite JTEKT's rule of thumb."""
    assert (fit("6208")[0]["shaft_class"], fit("6208 --shaft-bore 32")[0]["shaft_class"]) == ("k5", "m6")
    pump = fit("NU311 --shaft k6")[0]
    assert (pump["inner_ring_factor"], pump["outer_ring_factor"]) == pytest.approx((0.78, 0.86), rel=0.02)


def test_a_heavy_load_with_no_row_of_its_own_says_the_class_may_be_too_loose(fit):
    assert "may be too loose" in fit("6205 --load heavy")[1]
    assert "too loose" not in fit("22208 --load light")[1]


def test_no_ordinary_size_is_warned_of_its_own_recommendation(catalog):
    series = ("60", "62", "63", "68", "12", "32", "NU2", "222", "302", "UC2")
    numbers = [f"{one}{code:02d}" for one in series for code in range(5, 19, 3)]
    assert {
        text: found for text in numbers if (found := calculate("fit", text, catalog=catalog).warnings)
    } == {}


def test_a_clearance_that_the_figures_speak_against_gets_no_tick(cli):
    """3208 has a mean of 10 µm, of which k5 takes 10.7."""
    assert cli("fit 3208 --json").records[0]["verdicts"] == []


@pytest.mark.parametrize(
    ("line", "shaft", "housing"),
    [
        ("LM11949/LM11910", [None, 38, 25, 12, 38], [None, 25, 0, -25, 25]),  # NSK, tables 9.6 and 9.7
        ("LM11949/LM11910 --rotating outer", [None, 0, -13, -26, 0], [None, -13, -38, 13, 63]),
        ("LM11949", [None, 38, 25, 12, 38], [None] * 5),
        ("UCP205-16", ["h6", 0, -13, -31, 0], [None] * 5),
        ("NK25/20", ["h5", 0, -9, -42, -20], ["H7", 25, 0, -36, 0]),
        ("KR32", [None] * 5, ["H7", 18, 0, -36, 0]),
        ("HK2016 --housing-material light-alloy", ["h5", 0, -9, None, None], ["R6", -24, -37, None, None]),
    ],
)
def test_types_with_seats_of_their_own(fit, line, shaft, housing):
    results = fit(line)[0]
    assert (seat_figures(results, "shaft"), seat_figures(results, "housing")) == (shaft, housing)


@pytest.mark.parametrize(
    ("line", "within"),
    [
        ("6208 --shaft-measured 40.002 --housing-measured 80.030", (True, True)),
        ("6208 --shaft-measured 40,013", (True, None)),
        ("6208 --shaft-measured 40.014 --housing-measured 79.999", (False, False)),
        ("6208 --shaft m6 --shaft-measured 40.005", (False, None)),
        ("LM11949/LM11910 --shaft-measured 0.7512in", (True, None)),
        ("22222K --shaft-measured 99.95", (True, None)),
        ("80 --housing-measured 80.04", (None, False)),
    ],
)
def test_a_measured_seat_is_held_against_its_limits(cli, line, within):
    record = cli(f"fit {line} --json").records[0]
    assert (record["results"]["shaft_in_limits"], record["results"]["housing_in_limits"]) == within
    assert ("check" in [one["verdict"] for one in record["verdicts"]]) == (False in within)


def test_a_measured_seat_sets_the_fit(fit):
    results = fit("6208 --shaft-measured 40.008")[0]
    assert (results["shaft_measured_fit_min_um"], results["shaft_measured_fit_max_um"]) == (8, 20)
    assert results["shaft_loss_um"] == pytest.approx(14 * 40 / 42 * 40 / 48)


def test_a_light_alloy_housing_is_tighter_and_loosens_as_it_warms(fit):
    results = fit("6208 --housing-material light-alloy --temp 70")[0]
    assert results["housing_class"] == "JS7"
    growth = (23.7 - 12.5) * 80 * 50 / 1000
    assert results["housing_warm_fit_max_um"] == pytest.approx(results["housing_fit_max_um"] - growth)
    assert (
        fit("6208C4 --rotating outer --load light --housing-material light-alloy")[0]["housing_class"] == "P7"
    )


def test_inches(cli):
    sheet = cli("fit LM11949/LM11910 --inch").out
    assert "0.7510 to 0.7515 in" in sheet and "µm" not in sheet
