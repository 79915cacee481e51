import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rodcat.catalog import open_catalog
from rodcat.designation.decoder import decode
from rodcat.errors import InputError
from rodcat.search import HitType, Searcher
from rodcat.search.entries import catalog_entries
from rodcat.sheets.layout import lay_out
from rodcat.sheets.search import search_sheet

PIECES = [
    *[
        "0",
        "1",
        "25",
        "52",
        "6205",
        "3/4",
        "1-5/8",
        "x",
        "*",
        "?",
        "..",
        ",",
        ".",
        "-",
        "/",
        "<",
        ">",
        "=",
        "d",
        "D",
        "B",
        "mm",
        "in",
        "a",
    ],
    '"',
    " ",
    " ",
    " ",
    "C3",
    "2RS",
]
PIECES += ["sealed", "bore", "tapered", "SKF", "GOST", "½", "٣", "İ"]


@pytest.mark.parametrize(
    "query", ["", "   ", "???", "*", "hello", "RAL 6018", "1x2x3x4", "\0\x1b", "6" * 201]
)
def test_an_empty_or_senseless_query_gets_a_hint(searcher, query):
    result = searcher.search(query)
    assert result.hits == ()
    assert result.hint


@settings(max_examples=400)
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=8).map("".join)))
def test_any_text_gets_hits_that_say_why_or_a_hint(catalog, searcher, query):
    result = searcher.search(query, 5)
    assert result.hits or result.hint
    assert len(result.hits) <= 5
    assert all(hit.why and hit.designation for hit in result.hits)
    exact = [hit.exact for hit in result.hits]
    assert exact == sorted(exact, reverse=True)
    sheet = search_sheet(result, catalog)
    json.dumps(sheet.records, allow_nan=False)
    assert list(lay_out(sheet, 80))


def test_many_stars_do_not_hang(found):
    assert found("*?" * 11 + "*Q") == []


def test_the_limit(searcher):
    assert searcher.search("62", 3).more
    assert not searcher.search("62?5", 2).more
    with pytest.raises(InputError, match="limit"):
        searcher.search("62", 0)


def test_every_listed_text_decodes_to_its_own_bearing(catalog):
    def differs(entry):
        reading = decode(entry.text)
        sizes, listed = (reading.d or 0, reading.D or 0), (entry.size.d, entry.size.D or 0)
        return reading.kind != entry.size.kind or sizes != pytest.approx(listed, abs=0.01)

    assert [entry.text for entry in catalog_entries(catalog) if differs(entry)] == []


def test_every_shipped_size_has_a_rank(catalog):
    assert {entry.text[:2] for entry in catalog_entries(catalog) if entry.rank == 0} == {"62"}


def test_a_warm_search_needs_no_database(catalog):
    class Once:
        sizes, table, table_entries = catalog.sizes, catalog.table, catalog.table_entries
        codes, resolver = catalog.codes, catalog.resolver

    searcher = Searcher(Once)
    del Once.sizes, Once.table, Once.table_entries, Once.codes, Once.resolver
    for query in ("6205", "25x52x15", "sealed 25", "LLU", "noise"):
        assert searcher.search(query).hits


@pytest.fixture
def store(cli, tmp_path):
    """A catalog with the user's own sizes and stock."""
    database = tmp_path / "store.sqlite"
    (tmp_path / "own.csv").write_text("designation,d,D,B\nACME-77,26,57,13\n6206,30,62,17\n")
    (tmp_path / "stock.csv").write_text(
        "Description,Quantity,Location\n6205-2RS1 SKF [VMI],4,Pump shelf\n6312 C3,2,Rack 7\n"
    )
    assert cli("ratings import", tmp_path / "own.csv", "--db", database).status == 0
    assert cli("stock import", tmp_path / "stock.csv", "--db", database).status == 0
    with open_catalog(str(database)) as opened:
        yield Searcher(opened)


def test_the_users_own_sizes_are_found_and_win(store):
    for query in ("26x57x13", "acme-77", "ACME"):
        assert store.search(query).hits[0].D == 57
    assert store.search("6206").hits[0].B == store.search("6206 C3").hits[0].B == 17
    # The own size is of the open form, as on its card: the closed one stays standard.
    assert store.search("6206 ZZ").hits[0].B == 16
    assert "6206-2RS" not in [hit.designation for hit in store.search("30x62x17 sealed").hits]
    assert store.search("30x62x17").hits[0].designation == "6206"
    assert "6206" not in [hit.designation for hit in store.search("30x62x16").hits]


def test_stock_is_searched_too(catalog, store):
    assert [(hit.basic, hit.line.quantity) for hit in store.search_stock("pump")] == [("6205", 4)]
    assert HitType.STOCK not in {hit.type for hit in store.search("6205").hits}
    assert [hit.type for hit in store.search_all("62", 2).hits] == [HitType.BEARING, HitType.STOCK]
    result = store.search_all("rack 7")
    assert ([hit.as_dict()["location"] for hit in result.hits], result.hint) == (["Rack 7"], "")
    assert "[VMI]" in str(search_sheet(store.search_all("6205"), catalog).blocks)
