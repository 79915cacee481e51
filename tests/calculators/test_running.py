import pytest


@pytest.mark.parametrize(
    ("text", "bore_mm"), [("40", 40), ("200", 200), ("1.5in", 38.1), ("608", 8), ("608mm", 608), ("8105", 25)]
)
def test_a_bare_figure_is_a_diameter_unless_it_is_a_bearing(cli, text, bore_mm):
    assert cli(f"fit {text} --shaft h6 --json").records[0]["inputs"]["d"]["value"] == pytest.approx(bore_mm)


def test_a_slip_is_not_taken_for_a_diameter(cli):
    outcome = cli("fit 6299 --shaft k5")
    assert (outcome.status, "not a bearing number" in outcome.err) == (1, True)
