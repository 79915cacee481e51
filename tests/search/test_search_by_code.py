import pytest

from rodcat.errors import NotFoundError
from rodcat.search import HitType
from rodcat.sheets.layout import lay_out, plain
from rodcat.sheets.search import code_sheet


@pytest.mark.parametrize(
    ("code", "maker", "other", "its_code"),
    [
        ("LLU", "NTN", "NSK", "DDU"),
        ("llu", "NTN", "SKF", "2RS1"),
        ("/W33", "SKF", "NSK", "E4"),
        ("VV", "NSK", "NTN", "LLB"),
    ],
)
def test_a_code_gives_the_other_makers_codes(searcher, code, maker, other, its_code):
    hit = searcher.search(code).hits[0]
    assert hit.type is HitType.CODE
    assert maker in hit.as_dict()["makers"]
    assert its_code in hit.as_dict()["equivalents"][other]


def test_a_look_alike_is_no_equivalent(searcher):
    assert "2RU" not in searcher.search("LLU").hits[0].meaning.equivalents()["Koyo"]  # Koyo's does not touch


def test_each_meaning_is_a_hit_and_the_named_makers_is_first(searcher):
    closures = {hit.as_dict()["features"].get("closure") for hit in searcher.search("ZZ").hits if hit.meaning}
    assert {"shield", "contact_seal"} <= closures
    assert searcher.search("ZZ").hits[0].as_dict()["features"]["closure"] == "shield"
    assert searcher.search("MRC ZZ").hits[0].as_dict()["features"]["closure"] == "contact_seal"


def test_a_code_comes_before_the_numbers_that_begin_like_it(searcher):
    types = [hit.type for hit in searcher.search("C3").hits]
    assert types[0] is HitType.CODE
    assert HitType.BEARING in types


def test_a_code_typed_with_a_gap(found):
    assert found("2 RS")[0] == "2RS"


def test_w33_is_no_width(searcher):
    assert HitType.BEARING not in {hit.type for hit in searcher.search("W33").hits}


def test_the_code_sheet(catalog):
    sheet = code_sheet("llu", catalog)
    text = " ".join(" ".join(map(plain, lay_out(sheet, 80))).split())
    assert "LLU: Contact seal on both sides" in text
    assert "NSK DDU" in text
    assert sheet.sources
    with pytest.raises(NotFoundError, match="QXW"):
        code_sheet("QXW", catalog)
