"""Telling rodcat what an item is, for good."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import delete, func, select, true
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredCorrection, StoredLine, StoredList, StoredRow
from rodcat.designation.model import Status
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock import storage
from rodcat.stock.corrections import Correction, stored_corrections
from rodcat.stock.editing import CHANGED_MEANWHILE, LONGEST_FIELD, batches, no_bearing_message
from rodcat.stock.evidence import VOUCHED, decode_listed
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, fetch_lines
from rodcat.stock.rows import RowTexts, row_texts
from rodcat.stock.snapshots import item_reader, refresh, resolver_in
from rodcat.text import folded_phrase

_NAMES_SHOWN = 3


class Lesson(NamedTuple):
    """A correction that was made or undone, and the lines that it bears on, as they now read."""

    correction: Correction
    lines: tuple[StockLine, ...]

    def as_dict(self) -> dict[str, Any]:
        return {**self.correction.as_dict(), "items": [line.as_dict() for line in self.lines]}


class _Named(NamedTuple):
    """A stored description that goes by some name."""

    row_id: int
    code: str
    texts: RowTexts


def teach(
    catalog: Catalog,
    item: str | StockLine,
    number: str | None,
    list_name: str | None = None,
    unlisted: bool = False,
) -> Lesson:
    """Record that an item is this bearing, or with None that it is no bearing.

    The item is a stock code, a text as listed, or a line. It holds in every list, now and after any import,
    unless ``list_name`` names one. ``unlisted`` accepts a code or text that no list has yet.
    """
    refresh(catalog)
    with catalog.writing() as session:
        number = None if number is None else _checked(session, typed_text(number))
        scope = "" if list_name is None else storage.list_named(session, list_name).name
        if isinstance(item, StockLine):
            code, text, scope = _subject_of_line(session, item, scope)
        else:
            code, text = _subject_named(session, typed_text(item), scope, unlisted)
        new_id = (session.scalar(select(func.max(StoredCorrection.id))) or 0) + 1
        correction = Correction(new_id, code, text, scope, number, datetime.now(UTC))
        _delete(session, [one for one in stored_corrections(session) if one.subject == correction.subject])
        session.add(
            StoredCorrection(
                **{**correction._asdict(), "taught_at": correction.taught_at.replace(tzinfo=None)}
            )
        )
        session.flush()
        _refuse_if_overruled(session, correction)
        return _applied(session, correction)


def taught(catalog: Catalog) -> list[Correction]:
    """Return the corrections, oldest first."""
    with catalog.reading() as session:
        return stored_corrections(session)


def forget(catalog: Catalog, item: str | Correction, list_name: str | None = None) -> list[Lesson]:
    """Undo what was taught about a stock code or text, so that its rows are decoded as they stand."""
    refresh(catalog)
    with catalog.writing() as session:
        held = stored_corrections(session)
        if isinstance(item, Correction):
            found, name = [one for one in held if one.subject == item.subject], item.item
        else:
            name = typed_text(item)
            found = [one for one in held if folded_phrase(one.item) == folded_phrase(name)]
            found = found or [one for one in held if name and folded_phrase(one.text) == folded_phrase(name)]
        if list_name is not None:
            found = [one for one in found if folded_phrase(one.list_name) == folded_phrase(list_name)]
        if not found:
            message = _("Nothing was taught about '{name}'. 'rodcat stock taught' lists what was.")
            raise NotFoundError(message.format(name=name[:80]))
        _delete(session, found)
        return [_applied(session, one) for one in found]


def _checked(session: Session, number: str) -> str:
    bearing = resolver_in(session).sized(decode_listed(number, None, VOUCHED))
    if bearing.status is Status.UNKNOWN or bearing.only_mentioned:
        raise InputError(no_bearing_message(number[:80], bearing.suggestions))
    if bearing.others:
        raise InputError(_("'{text}' names several bearings. Give one.").format(text=number[:80]))
    return number


def _subject_named(session: Session, name: str, scope: str, unlisted: bool) -> tuple[str, str]:
    """Return the stock code, if the name is one, and the text that the item goes by."""
    if not name or (unlisted and len(name) > LONGEST_FIELD):
        raise InputError(_("Name the item by its stock code, or by its text as listed."))
    wanted, named = folded_phrase(name), list(_candidates(session, name, scope))
    if coded := [one for one in named if folded_phrase(one.code) == wanted]:
        _refuse_several(name, coded)
        return coded[0].code, coded[0].texts.whole
    if text := next(
        (text for one in named for text in one.texts.names if folded_phrase(text) == wanted), None
    ):
        return "", text
    # A line's text can be less than its row's: the description without the part number.
    shown = set(_rows_shown_as(session, wanted, [one.row_id for one in named]))
    if listed := [one for one in named if (one.row_id, one.texts.heading) in shown]:
        _refuse_several(name, listed)
        return "", listed[0].texts.whole
    if unlisted:
        return "", name
    message = _("No item has the code or text '{name}'. If a later list will have it, give {unlisted}.")
    raise NotFoundError(spelt(message, name=name[:80]))


def _rows_shown_as(session: Session, wanted: str, row_ids: list[int]) -> Iterator[tuple[int, str]]:
    lines = select(StoredLine.row_id, StoredLine.heading, StoredLine.text)
    for batch in batches(row_ids):
        found = session.connection().execute(lines.where(StoredLine.row_id.in_(batch)))
        yield from ((row_id, heading) for row_id, heading, text in found if folded_phrase(text) == wanted)


def _refuse_several(name: str, named: list[_Named]) -> None:
    if len(texts := _distinct_texts(named)) > 1:
        message = _("'{name}' stands for different items: {texts}. Give one's whole text, or name its list.")
        raise InputError(
            message.format(name=name[:80], texts="; ".join(one[:80] for one in texts[:_NAMES_SHOWN]))
        )


def _distinct_texts(named: list[_Named]) -> list[str]:
    return list(
        {folded_phrase(one.texts.whole): one.texts.whole for one in named if one.texts.whole}.values()
    )


def _subject_of_line(session: Session, line: StockLine, scope: str) -> tuple[str, str, str]:
    """Go by the line's stock code where that stands for it alone: in all lists, or else in its own."""
    held = fetch_lines(session, LINES.where(StoredRow.id == line.id))
    if not any((one.list_name, one.row, one.code) == (line.list_name, line.row, line.code) for one in held):
        raise NotFoundError(_(CHANGED_MEANWHILE))
    for where in dict.fromkeys((scope, line.list_name)) if line.code else ():
        coded = [
            one
            for one in _candidates(session, line.code, where)
            if folded_phrase(one.code) == folded_phrase(line.code)
        ]
        if coded and len(_distinct_texts(coded)) <= 1:
            return line.code, coded[0].texts.whole, where
    stored = storage.list_named(session, line.list_name)
    (((_id, index, entry),),) = storage.stored_rows(session, stored.id, StoredRow.id == line.id)
    texts = list(row_texts(storage.layouts_of(stored.layouts)[index], entry))
    whole = next((one.whole for one in texts if one.heading == line.heading), texts[0].whole)
    if not whole:
        raise InputError(_("This row has neither a stock code of its own nor a text to go by."))
    return "", whole, scope


