"""What the catalog adds to a command: on first use, and on every use after that."""

import itertools
import tempfile
from pathlib import Path

from timing import RODCAT, interleaved, process, python, report

IMPORT_ALEMBIC = "import alembic.command"


def main(folder: Path) -> None:
    new_files = (folder / f"{number}.sqlite" for number in itertools.count())

    def first_use() -> object:
        return python(f"import rodcat; rodcat.open_catalog({str(next(new_files))!r}).close()")()

    report("First use, against importing Alembic", interleaved(first_use, python(IMPORT_ALEMBIC)), target=3)
    clearance = process(RODCAT, "clearance", "6205", "--db", str(folder / "0.sqlite"))
    report(
        "rodcat clearance 6205, against importing SQLAlchemy's ORM",
        interleaved(clearance, python("import sqlalchemy.orm")),
        target=1.6,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
