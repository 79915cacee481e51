from hypothesis import given
from hypothesis import strategies as st

from rodcat.sheets.layout import sheet_text
from rodcat.sheets.model import Facts, Note, Sheet, Table

WORDS = st.text("ab 12", max_size=60)


def test_a_marked_row_shows_without_colour_and_figures_align_right():
    table = Table(("Name", "µm"), (("a", "5"), ("b", "120")), marked_rows=frozenset({1}))
    assert sheet_text(Sheet("Title", (table,))).splitlines() == [
        "Title",
        "",
        "  Name   µm",
        "  a       5",
        "▶ b     120",
    ]


def test_a_wide_table_is_split_into_panels_that_repeat_the_first_column():
    table = Table(("Bore", *"ABCDEF"), (("25", *["1000–2000"] * 6),))
    lines = sheet_text(Sheet("", (table,)), 44).splitlines()
    assert [line.split()[0] for line in lines if line] == ["Bore", "25", "Bore", "25"]


def test_markup_stays_text_and_escapes_do_nothing():
    assert sheet_text(Sheet("6205 [/C3]\x1b[2J")) == "6205 [/C3]\ufffd[2J\n"


@given(st.lists(st.tuples(WORDS, WORDS, WORDS), min_size=1, max_size=4), st.integers(20, 90))
def test_nothing_is_wider_than_the_page_and_nothing_is_lost(rows, width):
    for block in (Facts(tuple(rows)), Table(("", "", ""), tuple(rows)), Note(" ".join(sum(rows, ())))):
        text = sheet_text(Sheet("", (block,)), width)
        assert max(map(len, text.splitlines())) <= width
        assert text.count("a") >= "".join(sum(rows, ())).count("a")
