import subprocess
import sys

import pytest

from rodcat import equivalents
from rodcat.errors import InputError, NotFoundError

EIGHT = ["Koyo", "NSK", "NTN", "Nachi", "SKF", "FAG", "SNR", "Timken"]


def at(maker, text):
    (found,) = equivalents(text, to=maker)
    return found


def features(found):
    return {difference.feature for difference in found.differences}


def test_there_is_one_answer_a_maker():
    assert [found.maker for found in equivalents("6205")] == EIGHT


@pytest.mark.parametrize(
    ("text", "maker", "number"),
    [
        ("6205-2RS1/C3", "NSK", "6205DDUC3"),
        ("6205-2RS1/C3", "NTN", "6205LLUC3"),
        ("6205-2RS1/C3", "Koyo", "6205 2RS C3"),
        ("6205-2RS1/C3", "Nachi", "6205-2NSE C3"),
        ("6205-2RS1/C3", "FAG", "6205-C-2HRS-C3"),
        ("6205DDUC3", "SKF", "6205-2RSH/C3"),
        ("6905VV", "SKF", "61905-2RZ"),
        ("6905VV", "NTN", "6905LLB"),
        ("6905VV", "Koyo", "6905 2RU"),
        ("6905VV", "Nachi", "6905-2NKE"),
        ("618/8", "NSK", "688A"),
        ("MF85", "NSK", "MF85"),
        ("HN2016", "SKF", "HN 2016"),
        ("618/2.5", "NSK", "682X"),
        ("688ZZ", "SKF", "628/8-2Z"),
        ("628/8-2Z", "NSK", "688AZZ1"),
        ("628/8-2Z", "Koyo", "W688ZZ"),
        ("SL183026", "SKF", "NCF 3026 CV"),
        ("KR22PP", "SKF", "KR 22 PPA"),
        ("51130 M", "FAG", "51130-MP"),
        ("24032 CCK30/W33", "SNR", "24032EAK30W33"),
        ("608-2RSH", "NSK", "608DD"),
        ("F608ZZ", "NTN", "FL608ZZ"),
        ("6202ZZC3P4", "SKF", "6202-2Z/P43"),
        ("6202ZZC3P4", "FAG", "6202-C-2Z-P4-C3"),
        ("25BC02JPP3", "SKF", "6205-2Z/C3"),
        ("22222 EK", "NSK", "22222EAKE4"),
        ("22222 EK", "NTN", "22222EAKD1"),
        ("22222 EK", "FAG", "22222-E1-K"),
        ("22222 EK", "Nachi", "22222EXW33K"),
        ("22222EAKE4", "SKF", "22222 EK"),
        ("23044-E1-K", "SKF", "23044 CCK/W33"),
        ("NU208ET", "SKF", "NU 208 ECP"),
        ("NU208EW", "SKF", "NU 208 ECJ"),
        ("NU 208 ECP", "FAG", "NU208-E-TVP2"),
        ("NU 2208 ECP", "NSK", "NU2208ET"),
        ("NN3017KCC1P4", "NTN", "NN3017KC1NAP4"),
        ("30205", "NSK", "HR30205J"),
        ("30205", "NTN", "4T-30205"),
        ("30205", "Koyo", "30205JR"),
        ("31305", "NSK", "HR30305DJ"),
        ("4T-30305D", "SKF", "31305"),
        ("LM11949/LM11910", "NTN", "4T-LM11949/LM11910"),
        ("7205-B-TVP-UA", "SKF", "7205 BECBP"),
        ("Koyo 7205", "NSK", "7205A"),
        ("NSK 7205A", "NTN", "7205"),
        ("Koyo 7206BDB", "NSK", "7206BDB"),
        ("Nachi 5205AZZ", "SKF", "3205 A-2Z"),
        ("2215-K+H315", "NSK", "2215K+H315"),
        ("HK2016", "SKF", "HK 2016"),
    ],
)
def test_the_same_bearing_in_the_makers_own_spelling(text, maker, number):
    found = at(maker, text)
    assert (found.designation, found.verdict, found.listed, found.differences) == (number, "same", True, ())


@pytest.mark.parametrize(
    ("text", "maker", "number"),
    [
        ("6205-2RS1/C3", "SNR", "6205EEC3"),
        ("UKP209", "NTN", "UKP209D1"),
        ("2221-2RS1", "NSK", "2221-2RS"),
        ("6316/C3VL0241", "FAG", "6316-J20AA-C3"),
        ("6316/C3VL0241", "NTN", "7MC-6316C3"),
        ("22222 EK", "Timken", "22222KEJW33"),
        ("22308 E/VA405", "FAG", "22308-E1-T41A"),
        ("B7013C.T.P4S.UL", "NTN", "7013CT1G/GLP42"),
        ("UCP205-16", "NTN", "UCP205-16D1"),
        ("NTN 5205SLLD", "NSK", "5205DDU"),
        ("Koyo 7036BDB", "NSK", "7036BDB"),
    ],
)
def test_a_number_that_no_catalogue_shows_is_composed_and_never_plain_same(text, maker, number):
    found = at(maker, text)
    assert (found.designation, found.listed, features(found)) == (number, False, {"listed"})
    assert (found.verdict, found.advice, found.source) == ("check", "check", None)


