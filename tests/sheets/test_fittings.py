"""Sleeves, housings and flanges on the card, against SKF's and FBJ's catalogues."""

import pytest

from rodcat import decode
from rodcat.sheets.fittings import fitting_facts


def facts(text):
    return "\n".join(fitting_facts(decode(text)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("22211 EK", "Adapter sleeve H311, for a 50 mm shaft, with nut KM11 and washer MB11"),
        ("22211 EK", "HA311 (1 15/16 in), HE311 (2 in)"),
        ("22211 EK", "Withdrawal sleeve AHX311, for a 50 mm shaft"),
        ("22224 EK", "H3124, for a 110 mm shaft"),
        ("23024 CCK/W33", "H3024, for a 110 mm shaft, with nut KML24 and washer MBL24"),
        ("22344 CCK/W33", "OH2344H, for a 200 mm shaft, with nut HM44T and washer MB44"),
        ("24124 CCK30/W33", "Withdrawal sleeve AH24124, for a 115 mm shaft"),
        ("1209 K", "H209, for a 40 mm shaft"),
        ("2208 K 2RS", "H308E, for a 35 mm shaft, with nut KMFE8"),
        ("UKP209", "H2309, for a 40 mm shaft"),
        ("2215K+HE315", "HE315, for a 2 1/2 in shaft"),
        ("H 320", "For a 90 mm shaft\nWith KM20, MB20; thread M100x2"),
        ("H 320", "22220"),
        ("KM 15", "Thread M75x2"),
        ("SNL 511-609", "22211K, C2211K on an adapter sleeve, for a 50 mm shaft"),
        ("SNL 511-609", "22309K on an adapter sleeve, for a 40 mm shaft"),
        ("SNL 211", "on a shouldered seat, for a 55 mm shaft"),
        ("SAF 22520", "22220K + SNW20, for a 3 7/16 in shaft"),
        ("SAF 22620 x 3 1/2", "22320K + SNW120, for a 3 1/2 in shaft"),
        ("F688", "18 mm across, 1 mm thick"),
        ("F688ZZ", "18 mm across, 1.1 mm thick"),
        ("MF105ZZ", "11.6 mm across, 0.8 mm thick"),
        ("MF105", "not known"),  # the catalogues disagree
    ],
)
def test_the_card_names_what_goes_with_it(text, expected):
    assert expected in facts(text)


@pytest.mark.parametrize("text", ["22211 E", "6205", "688ZZ", "NN3010K"])
def test_nothing_is_named_where_no_sleeve_or_flange_belongs(text):
    assert facts(text) == ""


@pytest.mark.parametrize(
    ("text", "shaft_mm"),
    [("H 320", 90), ("HE 309", 38.1), ("AHX 2320", 95), ("SAF 22520", 87.3125), ("SNL 511-609", None)],
)
def test_an_accessory_has_its_shaft_for_its_bore(text, shaft_mm):
    assert (decode(text).family, decode(text).d) == ("accessory", shaft_mm)
