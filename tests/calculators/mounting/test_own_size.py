import pytest


@pytest.fixture
def own(cli, tmp_path):
    """A 6203 bored to 19 mm, which is past the bands that end at 18 mm."""
    (tmp_path / "own.csv").write_text("Designation,Maker,d,D,B\n6203LLU,NTN,19,40,12\n")
    option = f"--db {tmp_path / 'own.db'}"
    assert cli(f"ratings import {tmp_path / 'own.csv'} {option}").status == 0
    return option


def test_the_look_ups_go_by_an_own_size(cli, own):
    clearance, tolerance, fit = (
        cli(f"{command} NTN 6203LLU {own} --json").results for command in ("clearance", "tolerance", "fit")
    )
    assert (clearance["min_um"], clearance["max_um"]) == (5, 20)
    assert tolerance["bore_min_mm"] == 18.99
    assert (fit["shaft_class"], fit["shaft_min_mm"]) == ("k5", 19.002)
    assert "5 to 20 µm" in cli(f"show NTN 6203LLU {own}").out
