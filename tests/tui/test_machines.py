"""Machines at the counter, on the demonstration's plant."""

import zipfile
from pathlib import Path

import pytest

from rodcat import language
from rodcat.catalog import open_catalog
from rodcat.machines import import_register, registers
from rodcat.machines.demo import demo_database
from rodcat.tui import keys
from rodcat.tui.app import RodcatApp
from rodcat.tui.state.history import History, memory_file


@pytest.fixture(scope="module")
def plant():
    language.set_language("en")
    with demo_database() as database:
        yield database


async def test_a_scanned_tag_shows_the_machine_and_the_shelf(counter, plant):
    async with counter(database=plant) as clerk:
        await clerk.type("m205\n")  # also a number of Koyo's
        assert "▶ M-205 Mill feeder motor" in clerk.screen
        assert "DE 6309/C3 same 6309/C3 2 A-05 10030" in clerk.screen


async def test_a_position_brings_its_speed_to_the_forms_and_takes_it_away(counter, plant):
    async with counter("M-205", database=plant, size=(140, 45)) as clerk:
        await clerk.press("down", "f8")
        assert "6309/C3" in clerk.screen and "1470 r/min" in clerk.screen and "Regrease every" in clerk.screen
        await clerk.press("f7")
        assert "1470" in [box.value for box in clerk.app.counter.pane.query("TextBox")]
        await clerk.press("escape")
        await clerk.type("6309")
        assert "1470" not in [box.value for box in clerk.app.counter.pane.query("TextBox")]


async def test_a_begun_tag_is_completed_by_enter(counter, plant):
    async with counter("P-21", database=plant) as clerk:
        await clerk.click("P-210")
        await clerk.press("enter")
        assert "DE 2 × 7310 BECBM" in clerk.screen


async def test_an_asset_number_does_not_hide_the_bearing(counter, own_database, tmp_path):
    (tmp_path / "m.csv").write_text("Asset no,DE bearing,NDE bearing\n6205,6309,6209\n")
    with open_catalog(own_database) as catalog:
        import_register(catalog, tmp_path / "m.csv")
    async with counter("6205") as clerk:
        assert "▶ 6205 25 × 52 × 15 mm" in clerk.screen and "DE 6309" in clerk.screen


async def test_the_overview_says_where_a_bearing_is_fitted(counter, plant):
    async with counter("6309C3", database=plant) as clerk:
        sheet = await clerk.whole_sheet()
        assert "Fitted in" in sheet and "same M-205 DE 6309/C3 Mill" in sheet


async def test_every_report_has_a_tab_and_an_export(counter, plant):
    async with counter(database=plant) as clerk:
        await clerk.press("ctrl+g", "f4")
        assert "none held 6312/C3 1 0 *M-101" in clerk.screen
        await clerk.press("f5")
        await clerk.type("pack")
        assert "M-301 DE 6205-2RS1/C3 do not grease" in clerk.screen and "M-101" not in clerk.screen
        await clerk.press("tab", "enter")
        assert b"M-301" in zipfile.ZipFile("greasing.xlsx").read("xl/worksheets/sheet1.xml")
        await clerk.press("enter")
        assert "That file exists" in clerk.screen
        await clerk.press("f6")
        await clerk.type("NSK")
        assert "6205-2RS1/C3 5 6 1 6205DDUC3 10010" in clerk.screen
        await clerk.press("f7")
        assert "32212 10090 3 D-09 174.00" in clerk.screen
    assert History.load().maker == "NSK"


async def test_a_machine_is_found_by_its_bearing_and_opened(counter, plant):
    async with counter(database=plant) as clerk:
        await clerk.press("ctrl+g")
        await clerk.type("6212 C3\n")
        await clerk.until("Boiler feed pump motor critical")  # no worker runs while the screens change
        assert clerk.app.screen is clerk.app.counter


async def test_a_register_is_previewed_and_imported(counter, own_database):
    Path("m.csv").write_text("Tag,DE bearing,NDE bearing\n[b]M-1,6309,6209\n")
    async with counter() as clerk:
        await clerk.press("ctrl+g")
        assert "No machines are known. F3 imports" in clerk.screen
        await clerk.press("f3")
        await clerk.type("m.csv")
        assert "Preview: nothing was stored" in clerk.screen
        await clerk.press("enter", "f2")
        assert "▶ [b]M-1" in clerk.screen
    with open_catalog(own_database) as catalog:
        assert [(one.name, one.positions) for one in registers(catalog)] == [("m", 2)]


async def test_the_demonstration_leaves_no_history(clerk_of, plant):
    async with RodcatApp("", str(plant), demo=True).run_test() as pilot:
        clerk = clerk_of(pilot)
        await clerk.wait()
        assert "A made-up plant" in clerk.screen
        await clerk.type("6205\n")
    assert not memory_file().exists()


def test_keys_chosen_before_there_were_machines_still_hold():
    keys.keys_file().parent.mkdir(parents=True)
    keys.keys_file().write_text('copy = "ctrl+g"\nhelp = "f12"\n')
    chosen = keys.chosen_keys()
    assert chosen["copy"] == "ctrl+g" and len(set(chosen.values())) == len(keys.COMMANDS)
