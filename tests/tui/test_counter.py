"""What a counter asks of the screen: scanners, pastes, hostile text and a database that fails."""

import threading

import pytest
from textual.events import Paste

from rodcat.catalog import Catalog, open_catalog
from rodcat.errors import InputError, StorageError
from rodcat.stock.importing import import_stock
from rodcat.tui.keys import COMMANDS, chosen_keys, keys_file
from rodcat.tui.state.history import memory_file


async def paste(clerk, text):
    clerk.app.post_message(Paste(text))
    await clerk.wait()


async def test_scans_replace_each_other_and_are_remembered(counter):
    async with counter(wait=False) as clerk:
        await clerk.type("6305ZZ\nNU208\n22222RHK\n")  # all during start-up
        assert "› 22222RHK" in clerk.screen and "110 × 200 × 53 mm" in clerk.screen
    async with counter() as clerk:
        assert "Recent look-ups" in clerk.screen
        assert clerk.screen.index("22222RHK") < clerk.screen.index("NU208") < clerk.screen.index("6305ZZ")
        await clerk.press("down", "down")
        assert "d 40" in clerk.screen


async def test_a_scan_reaches_the_box_from_a_list(counter):
    async with counter("6205") as clerk:
        await clerk.press("f3", "tab")
        await clerk.type("6308ZZ\n")
        assert "› 6308ZZ" in clerk.screen and "SKF 6308-2Z same" in clerk.screen


async def test_a_pasted_column_is_decoded_whole_and_copied_back_in_line(counter):
    async with counter() as clerk:
        await paste(clerk, "6205ZZ\r\nhello\r\n\r\n22222RHK/QXW\r\n")
        assert "3 pasted lines" in clerk.screen and "hello No bearing found" in clerk.screen
        assert "Not understood: QXW" in clerk.screen.replace("\n", " ")
        await clerk.press("ctrl+c")
        assert [line.split("\t")[0] for line in clerk.app.clipboard.split("\n")] == [
            "6205ZZ",
            "hello",
            "",
            "22222RHK/QXW",
        ]
        await clerk.press("down", "f4")
        assert "Radial clearance 5 to 20 µm" in clerk.screen


async def test_pastes_past_the_limits_are_refused(counter):
    async with counter() as clerk:
        await paste(clerk, "6205\n" * 10_001)
        assert "over 10000 lines" in clerk.screen
        await paste(clerk, "6" * 1_000_000)
        assert "over 200 characters" in clerk.screen


async def test_stock_text_is_shown_as_typed(counter, own_database, stock_file):
    stock_file.write_text(stock_file.read_text() + "A-105,6206 \x1b[31m\x1b]0;x\x07[red]ZZ,1,[/b]\n")
    with open_catalog(own_database) as catalog:
        import_stock(catalog, stock_file)
    async with counter("A-101", size=(140, 45)) as clerk:
        assert "▶ 6205 [/C3] [VMI]" in clerk.screen
        await clerk.press("ctrl+o")
        assert "6205 [/C3] [VMI]" in clerk.screen and "[red]ZZ" in clerk.screen and "[/b]" in clerk.screen
        assert not {"\x1b", "\x07"} & set("".join(clerk.lines))


@pytest.mark.parametrize("text", ["6205 [/C3]", "[/b] \x1b[2J [@click=app.quit]x"])
async def test_typed_text_is_never_markup(counter, text):
    async with counter() as clerk:
        await paste(clerk, text)
        await clerk.press("ctrl+c", "f3", "f7", "ctrl+s")
        assert text.replace("\x1b", "\ufffd") in clerk.screen
        assert "\x1b" not in "".join(clerk.lines)


async def test_a_guess_is_marked_as_one(counter):
    async with counter("6299") as clerk:
        assert "! Nothing matches '6299'" in clerk.screen


async def test_a_code_shows_its_meaning_and_the_tab_returns_with_the_next_bearing(counter):
    async with counter("6205") as clerk:
        await clerk.press("f4", "enter")
        await clerk.type("LLU\n")
        assert "LLU: Contact seal" in clerk.screen
        await clerk.type("6205C3")
        assert "Radial clearance 13 to 28 µm" in clerk.screen


