"""Writing a file so that it is either whole or absent."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from rodcat.errors import StorageError
from rodcat.language import _

# Windows: a sharing violation, a lock violation. Renaming over an open file is only "access denied".
_IN_USE = (32, 33)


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


def draft_beside(target: Path) -> Path:
    """Return a free name in the target's own folder, so that a file made there gets the folder's permissions.

    A file made in a temporary folder would keep that folder's: for its owner alone.
    """
    return target.with_name(f".rodcat-{os.urandom(8).hex()}.part")


@contextmanager
def finished_file(target: Path) -> Iterator[Path]:
    """Yield a path to write, which takes the target's name only if the block succeeds."""
    draft = draft_beside(target)
    try:
        draft.touch(exist_ok=False)
        yield draft
        with suppress(OSError):  # a file that is replaced keeps its permissions
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise _not_written(target, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _not_written(target: Path, error: OSError) -> StorageError:
    refused_by_the_file = isinstance(error, PermissionError) and os.path.isfile(target)
    if getattr(error, "winerror", None) in _IN_USE or refused_by_the_file:
        message = _(
            "{path} could not be written ({reason}). Nothing was changed. If it is open in Excel or "
            "another program, close it there and try again; or use another name or folder."
        )
    else:
        message = _(
            "The copy {path} could not be written ({reason}). Nothing was changed. "
            "Check that its folder exists, that you may write there and that the disk is not full."
        )
    return StorageError(message.format(path=target, reason=error.strerror))
