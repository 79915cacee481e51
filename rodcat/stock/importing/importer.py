"""Importing a list: it replaces its earlier self whole, or not at all."""

import os
from collections import defaultdict

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.spreadsheets.reader import Spreadsheet
from rodcat.stock import storage
from rodcat.stock.importing.drafts import Draft, ImportOptions, read_drafts
from rodcat.stock.importing.report import ImportReport
from rodcat.stock.items import ItemReader
from rodcat.stock.snapshots import decoder_stamp, item_reader

_DECODING_SHARE = 0.75  # of an import's time; the rest is writing


def import_stock(
    catalog: Catalog | None,
    path: str | os.PathLike[str],
    options: ImportOptions | None = None,
    progress: storage.Progress | None = None,
    book: Spreadsheet | None = None,
) -> ImportReport:
    """Read, decode and store a file. An exception from ``progress`` cancels it, and nothing is changed.

    Without a catalog it is a dry run. A file that does not so much as speak of a bearing is never stored.
    ``book`` is the file, or some of its sheets, where the caller has read it already.
    """
    options = options or ImportOptions()
    tell = progress or (lambda done, total: None)
    only_preview = catalog is None or options.dry_run
    decoding_share = 1 if only_preview else _DECODING_SHARE
    reader = ItemReader()
    if catalog is not None:
        with catalog.reading() as session:
            reader = item_reader(session)
    # All is decoded first, so that other counters wait for the writing alone.
    drafts, report = read_drafts(
        path, options, lambda done, total: tell(int(done * decoding_share), total), book, reader
    )
    report.dry_run = only_preview
    if not report.is_worth_storing:
        report.warnings.insert(
            0, spelt(_("No bearing was found, so nothing is stored. Try another {column}."))
        )
    elif catalog is None:
        report.names = [draft.name for draft in drafts]
    elif only_preview:
        with catalog.reading() as session:
            _place(session, drafts, options, report)
    else:
        with storage.writing_in_bulk(catalog) as session:
            names = [draft.name for draft in drafts]
            contents = _place(session, drafts, options, report)
            # What was taught meanwhile, or for the list under its old name, is applied at the next look-up.
            taught = item_reader(session).corrections.digest
            is_current = taught == reader.corrections.digest and (not taught or names == report.names)
            stamp = decoder_stamp(catalog, reader.resolver) if is_current else ""
            _write(session, list(zip(drafts, contents, strict=True)), stamp, report, tell)
        report.saved = True
    tell(report.rows, report.rows)
    return report


def _place(session: Session, drafts: list[Draft], options: ImportOptions, report: ImportReport) -> list[str]:
    """Settle which held list each draft replaces, and return the drafts' content digests."""
    contents = [draft.content() for draft in drafts]
    for draft, content in zip(drafts, contents, strict=True):
        held = storage.list_if_held(session, draft.name)
        if held is None and options.name is None:
            taken = {one.name.lower() for one in drafts}
            twins = (one for one in storage.all_lists(session) if one.content == content)
            if held := next((one for one in twins if one.name.lower() not in taken), None):
                message = _(
                    "The list '{held}' has these very items, so no second list is made. {name} makes one."
                )
                report.warnings.append(spelt(message, held=held.name))
        if held:
            draft.name = held.name
            report.replaced[held.name] = (
                session.scalar(select(func.count()).where(StoredRow.list_id == held.id)) or 0
            )
            report.warnings += _lost_sheets(held, draft)
        report.names.append(draft.name)
    report.warnings += _overlaps(session, drafts)
    return contents


def _lost_sheets(held: StoredList, draft: Draft) -> list[str]:
    before, now = ([one.sheet for one in some] for some in (storage.layouts_of(held.layouts), draft.layouts))
    lost = [sheet for sheet in before if sheet and sheet not in now] if all(now) else []
    message = _(
        "The list '{held}' had other sheets, which this replaces: {sheets}. {name} keeps lists apart."
    )
    return [spelt(message, held=held.name, sheets=", ".join(lost))] if lost else []


def _overlaps(session: Session, drafts: list[Draft]) -> list[str]:
    """Warn of what may be last month's list under another name. Only the user knows, so both are kept."""
    others = [one for one in storage.all_lists(session) if one.name not in [draft.name for draft in drafts]]
    if not others:
        return []
    new = {
        (row.entry.code, line.text)
        for draft in drafts
        for row in draft.rows
        for line in row.lines
        if line.key
    }
    held = (
        select(StoredRow.list_id, StoredRow.code, StoredLine.text)
        .join(StoredLine)
        .where(StoredRow.list_id.in_([one.id for one in others]), StoredLine.key.is_not(None))
    )
    shared = defaultdict(set)
    for list_id, code, text in session.connection().execute(held):
        if (code, text) in new:
            shared[list_id].add((code, text))
    message = _(
        "Most of these items are also in the list '{name}', and count twice. "
        "If that is an older copy, remove it with 'rodcat stock remove-list'."
    )
    return [message.format(name=one.name) for one in others if 2 * len(shared[one.id]) > len(new)]


def _write(
    session: Session,
    drafts: list[tuple[Draft, str]],
    stamp: str,
    report: ImportReport,
    tell: storage.Progress,
) -> None:
    first_id = row_id = storage.next_row_id(session)  # taken first, so that no new row gets an old one's id
    for draft, content in drafts:
        list_id = storage.describe_list(session, draft.name, report.file, draft.layouts, content, stamp).id
        storage.delete_rows(session, StoredRow.list_id == list_id)
        for start in range(0, len(draft.rows), storage.BATCH_ROWS):
            batch = draft.rows[start : start + storage.BATCH_ROWS]
            storage.write_rows(session, list_id, row_id, batch)
            row_id += len(batch)
            written = (row_id - first_id) * (1 - _DECODING_SHARE)
            tell(int(report.rows * _DECODING_SHARE + written), report.rows)
