import pytest

CWRU = "--z 9 --dw 7.94 --dpw 39.04"  # the 6205 of Case Western Reserve University's test rig


def test_the_published_orders_of_a_6205(cli):
    results = cli(f"calc frequencies {CWRU} --rpm 1800 --json").results
    orders = [results[f"{name}_hz"] / 30 for name in ("bpfo", "bpfi", "bsf", "ftf")]
    assert orders == pytest.approx([3.5848, 5.4152, 4.7135 / 2, 0.39828], rel=2e-4)


def test_the_angle_comes_from_the_number_and_the_cage_follows_the_turning_ring(cli):
    results = cli("calc frequencies 7208A --z 10 --dw 12 --dpw 60 --rotating outer --json").results
    assert results["ftf_order"] == pytest.approx((1 + 0.2 * 3**0.5 / 2) / 2)
    assert results["bpfo_order"] + results["bpfi_order"] == pytest.approx(10)
    assert results["bpfo_hz"] is None


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("6205 --rpm 1800", "never guessed"),
        ("6205 --dw 7.94 --dpw 39.04 --rpm 1800", "never guessed"),
        ("--z 18 --dw 7.94 --dpw 39.04", "one row"),
        ("--z 9 --dw 39.04 --dpw 7.94", "do not fit"),
        (f"6210 {CWRU}", "between the bore"),
        ("6205 --z 5 --dw 14 --dpw 39", "does not fit"),
        ("29412 --z 15 --dw 15 --dpw 95", "--angle"),
    ],
)
def test_refusals(cli, line, message):
    outcome = cli(f"calc frequencies {line}")
    assert outcome.status == 2 and message in " ".join(outcome.err.split())


def test_own_geometry_serves_its_maker_alone_and_outlasts_new_ratings(cli, tmp_path):
    own = f"--db {tmp_path / 'own.db'}"
    geometry, ratings = tmp_path / "geometry.csv", tmp_path / "ratings.csv"
    geometry.write_text(
        "Bearing,Maker,Number of balls,Ball diameter (in),Pitch diameter\n6205,SKF,9,0.3126,39.04\n"
    )
    ratings.write_text("Bearing,Maker,C (kN)\n6205,SKF,14.8\n")
    assert [cli(f"ratings import {path} {own}").status for path in (geometry, ratings)] == [0, 0]
    record = cli(f"calc frequencies SKF 6205-2RS --rpm 60 {own} --json").records[0]
    assert record["results"]["bpfo_hz"] == pytest.approx(3.585, abs=0.001)
    assert "SKF 6205" in " ".join(record["assumptions"])
    assert cli(f"calc frequencies NSK 6205 --rpm 60 {own}").status == 2
