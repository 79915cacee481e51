"""Reading the JSON in the stock's tables, which one damaged byte can leave valid but meaningless."""

from collections.abc import Iterator
from contextlib import contextmanager
from json import JSONDecodeError


@contextmanager
def checking(column: str) -> Iterator[None]:
    """Raise a stored value's wrong shape as the error that the catalog reports as damage."""
    try:
        yield
    except (ValueError, TypeError, LookupError, AttributeError):
        raise JSONDecodeError(column, "", 0) from None
