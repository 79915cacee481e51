"""Each bearing gets the typical rating of its own design, or none."""

import pytest

from rodcat import decode
from rodcat.catalog.ratings.plausibility import plausible_figure
from rodcat.reference.ratings import typical_ratings


@pytest.mark.parametrize(
    ("text", "basic", "design"),
    [
        ("6205", "6205", ""),
        ("6205-2RS1/C3", "6205", ""),
        ("6905ZZ", "61905", ""),
        ("6805", "61805", ""),
        ("NU208", "NU208", "standard"),
        ("N208", "NU208", "standard"),
        ("NF208", "NU208", "standard"),
        ("NH208", "NU208", "standard"),
        ("NJ 208 ECP", "NU208", "E"),
        ("NUP2208E", "NU2208", "E"),
        ("NU1010", "NU1010", ""),
        ("NN3010K", "NN3010", ""),
        ("7205 BEP", "7205", "40 deg"),
        ("7205A", "7205", "30 deg"),
        ("7205C", "7205", "15 deg"),
        ("7905C", "71905", "15 deg"),
        ("7208BDB", "7208", "40 deg"),
        ("5205", "5205", "no filling slots"),
        ("SKF 3205 A", "3205", "no filling slots"),
        ("3218", "3218", "filling slots"),
        ("30305", "30305", ""),
        ("31305", "31305", ""),
        ("30340D", "30340D", ""),
        ("22222RHK", "22222", ""),
        ("QJ208", "QJ208", ""),
        ("LM11949/10", "LM11949/LM11910", ""),
        ("UC205", "UC205", ""),
        ("UC205-16", "UC205", ""),
        ("UCP205", "UC205", ""),
        ("UCF205-16", "UC205", ""),
    ],
)
def test_the_rating_of_a_number(catalog, text, basic, design):
    rating = catalog.bearing(decode(text)).rating
    assert (rating.basic, rating.design, rating.own) == (basic, design, False)


def test_a_steep_tapered_bearing_does_not_get_the_shallow_ones_factors(catalog):
    # ISO 355: 30305 is 2FB, with e = 0.30; 30305D is 7FB, with e = 0.83.
    assert [catalog.bearing(decode(text)).rating.e for text in ("30305", "30305D")] == [0.3, 0.83]


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("SS6205", "stainless"),
        ("SKF 6205/HC5", "ceramic rolling elements"),
        ("NJ2308V", "full complement"),
        ("NTN BL205", "filling slots"),
        ("NSK 7205A5", "15°, 30°, 40°"),
        ("5218", "filling slots"),
        ("SKF 3218 A", "filling slots"),
        ("2205-2RS", "contact seal"),
        ("HK2016-2RS", "contact seal"),
    ],
)
def test_another_design_gets_no_rating_and_is_told_why(catalog, text, why):
    bearing = catalog.bearing(decode(text))
    assert bearing.rating is None
    assert why in bearing.notes[0]


@pytest.mark.parametrize("text", ["hello", "", "6299", "H205", "LM11949", "NSK 30205C", "nul\0 \udcff"])
def test_what_has_no_rating(catalog, text):
    designation = decode(text)
    bearing = catalog.bearing(designation)
    assert (bearing.designation, bearing.rating) == (designation, None)


@pytest.mark.parametrize(
    ("text", "assumption"),
    [("6205-2RS1/QXW", "QXW"), ("UCP205", "insert, UC205"), ("3218", "filling slots")],
)
def test_what_a_rating_assumes_is_said(catalog, text, assumption):
    (note,) = catalog.bearing(decode(text)).notes
    assert assumption in note


def test_every_typical_rating_is_reached_by_some_number(catalog):
    suffixes = {"E": " E", "15 deg": " C", "30 deg": " A", "40 deg": " B"}
    sample = list(typical_ratings())[::7]
    found = [catalog.bearing(decode(one.basic + suffixes.get(one.design, ""))) for one in sample]
    missed = [one.basic for one, bearing in zip(sample, found, strict=True) if bearing.rating is None]
    assert missed == []


def test_every_typical_figure_is_plausible_for_its_size(catalog):
    odd = []
    for size, rating in catalog.ratings():
        known = {"d": size.d, "D": size.D, "B": size.B, "C0_kN": rating.C0_kN}
        for name, value in rating.as_dict().items():
            single = isinstance(value, float) and not name.endswith(("_min_kN", "_max_kN"))
            if single and not plausible_figure(name, known, typical=()).holds(value):
                odd.append((rating.basic, name, value))
    assert odd == []
