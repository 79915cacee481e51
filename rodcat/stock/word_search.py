"""Finding stock lines by the beginnings of their words."""

from functools import cache
from typing import Any

from sqlalchemy import Select, bindparam, func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredWord
from rodcat.stock.lines import LINES, StockLine, fetch_lines
from rodcat.stock.records import as_one_word, words_in
from rodcat.stock.snapshots import reading_stock

MOST_TERMS = 8
_COMMON = 500  # words are counted no further: past this, any of them finds its hits early
_LAST_CHARACTER = "\U0010ffff"
_BEGUN = (StoredWord.word >= bindparam("start"), StoredWord.word < bindparam("end"))
_COUNT = select(func.count()).select_from(select(StoredWord.row_id).where(*_BEGUN).limit(_COMMON).subquery())


def search_stock(catalog: Catalog, query: str, limit: int = 20) -> list[StockLine]:
    """Return lines in which each word of the query begins a word: whole words before longer ones.

    A line's words are those of its text, maker, stock code and location, and its number's other spellings.
    """
    terms = list(dict.fromkeys(words_in(query)))
    if not terms or len(terms) > MOST_TERMS or limit < 1:
        return []
    with reading_stock(catalog) as session:
        # A-01 is one shelf and 6205-2R one number, before either is two words.
        found = _matching(session, [as_one_word(query)], limit)
        if terms != [as_one_word(query)] and len(found) < limit and (not found or " " in query.strip()):
            found = list(dict.fromkeys((*found, *_matching(session, terms, limit))))
    return found[:limit]


def _matching(session: Session, terms: list[str], limit: int) -> list[StockLine]:
    """Walk the index of the rarest term, and check the others on the lines that it leads to."""
    rarest = terms[0]
    if len(terms) > 1:
        rarest = min(terms, key=lambda term: session.connection().scalar(_COUNT, _range(term)) or 0)
    patterns = {f"term{index}": f"% {term}%" for index, term in enumerate(terms)}
    wanted = 2 * limit
    while True:  # a line comes once for each of its words that the term begins
        lines = fetch_lines(session, _statement(len(terms)), most=wanted, **_range(rarest), **patterns)
        found = list(dict.fromkeys(lines))
        if len(found) >= limit or len(lines) < wanted:
            return found
        wanted *= 4


def _range(term: str) -> dict[str, str]:
    return {"start": term, "end": term + _LAST_CHARACTER}


@cache
def _statement(terms: int) -> Select[*tuple[Any, ...]]:
    has_terms = (StoredLine.words.like(bindparam(f"term{index}")) for index in range(terms))
    return (
        LINES.join(StoredWord, StoredWord.row_id == StoredLine.row_id)
        .where(*_BEGUN, *has_terms)
        .order_by(StoredWord.word, StoredWord.row_id, StoredLine.position)
        .limit(bindparam("most"))
    )
