import pytest

from rodcat import decode
from rodcat.lookups.housings import housing_row
from rodcat.reference.tables import table
from rodcat.sheets.card import card
from rodcat.sheets.layout import sheet_text


@pytest.mark.parametrize(
    ("text", "height", "spacing"),
    [
        ("UCP205", 36.5, 105),
        ("UCP205-16", 36.5, 105),
        ("UKP308", 60, 170),
        ("UCPX08", 58.7, 156),
        ("UCF308", None, 112),
        ("UCPA205", 36.5, 56),
        ("SYJ 25 TF", 36.5, 105),
        ("SY 25 TF", 36.5, 102),
        ("FY 30 FM", None, 82.5),
    ],
)
def test_a_housing_is_found_whatever_its_insert(text, height, spacing):
    row = housing_row(decode(text), table)
    assert (row["centre_height_mm"], row["bolt_spacing_mm"]) == (height, spacing)


@pytest.mark.parametrize("text", ["UC205", "SBPP205", "UCPH205", "SYK 25 TF", "6205"])
def test_another_housing_lends_no_sizes(text):
    assert housing_row(decode(text), table) is None


def test_the_card_of_a_unit_says_what_to_measure():
    text = sheet_text(card(decode("UCP205")))
    assert "Centre height 36.5 mm" in text and "Bolt spacing 105 mm" in text
