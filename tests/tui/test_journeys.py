"""The clerk's tasks, by keys alone, at 80×24 and judged by what is shown."""

import re


async def test_decode_and_copy_an_nsk_equivalent(counter):
    async with counter() as clerk:
        await clerk.type("6205-2RS1/C3")
        assert "Deep groove ball bearing, single row 25 × 52 × 15 mm" in clerk.screen
        assert "2RS1 Contact seal on both sides" in clerk.screen
        assert all(size in clerk.screen for size in ("d 25", "D 52", "B 15"))
        await clerk.press("f3", "tab", "down")
        assert "▶ NSK 6205DDUC3 same" in clerk.screen
        await clerk.press("ctrl+c")
        assert clerk.app.clipboard == "6205DDUC3"
        assert "Copied 6205DDUC3" in clerk.screen
        await clerk.press("down", "ctrl+p")
        await clerk.type("copy\n")
        assert clerk.app.clipboard == "6205LLUC3"


async def test_find_a_bearing_from_caliper_readings(counter):
    async with counter() as clerk:
        await clerk.type("24.98x52.02x15")
        assert "▶ 6205 25 × 52 × 15 mm" in clerk.screen
        assert "Dimension series 02" in clerk.screen
        await clerk.press("down")
        chosen = re.search(r"▶ (\S+) 25 × 52 × 15 mm", clerk.screen)[1]
        await clerk.press("ctrl+c")
        assert clerk.app.clipboard == chosen != "6205"


async def test_read_a_c3_clearance(counter):
    async with counter("6205C3") as clerk:
        await clerk.press("f4")
        assert "Radial clearance 13 to 28 µm" in clerk.screen  # ISO 5753-1, bore over 24 up to 30 mm
        await clerk.press("ctrl+f")
        assert "▶ 24–30 1–11 5–20 13–28" in await clerk.whole_sheet()


async def test_read_tolerances_and_the_zones_of_a_fit(counter):
    async with counter("6205") as clerk:
        await clerk.press("f5")
        assert "0/-10" in clerk.screen  # ISO 492, normal class, bore over 18 up to 30 mm
        await clerk.press("f6", "ctrl+f", "tab")
        await clerk.type("m6")
        sheet = await clerk.whole_sheet()
        assert re.search(r"Shaft m6 .*█+ \+21/\+8", sheet)  # ISO 286
        assert "▶ m6" in sheet


async def test_get_a_life_and_a_regreasing_interval(counter):
    async with counter("6205") as clerk:
        await clerk.press("f7")
        assert "Fill in “Speed”" in clerk.screen
        await clerk.press("tab")
        await clerk.type("2kN\n")
        await clerk.press("tab")
        await clerk.type("1450")
        assert "Rating life L10 3940 h" in clerk.screen  # (14/2)³·10⁶/(60·1450) = 3943
        assert "◆ your case" in await clerk.whole_sheet()
        await clerk.press("f8")
        assert "1450 r/min" in clerk.screen and "2kN" in clerk.screen
        assert re.search(r"Regreas[^\n]* \d[\d ]* h", clerk.screen)
        assert "◆ your case" in await clerk.whole_sheet()


async def test_import_a_list_and_find_a_substitute(counter, stock_file):
    async with counter("6205-2RS1/C3") as clerk:
        assert "No stock is held. Ctrl+O" in clerk.screen
        await clerk.press("ctrl+o", "f3")
        assert "▶ store.csv" in clerk.screen
        await clerk.press("enter")
        assert "Preview: nothing was stored" in clerk.screen and "Bearings 4" in clerk.screen
        await clerk.press("f2")
        assert "No stock is held" in clerk.screen
        await clerk.press("f3", "enter")
        assert "Imported as 'store'" in clerk.screen
        await clerk.press("f4")
        assert "6205DDUC3" in clerk.screen and "6205LLUC3" in clerk.screen
        await clerk.press("escape")
        assert "same BEARING NSK 6205DDUC3 A-100 4 Rack 12" in await clerk.whole_sheet()


async def test_compare_with_another_number(counter):
    async with counter("6205-2RS1") as clerk:
        await clerk.press("f3", "tab", "tab")
        await clerk.type("6205ZZ")
        assert "check 6205ZZ goes in place of 6205-2RS1" in clerk.screen
        assert "Original Candidate" in clerk.screen
        await clerk.press("escape")
        await clerk.type("6305")
        assert "SKF 6305 same" in clerk.screen


async def test_the_mouse_alone_reaches_hits_tabs_and_the_footer(counter):
    async with counter("25x52x15", size=(140, 45)) as clerk:
        await clerk.click("7205")
        await clerk.click("Equivalents")
        await clerk.click("NSK")
        assert clerk.app.clipboard.startswith("7205")
        await clerk.click("Calculators")
        await clerk.click("Static safety")
        assert "Static safety 7205" in clerk.screen
        await clerk.click("Back")
        assert "25x52x15" in clerk.screen


async def test_the_palette_finds_tables_calculators_and_commands(counter):
    async with counter("6205") as clerk:
        await clerk.press("ctrl+p")
        await clerk.type("radial clearance deep groove\n")
        assert "24–30 1–11 5–20 13–28" in clerk.screen
        await clerk.press("ctrl+p")
        await clerk.type("heating\n")
        assert "Heating for mounting 6205" in clerk.screen
        await clerk.type("k5")
        await clerk.press("ctrl+p")
        await clerk.type("zzzz")
        assert "Nothing matches" in clerk.screen
        await clerk.press("escape", "ctrl+p")
        await clerk.type("inches\n")
        assert "0.9843 × 2.0472 × 0.5906 in" in clerk.screen


async def test_all_eight_makers_show_on_the_smallest_screen(counter):
    async with counter() as clerk:
        await clerk.type("6205")
        await clerk.press("f3")
        plain = (f"{maker} 6205 same" for maker in ("Koyo", "NSK", "NTN", "Nachi", "SKF", "Timken"))
        assert all(row in clerk.screen for row in (*plain, "FAG 6205-C same", "SNR 6205 check, not listed"))
