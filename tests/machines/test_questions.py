"""The clerk's six questions. The counts are worked out by hand from the two lists."""

import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from rodcat import calculate, machines
from rodcat.errors import NotFoundError
from rodcat.stock.reorder import shortages

MOTORS = """
Tag,Old tag,Name,Area,Criticality,RPM,Mounting,DE bearing,NDE bearing,Grease,Grams,Interval h
M-10,,Fan,Kiln,C,1480,B3,6309/C3,6209/C3,EP2,,
M-9,4711,Pump,Kiln,A,2960,B3,6312/C3,6309 C3,Polyrex EM,20,4000
M-204,,Mill,Mill,B,1480,V1,6309C3,6205-2RS1/C3,,,
M-205,,Feeder,Mill,B,,B3,6206-2Z,6206ZZ,,5,
M-206,,Screw,Mill,C,980,B3,XQ-77,6208 QQX,,,
M-207,,Hoist,Yard,C,980,B3,N/A,N/A,,,
"""
STORE = """
Code,Description,Qty,Minimum,Price,Bin
1,SKF 6309/C3,2,2,30,A-1
2,NSK 6309C3,1,4,25,A-2
3,6309,7,,20,A-3
4,6205DDUC3,3,3,6,B-1
5,6206-2Z,1,,5,B-2
6,6312/C3,0,1,70,C-1
7,6209-2RS1/C3,5,,10,C-2
8,NU 2210,2,,80,D-1
9,6208 QQX,9,,,D-2
10,6003ZZ,,5,3,D-3
"""


@pytest.fixture(autouse=True)
def filled(fit, hold):
    fit(MOTORS)
    hold(STORE)


def test_a_machine_shows_each_position_with_the_best_on_the_shelf(cli):
    drive, other = cli("machines show m204 --json").records
    assert (drive["machine"], drive["position"], drive["text"], drive["rpm"]) == (
        "M-204",
        "DE",
        "6309C3",
        1480,
    )
    assert (drive["basic"], drive["d"], drive["shelf"]["location"]) == ("6309", 45, "A-1")
    assert (other["shelf"]["code"], other["shelf"]["verdict"]) == ("4", "same")
    assert cli("machines show 4711 --json").records[0]["shelf"] is None  # run out


def test_a_tag_that_is_not_known_gets_the_near_ones(cli):
    outcome = cli("machines show M-20")
    assert outcome.status == 1 and "Did you mean M-204, M-205" in outcome.err
    outcome = cli("machines show M-207")
    assert outcome.status == 1 and "No bearing is recorded for M-207" in outcome.out


def test_separators_tell_two_tags_apart_where_they_must(plant, fit):
    fit("Tag,DE bearing,NDE bearing\nP1-11,6301,6301\nP11-1,6302,6302\n", "twins")
    assert {one.position.text for one in machines.spares_for(plant, "p11 1")} == {"6302"}


def test_a_parent_shows_its_parts(cli, fit):
    fit("Parent asset,Asset,DE bearing,NDE bearing\nK-1,K-1-M1,6301,6301\nK-1,K-1-M2,6302,6302\n", "kiln")
    assert [one["machine"] for one in cli("machines show K-1 --json").records[::2]] == ["K-1-M1", "K-1-M2"]


def test_using_crosses_spellings_and_brands(cli):
    found = cli("machines using NTN 6309C3 --json").records
    assert [(one["machine"], one["advice"]) for one in found] == [
        ("M-9", "same"),
        ("M-10", "same"),
        ("M-204", "same"),
    ]
    assert {one["advice"] for one in cli("machines using 6309 --json").records} == {"check"}
    assert cli("machines using 6310").status == 1
    assert [one["machine"] for one in cli("show 6205LLUC3 --json").records[0]["fitted_in"]] == ["M-204"]


def test_cover_puts_the_uncovered_and_critical_first(plant):
    found = machines.cover(plant)
    assert [(one.text, one.state, one.fitted, one.held, one.held_to_check) for one in found] == [
        ("6312/C3", "none", 1, 0, 0),
        ("6209/C3", "to_check", 1, 0, 5),
        ("6208 QQX", "to_check", 1, 0, 9),  # spelt alike, but nobody knows what it means
        ("XQ-77", "not_understood", 1, 0, 0),
        ("6206-2Z", "short", 2, 1, 0),
        ("6309/C3", "covered", 3, 3, 7),
        ("6205-2RS1/C3", "covered", 1, 3, 0),
    ]
    assert found[5].machines == ("M-9", "M-10", "M-204")
    assert found.warnings == ("1 machine has no bearing recorded, and is left out.",)
    assert [one.text for one in machines.cover(plant, "kiln")] == ["6312/C3", "6209/C3", "6309/C3"]


def test_what_will_do_counts_as_held(plant, fit, hold):
    fit("Tag,DE bearing,NDE bearing\nM-1,6204,N/A\n")
    hold("Description,Qty\n6204/P6,2\n6204,\n")
    (found,) = machines.cover(plant)
    assert (found.held, found.uncounted) == (3, 1)
    assert machines.unused(plant) == []


def test_reorder_counts_equivalents_together_against_the_largest_minimum(cli):
    outcome = cli("stock reorder --to NTN --json")
    assert [
        (one["quantity"], one["minimum"], one["preferred"]["designation"]) for one in outcome.records
    ] == [
        (0, 1, "6312C3"),
        (3, 4, "6309C3"),
    ]
    assert [item["code"] for item in outcome.records[1]["items"]] == ["2", "1"]
    assert "a quantity is missing: 6003ZZ" in outcome.err


