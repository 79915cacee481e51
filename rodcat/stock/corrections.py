"""What the store has taught rodcat about its own items."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from rodcat.catalog.models.stock import StoredCorrection
from rodcat.text import folded_phrase


class Correction(NamedTuple):
    """That a stock code or a text is a certain bearing, or is none."""

    id: int
    code: str  # empty where it goes by the text
    text: str  # beside a code, what the item was called when it was taught
    list_name: str  # empty for every list
    number: str | None  # None for "no bearing"
    taught_at: datetime

    @property
    def item(self) -> str:
        return self.code or self.text

    @property
    def subject(self) -> tuple[bool, str, str]:
        """What is equal for two corrections of which the later replaces the earlier."""
        return bool(self.code), folded_phrase(self.item), folded_phrase(self.list_name)

    def as_dict(self) -> dict[str, Any]:
        return {
            "item": self.item,
            "code": self.code or None,
            "text": self.text or None,
            "list": self.list_name or None,
            "number": self.number,
            "is_bearing": self.number is not None,
            "taught_at": self.taught_at.isoformat(timespec="seconds"),
        }


class Corrections:
    """Looks a row up among the corrections."""

    def __init__(self, taught: Iterable[Correction] = ()) -> None:
        self._by_subject = {one.subject: one for one in taught}
        told = [(subject, one.number) for subject, one in self._by_subject.items()]
        self.digest = sha256(repr(told).encode()).hexdigest()[:16] if told else ""

    def about(self, code: str, texts: Sequence[str], list_name: str = "") -> Correction | None:
        """The code goes before the texts, and a correction for this list before one for all."""
        if not self._by_subject:
            return None
        for is_code, name in ((True, code), *((False, text) for text in (*texts, code))):
            for scope in dict.fromkeys((folded_phrase(list_name), "")) if name else ():
                if found := self._by_subject.get((is_code, folded_phrase(name), scope)):
                    return found
        return None


def stored_corrections(session: Session) -> list[Correction]:
    columns = (getattr(StoredCorrection, name) for name in Correction._fields)
    rows = map(Correction._make, session.connection().execute(select(*columns).order_by(StoredCorrection.id)))
    return [one._replace(taught_at=one.taught_at.replace(tzinfo=UTC)) for one in rows]
