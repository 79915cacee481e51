"""Text that means different things at different makers, on different types or in different places."""

import pytest

from rodcat import RodcatError, decode

CONTACT, GAP, LIGHT, SHIELD = "contact_seal", "non_contact_seal", "low_friction_seal", "shield"
GROOVE = {"lubrication_groove": "groove_and_holes"}
BRASS = {"cage": "machined_brass"}

TRAPS = [
    # Contact angles
    ("7205", "Koyo", {"contact_angle": 30}),
    ("7205", "NTN", {"contact_angle": 30}),
    ("7205", "SKF", {"contact_angle": None}),
    ("7205 BEP", None, {"contact_angle": 40, "cage": "polyamide"}),
    ("7205A", "NSK", {"contact_angle": 30}),
    ("7205A5", "NSK", {"contact_angle": 25}),
    ("7205AC", "Koyo", {"contact_angle": 25}),
    ("7205AD", "NTN", {"contact_angle": 25}),
    ("7205 AC", "SKF", {"contact_angle": 25}),
    ("B7205-E", None, {"contact_angle": 25}),
    ("7205H", "SNR", {"contact_angle": 25}),
    ("7205E", "Koyo", {"contact_angle": 35}),
    ("7205CA", "Koyo", {"contact_angle": 20}),
    ("7205 CD", "SKF", {"contact_angle": 15}),
    ("6205ZZAC", "Koyo", {"contact_angle": None}),
    ("3205-B", "FAG", {"contact_angle": 25}),
    ("3205 A", "SKF", {"design": "no_filling_slots"}),
    ("3205A", "Timken", {"contact_angle": 30}),
    ("3205", "Koyo", {"contact_angle": 32, "design": "filling_slots"}),
    ("5205", "Koyo", {"contact_angle": 24, "design": "no_filling_slots"}),
    ("3305 D", "SKF", {"design": "split_inner_ring"}),
    ("32205B", "Koyo", {"design": None}),
    ("32305-B", "FAG", {"design": "medium_angle"}),
    ("6205-C-C3", "FAG", {"clearance": "C3", "contact_angle": None}),
    # Closures
    ("6205-2RU", None, {"closure": GAP, "closure_sides": 2}),
    ("6205LLU", None, {"closure": CONTACT, "closure_sides": 2}),
    ("6205-RZ", None, {"closure": GAP, "closure_sides": 1}),
    ("22222RZ", None, {"closure": "open", "design": "symmetric_rollers"}),
    *(
        (f"6205{code}", None, {"closure": CONTACT})
        for code in ["DDU", "-2NSE", "-2RSH", "-2RSR", "-2HRS", "EE"]
    ),
    *((f"6205{code}", None, {"closure": GAP}) for code in ["VV", "LLB", "-2NKE", "-2RZ", "-2BRS"]),
    *((f"6205{code}", None, {"closure": LIGHT}) for code in ["-2RD", "DDW", "LLH", "-2RSL"]),
    ("6905DD", "NSK", {"closure": CONTACT, "closure_sides": 2}),
    ("205DD", "Fafnir", {"closure": SHIELD, "closure_sides": 2}),
    ("6205DU", None, {"closure": CONTACT, "closure_sides": 1}),
    ("7205CDU", "NSK", {"closure": "open", "arrangement": "universal", "set_size": 2}),
    ("6205E", "SNR", {"closure": CONTACT, "closure_sides": 1}),
    ("6205ZZE", "Nachi", {"closure": SHIELD, "closure_sides": 2}),
    ("6205DDUC3E", "NSK", {"noise": "quiet", "clearance": "C3"}),
    ("6205U", "Koyo", {"closure": CONTACT}),
    ("6205V", "NSK", {"closure": GAP, "cage": None}),
    ("NU208V", None, {"closure": "open", "cage": "none"}),
    ("6205ZDU", None, {"closure": CONTACT, "other_closure": SHIELD, "closure_sides": 2}),
    ("6205ZZ", "MRC", {"closure": CONTACT}),
    # Clearance, precision and preload
    ("6205ZZCM", None, {"clearance": "CM"}),
    ("NU318MCM", None, {"clearance": "CM", **BRASS}),
    ("6205-2Z/P63", None, {"clearance": "C3", "precision": "P6"}),
    ("6205/P52", "SKF", {"clearance": "C2", "precision": "P5"}),
    ("22222EAP52", "NSK", {"clearance": "CN", "precision": "P0"}),
    ("608ZZMC3", None, {"clearance": "M3", "cage": None}),
    ("6322MC3", None, {"clearance": "C3", **BRASS}),
    ("NN3017KCC3", None, {"matched_rings": True}),
    ("608M1", "Koyo", {"clearance": "M1"}),
    ("NU208-E-M1", "FAG", {"clearance": "CN", **BRASS}),
    ("5205CD3", "Koyo", {"clearance": "C3"}),
    ("7205CDBC7", "NSK", {"preload": "light", "clearance": "CN"}),
    ("7205CDBM", "NSK", {"preload": "medium", "cage": None}),
    ("7205CDB/GL", "NTN", {"preload": "light"}),
    ("7205 BECBP", None, {"arrangement": "universal", "preload": None}),
    ("7205 BEGAP", None, {"arrangement": "universal", "preload": "light"}),
    ("7205-B-UO", "FAG", {"arrangement": "universal", "preload": "zero"}),
    ("22314EMF800", "SNR", {"clearance": "C4"}),
    ("22314EMW800", "Timken", {"clearance": "C4"}),
    ("22314EJ30", "SNR", {"clearance": "C3"}),
    ("6205-2Z/JEM", None, {"clearance": "C3"}),
    ("7036BDB", None, {"contact_angle": 40, "arrangement": "back_to_back"}),
    ("7008 CDTP/P4B", None, {"contact_angle": 15, "arrangement": "single"}),
    # Spherical roller bearings
    *((text, None, GROOVE) for text in ["22222RHW33", "22222EAE4", "22222EAD1", "23034EW33K", "22222 E"]),
    ("23034 E", "SKF", {"lubrication_groove": "none"}),
    ("22222 E/W", "SKF", {"lubrication_groove": "none"}),
    ("22222EAE3", "NSK", {"lubrication_groove": "holes"}),
    ("22222 CC/W20", "SKF", {"lubrication_groove": "holes"}),
    ("22222 CA", "SKF", BRASS),
    ("22222 CC", "SKF", {"cage": "pressed_steel"}),
    ("22222R", "Koyo", {"design": "asymmetric_rollers"}),
    ("22222B", "NTN", {"design": "asymmetric_rollers"}),
    *((f"22222{code}K", None, {"design": "symmetric_rollers"}) for code in ["RH", "RHR", "RZ"]),
    ("22222V", "SNR", {"cage": None}),
    ("240/1000MK30E4C3", None, {"bore": "taper_1_30", "clearance": "C3", **GROOVE}),
    ("24122K", "Timken", {"bore": "taper_1_30"}),
    ("23122K", "Timken", {"bore": "taper_1_12"}),
    # Cages, materials and rings
    ("NU208FY", "Koyo", BRASS),
    ("NU208W", "Koyo", GROOVE),
    ("NU208W", "NSK", {"cage": "pressed_steel", "lubrication_groove": "none"}),
    ("NU208G1", "NTN", BRASS),
    ("7205CG1", "SNR", {"cage": "phenolic"}),
    ("7210CY", "Nachi", {"cage": "polyamide"}),
    ("7210 BY", "SKF", {"cage": "pressed_brass"}),
    ("30205M", "Timken", {"cage": None}),
    ("F608", None, {"flange": True, "material": "steel"}),
    ("F-608", "NTN", {"flange": False, "material": "stainless"}),
    ("FL608", "NTN", {"flange": True}),
    ("W 6205", "SKF", {"material": "stainless"}),
    ("W688ZZA", "NTN", {"material": "steel"}),
    ("6205ST", "Koyo", {"material": "stainless"}),
    ("30205ST", "NTN", {"material": "steel"}),
    ("6205hZZ", None, {"material": "stainless"}),
    ("7205CDBH", "NSK", {"material": "steel", "preload": "heavy"}),
    ("S6205", None, {"material": "stainless"}),
    ("S7006 CE/HCP4A", None, {"material": "hybrid", "closure": GAP}),
    ("6205N", None, {"snap_ring": "groove"}),
    ("6205NR", None, {"snap_ring": "groove_and_ring"}),
    ("QJ208 N2", "SKF", {"snap_ring": "none"}),
    ("6205/S1", "SKF", {"heat_stabilisation": 200}),
    ("6205X28", "NSK", {"heat_stabilisation": 200}),
    ("22222EAS11", "NSK", {"heat_stabilisation": 200}),
    ("6205LLU/5K", None, {"bore": "cylindrical"}),
    ("9105K", None, {"bore": "cylindrical"}),
    ("M6205", "Koyo", {"design": "filling_slots"}),
    ("UC205D1", "FYH", {"grease": "high_temperature"}),
]