def test_reorder_takes_the_maker_from_the_environment_and_refuses_an_unknown_one(cli, monkeypatch):
    monkeypatch.setenv("RODCAT_MAKER", "fag")
    assert "6312-C3" in cli("stock reorder").out
    assert cli("stock reorder --to Acme").status == 2


def test_reorder_needs_a_minimum(plant, hold):
    hold("Description,Qty\n6204,2\n")
    with pytest.raises(NotFoundError, match="Minimum"):
        shortages(plant)


def test_unused_and_duplicates_have_their_value(plant, cli):
    found = machines.unused(plant)
    assert [(one.line.code, one.value, one.might_fit) for one in found] == [
        ("8", 160, ()),
        ("10", None, ()),
        ("3", 140, ("M-10", "M-9", "M-204")),
        ("7", 50, ("M-10",)),
    ]
    assert "1 position is not understood" in found.warnings[-1]
    assert "2 stock lines fit no machine, worth at least 160.00" in cli("machines unused").out
    assert [one["value"] for one in cli("stock duplicates --json").records] == [2 * 30 + 25]


def test_the_round(plant, cli):
    records = cli("machines greasing --json").records
    found = {(one["machine"], one["position"]): one for one in records}
    assert [one["machine"] for one in records[::2]] == ["M-9", "M-10", "M-204", "M-205", "M-206"]

    def figures(*place):
        return tuple(
            found[place][name] for name in ("regrease_g", "regrease_every_h", "origin", "regreasable")
        )

    def lube(**inputs):
        return calculate("lube", "6309/C3", catalog=plant, rpm=1480, **inputs).results["regrease_every_h"]

    assert figures("M-9", "DE") == (20, 4000, "nameplate", True)
    assert figures("M-10", "DE") == (0.005 * 100 * 25, lube(), "estimate", True)  # SKF: 0.005·D·B
    assert figures("M-204", "DE")[1] == lube(vertical=True) < lube()
    assert figures("M-204", "NDE") == figures("M-205", "DE") == (None, None, None, False)
    assert figures("M-206", "DE") == figures("M-206", "NDE") == (None, None, None, None)
    assert [place for place, one in found.items() if one["flagged"]] == [("M-205", "DE"), ("M-205", "NDE")]
    assert re.search(r"M-204 +NDE +6205-2RS1/C3 +do not grease", cli("machines greasing --area mill").out)


def test_a_nameplate_far_from_the_estimate_wins_and_is_flagged(plant, fit):
    fit(
        "Tag,RPM,DE bearing,NDE bearing,Grease,Grams,Interval\nM-1,1480,6309,,,125,\nM-2,,6309,,,,\n"
        "M-3,900,6309,,Oil,,\n"
    )
    far, no_speed, oiled = machines.greasing(plant)
    assert (far.regrease_g, far.regrease_g_origin, far.origin, far.flagged) == (
        125,
        "nameplate",
        "estimate",
        True,
    )
    assert (no_speed.regrease_g, no_speed.regrease_every_h, no_speed.notes) == (
        12.5,
        None,
        ("No speed is given.",),
    )
    assert oiled.regreasable is False


def test_a_schedule_in_another_register_adds_to_the_same_positions(plant, fit):
    fit("Equipment,Lube point,Lubricant,Quantity,Frequency\nM10,Drive end,LGMT 2,11 g,3 months\n", "schedule")
    drive, _other = (one for one in machines.greasing(plant) if one.position.machine.name == "Fan")
    assert (drive.position.designation.basic, drive.regrease_g, drive.regrease_every_h) == ("6309", 11, 2190)
    assert sum(one.fitted for one in machines.cover(plant)) == 10


REPORTS = (
    *(f"machines {name}" for name in ("show M-9", "using 6309", "cover", "greasing", "unused", "list")),
    *("stock reorder", "stock duplicates"),
)


@pytest.mark.parametrize("command", REPORTS)
def test_each_report_is_written_ready_to_print(cli, tmp_path, command):
    assert cli(f"{command} --export", tmp_path / "out.xlsx").status == 0
    with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
        sheet, names = (book.read(name).decode() for name in ("xl/worksheets/sheet1.xml", "xl/workbook.xml"))
    assert 'state="frozen"' in sheet and 'fitToPage="1"' in sheet and 'fitToHeight="0"' in sheet
    assert re.search(r"Print_Titles[^<]*\$1:\$1<", names)
    rows = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0).to_python()
    assert all(rows[0]) and any(rows[1])


def test_the_users_text_stays_text(cli, fit, tmp_path):
    fit(
        'Tag,Name,DE bearing,NDE bearing\n=1+1,"\x1b]0;x\x07[red]\'; DROP TABLE machines;--",6309,6209\n'
        "007,%_,6308,6208\n"
    )
    assert "\x1b" not in cli("machines show =1+1").out and cli("machines list %").status == 0
    cli("machines greasing --export", tmp_path / "out.xlsx")
    with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
    rows = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0).to_python()
    assert {"=1+1", "007"} <= {row[0] for row in rows}


def test_an_export_never_replaces_an_imported_file(cli, saved):
    path = saved({"Motors": "Tag|DE bearing|NDE bearing\nM-1|6309|6209"})
    cli("machines import", path)
    assert cli("machines cover --export", path).status == 2
    assert cli("machines cover --export", path.with_suffix(".csv")).status == 2


@pytest.mark.parametrize("command", [*REPORTS[:6], "machines registers"])
def test_without_a_register_each_says_how_to_get_one(cli, command):
    assert cli("machines remove MOTORS").status == 0
    outcome = cli(command)
    assert outcome.status == 1 and "rodcat machines import" in outcome.err
