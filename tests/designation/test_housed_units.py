"""American housed units: each number's shaft is worked out from the inches that it spells."""

import re

import pytest

from rodcat import decode
from rodcat.designation.parse.basic_number import series_table
from rodcat.designation.parse.grammars import number_parser, source_of
from rodcat.designation.parse.systems.american_unit import unit_letters
from rodcat.reference.codes import parse_settings
from rodcat.reference.kinds import feature_labels

BALL, TAPERED, SPHERICAL = "housed_unit", "tapered_roller_unit", "spherical_roller_unit"


@pytest.mark.parametrize(
    ("text", "maker", "kind", "housing", "duty", "inches"),
    [
        ("P2B-SC-203", "Dodge", BALL, "pillow_block", "normal", 2 + 3 / 16),
        ("p2b scb 012", "Dodge", BALL, "low_pillow_block", "normal", 3 / 4),
        ("DODGE WSTU-SCM-115", "Dodge", BALL, "take_up", "medium", 1 + 15 / 16),
        ("F4B-E-307R", "Dodge", TAPERED, "square_flange", "type_e", 3 + 7 / 16),
        ("EP2B-S2-207RE", "Dodge", SPHERICAL, "pillow_block", "type_e", 2 + 7 / 16),
        ("P4B517-ISAF-215RE", "Dodge", SPHERICAL, "four_bolt_pillow_block", "saf", 2 + 15 / 16),
        ("NP 31", "Sealmaster", BALL, "pillow_block", "normal", 1 + 15 / 16),
        ('SEALMASTER MSFT-23T 1 7/16"', "Sealmaster", BALL, "oval_flange", "medium", 1 + 7 / 16),
        ("RPB 307-4", "Sealmaster", TAPERED, "four_bolt_pillow_block", "type_e", 3 + 7 / 16),
        ("SEALMASTER 2-13", "Sealmaster", "insert", None, "normal", 1 + 3 / 16),
        ("P4B-DI-315R", "Dodge", TAPERED, "four_bolt_pillow_block", None, 3 + 15 / 16),
        ("REXNORD ZT9-221572", "Rexnord", SPHERICAL, "take_up", "normal", 2 + 15 / 16),
        ("P2BE 207-SRB-SRE", "SKF", SPHERICAL, "pillow_block", "type_e", 2 + 7 / 16),
        ("VPS-216", "Browning", BALL, "pillow_block", "normal", 1),
        ("VF4E-331", "Browning", BALL, "square_flange", "medium", 1 + 15 / 16),
        ("PBE920X 2 3/16", "Browning", TAPERED, "pillow_block", "type_e", 2 + 3 / 16),
        ("ZEP2207 PILLOW BLOCK", "Rexnord", SPHERICAL, "pillow_block", "type_e", 2 + 7 / 16),
        ("REXNORD ZA2211F", "Rexnord", SPHERICAL, "four_bolt_pillow_block", "normal", 2 + 11 / 16),
        ("LINK-BELT P-B22447H", "Link-Belt", SPHERICAL, "pillow_block", "normal", 2 + 15 / 16),
        ("FX3-U219N", "Link-Belt", BALL, "oval_flange", "normal", 1 + 3 / 16),
        ("RCJT 1 1/2", None, BALL, "oval_flange", "normal", 1.5),
        ("FAFNIR RAK115/16", "Fafnir", BALL, "low_pillow_block", "normal", 1 + 15 / 16),
        ("E-P2B-TRB-2 3/16", "Timken", TAPERED, "pillow_block", "type_e", 2 + 3 / 16),
        ("E-PF-TRB-3", "Timken", TAPERED, "piloted_flange", "type_e", 3),
        ("QAP11A203S", "Timken", SPHERICAL, "pillow_block", None, 2 + 3 / 16),
        ("FYR 2.1/2", "SKF", SPHERICAL, "round_flange", "normal", 2.5),
        ("P2B 107-TF", "SKF", BALL, "pillow_block", "normal", 1 + 7 / 16),
        ("FYM 2.15/16 TF", "SKF", BALL, "square_flange", "medium", 2 + 15 / 16),
    ],
)
def test_a_unit_gives_its_housing_duty_and_shaft_and_no_other_size(text, maker, kind, housing, duty, inches):
    unit = decode(text)
    assert (unit.status, unit.kind, unit.maker) == ("ok", kind, maker)
    assert (unit.features.housing, unit.features.duty) == (housing, duty)
    assert (unit.d, unit.D, unit.B) == (pytest.approx(inches * 25.4), None, None)


