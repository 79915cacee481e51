"""Numbers other than metric ones. Sizes are from the makers' catalogues; inch ones are inches × 25.4."""

import pytest

from rodcat import decode
from rodcat.designation.parse.basic_number import series_table
from rodcat.reference.kinds import kinds
from rodcat.reference.sizes import all_sizes
from rodcat.reference.sources import sources


def size(bearing):
    return bearing.d, bearing.D, bearing.B


@pytest.mark.parametrize(
    "text",
    [
        "LM11949/LM11910",
        "LM11949/10",
        "LM 11949 / LM 11910",
        "LM11949/11910",
        "LM11949-LM11910",
        "LM11910/LM11949",
        "4T-LM11949/LM11910",
        "KLM11949/LM11910",
        "SET2",
        "Timken SET-2",
        "11949/10",
    ],
)
def test_an_inch_pair_however_it_is_written(text):
    bearing = decode(text)
    assert (bearing.status, bearing.basic) == ("ok", "LM11949/LM11910")
    assert size(bearing) == (19.05, 45.237, 15.494)


def test_an_inch_number_is_explained():
    meanings = [part.meaning for part in decode("HM522649").parts]
    assert meanings == ["Heavy-medium duty", "Included cup angle from 28.5°", "Series 226", "Cone 49"]


def test_a_cone_has_no_outside_diameter_and_lists_its_cups():
    cone, cup = decode("LM11949"), decode("LM11910")
    assert (size(cone), size(cup)) == ((19.05, None, None), (None, 45.237, None))
    assert "LM11910" in cone.mates
    assert "LM11949" in cup.mates


def test_five_figures_are_metric_or_inch_by_the_table():
    assert (decode("33220").kind, decode("33220").d) == ("tapered_metric", 100)
    assert (decode("33225").kind, decode("33225").d) == ("tapered_inch", 57.15)
    assert decode("33287/33462").d == 73.025


def test_an_unlisted_variant_does_not_borrow_the_bare_numbers_size():
    assert decode("LM48548RS/LM48510").d is None


@pytest.mark.parametrize(
    ("text", "iso"),
    [
        ("25BC02JPP3", "6205ZZC3"),
        ("50BC03X30", "6310C3"),
        ("35BC02J30X", "6207C3"),
        ("17BC02JEE", "6203-2RS"),
        ("90RU03M30", "NU318MC3"),
        ("110BT02", "7222B"),
        ("205PP", "6205-2RS"),
        ("205KDD", "6205ZZ"),
        ("9105K", "6005"),
        ("38KDD", "608ZZ"),
        ("205S", "6205"),
        ("205SFF", "6205ZZ"),
        ("205SZZ", "6205-2RS"),
        ("1905S", "6905"),
        ("180205", "6205-2RS"),
        ("80205", "6205ZZ"),
        ("50205", "6205N"),
        ("80018", "608ZZ"),
        ("76-180205", "6205-2RS/P63"),
        ("3612", "22312"),
        ("42205", "NJ205"),
        ("7505", "32205"),
        ("2007106", "32006"),
        ("8105", "51105"),
        ("1000905", "61905"),
        ("3182120", "NN3020K"),
        ("GOST 11208", "1209K+H209"),
        ("TLA2016Z", "HK2016"),
        ("TAF253316", "NK25/16"),
        ("HK 20x26x16", "HK2016"),
        ("HK101410", "HK1010"),
        ("SL183010", "NCF 3010 CV"),
        ("UC205-100", "UC205-16"),
        ("44649", "L44649"),
        ("203 UCFL", "UCFL203"),
    ],
)
def test_another_systems_number_is_the_iso_bearing(text, iso):
    assert decode(text).key == decode(iso).key is not None


@pytest.mark.parametrize(
    ("text", "maker", "basic"),
    [
        ("7205", None, "7205"),
        ("7205", "GOST", "30205"),
        ("7205 ГПЗ", None, "30205"),
        ("Подшипник 7205", None, "30205"),
        ("7205А", None, "30205"),
        ("7205 (30205)", None, "30205"),
        ("Подшипник 7205 SKF", None, "7205"),
        ("Bearing / Подшипник 32205", None, "32205"),
        ("2206", None, "2206"),
        ("32208E", None, "32208"),
        ("46205 E", None, "7205"),
        ("2206 Л", None, "N206"),
        ("32205 (NU205)", None, "NU205"),
    ],
)
def test_iso_is_the_reading_unless_something_says_gost(text, maker, basic):
    assert decode(text, maker).basic == basic


def test_a_bare_205_may_have_filling_slots():
    assert (decode("205").status, decode("205").basic) == ("ambiguous", "6205")
    assert decode("BL205").key == decode("205", "SKF").key
    assert decode("205", "SKF").features.design == "filling_slots"


def test_a_fafnir_special_has_sizes_of_its_own():
    assert size(decode("204RR6")) == (19.063, 45.225, 15.49)  # Timken products catalogue, page D33
    assert (decode("204RR9").status, size(decode("204RR9"))) == ("partial", (None, None, None))