@pytest.mark.parametrize(
    ("text", "maker", "number", "feature"),
    [
        ("Koyo 7205", "SKF", "7205 BEP", "contact_angle"),
        ("7205BDB", "SKF", "7205 BECBP", "arrangement"),
        ("Koyo 7036BDB", "SKF", "7036 BGM", "arrangement"),
        ("Koyo 7036BDB", "FAG", "7036-B-MP-UA", "arrangement"),
        ("NU208", "SKF", "NU 208 ECP", "design"),
        ("22222RHK", "SKF", "22222 EK", "lubrication_groove"),
        ("23044 CCK/W33", "NSK", "23044CAMKE4", "cage"),
        ("7005CTYNSULP4", "SKF", "7005 CDGA/P4A", "precision"),
        ("65BNR10STYNDBLP4", "NTN", "7013CT2DB/GLP4", "contact_angle"),
        ("UKP209", "SKF", "SYJ 45 KF", "basic"),
        ("MR85", "NTN", "675", "basic"),
        ("NMB R-2280ZZ", "NSK", "608ZZ", "B"),
        ("NH210", "SKF", "NJ 210 ECP+HJ210", "basic"),
        ("7009CDBBP4", "Koyo", "7009CGSTP4", "arrangement"),
        ("UC205", "SKF", "YAR 205-2F", "basic"),
        ("UC205-16", "SKF", "YAR 205-100-2F", "basic"),
        ("UCP205", "SKF", "SYJ 25 TF", "basic"),
        ("UCP205-16", "SKF", "SY 1. TF", "basic"),
        ("UCFL205", "FAG", "RCJTY25-N", "basic"),
        ("SY 25 TF", "Koyo", "UCP205", "basic"),
        ("YET 205", "NTN", "AEL205", "basic"),
        ("3205 A-2RS1", "NTN", "5205SCLLD", "contact_angle"),
        ("6205-2RS1/QXW", "NSK", "6205DDU", "unknown"),
        ("6205-2RS1/QXW", "SKF", "6205-2RS1/QXW", "unknown"),
    ],
)
def test_the_nearest_number_says_what_differs(text, maker, number, feature):
    found = at(maker, text)
    assert (found.designation, found.verdict) == (number, "check")
    assert feature in features(found)


@pytest.mark.parametrize(
    ("text", "maker", "number", "feature"),
    [
        ("6316/C3VL0241", "Nachi", "6316C3", "insulation"),
        ("6205LLH", "Nachi", "6205-2NSE", "closure"),
    ],
)
def test_a_feature_without_a_code_is_never_dropped_silently(text, maker, number, feature):
    found = at(maker, text)
    assert (found.designation, found.verdict, features(found)) == (number, "check", {feature})
    assert "no code for it" in found.differences[0].consequence


def test_a_pair_names_the_preload_or_clearance_question_at_every_other_maker():
    for found in equivalents("Koyo 7036BDB"):
        said = " ".join((*found.notes, *(difference.consequence for difference in found.differences)))
        assert "preload or clearance" in said or found.maker == "Koyo" or found.verdict == "no"


@pytest.mark.parametrize(
    ("text", "maker", "why"),
    [
        ("C 2215", "Nachi", "not known to make"),
        ("GOST 7805", "Koyo", "by size"),
        ("NF210", "SKF", "not known to make"),
        ("HK2016", "NSK", "system of its own"),
        ("F608ZZ", "SNR", "no code for it"),
        ("UC203", "SKF", "40 mm in place of 47 mm"),
    ],
)
def test_no_number_is_given_where_the_maker_has_nothing_that_goes_in(text, maker, why):
    found = at(maker, text)
    assert (found.designation, found.verdict) == (None, "no")
    assert why in found.differences[0].consequence


@pytest.mark.parametrize(
    ("text", "maker", "number"),
    [
        ("6205 2rsh c3", "SKF", "6205-2RSH/C3"),
        ("22222RHRK", "Koyo", "22222RHRK"),
        ("65BNR10STYNDBLP4", "NSK", "65BNR10STYNDBLP4"),
        ("30211 J2/Q", "SKF", "30211 J2/Q"),
        ("32020 X/Q", "SKF", "32020 X/Q"),
        ("SY 25 TF", "SKF", "SY 25 TF"),
        ("SKF 6905DDU", "SKF", "61905-2RS1"),
    ],
)
def test_a_makers_own_number_is_kept_and_anothers_spelling_is_not(text, maker, number):
    assert at(maker, text).designation == number


def test_makers_are_named_in_any_case_and_by_alias():
    assert [found.maker for found in equivalents("6205", to=("jtekt", "ina"))] == ["Koyo", "FAG"]


@pytest.mark.parametrize("maker", ["Acme", "GOST"])
def test_a_maker_that_cannot_be_composed_is_refused_with_the_choices(maker):
    with pytest.raises(InputError, match=r"Try one of: .*SKF"):
        equivalents("6205", to=maker)


@pytest.mark.parametrize("text", ["hello", "H315"])
def test_only_bearings_are_cross_referenced(text):
    with pytest.raises(NotFoundError):
        equivalents(text)


def test_numbers_and_verdicts_need_no_tables():
    code = (
        "import sys, rodcat; found = rodcat.equivalents('6205ZZCM');"
        "assert any(one.verdict == 'check' and one.designation for one in found);"
        "assert not [name for name in sys.modules if name.startswith(('rodcat.lookups', 'sqlalchemy'))]"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("number", "maker"),
    [("BB1-3793", "SKF"), ("F-123456", "FAG"), ("NA 2080", "Nadella"), ("562018P4", "NTN")],
)
def test_one_makers_own_number_is_offered_at_no_other_maker(number, maker):
    assert {one.maker for one in equivalents(number) if one.designation} <= {maker}