@pytest.mark.parametrize(("text", "maker", "expected"), TRAPS)
def test_meaning(text, maker, expected):
    bearing = decode(text, maker)
    assert {name: getattr(bearing.features, name) for name in expected} == expected
    assert bearing.status == "ok"


@pytest.mark.parametrize(
    "text",
    [
        *[
            "6203ZZC2",
            "NU318C3P6",
            "7210CDTP5",
            "32005JRP6X",
            "232/500RZKC4",
            "51215",
            "6308ZZC3",
            "7220ADBC3",
        ],
        *["1206K+H206X", "NN3017KCC1P4", "HR30207J", "6204ZZEC3P6", "7210CYDB/GLP4", "23932EMD1"],
        *["7020UADG/GNP42", "7204 BECBP", "NU 205 ECP", "22308 E/VA405", "24028-BE-XL-2VSR-H40"],
    ],
)
def test_the_catalogues_own_examples_are_understood(text):
    assert decode(text).status == "ok"


@pytest.mark.parametrize(
    ("text", "maker"),
    [
        ("6205DDU", "NSK"),
        ("6205LLU", "NTN"),
        ("6205-2RS1", "SKF"),
        ("6205-2RSR", "FAG"),
        ("6205-2NSE", "Nachi"),
        ("YAR 205", "SKF"),
        ("6205ZZC3", None),
        ("6205-2RS", None),
        ("6205ZNR", None),
        ("GE20ES", None),
        ("6205DDU/VL0241", None),
    ],
)
def test_codes_narrow_down_the_maker(text, maker):
    assert decode(text).maker == maker


def test_a_named_maker_does_not_forbid_anothers_spelling():
    bearing = decode("6205DDU", "skf")
    assert (bearing.status, bearing.maker, bearing.features.closure) == ("ok", "SKF", CONTACT)


def test_letters_that_differ_by_maker_are_ambiguous_until_one_is_named():
    assert decode("7205E").status == "ambiguous"
    assert decode("7205E", "Koyo").status == "ok"


def test_an_assumed_contact_angle_is_said():
    assert "30° is assumed" in decode("7205").warnings[0]
    assert decode("7205QXW").features.contact_angle is None


@pytest.mark.parametrize(("name", "maker"), [("jtekt", "Koyo"), ("INA", "FAG"), ("Schaeffler", "FAG")])
def test_makers_have_other_names(name, maker):
    assert decode("6205", name).maker == maker


def test_an_unknown_maker_is_refused_with_the_choices():
    with pytest.raises(RodcatError, match="Koyo, NSK"):
        decode("6205", "Acme")


def test_a_sealed_spherical_is_not_given_the_open_width():
    assert (decode("22205 E").B, decode("BS2-2205-2RS").B, decode("22205-2RS").B) == (18, 23, None)