async def test_numbers_decode_without_a_database_until_it_is_back(counter, tmp_path, own_database):
    damaged = tmp_path / "damaged.sqlite"
    damaged.write_bytes(b"not a database" * 100)
    async with counter("6205ZZ", database=damaged) as clerk:
        assert "Numbers are still decoded" in clerk.screen.replace("\n", " ")
        assert "Metal shield on both sides" in clerk.screen
        await clerk.press("f3")
        assert "SKF 6205-2Z same" in clerk.screen
        await clerk.press("f7", "ctrl+k", "escape", "ctrl+o", "f4", "escape", "f4")
        damaged.write_bytes(own_database.read_bytes())
        await clerk.press("ctrl+r")
        assert "still decoded" not in clerk.screen and "5 to 20 µm" in clerk.screen


async def test_a_database_lost_during_the_day_is_a_message(counter, monkeypatch):
    def lost(*arguments, **options):
        raise StorageError("The server has gone.")

    async with counter() as clerk:
        monkeypatch.setattr(Catalog, "bearing", lost)
        monkeypatch.setattr(Catalog, "reading", lost)
        await clerk.type("6205ZZ")
        assert "The server has gone." in clerk.screen and "Metal shield on both sides" in clerk.screen


async def test_a_keystroke_never_waits_for_the_database(counter, monkeypatch):
    released = threading.Event()

    def stuck(*arguments, **options):
        released.wait()
        raise StorageError("Too late.")

    async with counter() as clerk:
        monkeypatch.setattr(Catalog, "bearing", stuck)
        monkeypatch.setattr(Catalog, "reading", stuck)
        try:
            for number, meaning in (("6205ZZ\n", "Metal shield"), ("6308DDU\n", "Contact seal")):
                clerk.burst(number)
                await clerk.until(meaning)
            assert "▶ 6308DDU 40 × 90 × 23 mm" in clerk.screen
        finally:
            released.set()


async def test_saving_writes_a_new_file_each_time_and_copies_the_sheet(counter, tmp_path):
    async with counter("62/22C3") as clerk:
        await clerk.press("f4", "ctrl+s", "ctrl+s")
        saved = (tmp_path / "62-22C3-clearance.txt").read_text(encoding="utf-8")
        assert "13 to 28 µm" in saved and clerk.app.clipboard == saved
        assert (tmp_path / "62-22C3-clearance-2.txt").exists()


async def test_the_theme_and_the_unit_are_remembered(counter):
    async with counter() as clerk:
        await clerk.press("ctrl+l", "f9")
    async with counter("R8") as clerk:
        assert not clerk.app.current_theme.dark
        assert "▶ R8 0.5 × 1.125" in clerk.screen


async def test_a_damaged_memory_is_passed_over(counter):
    memory_file().parent.mkdir(parents=True)
    memory_file().write_text('{"recent": 7}')
    async with counter() as clerk:
        assert "Type or scan" in clerk.screen


def write_keys(text):
    keys_file().parent.mkdir(parents=True)
    keys_file().write_text(text)


async def test_keys_can_be_remapped_and_swapped(counter):
    write_keys('clearance = "f2"\noverview = "F4"\ncopy = "ctrl+u"\n')
    async with counter("6205C3") as clerk:
        assert "^U Copy" in clerk.screen
        await clerk.press("f2", "ctrl+u")
        assert "13 to 28" in clerk.screen and clerk.app.clipboard == "6205C3"
        await clerk.press("f4")
        assert "Dimension series 02" in clerk.screen


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('copy = "c"', "cannot be used"),
        ('copy = "ctrl+m"', "cannot be used"),
        ('copy = "f2"', "several commands: overview, copy"),
        ('cpoy = "f12"', "no command 'cpoy'"),
        ("copy = ", "was not used"),
    ],
)
def test_a_faulty_keys_file_is_refused_with_the_cause(line, cause):
    write_keys(line)
    with pytest.raises(InputError, match=cause):
        chosen_keys()


async def test_a_faulty_keys_file_leaves_the_usual_keys(counter):
    write_keys('copy = "c"')
    async with counter("6205") as clerk:
        assert "keys.toml" in clerk.screen.replace("\n", "").replace(" ", "").replace("▌", "")
        await clerk.press("ctrl+c")
        assert clerk.app.clipboard == "6205"


async def test_the_help_lists_every_command(counter):
    async with counter() as clerk:
        await clerk.press("f1")
        shown = await clerk.whole_sheet()
        assert all(f"{one.key.title()} {one.label}" in shown for one in COMMANDS.values())
