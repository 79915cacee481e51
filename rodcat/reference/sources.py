"""Where each figure and code comes from."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.language import _

UNVERIFIED = "unverified"
OWN = "own"  # the user's own figures


class Source(NamedTuple):
    key: str
    title: str
    location: str


@cache
def sources() -> dict[str, Source]:
    return {
        row["key"]: Source(**row) for name in seed.names("sources") for row in seed.rows(f"sources/{name}")
    }


def source_title(key: str, known: Mapping[str, Source] | None = None) -> str:
    """Return a source's title; several keys may be given, separated by spaces."""
    known = sources() if known is None else known
    return "; ".join(_(known[one].title) if one in known else one for one in key.split())
