import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rodcat.calculators.framework.declaration import Form, Subject
from rodcat.calculators.framework.registry import calculator_named
from rodcat.calculators.framework.runner import run_on_text
from rodcat.calculators.lubrication import CALCULATORS
from rodcat.errors import RodcatError
from rodcat.sheets.layout import sheet_text

BEARINGS = ["6205", "6205-2RS", "7208B", "NJ210", "30208", "22220", "51110", "29412E", "UCP205", "HK2020"]
# What each calculator needs before it looks at its other inputs.
STARTS = {
    "rpm": "1000",
    "fr": "1kN",
    "vg": "68",
    "z": "9",
    "oil_flow": "0.1",
    "oil_inlet": "30",
    "old": "lithium",
    "new": "sodium",
}


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("lube 6205", 2, "--rpm"),
        ("lube 6205 --rpm 0", 2, "range"),
        ("lube 6205 --rpm nan", 2, "--rpm"),
        ("lube 6205 --rpm 900000", 2, "range ends at"),
        ("lube 6205 --rpm 1450 --mass -1", 2, "--mass"),
        ("lube 6205 --rpm 1450 --mass 129", 2, "does not fit"),
        ("lube 6205 --rpm 1450 --q 2", 2, "0.01 to 1"),
        ("lube 6205 --rpm 1450 --vg 5", 2, "--nu100"),
        ("lube NU205 --rpm 1450 --fa 1kN", 2, "--fa"),
        ("lube GE20ES --rpm 10", 1, "do not hold"),
        ("calc viscosity --vg 10 --nu100 20", 2, "thinner at 100"),
        ("calc viscosity --vg 3000 --vi 400 --target 2", 2, "--target"),
        ("calc friction 6205 --rpm 1450", 2, "load is needed"),
        ("calc friction C2210 --rpm 1000 --fr 5kN", 2, "--friction-f0"),
        ("calc temperature 6205 --rpm 1450 --fr 1kN --oil-flow 1", 2, "--oil-rise"),
        ("calc temperature 6205 --rpm 1450 --fr 1kN --oil-flow 5 --oil-rise 20", 2, "too little heat"),
        ("calc temperature 6205 --rpm 1450 --fr 1kN --measured 15", 2, "above the ambient"),
        ("calc temperature 22220 --rpm 20000 --fr 100kN", 1, "no balance"),
        ("calc reference-speed 6205-2RS", 1, "rubbing seals"),
        ("calc reference-speed 51110", 1, "thrust ball"),
        ("calc reference-speed 29412E", 2, "--area"),
        ("calc reference-speed 6205 --fr 1kN --temp 10", 2, "no heat leaves"),
        ("calc oil-flow", 2, "--power"),
        ("calc drain --oil-flow 4 --slope 12", 2, "1 to 5"),
        ("calc film NU210 --rpm 1000 --nu 20 --element-load 1kN", 2, "--length"),
        ("calc film 6205 --rpm 1000 --nu 20 --fa 1kN --z 9", 2, "--angle"),
        ("calc film --rpm 1000 --nu 20 --dw 50 --pitch 40 --element-load 1kN", 2, "--dw"),
        ("calc cleanliness 6205 --code 12/15", 2, "--code"),
        ("calc cleanliness", 2, "--section"),
        ("calc mix --old lithium", 2, "--new"),
        ("calc mix --old ptfe --new polyurea", 1, "No table rates"),
        ("calc greases --temp 280", 1, "No tabulated grease"),
        ("calc greases --rpm 1000", 2, "needs a bearing"),
    ],
)
def test_a_refusal_names_its_cause(cli, command, status, words):
    outcome = cli(command)
    assert (outcome.status, outcome.out) == (status, "")
    assert words in " ".join(outcome.err.split())


def texts_for(one):
    if one.form is Form.CHOICE:
        return st.sampled_from(list(one.choices))
    if one.form in (Form.FLAG, Form.TEXT):
        return st.text("0123456789/", min_size=1, max_size=8)
    numbers = st.sampled_from([one.minimum, one.maximum]) | st.floats(one.minimum, one.maximum)
    return numbers.map(lambda number: f"{number:.8e}")


@pytest.mark.parametrize("name", CALCULATORS)
@settings(max_examples=60)
@given(data=st.data())
def test_anything_in_range_gives_finite_figures_or_a_refusal(catalog, name, data):
    calculator = calculator_named(name)
    chosen = data.draw(st.lists(st.sampled_from(calculator.inputs), max_size=4))
    typed = STARTS | {one.name: data.draw(texts_for(one)) for one in chosen}
    bearing = "" if calculator.subject is Subject.NOTHING else data.draw(st.sampled_from(BEARINGS))
    try:
        sheet = run_on_text(calculator, bearing, None, typed, catalog)
    except RodcatError as error:
        assert str(error)
    else:
        assert json.dumps(sheet.records[0], allow_nan=False) and sheet_text(sheet, 80)
