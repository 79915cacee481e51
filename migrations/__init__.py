"""The catalog's Alembic environment and revisions."""

import os
import re

FOLDER = os.path.dirname(__file__)


def revisions() -> list[str]:
    """Return the revisions, oldest first, from their files' names: importing Alembic is slow."""
    names = os.listdir(os.path.join(FOLDER, "versions"))
    return sorted(found[1] for name in names if (found := re.fullmatch(r"r(\d{4})_\w+\.py", name)))
