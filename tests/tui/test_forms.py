import asyncio

import pytest

from rodcat.calculators.framework.declaration import Input, Subject
from rodcat.calculators.framework.registry import calculator_named, calculator_names
from rodcat.designation.decoder import decode
from rodcat.sheets.layout import sheet_text
from rodcat.spelling import spelling_as, spelt
from rodcat.tui.presenters.calculation import form_outcome
from rodcat.tui.presenters.input_labels import LabelSpelling
from rodcat.tui.state.form_values import OF_THE_MACHINE, TypedValues
from rodcat.tui.widgets.input_form import InputForm

LARGE = (140, 45)


async def fill(clerk, label, text):
    """Click the box under a label, and type."""
    y, line = next((y, line) for y, line in enumerate(clerk.lines) if label in line)
    await clerk.pilot.click(offset=(line.index(label), y + 1))
    await clerk.press("end", "ctrl+u")
    await clerk.type(text)


async def test_loads_go_on_to_the_next_bearing_and_a_rating_does_not(counter):
    async with counter("6205", LARGE) as clerk:
        await clerk.press("f7")
        for label, text in (("Radial load Fr", "2kN"), ("Speed", "1000"), ("Dynamic rating C", "12kN")):
            await fill(clerk, label, text)
        assert "Rating life L10 3600 h" in clerk.screen  # (12/2)³·10⁶/60 000
        await clerk.press("escape")
        await clerk.type("6305\n")
        assert "│ 2kN N 1000 r/min" in clerk.screen  # the one N is that of the blank axial load
        assert "12kN" not in clerk.screen and "typical" in clerk.screen
        await clerk.type("6205")
        assert "Rating life L10 3600 h" in clerk.screen


async def test_a_fault_stands_beside_its_field_and_takes_the_result_away(counter):
    async with counter("6205") as clerk:
        await clerk.press("f7")
        await fill(clerk, "Speed", "1450")
        await fill(clerk, "Radial load Fr", "3500")
        assert "Rating life L10" in clerk.screen
        await fill(clerk, "Radial load Fr", "3,500")
        row = next(y for y, line in enumerate(clerk.lines) if "3,500 " in line)
        assert "'3,500' could be" in clerk.lines[row + 1]
        assert "Rating life L10" not in clerk.screen and "--fr" not in clerk.screen


async def test_advanced_inputs_unfold_and_a_menu_works_by_keys(counter):
    async with counter("6205", LARGE) as clerk:
        await clerk.press("f6", "ctrl+f")
        assert "hollow shaft" not in clerk.screen
        await clerk.click("More inputs")
        assert "Bore of a hollow shaft" in clerk.screen
        await clerk.press("escape", "tab", *["down"] * 5, "enter", "down", "enter")
        assert "Taken for “Ring that turns”" in await clerk.whole_sheet()
        assert "Taken for “Load”" not in await clerk.whole_sheet()


async def test_a_calculator_takes_another_bearing_or_none(counter):
    async with counter("6205") as clerk:
        await clerk.press("ctrl+k")
        await clerk.type("heating\n")
        await clerk.type("m6")
        assert "m6" in clerk.screen and "Heating for mounting 6205" in clerk.screen
        await clerk.press("shift+tab")
        await clerk.type("22222")
        assert "Heating for mounting 22222 110 × 200 × 53 mm" in clerk.screen
        await clerk.press("ctrl+u")
        await clerk.type("hello")
        assert "no bearing number" in clerk.screen and "110 × 200" not in clerk.screen
        await clerk.press("ctrl+k")
        await clerk.type("system-life\n")
        await clerk.type("1000; 1000")
        assert "536 h" in clerk.screen  # 1000·2^(-9/10)


@pytest.mark.parametrize("name", calculator_names())
def test_every_calculator_answers_a_blank_form(name, catalog):
    calculator = calculator_named(name)
    bearing = None if calculator.subject is Subject.NOTHING else decode("6205")
    outcome = form_outcome(calculator, {one.name: "" for one in calculator.inputs}, bearing, catalog)
    assert calculator.title in sheet_text(outcome.sheet)
    assert not any(f"--{one.name}" in sheet_text(outcome.sheet) for one in calculator.inputs)


def test_no_figure_of_a_bearing_counts_as_the_machines():
    inputs = [one for name in calculator_names() for one in calculator_named(name).inputs]
    assert {one.name for one in inputs} >= OF_THE_MACHINE
    assert not OF_THE_MACHINE & {
        "mass",
        "limit_rpm",
        "measured",
        *(one.name for one in inputs if one.prefill),
    }


def test_a_load_is_not_taken_for_a_preload():
    typed, bearing = TypedValues(), decode("7205B")
    typed.keep(next(one for one in calculator_named("life").inputs if one.name == "fa"), bearing, "900")
    assert typed.of(calculator_named("lube").inputs, bearing)["fa"] == "900"
    assert typed.of(calculator_named("preload").inputs, bearing)["fa"] == ""


def test_every_faulty_field_is_named_at_once(catalog):
    life = calculator_named("life")
    texts = {one.name: "" for one in life.inputs} | {"fr": "heavy", "rpm": "fast"}
    outcome = form_outcome(life, texts, decode("6205"), catalog)
    assert outcome.faults == {"fr": "'heavy' is not a number.", "rpm": "'fast' is not a number."}
    assert outcome.stand_ins["c"] == "14 000"
    assert "Its range is" in sheet_text(outcome.sheet)


@pytest.mark.parametrize(
    ("text", "reworded"),
    [
        ("It runs slowly ({limit_rpm}).", "It runs slowly (“Limit”)."),
        ("Give {limit_rpm} or --json.", "Give “Limit” or --json."),
        ("{command:lube} names a grade.", "“Lubrication” names a grade."),
    ],
)
def test_options_are_named_by_their_labels(text, reworded):
    with spelling_as(LabelSpelling([Input("limit_rpm", "Limit")])):
        assert spelt(text) == reworded


async def test_a_form_that_is_slow_to_appear_still_gets_the_focus(counter, monkeypatch):
    mount_fields = InputForm.mount_composed_widgets

    async def slowly(form, widgets):
        await asyncio.sleep(0.3)
        await mount_fields(form, widgets)

    monkeypatch.setattr(InputForm, "mount_composed_widgets", slowly)
    async with counter("6205") as clerk:
        await clerk.press("ctrl+k")
        await clerk.type("system-life\n")
        await clerk.until("Weibull slope")
        await clerk.wait()
        await clerk.type("1000; 1000")
        assert "536 h" in clerk.screen


async def test_one_key_gives_the_whole_sheet_and_another_inches(counter):
    async with counter("6205", LARGE) as clerk:
        await clerk.press("f7")
        await fill(clerk, "Speed", "1000")
        await fill(clerk, "Radial load Fr", "450lb")
        assert "Ctrl+F shows the rest" in clerk.screen and "Working" not in await clerk.whole_sheet()
        await clerk.press("ctrl+f", "f9")
        sheet = await clerk.whole_sheet()
        assert "Working" in sheet and "Equivalent load P 450 lbf" in sheet
