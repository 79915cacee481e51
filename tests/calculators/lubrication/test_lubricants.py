import pytest
from pytest import approx

from rodcat.reference.tables import table


@pytest.mark.parametrize(
    ("nu40", "nu100", "index", "grade"),
    [(73.3, 8.86, 92.43, 68), (22.83, 5.05, 156.42, 22), (53.47, 7.8, 111.31, None)],
)
def test_published_viscosity_indexes(results, nu40, nu100, index, grade):
    found = results(f"calc viscosity --vg {nu40} --nu100 {nu100}")
    assert (found["viscosity_index"], found["iso_vg"]) == (approx(index, abs=0.01), grade)


def test_viscosity_at_a_temperature_and_back(results):
    found = results("calc viscosity --vg 100 --temp 70 --target 39")
    assert (found["nu_mm2s"], found["temperature_c"]) == approx((27, 60), rel=0.01)  # KRW


@pytest.mark.parametrize(
    ("command", "code", "rating"),
    [
        ("6205", "15/12", "β6 ≥ 75"),
        ("6204 --level utmost", "12/9", "β3 ≥ 200"),
        ("22220 --level heavy", "21/17", "β25 ≥ 75"),
        ("--section 12.5", "14/11", "β6 ≥ 75"),
        ("--section 20 --element roller", "16/13", "β12 ≥ 75"),
    ],
)
def test_cleanliness_by_section_and_contact(results, command, code, rating):
    found = results(f"calc cleanliness {command}")
    assert (found["code"], found["filter"]) == (code, rating)


@pytest.mark.parametrize(
    ("sample", "factor", "clean"),
    [
        ("--code 17/15/12", 1, True),
        ("--code 15/13", 2, False),
        ("--code 22/20/17", None, False),
        ("--over-5um 32000 --over-15um 4000", 1, True),
        ("--over-5um 32001 --over-15um 4000", 2, False),
    ],
)
def test_a_sample_is_held_against_the_class(results, sample, factor, clean):
    found = results(f"calc cleanliness 6205 {sample}")
    assert (found["measured_V"], found["clean_enough"]) == (factor, clean)


@pytest.mark.parametrize(
    ("options", "answer"),
    [
        ("--old lithium --new polyurea", "no"),
        ("--old polyurea --new lithium", "no"),
        ("--old lithium --new calcium-complex", "no"),
        ("--old lithium --new barium-complex", "test"),
        ("--old lithium --new lithium-complex", "yes"),
        ("--old lithium --new aluminium", "no"),
        ("--old-oil mineral --new-oil pao", "yes"),
        ("--old lithium --new lithium --old-oil mineral --new-oil polyglycol", "no"),
        ("--old calcium --new polyurea --old-oil mineral --new-oil polyglycol", "no"),
    ],
)
def test_mixing(results, options, answer):
    assert results(f"calc mix {options}")["mixes"] == answer


def test_mixing_says_when_the_order_matters(warnings):
    assert "order matters" in warnings("calc mix --old lithium --new lithium-complex")
    assert not warnings("calc mix --old lithium --new sodium")


def test_the_oil_table_is_symmetric():
    rows = {row["in_bearing"].replace("-", "_"): row for row in table("oil-mixing").rows}
    assert all(rows[one][other] == rows[other][one] for one in rows for other in rows)


def test_ordinary_duty_gets_lithium_grease(results):
    found = results("calc greases 6205 --rpm 1450")
    assert found["types"][0] == {"thickener": "lithium soap", "base_oil": "mineral"}
    assert not any(grease["base_oil"] == "silicone" for grease in found["types"])


@pytest.mark.parametrize(
    ("options", "products"),
    [
        ("--temp 220", {"TEMP200"}),
        ("--temp 20 --coldest -45", {"SPEED2,6"}),
        ("--temp 60 --speed-factor 900000", {"MULTITOP", "TEMP110", "SPEED2,6"}),
        ("NU210 --rpm 10000 --temp 60", {"MULTITOP", "TEMP110"}),
        ("--temp 155 --load-ratio 0.2", {"TEMP90", "TEMP120"}),
    ],
)
def test_greases_are_sifted_by_temperature_speed_and_load(results, options, products):
    assert set(results(f"calc greases {options}")["arcanol"]) == products


def test_water_rules_out_sodium_and_a_light_load_lets_silicone_in(results):
    types = results("calc greases --wet --load-ratio 0.02")["types"]
    assert not any("sodium" in grease["thickener"] for grease in types)
    assert any(grease["base_oil"] == "silicone" for grease in types)


def test_friction_factors_match_the_reference(shared_rows):
    ours = {
        (row["f0_grease"], row["f0_bath"], row["f1"], row["f1_exponent"])
        for row in table("friction-factors").rows
    }
    columns = ("f0_grease_or_mist", "f0_oil_bath", "f1_coefficient", "f1_exponent_on_P0_over_C0")
    reference = shared_rows("reference/tables/friction_f0_f1.csv")
    assert ours == {tuple(float(row[column]) for column in columns) for row in reference}


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("thickeners", "polyurea"),
        ("base-oils", "polyglycol"),
        ("arcanol", "MULTITOP"),
        ("iso-vg", "61.2–74.8"),
        ("nlgi", "265–295"),
        ("iso-4406", "16000–32000"),
        ("hydraulic-fluids", "HFC"),
    ],
)
def test_the_lubricant_tables_print(cli, name, cell):
    assert cell in cli(f"table {name}").out
