"""Telling one state of ``seed/`` from another."""

import hashlib
import os
from codecs import BOM_UTF8
from functools import cache

from sqlalchemy import Connection, select

from rodcat import __version__, seed
from rodcat.catalog.models.tables import SeedEdition
from rodcat.catalog.storage.schema import latest_revision


@cache
def seed_edition() -> int:
    """Return a digest of the release and its seed files.

    It covers their text, not their dates or line ends, so every installation of a release has one edition.
    """
    digest = hashlib.sha256(f"{__version__} {latest_revision()}".encode())
    for folder, subfolders, names in os.walk(seed.FOLDER):
        subfolders.sort()
        for name in sorted(name for name in names if name.endswith(".csv")):
            with open(os.path.join(folder, name), "rb") as file:
                content = file.read().removeprefix(BOM_UTF8).replace(b"\r\n", b"\n")
            place = folder.removeprefix(seed.FOLDER).replace(os.sep, "/")
            digest.update(f"{place}/{name} {len(content)}\n".encode() + content)
    return int.from_bytes(digest.digest()[:8], signed=True)


def is_loaded(connection: Connection, edition: int) -> bool:
    editions = SeedEdition.__table__
    return connection.scalar(select(editions.c.position).where(editions.c.edition == edition)) is not None
