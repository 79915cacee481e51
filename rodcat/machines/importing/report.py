"""What the import of a register found."""

from dataclasses import dataclass, field
from typing import Any

from rodcat.machines.importing.layout import RegisterLayout
from rodcat.machines.model import Position
from rodcat.stock.importing.report import ProblemRow


@dataclass
class RegisterReport:
    """Every row below a header is counted once: as naming bearings, as something else, or as a problem."""

    file: str
    name: str
    dry_run: bool = False
    saved: bool = False
    encoding: str | None = None
    separator: str | None = None
    replaced: dict[str, int] = field(default_factory=dict)  # register -> the positions that it had before
    layouts: list[RegisterLayout] = field(default_factory=list)
    machines: int = 0
    without_bearings: int = 0  # of the machines
    positions: int = 0
    not_understood: int = 0  # of the positions
    bearings: int = 0  # rows
    other: int = 0
    doubtful: int = 0  # of the other rows: those whose bearings are not understood
    problem_rows: list[ProblemRow] = field(default_factory=list)
    preview: list[Position] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    kind: str = "machines"

    @property
    def problems(self) -> int:
        return len(self.problem_rows)

    @property
    def rows(self) -> int:
        return self.bearings + self.other + self.problems

    def as_dict(self) -> dict[str, Any]:
        """It has every field of a stock import's report, as ``stock import`` may print either."""
        counts = ("machines", "without_bearings", "positions", "not_understood", "rows", "bearings", "other")
        return {
            "kind": self.kind,
            **{name: getattr(self, name) for name in counts},
            "problems": self.problems,
            "doubtful": self.doubtful,
            "lines": 0,
            "problem_rows": [{**one._asdict(), "sheet": one.sheet or None} for one in self.problem_rows],
            "register": self.name,
            "lists": [],
            "replaced": self.replaced,
            "dry_run": self.dry_run,
            "saved": self.saved,
            "encoding": self.encoding,
            "separator": self.separator,
            "columns": [{"sheet": one.sheet or None, **one.chosen()} for one in self.layouts],
            "preview": [position.as_dict() for position in self.preview] if self.dry_run else [],
            "warnings": self.warnings,
        }
