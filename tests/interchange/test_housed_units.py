"""Which units, rod ends and special bearings stand in for one another."""

import pytest

from rodcat import compare, decode, equivalents
from rodcat.reference.other_names import other_names, size_fields


@pytest.mark.parametrize(
    ("original", "candidate"),
    [
        ("P2B-SC-115", "NP-31"),
        ("P2B-SC-100", "UCP205-16"),
        ("VPS-216", "SY 1. TF"),
        ("RCJT 1 3/16", "UCFT206-19"),
        ("P2B-SC-104S", "UCP206-20"),
        ("P2B-SCM-115", "MP-31"),
        ("P2B-E-215R", "E-P2B-TRB-2 15/16"),
        ("P2B-E-215R", "ZEP2215"),
        ("ZA2207", "P-B22439H"),
        ("G1100KRRB", "NA205-16"),
        ("SIKB 12 F", "PHS12"),
        ("SI 20 ES", "GIR20-DO"),
        ("KH1630", "LBBR 16"),
    ],
)
def test_another_brand_is_to_be_checked(original, candidate):
    assert compare(original, candidate).advice == "check"
    assert compare(candidate, original).advice == "check"


@pytest.mark.parametrize(
    ("original", "candidate", "why"),
    [
        ("P2B-SC-115", "NP-32", "shaft"),
        ("P2B-SC-115", "SF-31", "style"),
        ("P2B-SC-115", "NPL-31", "style"),
        ("P2B-SC-115", "MP-31", "duty"),
        ("P2B-SC-104", "UCP206-20", "frame"),
        ("P2B-SC-115", "P2B-E-115R", "type"),
        ("ZA2207", "ZEP2207", "duty"),
        ("ZA2207", "ZA2207F", "style"),
        ("P2B-S2-207R", "P2B-S2-207RE", "shaft"),
        ("RAKH 1 15/16", "P2B-SCH-115", "not known"),
        ("PHS12", "POS12", "thread"),
        ("PHS12", "PHS12L", "thread"),
        ("SA 20 ES", "SAL 20 ES", "thread"),
        ("SI 12 C", "PHS12", "width"),
        ("6205-2RS", "CSK25", "type"),
        ("W208PPB6", "206KRRB6", "shapes"),
        ("LM8UU", "LMF8UU", "mounted"),
        ("BB1-3793", "BB1-3794", "sizes"),
    ],
)
def test_what_is_never_a_substitute(original, candidate, why):
    comparison = compare(original, candidate)
    assert comparison.verdict == compare(candidate, original).verdict == "no"
    assert any(why in difference.consequence for difference in comparison.differences)


def test_british_and_swedish_names_of_an_inch_bearing_are_the_same():
    assert compare("LJ 1", "RLS8").verdict == "same"
    assert compare("LJ 1", "RMS8").verdict == "no"


@pytest.mark.parametrize(
    ("original", "maker", "number"),
    [
        ("P2B-SC-115", "Sealmaster", "NP-31"),
        ("P2B-SC-115", "AMI", "UCP210-31"),
        ("UCP205-16", "Dodge", "P2B-SC-100"),
        ("MP-39", "Dodge", "P2B-SCM-207"),
        ("P2B-E-215R", "Timken", "E-P2B-TRB-2 15/16"),
        ("P2B-E-215R", "SKF", "SYE 2.15/16 H"),
        ("ZEP2215F", "Dodge", "P4B-E-215R"),
        ("LJ 1", "SKF", "RLS 8"),
        ("CRM16", "NSK", "MRJ 2"),
        ("CF-1-SB", "Timken", "CRSB-16"),
        ("HJ-324120", "McGill", "MR32"),
        ("PHS12L", "FAG", "GIKL12-PB"),
        ("UC205-16", "FAG", "GY1100-KRR-B"),
    ],
)
def test_xref_composes_other_brands_numbers_and_calls_none_listed(original, maker, number):
    (found,) = [one for one in equivalents(original) if one.maker == maker]
    assert (found.designation, found.verdict, found.listed) == (number, "check", False)
    assert found.as_dict() == equivalents(original, to=maker)[0].as_dict()


def test_a_brand_without_the_shaft_or_the_type_has_no_number():
    assert equivalents("P2B-SC-101", to="Sealmaster")[0].designation is None
    assert equivalents("6205", to="Dodge")[0].verdict == "no"
    assert "Dodge" not in [one.maker for one in equivalents("6205")]


def test_every_pattern_reads_back_as_its_row():
    for name in other_names():
        for shaft in name.shafts():
            unit = decode(name.number.format(**size_fields(shaft)), name.maker)
            assert (unit.kind, unit.features.housing or "", unit.unknown) == (name.kind, name.housing, ())
            assert unit.d == pytest.approx(shaft * 25.4), unit.input
