"""What makers supply without a code. The figures are from the catalogues that the table cites."""

import pytest

from rodcat import compare, decode
from rodcat.designation.features import Features
from rodcat.designation.result.standard_features import standards
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import makers
from rodcat.reference.sources import sources
from rodcat.sheets.standard_features import standard_facts


@pytest.mark.parametrize(
    ("text", "feature", "value"),
    [
        ("SKF 23140 CC/W33", "heat_stabilisation", 200),
        ("SKF 23140 CC/S2W33", "heat_stabilisation", 250),
        ("SKF NU 310 ECP", "heat_stabilisation", 150),
        ("SKF 30217", "heat_stabilisation", None),  # D is 150 mm
        ("SKF 30219", "heat_stabilisation", 150),  # and 170 mm
        ("FAG 30210-A", "heat_stabilisation", None),
        ("FAG 30211-A", "heat_stabilisation", 150),
        ("FAG 30214-A", "heat_stabilisation", 200),
        ("NSK 22222EAE4", "heat_stabilisation", 200),
        ("NSK 23140CAME4", "heat_stabilisation", None),
        ("ZWZ 23140 CC/W33", "heat_stabilisation", None),
        ("BS2-2210-2RS", "lubrication_groove", "groove_and_holes"),
        ("SKF 23120-2RS5/VT143", "lubrication_groove", "groove_and_holes"),
        ("BS2-2210-2RS5W/VT143", "lubrication_groove", "none"),
        ("SKF 23120 CC", "lubrication_groove", "none"),
        ("SKF 22324 CCJA/VA405", "lubrication_groove", "groove_and_holes"),
        ("SKF 3205 A", "contact_angle", 30),
        ("SKF 3308 DMA", "contact_angle", 45),
        ("SKF 3308 DNRCBM", "contact_angle", 40),
        ("NSK 5205", "contact_angle", 25),
        ("Nachi 5205", "contact_angle", 20),
        ("Nachi 5205A", "contact_angle", 30),
        ("FAG 3218", "design", "filling_slots"),
        ("5205", "contact_angle", None),
        ("NTN QJ208", "contact_angle", 30),
        ("SKF QJ 208 MA", "contact_angle", 35),
        ("6205/VA201", "clearance", "multiple_of_C5"),
        ("NSK 6240", "cage", None),
        ("NSK 6244", "cage", "machined_brass"),
        ("NTN 6244", "cage", None),
        ("NSK NU232W", "cage", "pressed_steel"),
        ("NSK NJ232", "cage", "machined_brass"),
        ("51160", "cage", "machined_brass"),
    ],
)
def test_the_standard_fills_in_what_no_code_says(text, feature, value):
    assert getattr(decode(text).features, feature) == value


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("SKF 23140 CC/W33", "SKF 23140 CC/S1W33"),
        ("SKF 23140 CA/W33", "NSK 23140CAME4"),
        ("SKF 30219", "30219"),
        ("NSK 6244", "SKF 6244 M"),
        ("Koyo 7036BDB", "7036BDB"),
        ("BS2-2210-2RS", "WS22210-E1-2RSR"),
    ],
)
def test_a_standard_feature_and_its_code_make_one_key(one, other):
    assert decode(one).key == decode(other).key


def test_a_stabilisation_that_was_asked_for_is_met_by_the_standard():
    assert compare("NSK 23140CAME4S11", "SKF 23140 CA/W33").advice == "same"
    assert compare("NSK 22222EAE4S11", "Koyo 22222RHW33").advice == "check"
    assert compare("NSK NU310EWX28", "SKF NU 310 ECJ").advice == "check"


def test_losing_a_stabilisation_that_nobody_asked_for_is_a_note():
    comparison = compare("SKF 23140 CA/W33", "NSK 23140CAME4")
    assert comparison.advice == "same"
    assert "200 °C" in comparison.notes[0]


def test_the_card_says_what_is_standard_unless_a_code_says_it():
    assert list(standard_facts(decode("SKF 23140 CC/W33"))) == [
        "Standard, without a code: heat-stabilised for use up to 200 °C"
    ]
    assert not list(standard_facts(decode("NSK 6244M")))


@pytest.mark.parametrize("row", standards(), ids=lambda row: f"{row.maker} {row.features}")
def test_rows_name_only_what_exists(row):
    assert not row.maker or row.maker in makers()
    assert set(row.applies_to.split()) <= {group for kind in kinds().values() for group in kind.groups}
    assert set(row.settings()) <= set(Features._fields)
    assert set(row.source.split()) <= set(sources())
    assert {one.partition("=")[0] for one in row.only.split()} <= {
        "open",
        "closed",
        "code",
        "precision",
        "d",
        "D",
    }
