"""Every published equivalent that rodcat reads agrees with it, but for those traced here."""

import runpy
from pathlib import Path

import pytest

BENCHMARK = Path(__file__).resolve().parents[2] / "benchmarks" / "interchange.py"
OTHER_OUTSIDE = "source: the JIS insert is 47 mm outside, the European one 40 mm"
NOT_COMPOSED = "rodcat: it reads this maker's unit, but composes none of its series"
TRACED = {
    ("P204RR6", "204BBAR"): "rodcat: it does not know the second maker's name for this farm bearing",
    ("UCFLX05", "FYTM 25 TM"): NOT_COMPOSED,
    ("UCFX05", "FYM 25 TM"): NOT_COMPOSED,
    ("UCPX05", "SYM 25 TM"): NOT_COMPOSED,
    ("UCPL205", "SYH 25 TM"): NOT_COMPOSED,
    ("UELPL205", "SYH 25 WM"): NOT_COMPOSED,
    ("UC202", "YAR203/15"): OTHER_OUTSIDE,
    ("UC202", "GYE15KRRB"): OTHER_OUTSIDE,
    ("UC203", "YAR203"): OTHER_OUTSIDE,
    ("UC203", "GYE17KRRB"): OTHER_OUTSIDE,
    ("7717", "98335/98788"): "source: only near in size, 85.025 × 200.025 × 52.2 against 85 × 200 × 52.761",
    ("AELF205", "SAFC205"): "source: SAFC is the round flange, and its own AELFC row says so",
    ("UELFL205", "NAFC205"): "source: NAFC is the round flange, and its own UELFC row says so",
    ("13510", "22210K+H310"): "source: GOST counts the sleeve's bore, so the bearing is one size larger",
}


@pytest.mark.parametrize(("name", "least_read"), [("interchange.csv", 440), ("interchange_series.csv", 255)])
def test_each_disagreement_is_traced(shared, name, least_read):
    benchmark = runpy.run_path(str(BENCHMARK))
    outcomes = [
        (pair, benchmark["outcome"](pair)) for pair in benchmark["pairs"](shared / "reference" / name)
    ]
    disagreeing = {
        (pair.original, pair.candidate) for pair, result in outcomes if result == benchmark["DISAGREES"]
    }
    assert disagreeing - TRACED.keys() == set()
    assert sum(result != benchmark["NOT_READ"] for _pair, result in outcomes) >= least_read
