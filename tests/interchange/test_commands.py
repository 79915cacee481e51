import pytest

from rodcat import compare, decode
from rodcat.sheets.comparison import compare_sheet
from rodcat.sheets.interchange import makers_line, xref_sheet
from rodcat.sheets.layout import plain, sheet_text


def test_xref_prints_one_object_a_maker(cli):
    outcome = cli("xref 22222 EK --json")
    assert (outcome.status, len(outcome.records)) == (0, 8)
    nsk = outcome.records[1]
    assert (nsk["maker"], nsk["designation"], nsk["verdict"], nsk["differences"]) == (
        "NSK",
        "22222EAKE4",
        "same",
        [],
    )


def test_xref_takes_the_maker_and_one_target(cli):
    (record,) = cli("xref 7205 --maker koyo --to skf --json").records
    assert (record["maker"], record["verdict"]) == ("SKF", "check")
    assert set(record["differences"][0]) == {"feature", "original", "candidate", "consequence", "harmless"}


def test_xref_marks_a_number_that_is_only_composed(cli):
    assert "SNR 6205 check, not listed" in " ".join(cli("xref 6205").out.split())


def test_compare_answers_no_with_status_0(cli):
    outcome = cli("compare NJ210 NU210 --json")
    assert (outcome.status, outcome.records[0]["verdict"]) == (0, "no")


@pytest.mark.parametrize(
    ("command", "status"),
    [("xref hello", 1), ("compare 6205 hello", 1), ("xref 6205 --to Acme", 2), ("compare 6205", 2)],
)
def test_failures_have_a_message_and_a_status(cli, command, status):
    outcome = cli(f"{command} --json")
    assert (outcome.status, outcome.out) == (status, "")
    assert outcome.err


def test_a_sentence_that_holds_for_several_makers_is_said_once():
    text = sheet_text(xref_sheet(decode("6205-2RS1/QXW")), 200)
    assert text.count("QXW in the original") == 1


def test_the_side_by_side_marks_the_rows_that_differ():
    text = sheet_text(compare_sheet(compare("6205-2RS1/C3", "6205ZZC3")), 80)
    assert text.startswith("check")
    assert [line.split()[1] for line in text.splitlines() if line.startswith("▶")] == ["Closure"]


def test_the_cards_line_marks_numbers_that_differ():
    assert plain(makers_line(decode("6205CM"))).split("    ") == [
        "NSK 6205CM",
        "NTN 6205CM",
        "SKF 6205 (will do)",
        "FAG 6205-C (will do)",
    ]


@pytest.mark.parametrize("text", ["hello", "H315"])
def test_the_cards_line_is_empty_for_what_is_no_bearing(text):
    assert makers_line(decode(text)) == ()
