"""The grammars, called directly."""

import os
from importlib import import_module

import pytest

from rodcat.designation.evidence import Evidence
from rodcat.designation.parse import systems as readers
from rodcat.designation.parse.cache import GRAMMARS
from rodcat.designation.parse.grammars import source_of, systems
from rodcat.designation.parse.lexer import parse, splits_of
from rodcat.designation.parse.patterns import rules_beginning


def test_each_system_is_one_grammar_and_one_reader():
    grammars = {name.removesuffix(".lark") for name in os.listdir(GRAMMARS) if name.endswith(".lark")}
    assert set(systems()) == grammars - {"designation", "shared"}
    for system in systems():
        reader = import_module(f"{readers.__name__}.{system}")
        assert callable(reader.read) and isinstance(reader.NEEDS, Evidence)
        assert f"%import .{system}.{system}\n" in source_of("designation")


@pytest.mark.parametrize(
    ("system", "text", "rule", "tokens"),
    [
        ("metric", "6222", "ball", ["62", "22"]),
        ("metric", "62205", "ball", ["622", "05"]),
        ("metric", "NU 2208", "cylindrical", ["NU", "22", "08"]),
        ("metric", "6203-5/8", "ball", ["62", "03", "-5/8"]),
        ("gost", "76-180205", "standard", ["7", "6", "1802", "05"]),
        ("needle", "K 10x13x10".upper(), "spelt_out", ["K", "10", "13", "10"]),
        ("abma_tapered", "LM11949/10", "assembly", ["LM", "11949", "10"]),
        ("nameplate", "25BC02JPP35", "nameplate", ["25", "BC", "02", "J", "P", "P", "3", "5"]),
    ],
)
def test_a_basic_number_is_split_into_its_terminals(system, text, rule, tokens):
    parsed = parse(system, text)
    assert (parsed.tree.data, list(parsed.tree.scan_values(bool))) == (rule, tokens)


@pytest.mark.parametrize("text", ["62 05", "6297", "NU", "6205-11", "NU2 08"])
def test_what_is_no_metric_number(text):
    assert parse("metric", text) is None


def test_the_lexer_proposes_every_place_where_a_number_can_end():
    text = "594A/592A-2RS"
    ends = {found[0] for rule in rules_beginning(text[:2]) for found in splits_of(rule, text)}
    assert {"594", "594A", "594A/592", "594A/592A"} <= ends
    assert "59" not in ends
