import pytest

from rodcat.designation.decoder import decode


@pytest.mark.parametrize(
    ("query", "basic", "bore_mm"),
    [
        ("6205", "6205", 25),
        ("6205-2RS1/C3", "6205", 25),
        ("608 ZZ", "608", 8),
        ("608 2", "608", 8),
        ("nu 208", "NU208", 40),
        ("62/22", "62/22", 22),
        ("22 222", "22222", 110),
        ("230 500", "230/500", 500),
        ("25BC02JPP3", "6205", 25),
        ("180205", "6205", 25),
        ("UCP205-16", "UCP205-16", 25.4),
        ("K 10x13x10 TN", "K10X13X10", 10),
        ("RODAMIENTO RIGIDO DE BOLAS SKF 6312-2RS1 C3", "6312", 60),
        ("Rodamiento 6205 25x52x15", "6205", 25),
        ("Bearing, Ball #32014", "32014", 70),
    ],
)
def test_a_whole_number_is_its_own_first_hit(searcher, query, basic, bore_mm):
    hit = searcher.search(query).hits[0]
    assert (hit.basic, hit.d, hit.exact) == (basic, bore_mm, True)
    assert decode(hit.designation).basic == basic


@pytest.mark.parametrize("query", ["6205-2RS1/C3", "SKF 7205", "GOST 7205", "6205-2RS1/QXW", "MRC 205SZZ"])
def test_the_hit_keeps_the_codes_and_the_maker(found, query):
    assert decode(found(query)[0]).key == decode(query).key


def test_every_reading_and_every_bearing_of_a_line_is_a_hit(searcher):
    assert [hit.basic for hit in searcher.search("6314C3/7314BDBC3").hits] == ["6314", "7314"]
    for hit in searcher.search("2205").hits:
        assert decode(hit.designation).kind == hit.kind


def test_words_add_their_features_to_a_number(found):
    assert found("6205 sealed")[0] == found("rodamiento sellado 6205")[0] == "6205-2RS"
    assert found("sealed 6205DDU")[0] == "6205DDU"


def test_a_begun_number_lists_its_series_by_bore(found):
    assert found("62", 4) == ["6200", "6201", "6202", "6203"]
    assert found("tapered 302", 2) == ["30202", "30203"]
    assert found("ucp2", 2) == ["UCP201", "UCP202"]


def test_two_digits_that_begin_no_common_series_are_a_bore(found):
    assert found("25")[0] == "6205"


def test_a_cup_finds_its_pairs(found):
    assert "LM11949/LM11910" in found("LM11910")


def test_a_whole_number_comes_before_those_that_contain_it(found):
    hits = found("2205")
    assert hits[0] == "2205"
    assert {"22205", "32205", "NU2205"} < set(hits)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("62?5", ["6205", "6215"]),
        ("62_5", ["6205", "6215"]),
        ("SKF 62?5", ["6205", "6215"]),
        ("62*5", ["6205", "6215"]),
        ("*208", ["6208", "30208"]),
        ("62?5-2RS", ["6205-2RS", "6215-2RS"]),
        ("62?52Z", ["6205-2Z", "6215-2Z"]),
    ],
)
def test_worn_numbers(found, query, expected):
    assert found(query, 2) == expected


def test_a_star_between_figures_may_be_either(found):
    assert {"626", "6219"} < set(found("6*19", 100))


def test_a_mistyped_number_is_only_suggested(searcher):
    result = searcher.search("6250")
    assert result.hits[0].designation == "6205"
    assert all(not hit.exact and "Did you mean" in hit.why for hit in result.hits)
    assert "6250" in result.hint


def test_a_mistyped_number_keeps_its_suffixes(found):
    assert "6205-2RS" in found("6250-2RS")


@pytest.mark.parametrize("query", ["6205", "620", "62?5", "NU20", "LM1194"])
def test_no_suggestion_stands_beside_a_real_match(searcher, query):
    assert {hit.exact for hit in searcher.search(query).hits} == {True}


def test_a_size_of_the_plan_alone_is_never_listed(searcher, found):
    assert decode("NF208").size_source == "plan"
    assert "NF208" not in found("40x80x18", 100) + found("NF20", 100) + found("N?208", 100)
    assert "no catalogue" in searcher.search("NF208").hits[0].why