@pytest.mark.parametrize(
    ("text", "shaft_mm"),
    [
        ("P2B-SC-25M", 25),
        ("SEALMASTER NP-206", 30),
        ("P2B-E-100MR", 100),
        ("E-P2B-TRB-50MM", 50),
        ("SYNT 65 F", 65),
        ("QAP20A100S", 100),
    ],
)
def test_metric_shafts(text, shaft_mm):
    assert decode(text).d == shaft_mm


@pytest.mark.parametrize(
    "spellings",
    [
        ("P2B-SC-203", "DODGE P2B SC 2 3/16", "p2bsc203"),
        ("MP-31", "SEALMASTER MP31 1 15/16"),
        ("RCJT 1 1/2", "RCJT1-1/2", 'TIMKEN RCJT 1 1/2"', "RCJT11/2"),
    ],
)
def test_spellings_of_one_unit_have_one_key(spellings):
    assert len({decode(text).key for text in spellings}) == 1


@pytest.mark.parametrize(
    ("one", "other"),
    [("ZA2211", "ZA2211F"), ("NP-16", "NP-16T"), ("P2B-S2-207R", "P2B-S2-207RE"), ("SYR 2", "SYR 2 H")],
)
def test_bolts_lock_and_expansion_change_the_key(one, other):
    assert None is not decode(one).key != decode(other).key is not None


def test_a_restated_shaft_that_disagrees_is_not_passed_over():
    assert decode("SEALMASTER MP-31 2 7/16").status != "ok"


def test_a_fraction_run_together_may_have_two_readings():
    unit = decode("RAK13/16")
    assert unit.status == "ambiguous"
    assert [one.d for one in (unit, *unit.alternatives)] == pytest.approx([25.4 * 13 / 16, 25.4 * 19 / 16])


@pytest.mark.parametrize(
    ("text", "housing", "size"),
    [
        ("UCFT206-19", "oval_flange", (30.1625, 62, 38.1)),
        ("FLCTE 25", "light_oval_flange", (25, 52, 31)),
        ("ASPB204", "light_pillow_block", (20, 47, 25)),
        ("ASFB205", "light_oval_flange", (25, 52, 27)),
        ("UCFB205", "flange_bracket", (25, 52, 34.1)),
        ("SUCSF205", "square_flange", (25, 52, 34.1)),
        ("MUCF206", "square_flange", (30, 62, 38.1)),
        ("KP08", "pillow_block", (8, None, None)),
        ("KFL001", "oval_flange", (12, None, None)),
        ("ES 203 G2", None, (17, 40, 28.6)),
        ("UB203", None, (17, 40, 22)),
        ("US203", None, (17, 40, None)),
        ("UCP210-1 15/16", "pillow_block", (49.2125, 90, 51.6)),
        ("SY 2.7/16 TF", "pillow_block", (61.9125, 110, 65.1)),
    ],
)
def test_asian_and_european_units(text, housing, size):
    unit = decode(text)
    assert (unit.features.housing, unit.unknown) == (housing, ())
    assert (unit.d, unit.D, unit.B) == pytest.approx(size)


def test_the_grammar_and_the_table_have_the_same_letters():
    lettered = {terminal for terminal, _letters in unit_letters()}
    for terminal in lettered:
        (written,) = re.findall(rf"^{terminal}:(.*(?:\n +\|.*)*)", source_of("american_unit"), re.MULTILINE)
        tabulated = {letters for name, letters in unit_letters() if name == terminal}
        assert set(re.findall(r'"(\w+)"', written)) == tabulated, terminal
    assert lettered <= {terminal.name for terminal in number_parser("american_unit").terminals}


def test_housings_duties_and_locks_have_their_wording():
    rows = (*unit_letters().values(), *series_table().values())
    settings = {setting for row in rows for setting in parse_settings(row.features)}
    worded = {setting for setting in settings if setting[0] in ("housing", "duty", "locking", "thread")}
    assert worded <= feature_labels().keys()