def _candidates(session: Session, name: str, scope: str) -> Iterator[_Named]:
    """Yield every description that could go by a name, and some more."""
    for stored, batch in _rows_with_digits_of(session, name, scope):
        layouts = storage.layouts_of(stored.layouts)
        for row_id, index, entry in batch:
            yield from (_Named(row_id, entry.code, texts) for texts in row_texts(layouts[index], entry))


def _rows_with_digits_of(
    session: Session, name: str, scope: str
) -> Iterator[tuple[StoredList, list[storage.HeldRow]]]:
    """The engines fold letters differently, so only digits can narrow the search."""
    digits = max(re.findall("[0-9]{1,40}", name), key=len, default="")
    narrowed = StoredRow.cells.contains(digits) if digits else true()
    for stored in storage.all_lists(session):
        if not scope or folded_phrase(stored.name) == folded_phrase(scope):
            yield from ((stored, batch) for batch in storage.stored_rows(session, stored.id, narrowed))


def _refuse_if_overruled(session: Session, correction: Correction) -> None:
    """What is taught by stock code wins, so a lesson by text alone could do nothing and seem to work."""
    if correction.code:
        return
    corrections, wanted = item_reader(session).corrections, folded_phrase(correction.text)
    rulings = [
        corrections.about(one.code, one.texts.names, correction.list_name)
        for one in _candidates(session, correction.text, correction.list_name)
        if wanted in map(folded_phrase, one.texts.names)
    ]
    if (
        rulings
        and all(one and one.code and one.number != correction.number for one in rulings)
        and rulings[0]
    ):
        message = _(
            "That item was taught by its stock code. Teach it again as '{code}', or forget that first."
        )
        raise InputError(message.format(code=rulings[0].code))


def _delete(session: Session, corrections: list[Correction]) -> None:
    session.execute(delete(StoredCorrection).where(StoredCorrection.id.in_([one.id for one in corrections])))


def _applied(session: Session, correction: Correction) -> Lesson:
    """Decode again the rows that a correction bears on."""
    reader, wanted, row_ids = item_reader(session), folded_phrase(correction.item), []
    for stored, batch in _rows_with_digits_of(session, correction.item, correction.list_name):
        layouts, touched = storage.layouts_of(stored.layouts), []
        for row_id, index, entry in batch:
            texts = () if correction.code else row_texts(layouts[index], entry)
            if wanted in map(folded_phrase, (entry.code, *(name for one in texts for name in one.names))):
                touched.append((row_id, index, entry))
        ids = [row_id for row_id, _index, _entry in touched]
        storage.delete_lines_of(session, ids)
        storage.decode_rows(session, reader, stored, touched)
        row_ids += ids
    statements = (LINES.where(StoredRow.id.in_(batch)).order_by(*IN_FILE_ORDER) for batch in batches(row_ids))
    return Lesson(correction, tuple(line for one in statements for line in fetch_lines(session, one)))
