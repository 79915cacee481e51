"""Registers in the catalog, on each engine."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from rodcat import machines, open_catalog
from rodcat.catalog import back_up
from rodcat.catalog.storage.backups import restore
from rodcat.errors import RodcatError
from rodcat.machines import entries, storage
from rodcat.ratings_import import import_figures
from rodcat.stock.lines import stock_lines, stock_lists

MOTORS = "Tag,Área,DE bearing,NDE bearing\nM-1,Horno,6309,6209\nM-2,Horno,6308,6208\n"
FIRST_RELEASE = Path(__file__).parents[1] / "catalog" / "files" / "first-release.sql"


@pytest.fixture
def plant(database):
    with open_catalog(database) as opened:
        yield opened


@pytest.fixture
def first_release(tmp_path):
    """A backup of the first release is a catalog of its schema."""
    with closing(sqlite3.connect(tmp_path / "first.sqlite")) as connection:
        connection.executescript(FIRST_RELEASE.read_text("utf-8"))
    return tmp_path / "first.sqlite"


def check_beside_the_old_stock(catalog, fit):
    assert machines.registers(catalog) == []
    fit("Tag,DE bearing,NDE bearing\nM-1,6205LLUC3,QZX-4471\n", catalog=catalog)
    own, standard = machines.cover(catalog)
    assert (own.designation, own.held, standard.held) == ("QZX-4471", 0, 4 + 2)
    assert [line.code for line in stock_lines(catalog)] == ["00123", "00125", "00877"]


def test_a_catalog_of_the_first_release_takes_a_register(first_release, fit):
    with open_catalog(first_release) as opened:
        check_beside_the_old_stock(opened, fit)


def test_a_backup_of_the_first_release_takes_a_register(plant, first_release, fit):
    fit(MOTORS)
    restore(plant.database, first_release)
    check_beside_the_old_stock(plant, fit)


def test_registers_are_in_backups(plant, fit, fitted, tmp_path):
    fit(MOTORS)
    before, backup = fitted(), back_up(plant, tmp_path / "b.sqlite").backup
    assert machines.remove_register(plant, "MOTORS")[3:] == (2, 4) and fitted() == []
    restore(plant.database, backup)
    assert fitted() == before and len(machines.spares_for(plant, "m2")) == 2


def test_a_register_is_replaced_whole(plant, fit, fitted):
    fit(MOTORS)
    assert fit("Tag,DE bearing,NDE bearing\nM-3,6310,6210\n").replaced == {"motors": 4}
    assert fitted() == ["M-3|DE|6310", "M-3|NDE|6210"]
    assert [one.tag for one in machines.list_machines(plant, "M")] == ["M-3"]


def test_a_failure_while_writing_leaves_the_earlier_register(fit, fitted, monkeypatch):
    fit(MOTORS)
    before = fitted()

    def fail(*arguments):
        raise RodcatError("the power went")

    with monkeypatch.context() as patch, pytest.raises(RodcatError):
        patch.setattr(storage, "_write_bearings", fail)
        fit("Tag,DE bearing,NDE bearing\nM-3,6310,6210\n")
    assert fitted() == before


def test_a_dry_run_and_a_file_without_bearings_store_nothing(plant, fit):
    assert fit(MOTORS, dry_run=True).positions == 4
    assert not fit("Tag,Name\nM-1,Fan\n").saved
    assert machines.registers(plant) == []


def test_the_same_machines_under_another_file_name_are_one_register(plant, fit):
    fit(MOTORS)
    assert fit(MOTORS, "motors (1)").name == "motors"
    assert "also in the register 'motors'" in fit(MOTORS + "M-3,,6310,6210\n", "june").warnings[-1]
    assert sum(one.fitted for one in machines.cover(plant)) == 6


def test_a_list_held_as_stock_becomes_a_register(plant, hold, fitted):
    hold(MOTORS, "motors")
    hold("Description,Qty\n6309,2\n")
    assert len(stock_lines(plant)) == 5
    machines.convert_list(plant, "motors", machines.RegisterOptions(dry_run=True))
    assert len(stock_lines(plant)) == 5
    report = machines.convert_list(plant, "motors")
    assert fitted() == ["M-1|DE|6309", "M-1|NDE|6209", "M-2|DE|6308", "M-2|NDE|6208"]
    assert [one.name for one in stock_lists(plant)] == ["store"] and "backup" in report.warnings[-1]


def test_a_converted_workbook_keeps_its_stock_sheet(plant, hold, fitted):
    hold({"Motors": "Tag|DE bearing|NDE bearing\nM-1|6309|6209", "Store": "Bearing|Qty\n6205|4"})
    machines.convert_list(plant, "store")
    assert len(fitted()) == 2 and [line.text for line in stock_lines(plant)] == ["6205"]


def test_a_stock_list_is_not_converted_by_mistake(plant, hold):
    hold("Code,Description,Qty\n1,BEARING 6309,2\n")
    with pytest.raises(RodcatError, match="No column of tags"):
        machines.convert_list(plant, "store")
    assert len(stock_lines(plant)) == 1


def test_own_sizes_reach_registers_that_are_already_held(plant, fit, hold, saved):
    fit("Tag,DE bearing,NDE bearing\nM-1,QZX-4471,6209\n")
    assert machines.cover(plant)[1].state == "not_understood"
    import_figures(plant, saved("number,d,D,B\nQZX-4471,30,67,17\n", "own"))
    assert machines.spares_for(plant, "M-1")[0].position.designation.D == 67
    assert [one.position.machine.tag for one in machines.using(plant, "QZX-4471")] == ["M-1"]


def test_another_decoder_decodes_afresh(plant, fit, fitted, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(entries, "_code_digest", lambda: "older")
        patch.setattr(entries.EntryReader, "_decoded", lambda self, entry: (entries.Designation(entry.text),))
        assert fit(MOTORS).not_understood == 4
    assert fitted()[0] == "M-1|DE|6309"
