"""A stock line as a row of a list, and as the few lines below that list."""

from typing import TYPE_CHECKING

from rodcat.language import _
from rodcat.sheets.figures import dimensions, exact
from rodcat.sheets.layout import harmless
from rodcat.sheets.model import Facts, Sheet, Span
from rodcat.sheets.stock import cut, row_name
from rodcat.tui.presenters.hit_rows import Choice

if TYPE_CHECKING:
    from rodcat.stock import StockLine


def one_line(text: str) -> str:
    return harmless(" ".join(cut(text).split()))


def line_choice(line: "StockLine") -> Choice:
    quantity = "?" if line.quantity is None else exact(line.quantity)
    guess = f"{line.number}?" if line.doubtful and line.number else ""
    remark = "  ".join(filter(None, (line.code, line.location, guess)))
    return Choice(one_line(line.text), quantity, one_line(remark))


def line_details(line: "StockLine") -> Sheet:
    place = _("list '{name}', row {row}").format(name=line.list_name, row=row_name(line.row, line.sheet))
    facts = [f"{line.number}  {dimensions(*line.size_mm)}" if line.key else "", line.maker, line.code, place]
    facts += [_("taught")] if line.taught else []
    doubt = line.doubt if line.doubtful else line.problem
    rows = (
        Span(one_line(line.text), "strong"),
        Span(" · ".join(filter(None, facts)), "dim"),
        Span(doubt, "warning"),
    )
    return Sheet("", (Facts(tuple((row,) for row in rows if row.text)),))
