"""Stored lines follow the decoder and the own sizes; reading them never waits, and damage is named."""

import time

import pytest
from sqlalchemy import text

from rodcat import open_catalog
from rodcat.catalog.storage import database as databases
from rodcat.errors import StorageError
from rodcat.ratings_import import import_figures, remove_figures
from rodcat.stock import add_item, duplicate_groups, export_stock, find, snapshots, stock_lines

SPECIALS = "Code,Description,Brand\nntn,6203LLU,NTN\nnsk,6203DDU,NSK\nown,Special QZX 4471,\nown2,QZX-4471,\n"


@pytest.mark.parametrize("figures_first", [True, False])
def test_own_sizes_hold_from_their_import_to_their_removal(store, hold, saved, tmp_path, figures_first):
    sizes = saved("Designation,Maker,d,D,B\n6203LLU,NTN,16,40,12\nQZX-4471,,31,67,19\n", "sizes.csv")
    steps = [lambda: import_figures(store, sizes), lambda: hold(SPECIALS)]
    for step in steps if figures_first else steps[::-1]:
        step()

    def groups():
        return [[item.code for item in group.items] for group in duplicate_groups(store)]

    assert [line.designation.d for line in stock_lines(store)] == [16, 17, 31, 31]
    assert [match.line.code for match in find(store, "NTN 6203LLU").matches] == ["ntn"]
    assert [match.line.code for match in find(store, "NSK 6203DDU").matches] == ["nsk"]
    assert groups() == [["own", "own2"]]
    export_stock(store, tmp_path / "out.csv")
    assert ",16,40,12," in (tmp_path / "out.csv").read_text("utf-8").splitlines()[1]
    assert add_item(store, "qzx4471").designation.D == 67

    remove_figures(store, file="sizes.csv")
    assert ([line.designation.d for line in stock_lines(store)], groups()) == ([17, 17], [["ntn", "nsk"]])


def test_line_ends_do_not_change_the_digest():
    digest = snapshots.content_digest([b"a\nb\n", b"c\n"])
    assert snapshots.content_digest([b"c\r\n", b"\xef\xbb\xbfa\r\nb\r\n"]) == digest
    assert snapshots.content_digest([b"a\nb\n", b"d\n"]) != digest


def test_a_look_up_does_not_wait_for_a_writer_to_decode_afresh(
    database, store, hold, store_rows, monkeypatch
):
    hold(store_rows)
    monkeypatch.setattr(snapshots, "_code_digest", lambda: "later")
    with open_catalog(database) as another, another.writing(), monkeypatch.context() as patch:
        patch.setattr(databases, "LONGEST_WAIT_S", 5)
        patch.setattr(time, "sleep", lambda seconds: pytest.fail("it waited"))
        assert len(find(store, "6205-2RS1/C3").matches) == 2
        assert not snapshots.refresh_if_free(store)
    assert snapshots.refresh(store) == 4


@pytest.mark.parametrize(
    "damage",
    [
        "stock_lists SET layouts = replace(layouts, '[', '{')",
        "stock_lists SET layouts = replace(layouts, 'headings', 'headinfs')",
        "stock_lists SET layouts = replace(layouts, '\"code\": 0', '\"code\": 8')",
        "stock_rows SET cells = replace(cells, '\",\"', '\\\",\\\"')",
        "stock_rows SET cells = '7'",
        "stock_rows SET layout = 4",
        "stock_rows SET problem = 'slipxed'",
        "stock_lines SET features = '[1]'",
        "stock_lines SET reading = '{\"contexx\": {}}'",
    ],
)
def test_damaged_values_are_named_as_damage(store, hold, store_rows, tmp_path, damage):
    hold(store_rows)
    with store.writing() as session:
        session.execute(text(f"UPDATE {damage}".replace(":", r"\:")))
    with pytest.raises(StorageError, match="damaged"):
        find(store, "6205")
        export_stock(store, tmp_path / "out.csv")


def test_a_huge_quantity_that_the_first_release_stored(store, hold, store_rows):
    hold(store_rows)
    with store.writing() as session:
        session.execute(text("UPDATE stock_rows SET quantity = 1e308"))
    (group,) = duplicate_groups(store)
    assert group.quantity is None and "too large" in group.items[0].problem
