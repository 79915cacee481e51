"""Each weight has a text that is read as the trade reads it, and otherwise once the weight is zero."""

import pytest

from rodcat.designation.codes.suffixes import split_suffix
from rodcat.designation.decoder import decode_in
from rodcat.designation.evidence import NO_CONTEXT, Context
from rodcat.designation.parse import systems
from rodcat.designation.rank import weights

# Weight: the text, and what must hold of its answer.
EXAMPLES = {
    "PER_CODE": ("6205NRZZ", {"pieces": "62 05 NR ZZ"}),
    "ACROSS_A_SEPARATOR": ("6205 N 2RS1", {"status": "ok"}),
    "OUT_OF_ORDER": ("SKF 629 2RSR", {"pieces": "62 9 2RSR"}),
    "TRADE_WIDE": ("MRC 106 ZZ", {"closure": "contact_seal"}),
    "OF_ANOTHER_MAKER": ("9105K", {"status": "ok", "bore": "cylindrical"}),
    "BLENDED": ("6309C3E", {"status": "ok"}),
    "PER_UNKNOWN": ("7207C-5QXWP4", {"contact_angle": 15}),
    "PER_UNKNOWN_CHARACTER": ("6205ZZQX", {"closure": "shield"}),
    "ONLY_PLANNED": ("6420", {"kind": "tapered_inch"}),
    "NOT_LISTED": ("16150", {"kind": "tapered_inch"}),
    "SPLIT_DIGITS": ("22222RZ", {"basic": "22222"}),
    "INCH_STUD": ("CF3", {"kind": "track_roller"}),
    "MCGILL_NEEDLE": ("MR52", {"kind": "miniature_ball"}),
    "RARE_MINIATURE": ("126-2RS", {"status": "ambiguous"}),
    "BARE_INCH_PART": ("368", {"status": "ambiguous"}),
    "MINIATURE_WITHOUT_LETTERS": ("106-2RS", {"status": "ambiguous", "basic": "MR106"}),
    "GOST": ("7205", {"status": "ok", "kind": "angular_contact"}),
    "SHORT_FORM": ("SKF 205", {"design": "filling_slots"}),
    "FILLING_SLOT": ("Bearing #203", {"design": None}),
    "AMERICAN": ("106-2RS", {"basic": "MR106"}),
    "WITHOUT_ITS_DUTY_LETTERS": ("89440", {"status": "ok", "kind": "cylindrical_roller_thrust"}),
    "AMERICAN_ANGULAR": ("Bearing 203", {"basic": "6203"}),
    "AFTER_A_NUMBER_SIGN": ("Bearing #203", {"status": "ok"}),
    "AGAINST_A_TYPE_WORD": ("Подшипник 32310 конический", {"kind": "tapered_metric"}),
    "OF_THE_STATED_SIZE": ("3320", {"kind": "tapered_inch", "status": "ok"}),
    "OF_THE_STATED_WIDTH": ("7205", {"basic": "30205"}),
    "IN_ITS_SCRIPT": ("Подшипник 7205", {"basic": "30205"}),
    "IN_ANOTHER_SCRIPT": ("32208E", {"basic": "32208"}),
    "MAKERS_OWN_SYSTEM": ("7205 GOST", {"basic": "30205"}),
    "MAKERS_OWN_SERIES": ("SKF 205", {"design": "filling_slots"}),
    "ANOTHER_MAKERS_SYSTEM": ("Timken 368", {"status": "ok", "kind": "tapered_inch"}),
    "RIVAL_MARGIN": ("7205CDBM", {"status": "ambiguous"}),
    "AS_LIKELY": ("106-2RS", {"status": "ambiguous"}),
    "WORTH_SHOWING": ("7205", {"alternatives": ["30205"]}),
}
CONTEXTS = {
    "OF_THE_STATED_SIZE": Context(D=80.167),  # the cup 3320, not the double row ball bearing
    "OF_THE_STATED_WIDTH": Context(d=25, D=52, B=16.25),
}


def forget_readings():
    for cached in (split_suffix, systems.read_number, systems._read_split):
        cached.cache_clear()


@pytest.fixture(autouse=True)
def fresh_readings():
    yield
    forget_readings()


def holds(weight):
    text, expected = EXAMPLES[weight]
    bearing = decode_in(text, CONTEXTS.get(weight, NO_CONTEXT))
    found = {
        **bearing.as_dict(),
        **bearing.features.as_dict(),
        "pieces": " ".join(part.text for part in bearing.parts),
        "alternatives": [other.basic for other in bearing.alternatives],
    }
    return all(found[name] == value for name, value in expected.items())


def test_every_weight_has_an_example():
    assert set(EXAMPLES) == {name for name in vars(weights) if name.isupper()}


@pytest.mark.parametrize("weight", EXAMPLES)
def test_the_example_needs_its_weight(weight, monkeypatch):
    assert holds(weight)
    monkeypatch.setattr(weights, weight, 0)
    forget_readings()
    assert not holds(weight)
