"""Keeping the stock's lines in step with the decoder and the own sizes, and reading them."""

import hashlib
import re
from codecs import BOM_UTF8
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from weakref import WeakKeyDictionary

from sqlalchemy import Engine, func, select, update
from sqlalchemy.orm import Session

import rodcat
from rodcat import grammar
from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredList, StoredRow
from rodcat.catalog.models.tables import StoredOwnFigures
from rodcat.catalog.ratings import own_figures
from rodcat.catalog.ratings.own_sizes import Resolver
from rodcat.catalog.storage.database import UnusableError
from rodcat.errors import StorageError
from rodcat.stock import storage
from rodcat.stock.corrections import Corrections, stored_corrections
from rodcat.stock.items import ItemReader

_DECIDING_FILES = (
    "text.py units.py spreadsheets/cells.py catalog/ratings/own_sizes.py stock/evidence.py stock/headings.py "
    "stock/items.py stock/listed_sizes.py stock/numbers.py stock/recipes.py stock/records.py stock/rows.py"
)
_DECODED_BY = select(StoredList.id, StoredList.decoder)
_OWN_FIGURES_STATE = select(
    func.count(), func.sum(StoredOwnFigures.id), func.max(StoredOwnFigures.imported_at)
)
_resolvers: WeakKeyDictionary[Engine, tuple[object, Resolver]] = WeakKeyDictionary()


def resolver_in(session: Session) -> Resolver:
    """Return the own sizes as a transaction sees them. They are read again only when they have changed."""
    if "resolver" not in session.info:
        connection = session.connection()
        state = tuple(connection.execute(_OWN_FIGURES_STATE).one())
        known = _resolvers.get(connection.engine)
        if known is None or known[0] != state:
            known = _resolvers[connection.engine] = state, Resolver(own_figures.stored(connection))
        session.info["resolver"] = known[1]
    resolver: Resolver = session.info["resolver"]
    return resolver


def item_reader(session: Session) -> ItemReader:
    return ItemReader(resolver_in(session), Corrections(stored_corrections(session)))


def decoder_stamp(catalog: Catalog, resolver: Resolver) -> str:
    """Name all that decides what a row means: the release, ``seed/``, the code, and the own sizes."""
    return f"{rodcat.__version__} {catalog.edition} {_code_digest()} {resolver.digest}".rstrip()


@cache
def _code_digest() -> str:
    package = Path(rodcat.__file__).parent
    files = [
        *Path(grammar.__file__).parent.glob("*.lark"),
        *(package / "designation").rglob("*.py"),
        *(package / "reference").glob("*.py"),
        *(package / name for name in _DECIDING_FILES.split()),
    ]
    return content_digest([file.read_bytes() for file in files])


def content_digest(files: list[bytes]) -> str:
    """Digest texts whatever their order and line ends, so that Windows and Linux counters agree."""
    texts = sorted(file.removeprefix(BOM_UTF8).replace(b"\r\n", b"\n") for file in files)
    return hashlib.sha256(b"\0".join(texts)).hexdigest()[:16]


def is_stale(stamp: str, ours: str) -> bool:
    """A newer release's work is left alone, or two counters would keep undoing each other's."""
    return stamp != ours and _release(stamp) <= _release(ours)


def _release(stamp: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", stamp.partition(" ")[0])]


def _stale_lists(catalog: Catalog, session: Session) -> list[int]:
    ours = decoder_stamp(catalog, resolver_in(session))
    return [list_id for list_id, stamp in session.connection().execute(_DECODED_BY) if is_stale(stamp, ours)]


@contextmanager
def reading_stock(catalog: Catalog) -> Iterator[Session]:
    """Read a snapshot, after decoding its lines afresh where that is due and needs no waiting."""
    with catalog.reading() as session:
        if not _stale_lists(catalog, session):
            yield session
            return
    refresh_if_free(catalog)
    with catalog.reading() as session:
        yield session


def refresh_if_free(catalog: Catalog, progress: storage.Progress | None = None) -> bool:
    """Return whether the lines are up to date: not while another counter writes, or this one may not."""
    try:
        refresh(catalog, progress, wait=False)
    except UnusableError:
        raise
    except StorageError:
        return False
    return True


def refresh(catalog: Catalog, progress: storage.Progress | None = None, wait: bool = True) -> int:
    """Decode afresh every row, bearing or not, that was read by other rules. Return how many that was."""
    with catalog.reading() as session:
        if not _stale_lists(catalog, session):
            return 0
    done = 0
    with storage.writing_in_bulk(catalog, wait) as session:
        stale = _stale_lists(catalog, session)  # another counter may have done it meanwhile
        reader, in_stale = item_reader(session), StoredRow.list_id.in_(stale)
        total = session.scalar(select(func.count()).where(in_stale)) or 0
        storage.delete_lines(session, in_stale)
        for stored in session.scalars(select(StoredList).where(StoredList.id.in_(stale))).all():
            for batch in storage.stored_rows(session, stored.id):
                storage.decode_rows(session, reader, stored, batch)
                done += len(batch)
                if progress:
                    progress(done, total)
        stamp = decoder_stamp(catalog, reader.resolver)
        session.execute(update(StoredList).where(StoredList.id.in_(stale)).values(decoder=stamp))
    return done
