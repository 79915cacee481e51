"""What is worked out from the grammars, kept in the user's cache folder until a grammar changes."""

import contextlib
import os
import pickle
import zlib
from collections.abc import Callable
from functools import cache
from typing import TypeVar, cast

import lark

from rodcat import grammar

GRAMMARS = os.path.dirname(grammar.__file__)
_Value = TypeVar("_Value")


def cached(name: str, build: Callable[[], _Value]) -> _Value:
    """Return what ``build`` gave last time. A cache that is stale, broken or read-only only costs time."""
    path = os.path.join(_folder(), f"{name}.pickle")
    with contextlib.suppress(Exception), open(path, "rb") as file:  # unpickling can raise anything
        heading, content = file.readline(), file.read()
        if heading == _heading(content):
            return cast(_Value, pickle.loads(content))
    value = build()
    with contextlib.suppress(OSError):
        os.makedirs(_folder(), mode=0o700, exist_ok=True)
        unfinished = f"{path}.{os.getpid()}"
        content = pickle.dumps(value)
        with open(unfinished, "wb") as target:
            target.write(_heading(content) + content)
        os.replace(unfinished, path)
    return value


def _heading(content: bytes) -> bytes:
    """The content has its own checksum: with one byte changed, a parser may still load and then misread."""
    return f"{_stamp()} {zlib.crc32(content)}\n".encode()


@cache
def _folder() -> str:
    """These files are unpickled, so they are the user's own and never in the shared temp folder."""
    import platformdirs

    return platformdirs.user_cache_dir("rodcat", appauthor=False)


@cache
def _stamp() -> str:
    """Sum up all that the cached values depend on: Lark, the grammars, and the code that compiles them."""
    here = os.path.dirname(__file__)
    paths = [os.path.join(GRAMMARS, name) for name in sorted(os.listdir(GRAMMARS)) if name.endswith(".lark")]
    checksum = 0
    paths += [os.path.join(here, f"{name}.py") for name in ("derivation", "grammars", "whole_number")]
    for path in paths:
        with open(path, "rb") as file:
            checksum = zlib.crc32(file.read(), checksum)
    return f"{lark.__version__} {checksum}"
