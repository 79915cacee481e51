"""Each bearing gets the typical rating of its own design, or none."""

from dataclasses import replace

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
        ("SS6320", "stainless"),
        ("NJ2308V", "full complement"),
        ("NTN BL205", "filling slots"),
        ("NSK 7405A5", "30°"),
        ("2220-2RS", "contact seal"),
        ("HK2010-2RS", "contact seal"),
    ],
)
def test_another_design_gets_no_rating_and_is_told_why(catalog, text, why):
    bearing = catalog.bearing(decode(text))
    assert bearing.rating is None
    assert why in bearing.notes[0]


@pytest.mark.parametrize("text", ["hello", "", "6299", "H205", "LM11910", "NSK 30205C", "nul\0 \udcff"])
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
    sample = [rating for rating in typical_ratings() if rating.source == "typical"][::7]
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


@pytest.mark.parametrize(
    ("text", "dynamic_kN", "static_kN"),
    [
        ("YAR 205-100-2F", 14, 7.8),  # SKF's Rolling bearings, as are the next nine
        ("SY 25 TF", 14, 7.8),
        ("YAR 205-2RF/HV", 11.9, 7.8),
        ("SS6205", 11.7, 7.65),
        ("NNF 5024 B-2LS", 429, 750),
        ("HK2016-2RS", 8.42, 12.5),
        ("KRE 32 PPA", 6.71, 8.5),
        ("KRV 32 PPA", 9.35, 15.3),
        ("AXK 2542", 13.4, 60),
        ("NKIA 5905", 24.2, 34.5),
        ("UKP308", 40.7, 24),  # FYH, as are the next two
        ("SA205", 14, 7.85),
        ("UCX08", 34.1, 21.3),
        ("MR84ZZ", 0.395, 0.139),  # NSK, as is the next
        ("50BNR10S", 12.2, 9.9),
        ("CF10VUU", 9.42, 14.3),  # THK
        ("HMK2020", 17.7, 25.6),  # NTN
        ("TA2020Z", 15, 23.4),  # IKO
        ("7010 CE/P4A", 16, 12.7),  # SNFA's VEX 50
        ("HS7010C.T.P4S", 13.4, 13.2),  # SLF
    ],
)
def test_one_makers_figure_is_given_and_called_so(catalog, text, dynamic_kN, static_kN):
    bearing = catalog.resolve(text)
    assert (bearing.rating.C_kN, bearing.rating.C0_kN) == (dynamic_kN, static_kN)
    assert any("one maker's" in note for note in bearing.notes)


@pytest.mark.parametrize(
    ("text", "twin"),
    [
        ("BK2016", "HK2016"),
        ("HC205", "UC205"),
        ("UK208", "UC208"),
        ("CFH12", "CF12"),
        ("LM11949", "LM11949/LM11910"),
    ],
)
def test_a_bearing_with_the_same_inside_lends_its_rating(catalog, text, twin):
    bearing = catalog.resolve(text)
    assert bearing.rating == replace(catalog.resolve(twin).rating, mass_kg=None)
    assert any(twin in note for note in bearing.notes)


def test_a_hybrid_has_the_steel_bearings_rating_and_says_so(catalog):
    hybrid = catalog.resolve("SKF 6205/HC5")
    assert hybrid.rating == catalog.resolve("6205").rating
    assert "steel bearing's" in hybrid.notes[0]


def test_a_version_is_not_listed_under_its_plain_number(catalog):
    assert [
        rating.design for size, rating in catalog.ratings("self_aligning_ball") if size.basic == "2205"
    ] == [""]


def test_a_sealed_self_aligning_bearing_has_the_smaller_balls_of_its_own_design(catalog):
    sealed, plain = (catalog.resolve(text).rating for text in ("2205-2RS", "2205"))
    assert (sealed.C_max_kN, sealed.design, plain.design) == (14.3, "sealed", "")  # SKF's is the highest


def test_every_heavy_insert_is_rated(catalog):
    sizes = [size.basic for size in catalog.sizes() if size.basic.startswith("UC3")]
    assert sizes and [basic for basic in sizes if catalog.resolve(basic).rating is None] == []
