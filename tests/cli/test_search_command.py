import pytest


def test_json_has_one_object_a_hit(cli):
    records = cli("search 25 52 15 --limit 3 --json").records
    assert [record["designation"] for record in records] == ["6205", "7205", "1205"]
    first = {name: records[0][name] for name in ("basic", "family", "d", "D", "B")}
    assert first == {"basic": "6205", "family": "deep_groove_ball", "d": 25, "D": 52, "B": 15}
    assert all(record["why"] for record in records)


def test_the_sheet_says_why_and_fits_80_columns(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    outcome = cli("search 25x53x15")
    assert outcome.status == 0
    assert "outside is 52, not 53" in outcome.out
    assert max(map(len, outcome.out.splitlines())) <= 80


def test_with_json_the_hint_goes_to_stderr(cli):
    outcome = cli("search 6250 --json")
    assert not outcome.records[0]["exact"]
    assert "come closest" in outcome.err


@pytest.mark.parametrize("command", ["search", "search ''", "search hello", "search hello --json"])
def test_nothing_found_exits_1_with_a_hint(cli, command):
    outcome = cli(command)
    assert (outcome.status, outcome.out) == (1, "")
    assert "25x52x15" in outcome.err


def test_a_bad_limit_is_bad_usage(cli):
    assert cli("search 62 --limit 0").status == 2
