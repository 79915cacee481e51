"""One box for all that a clerk may have: a number, a size, words or a code."""

from rodcat.search.hits import Hit, HitType, SearchResult
from rodcat.search.searcher import Searcher

__all__ = ["Hit", "HitType", "SearchResult", "Searcher"]
