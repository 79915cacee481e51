import pytest

from rodcat.search import Searcher
from rodcat.search.codes import CodeIndex


@pytest.fixture(scope="session")
def searcher(catalog):
    return Searcher(catalog)


@pytest.fixture(scope="session")
def found(searcher):
    """The texts of a query's hits, best first."""
    return lambda query, limit=20: [hit.designation for hit in searcher.search(query, limit).hits]


@pytest.fixture(scope="session")
def codes(catalog):
    return CodeIndex(catalog.codes)
