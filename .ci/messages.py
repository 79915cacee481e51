"""Keep the Spanish catalogues in step with the texts in the source and in seed/.

python .ci/messages.py [AREA ...]            bring the .po files up to date and compile the .mo files
python .ci/messages.py --check [AREA ...]    list what is untranslated, malformed or not compiled
"""

import csv
import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import extract_from_file
from babel.messages.mofile import read_mo, write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "rodcat" / "locale" / "es" / "LC_MESSAGES"
PLURAL_FORMS = "nplurals=2; plural=(n != 1);"
KEYWORDS = {"_": None, "N_": None, "ngettext": (1, 2)}
# A file belongs to the first area whose pattern it matches. A text that several areas use is in the first.
AREAS = {
    "codes": r"seed/codes/",
    "machines": r".*machine",
    "mounting": r".*(lookups|mounting|tables/(clearance|tolerance|fits|guides)|[/_]table\.py)",
    "life": r".*(calculators/(common|life)|tables/life)/",
    "lubrication": r".*lubrication/",
    "stock": r".*(stock|spreadsheets|ratings|catalog/|migrations|database|own_figures|cli/(db|progress))",
    "interchange": r".*(interchange|search|xref|compare)",
    "tui": r"tui/|.*(tui|sketch)\.py",
    "core": r"",
}
PROSE_COLUMNS = {"meaning", "label", "title", "note", "consequence", "assumption"}
# These hold the words that users type, in every language at once.
NOT_PROSE = ("seed/stock/", "seed/machines/", "seed/sizes/", "seed/ratings/")

Text = str | tuple[str, ...]


def texts_in_seed(path: Path) -> Iterator[str]:
    columns = set(PROSE_COLUMNS) | ({"name"} if path.name == "kinds.csv" else set())
    described = path.with_name("columns.csv")
    if described.exists() and path.name not in ("columns.csv", "index.csv"):
        columns = {row["name"] for row in read_rows(described) if row["type"] == "text"}
    for row in read_rows(path):
        yield from (cell for column, cell in row.items() if column in columns and cell)


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def texts_by_area() -> dict[str, dict[Text, str]]:
    """Return each area's texts, with a file that uses each."""
    sources = [path for folder in ("rodcat", "tui", "migrations") for path in (ROOT / folder).rglob("*.py")]
    files = {path.relative_to(ROOT).as_posix(): path for path in (*sources, *(ROOT / "seed").rglob("*.csv"))}
    areas: dict[str, dict[Text, str]] = {}
    seen: set[Text] = set()
    for area, pattern in AREAS.items():
        areas[area] = {}
        for name in sorted(name for name in files if re.match(pattern, name)):
            path = files.pop(name)
            if path.suffix == ".py":
                texts = [found[1] for found in extract_from_file("python", path, KEYWORDS)]
            else:
                texts = [] if name.startswith(NOT_PROSE) else list(texts_in_seed(path))
            areas[area] |= {text: name for text in texts if text not in seen}
            seen.update(texts)
    return areas


def translations() -> dict[Text, Message]:
    """Return every area's translations, so that a text which moves to another area keeps its own."""
    known = {}
    for path in sorted(FOLDER.glob("*.po")):
        with path.open("rb") as file:
            known |= {
                message.id: message for message in read_po(file) if message.id and any(_forms(message.string))
            }
    return known


def catalog_of(texts: dict[Text, str], known: dict[Text, Message]) -> Catalog:
    catalog = Catalog(locale="es", project="rodcat", header_comment="", fuzzy=False)
    catalog.mime_headers = [("Plural-Forms", PLURAL_FORMS)]
    for text, used_in in texts.items():
        catalog.add(
            text, known[text].string if text in known else None, locations=[(used_in, None)]
        ).flags.clear()
    return catalog


def update(area: str, catalog: Catalog) -> None:
    header = (
        'msgid ""\nmsgstr ""\n"Language: es\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n'
        f'"Plural-Forms: {PLURAL_FORMS}\\n"\n\n'
    )
    body = io.BytesIO()
    write_po(body, catalog, width=0, omit_header=True)
    (FOLDER / f"{area}.po").write_bytes(header.encode() + body.getvalue().rstrip() + b"\n")
    if _compiled(area) != _entries(catalog):
        with (FOLDER / f"{area}.mo").open("wb") as file:
            write_mo(file, catalog)


def faults(area: str, catalog: Catalog) -> Iterator[str]:
    for message in (message for message in catalog if message.id):
        english, spanish = _forms(message.id), _forms(message.string)
        if not all(spanish):
            yield f"{area}: untranslated: {english[0]}"
        elif _fields(english[-1]) != _fields(spanish[-1]) or not _fields(spanish[0]) <= _fields(english[-1]):
            yield f"{area}: the placeholders differ: {english[0]}"
    if _compiled(area) != _entries(catalog):
        yield f"{area}: {area}.mo is out of date; run python .ci/messages.py"


def _forms(text: object) -> tuple[str, ...]:
    return tuple(text) if isinstance(text, tuple | list) else (str(text or ""),)


def _fields(text: str) -> set[tuple[str, str]]:
    return {
        (name, spec or "") for _text, name, spec, _conversion in Formatter().parse(text) if name is not None
    }


def _entries(catalog: Catalog) -> dict[str, tuple[str, ...]]:
    return {_forms(m.id)[0]: _forms(m.string) for m in catalog if m.id and all(_forms(m.string))}


def _compiled(area: str) -> dict[str, tuple[str, ...]] | None:
    path = FOLDER / f"{area}.mo"
    return _entries(read_mo(io.BytesIO(path.read_bytes()))) if path.exists() else None


def main(arguments: list[str]) -> int:
    chosen = [area for area in arguments if area != "--check"] or list(AREAS)
    texts, known = texts_by_area(), translations()
    catalogs = {area: catalog_of(texts[area], known) for area in chosen}
    if "--check" not in arguments:
        for area, catalog in catalogs.items():
            update(area, catalog)
    found = [fault for area, catalog in catalogs.items() for fault in faults(area, catalog)]
    print("\n".join(found) or "Every text is translated.")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
