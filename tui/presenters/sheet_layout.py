"""A sheet as the screen lays it out: with its plots drawn, and a picture beside its first lines."""

from itertools import zip_longest

from rich.cells import cell_len

from rodcat.sheets.layout import INDENT, lay_out, lay_out_block, plain
from rodcat.sheets.model import Line, Picture, Plot, Sheet, Span, Table

NARROWEST_BESIDE = 44  # of the text; with less room the picture goes below the first block
NARROWEST_FOR_A_TABLE = 66
WIDEST_BESIDE = 78


def arranged(sheet: Sheet, width: int, aside: Picture | None = None) -> list[Line]:
    if any(isinstance(block, Plot) for block in sheet.blocks):
        from rodcat.tui.presenters.charts import chart

        blocks = (chart(one, width - INDENT) if isinstance(one, Plot) else one for one in sheet.blocks)
        sheet = sheet._replace(blocks=tuple(blocks))
    if aside is None:
        return lay_out(sheet, width)
    picture = lay_out_block(aside, width)
    room = min(width - max(cell_len(plain(line)) for line in picture) - 1, WIDEST_BESIDE)
    if room < NARROWEST_BESIDE:
        return lay_out(sheet._replace(blocks=(*sheet.blocks[:1], aside, *sheet.blocks[1:])), width)
    for count in range(1, len(sheet.blocks) + 1):
        beside = lay_out(Sheet("", sheet.blocks[:count], sheet.warnings), room)
        squeezed = (
            any(isinstance(one, Table) for one in sheet.blocks[count : count + 1])
            and room < NARROWEST_FOR_A_TABLE
        )
        if squeezed or len(beside) >= len(picture) - 1:
            break
    pairs = zip_longest(beside, picture, fillvalue=())
    joined = [(*text, Span(" " * (room - cell_len(plain(text)))), *drawn) for text, drawn in pairs]
    below = lay_out(Sheet("", sheet.blocks[count:], sources=sheet.sources), width)
    return [*lay_out(Sheet(sheet.title), width), (), *joined, (), *below]
