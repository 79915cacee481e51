"""A small made-up plant and store, to try rodcat without files of one's own."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from rodcat import seed
from rodcat.catalog import open_catalog
from rodcat.errors import InputError
from rodcat.language import _, current_language
from rodcat.machines.importing.any_file import import_file


def _files() -> list[Path]:
    return [Path(seed.FOLDER, "demo", current_language(), name) for name in ("store.csv", "plant.csv")]


@contextmanager
def demo_database() -> Iterator[Path]:
    """Yield a catalog's file that holds the made-up plant and store, and delete it afterwards."""
    with TemporaryDirectory(prefix="rodcat-demo-", ignore_cleanup_errors=True) as folder:
        database = Path(folder, "demo.sqlite")
        with open_catalog(database) as catalog:
            for file in _files():
                import_file(catalog, file)
        yield database


def write_demo_files(folder: str | os.PathLike[str]) -> list[Path]:
    """Copy the two lists into a folder, as patterns for one's own. No file is replaced."""
    targets = [Path(folder, file.name) for file in _files()]
    if taken := next((target for target in targets if os.path.lexists(target)), None):
        raise InputError(_("{path} exists already. Name another folder.").format(path=taken))
    os.makedirs(folder, exist_ok=True)
    for file, target in zip(_files(), targets, strict=True):
        shutil.copyfile(file, target)
    return targets