@pytest.mark.parametrize(
    ("text", "family", "expected"),
    [
        ("R8", "deep_groove_ball", (12.7, 28.575, 6.35)),
        ("R8-2RS", "deep_groove_ball", (12.7, 28.575, 7.938)),
        ("R188", "deep_groove_ball", (6.35, 12.7, 3.175)),
        ("1614", "deep_groove_ball", (9.525, 28.575, 9.525)),
        ("RLS8", "deep_groove_ball", (25.4, 57.15, 15.875)),
        ("MR105", "deep_groove_ball", (5, 10, 3)),
        ("SMR105ZZ", "deep_groove_ball", (5, 10, 4)),
        ("F688ZZ", "deep_groove_ball", (8, 16, 5)),
        ("UC205", "insert", (25, 52, 34.1)),
        ("UC205-14", "insert", (22.225, 52, 34.1)),
        ("YAR 205-100-2F", "insert", (25.4, 52, 34.1)),
        ("YAR 203/12-2F", "insert", (12, 40, 27.4)),
        ("UCP205-16", "housed_unit", (25.4, 52, 34.1)),
        ("UCFL205", "housed_unit", (25, 52, 34.1)),
        ("SY 25 TF", "housed_unit", (25, 52, 34.1)),
        ("FY 1.1/2 TF", "housed_unit", (38.1, 80, 49.2)),
        ("RASEY25", "housed_unit", (25, 52, 34.1)),
        ("GE25", "plain", (25, 42, 20)),
        ("GE25-KRR-B", "insert", (25, 52, 44.5)),
        ("HK2016", "needle_roller", (20, 26, 16)),
        ("HK 16/20", "needle_roller", (16, 22, 20)),
        ("BK1212", "needle_roller", (12, 18, 12)),
        ("NK25/20", "needle_roller", (25, 33, 20)),
        ("NKI 25/20", "needle_roller", (25, 38, 20)),
        ("NA4905", "needle_roller", (25, 42, 17)),
        ("RNA4905", "needle_roller", (30, 42, 17)),
        ("K 10x13x10", "needle_roller", (10, 13, 10)),
        ("AXK2542", "needle_roller_thrust", (25, 42, 2)),
        ("KR32PPA", "track_roller", (12, 32, 40)),
        ("NATR17", "track_roller", (17, 40, 21)),
        ("SL18 3026", "cylindrical_roller", (130, 200, 52)),
        ("NCF2934V", "cylindrical_roller", (170, 230, 36)),
        ("B7013C.T.P4S.UL", "angular_contact_ball", (65, 100, 18)),
        ("7016CUG/GNP4", "angular_contact_ball", (80, 125, 22)),
        ("7005CTYNSULP4", "angular_contact_ball", (25, 47, 12)),
        ("S7006 CE/HCP4A", "angular_contact_ball", (30, 55, 13)),
        ("HAR012C", "angular_contact_ball", (60, 95, 18)),
        ("30TAC62B", "angular_contact_thrust_ball", (30, 62, 15)),
    ],
)
def test_family_and_size(text, family, expected):
    bearing = decode(text)
    assert (bearing.status, bearing.family, size(bearing)) == ("ok", family, expected)


def test_a_closed_miniature_has_its_own_width_or_none():
    bearing = decode("618/1-2Z")
    assert (bearing.d, bearing.B) == (1, None)
    assert "wider" in bearing.warnings[0]


@pytest.mark.parametrize("text", ["H315", "H 2311", "AHX 319", "KM15", "SNL520-617", "HJ208"])
def test_an_accessory_alone(text):
    assert (decode(text).status, decode(text).family, decode(text).is_bearing) == ("ok", "accessory", False)


@pytest.mark.parametrize(
    ("text", "basic", "accessory"),
    [
        ("2215-K+H315", "2215", "H315"),
        ("NJ210E + HJ210", "NJ210", "HJ210"),
        ("UKP213+H2313", "UKP213", "H2313"),
    ],
)
def test_an_attached_accessory(text, basic, accessory):
    bearing = decode(text)
    assert (bearing.status, bearing.basic, bearing.accessories) == ("ok", basic, (accessory,))


def test_every_series_names_a_kind_and_a_source():
    for row in series_table().values():
        assert row.kind in kinds()
        assert set(row.source.split()) <= sources().keys()


def test_every_listed_metric_number_decodes_to_its_own_size():
    metric = ("ball", "angular", "cylindrical_roller", "spherical", "tapered_metric", "four_point")
    rows = [row for row in all_sizes() if row.source == "consensus" and any(m in row.kind for m in metric)]
    assert len(rows) > 2500
    assert [row.basic for row in rows if size(decode(f"Bearing {row.basic}")) != (row.d, row.D, row.B)] == []


def test_an_unlisted_insert_has_its_frames_diameter_but_no_width():
    assert (decode("HC205").family, size(decode("HC205"))) == ("insert", (25, 52, None))


def test_an_skf_set_is_read_around_its_marks():
    bearing = decode("M 86649/2/610/2/Q")
    assert (bearing.status, bearing.basic, size(bearing)) == (
        "ok",
        "M86649/M86610",
        (30.162, 64.292, 21.433),
    )
