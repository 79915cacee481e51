"""Writing a copy of the catalog so that it is either whole or absent."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path

from rodcat.errors import StorageError
from rodcat.language import _


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = _("The folder {folder} could not be made ({reason}). Name another place.")
        raise StorageError(message.format(folder=folder, reason=error.strerror)) from None


def dated_name(stem: Path) -> Path:
    """Return a free name made of the stem and the time."""
    dated = f"{stem}-{datetime.now():%Y%m%d-%H%M%S}"
    names = (f"{dated}.sqlite" if attempt == 1 else f"{dated}-{attempt}.sqlite" for attempt in count(1))
    return Path(next(name for name in names if not os.path.lexists(name)))


@contextmanager
def finished_file(target: Path) -> Iterator[Path]:
    """Yield a path to write, which takes the target's name only if the block succeeds."""
    from tempfile import TemporaryDirectory

    try:
        with TemporaryDirectory(prefix=".rodcat-", dir=target.parent) as folder:
            draft = Path(folder, "draft.sqlite")
            yield draft
            draft.replace(target)
    except OSError as error:
        message = _(
            "The copy {path} could not be written ({reason}). Nothing was changed. "
            "Check that its folder exists, that you may write there and that the disk is not full."
        )
        raise StorageError(message.format(path=target, reason=error.strerror)) from None
