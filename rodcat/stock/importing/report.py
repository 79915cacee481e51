"""What an import found."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rodcat.stock.layout import Layout
from rodcat.stock.lines import StockLine
from rodcat.stock.recipes import Doubt


class ProblemRow(NamedTuple):
    sheet: str
    row: int
    text: str
    message: str


@dataclass
class ImportReport:
    """Every row below a header is counted once: as a bearing, as something else, or as a problem."""

    file: str
    dry_run: bool = False
    saved: bool = False
    encoding: str | None = None
    separator: str | None = None
    names: list[str] = field(default_factory=list)  # of the lists; only an export can hold several
    replaced: dict[str, int] = field(default_factory=dict)  # list -> the rows that it had before
    layouts: list[Layout] = field(default_factory=list)
    bearings: int = 0
    other: int = 0
    problem_rows: list[ProblemRow] = field(default_factory=list)
    lines: int = 0  # a row may name two bearings, and a problem's bearing is held too
    preview: list[StockLine] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    kind: str = "stock"
    doubtful_rows: list[StockLine] = field(default_factory=list)  # they are among the other rows
    held_problems: int = 0  # the problems whose bearing is stored all the same
    repeated: int = 0  # rows left out because another sheet has them; they are not among the rows

    @property
    def doubtful(self) -> int:
        return len(self.doubtful_rows)

    @property
    def is_worth_storing(self) -> bool:
        """Without a bearing, or a row that speaks of one, the wrong file or column is likely."""
        return bool(self.lines) or any(line.doubt_kind is Doubt.NO_NUMBER for line in self.doubtful_rows)

    @property
    def problems(self) -> int:
        return len(self.problem_rows)

    @property
    def rows(self) -> int:
        return self.bearings + self.other + self.problems

    def as_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "rows": self.rows,
            "bearings": self.bearings,
            "other": self.other,
            "problems": self.problems,
            "doubtful": self.doubtful,
            "repeated": self.repeated,
            "lines": self.lines,
            "problem_rows": [{**one._asdict(), "sheet": one.sheet or None} for one in self.problem_rows],
            "lists": self.names,
            "replaced": self.replaced,
            "dry_run": self.dry_run,
            "saved": self.saved,
            "encoding": self.encoding,
            "separator": self.separator,
            "columns": [{"sheet": one.sheet or None, **one.chosen()} for one in self.layouts],
            "preview": [line.as_dict() for line in self.preview],
            "warnings": self.warnings,
        }
