"""Whole numbers: ``grammar/designation.lark`` called directly, and the trees that ``rodcat.parse`` gives."""

import pytest
from lark import Tree, UnexpectedInput

import rodcat
from rodcat.designation.parse.whole_number import whole_grammar
from rodcat.errors import InputError, NotFoundError

NUMBERS = [
    *[
        "6202ZZC3P4",
        "HR30205J",
        "6205-2RS1/C3",
        "7205 BECBP",
        "22222 EK/C3W33",
        "7005CTYNSULP4",
        "NU 208 ECP",
    ],
    *["2215-K+H315", "4T-LM11949/LM11910", "UCP205-16", "HK2016-2RS", "25BC02JPP3", "6203-2RS-3/4", "205PP"],
    *["62052Z", "R8ZZ", "76-180205", "30TAC62B"],
]


@pytest.fixture(scope="module")
def grammar():
    return whole_grammar()


def leaves(tree):
    return [(token.type, str(token)) for token in tree.scan_values(bool)]


def rules(tree):
    return [str(branch.data) for branch in tree.iter_subtrees_topdown()]


@pytest.mark.parametrize("text", NUMBERS)
def test_the_grammar_as_written_accepts_a_whole_number(grammar, text):
    assert grammar.parse(text).data == "designation"


@pytest.mark.parametrize("text", ["ZZ", "6205 $", "6205+", "QQ6205", "6205ЖЖЖ"])
def test_the_grammar_as_written_refuses_what_is_no_number(grammar, text):
    with pytest.raises(UnexpectedInput):
        grammar.parse(text)


@pytest.mark.parametrize("text", [*NUMBERS, "Bearing\u200b 6205 SKF 2RS", "6205 QXW", "6386/K-6320/Q"])
def test_the_tree_covers_what_the_parts_do(text):
    tokens, parts = list(rodcat.parse(text).scan_values(bool)), rodcat.decode(text).parts
    assert all(text[token.start_pos : token.end_pos] == token for token in tokens)

    def characters(spans):
        return {place for start, end in spans for place in range(start, end) if text[place].isalnum()}

    assert characters((t.start_pos, t.end_pos) for t in tokens) == characters((p.start, p.end) for p in parts)


def test_a_tree_has_the_prefixes_the_system_and_the_groups_of_suffixes():
    tree = rodcat.parse("HR30205JP5")
    assert isinstance(tree, Tree)
    assert leaves(tree) == [
        ("PREFIX", "HR"),
        ("TAPERED", "302"),
        ("BORE_CODE", "05"),
        ("DESIGN", "J"),
        ("PRECISION", "P5"),
    ]
    assert rules(tree) == [
        *["designation", "prefixes", "basic_number", "metric", "roller"],
        *["suffixes", "japanese_order", "internal", "precision"],
    ]


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("6202ZZC3P4", "japanese_order"),
        ("6202-2Z-P4-C3", "european_order"),
        ("6205-2RS1/C3", "european_order"),
        ("6202C3ZZ", "mixed_order"),
        ("6202 QXW", "mixed_order"),
    ],
)
def test_the_order_of_the_suffixes(text, order):
    assert order in rules(rodcat.parse(text))


def test_sets_pairs_accessories_and_stray_codes_have_their_rules():
    assert "set" in rules(rodcat.parse("7205BDB"))
    assert {"assembly", "part", "mate"} <= set(rules(rodcat.parse("LM11949/10")))
    assert {"attached", "sleeve"} <= set(rules(rodcat.parse("22211 EK H311")))
    assert leaves(rodcat.parse("6205 SKF 2RS"))[-1] == ("STRAY_CODE", "2RS")


def test_the_maker_decides_the_tree():
    assert "gost" in rules(rodcat.parse("7205", "GOST")) and "metric" in rules(rodcat.parse("7205"))


def test_every_alternative_has_its_own_tree():
    (other,) = rodcat.decode("106-2RS").alternatives
    assert "american" in rules(other.tree.with_tokens())


def test_a_text_without_a_bearing_has_no_tree():
    with pytest.raises(NotFoundError):
        rodcat.parse("RAL 6018")
    with pytest.raises(InputError):
        rodcat.parse("6205 " * 200)


def test_the_command_prints_the_tree(cli):
    assert "CLEARANCE  C3" in cli("decode --tree 6202ZZC3").out
    (record,) = cli("decode --tree --json 6202ZZC3").records
    assert [child["rule"] for child in record["tree"]["children"]] == ["basic_number", "suffixes"]


def test_the_command_says_why(cli):
    why = cli("decode --why --json Bearing 7205").records[0]["why"]
    assert [(one["basic"], one["outcome"]) for one in why] == [("7205", "taken"), ("30205", "outweighed")]
    assert why[0]["cost"] < why[1]["cost"] and "word" in why[0]["evidence"]
    assert "piece of a longer code" in cli("decode --why 245-7315 Spring").out
    assert "Nothing in the text" in cli("decode --why grease").out
