"""Where the data is, and what a backup or a restore did."""

from collections.abc import Mapping

from rodcat.catalog import Backup, Catalog, Restored
from rodcat.catalog.storage import schema
from rodcat.language import N_, _
from rodcat.sheets.model import Facts, Sheet, Span

SHIPPED_LABELS = {
    "sizes": N_("Sizes"),
    "ratings": N_("Typical ratings"),
    "codes": N_("Prefixes and suffixes"),
    "reference_tables": N_("Reference tables"),
    "sources": N_("Sources"),
}
USER_LABELS = {
    "stock_lists": N_("Stock lists"),
    "stock_rows": N_("Rows of stock"),
    "machine_registers": N_("Registers of machines"),
    "machines": N_("Machines"),
    "stock_corrections": N_("Corrections taught"),
    "own_figures": N_("Own ratings and sizes"),
}


def database_sheet(catalog: Catalog) -> Sheet:
    database = catalog.database
    own, shipped = catalog.user_counts(), catalog.shipped_counts()
    place = (
        (_("Database"), database.name),
        (_("Engine"), database.engine_name),
        (_("Schema"), schema.latest_revision()),
    )
    record = {
        "database": database.name,
        "engine": database.engine_name.lower(),
        "schema": schema.latest_revision(),
        "user_rows": own,
        "shipped_rows": shipped,
    }
    blocks = (
        Facts(place),
        _counts(own, USER_LABELS, _("Your data")),
        _counts(shipped, SHIPPED_LABELS, _("Shipped with rodcat")),
    )
    return Sheet(Span(_("Where the data is"), "strong"), blocks, records=(record,))


def backup_sheet(made: Backup) -> Sheet:
    blocks = (Facts(((_("Backup"), str(made.backup)),)), _counts(made.user_rows, USER_LABELS, _("Your data")))
    record = {"backup": str(made.backup), "user_rows": made.user_rows}
    return Sheet(Span(_("Backup made"), "strong"), blocks, records=(record,))


def restore_sheet(restored: Restored) -> Sheet:
    backup, user_rows, kept = restored
    places = [(_("Backup"), str(backup))]
    if kept:
        places.append((_("What it replaced"), str(kept)))
    record = {"backup": str(backup), "kept": str(kept) if kept else None, "user_rows": user_rows}
    blocks = (Facts(tuple(places)), _counts(user_rows, USER_LABELS, _("Your data")))
    return Sheet(Span(_("Backup restored"), "strong"), blocks, records=(record,))


def _counts(rows: Mapping[str, int], labels: Mapping[str, str], title: str) -> Facts:
    return Facts(tuple((_(label), str(rows[table])) for table, label in labels.items()), title)
