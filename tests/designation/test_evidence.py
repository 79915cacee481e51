"""A number is a bearing's only with evidence. The lines of other goods are made up, and model-labelled."""

import pytest

from rodcat import decode
from rodcat.designation.decoder import decode_in
from rodcat.designation.evidence import Context
from rodcat.designation.scan.words import speaks_of_a_bearing

OTHER_GOODS = {
    "a short number among other talk": [
        *["100HP 405T 1765RPM", "Peugeot 206", "207 Peugeot", "Mobilgear 600 XP 220", "Inox 316", "Реле 205"],
        *["TAPER 1615-25", "Model 200 5/8", "Siemens 3RT1035-1AK60 CONTACT/STARTER", "ER308L"],
    ],
    "a listed number among other talk": [
        *["Wix 51106", "6310 John Deere", "Контактор 6033", "Lọc dầu 6205", "3306 turbo", "1320T GRID"],
        *["Invoice 6205", "K060923 V-BELT", "Dao NP-314 máy cắt", "Inox tấm 304", "36201 O-RING"],
    ],
    "a unit follows": [
        "AXIAL FAN, 220V",
        "Generator 4320 hrs",
        "2200W",
        "Thanh dài 606cm",
        '210" TL',
        "6000 mAh",
    ],
    "a piece of a longer code": [
        *["245-7315 Spring", "REDUCER 1:10 (7204SP1150)", "3217-8667-52", "7312-3313-27 Tool", "6801-8-8"],
        *[
            "BEARING 6V-1213",
            "3222-3098-21 BEARING",
            "BEARING 8N 1205",
            "6222 7636 82 SKIRT",
            "6,205",
            "$6205",
        ],
    ],
    "the machine's model": ["Bearing for Goulds 3196", "Bearing for pump 1205", "Rodamiento rueda Mazda 626"],
    "a maker's other goods": ["SKF PHG SPA 1207", "Timken 2287 seal", "Dodge 2012 bushing", "Dodge 6205"],
}


@pytest.mark.parametrize("line", [line for lines in OTHER_GOODS.values() for line in lines])
def test_other_goods_are_not_bearings(line):
    assert decode(line).status == "unknown"


@pytest.mark.parametrize(
    ("line", "basic"),
    [
        *[
            ("205", "6205"),
            ("R8", "R8"),
            ("Bearing 3196", "3196"),
            ("Timken 368A", "368A"),
            ("Cone 25580", "25580"),
        ],
        *[("Подшипник 205", "6205"), ("36103 Е", "7003"), ("608ZZ skate", "608"), ("Fan 6205-2RS", "6205")],
        *[
            ("NU208 gearbox output", "NU208"),
            ("6205 Fersa", "6205"),
            ("001-6205-2RS", "6205"),
            ("6205 motor", "6205"),
        ],
        *[("BEARING SELF ALGN 1205", "1205"), ("Vòng bi tự lựa 1205", "1205"), ("ROD. RIG. 6205", "6205")],
        *[
            ("CUSCINETTO OBLIQUO 1 COR.SF.7204 B", "7204"),
            ("Cam follower KR32", "KR32"),
            ("DE 6309 NDE 6307", "6309"),
        ],
    ],
)
def test_evidence_of_any_kind_is_enough(line, basic):
    assert (decode(line).basic, decode(line).only_mentioned) == (basic, False)


@pytest.mark.parametrize(
    "word",
    [
        *[
            "Bearing",
            "Rodamiento",
            "Rolamento",
            "Roulement",
            "Kugellager",
            "Cuscinetto",
            "Kogellager",
            "Kullager",
        ],
        *[
            "Kugleleje",
            "Kuulalaakeri",
            "ŁOŻYSKO",
            "Ložisko",
            "Csapágy",
            "Rulment",
            "Rulman",
            "Ležaj",
            "Guolis",
        ],
        *[
            "Подшипник",
            "Підшипник",
            "Ρουλεμάν",
            "Bạc đạn",
            "Vòng bi",
            "Bantalan",
            "轴承",
            "軸受",
            "ベアリング",
            "베어링",
        ],
        *["ตลับลูกปืน", "رولمان", "بلبرینگ", "מיסב", "बेयरिंग"],
    ],
)
def test_the_word_for_a_bearing(word):
    assert speaks_of_a_bearing(word)
    assert (decode(f"{word} 6205").status, decode(f"{word} 6205").key) == ("ok", decode("6205").key)


def test_a_script_without_spaces_is_read_around_the_number():
    assert decode("深沟球轴承6205ZZ").key == decode("6205ZZ").key
    assert decode("轴承 6205 不锈钢").unknown == ("不锈钢",)  # it says "stainless"


@pytest.mark.parametrize(
    ("line", "reading"),
    [("Pump 6205", "6205"), ("BEARING QXZ 5201", "5201"), ("QXZ2207 PILLOW BLOCK", "2207")],
)
def test_what_stays_doubtful_is_only_suggested(line, reading):
    answer = decode(line)
    assert (answer.status, answer.d, answer.doubtful_reading) == ("unknown", None, reading)
    assert answer.suggestions[0] == reading and reading in answer.warnings[0]


@pytest.mark.parametrize("line", ["100HP 405T 1765RPM", "245-7315 Spring", "O-RING 6205", "Hammer"])
def test_plain_other_goods_are_not_even_doubtful(line):
    assert decode(line).doubtful_reading is None


@pytest.mark.parametrize(
    ("line", "not_this_size"),
    [
        ("ZEP2207 PILLOW BLOCK", (35, 72)),
        ("BEARING LFR 5201", (12, 32)),
        ("BEARING KH 1630", (19.05, 41.275)),
        ("McGill MR-62", (2, 6)),
        ("NTN NUTR205", (205, None)),
        ("Bearing NJX 6205", (25, 52)),
    ],
)
def test_letters_are_not_dropped_to_reach_a_size(line, not_this_size):
    assert (decode(line).d, decode(line).D) != not_this_size


@pytest.mark.parametrize(
    "line",
    [
        *[
            "RUOTA FOLLE COMPLETA DI CUSCINETTO 6205-2RS",
            "COPERCHIO CHIUSO PER SUPPORTO UCF 206",
            "轴承座 6205",
        ],
        *["Idler with bearing 6205", "Cover for UCF206", "UCF206 end cover", "Housing only UCP205"],
        *[
            "BEARING COVER 6310",
            "TAPA DE RODAMIENTO 6205",
            "Spannrolle mit Kugellager 6203 2RS",
            "Pulley 6203-2RS",
        ],
        *["Крышка подшипника 6205", "Wheel 200mm w/ bearing 6204", "UCP205 housing without insert"],
    ],
)
def test_an_assembly_or_a_part_only_mentions_its_bearing(line):
    answer = decode(line)
    assert (answer.only_mentioned, answer.status, answer.as_dict()["only_mentioned"]) == (
        True,
        "partial",
        True,
    )
    assert answer.key != decode(answer.basic).key and "only mentions" in answer.warnings[0]


@pytest.mark.parametrize(
    "line",
    [
        *[
            "Pulley bearing 6205",
            "Bearing for pulley 6205",
            "Pillow block with bearing UCP205",
            "UCF206 with cover",
        ],
        *["SOPORTE CON RODAMIENTO UCP205", "RODAMIENTO 6205 TAPA METALICA", "Juego de rodamientos 6205"],
        *["Spare for motor: bearing 6205", "Replacement for 6205-2RS", "Bearing 6205 with snap ring"],
    ],
)
def test_a_bearing_for_or_with_something_is_the_bearing(line):
    assert (decode(line).is_bearing, decode(line).only_mentioned) == (True, False)


def test_strong_evidence_is_told_from_a_bare_number():
    texts = ("6205", "205", "6205ZZ", "NU208", "SKF 6205", "Bearing 6205")
    assert [decode(text).has_strong_evidence for text in texts] == [False, False, True, True, True, True]


def test_a_heading_counts_as_the_word_would():
    assert decode("6205 belt side").status == "unknown"
    assert decode_in("6205 belt side", Context(is_bearing=True)).basic == "6205"


def test_in_a_list_a_short_number_alone_is_doubtful():
    in_list = Context(in_list=True)
    assert (decode_in("205", in_list).status, decode_in("205", in_list).doubtful_reading) == (
        "unknown",
        "205",
    )
    assert decode_in("6205", in_list).basic == decode_in("205", in_list._replace(is_bearing=True)).basic


def test_type_and_size_columns_choose_the_reading():
    cone = Context(in_list=True, type_words="Tapered roller bearing", d=57.15)
    assert decode_in("387", cone, "Timken").kind == "tapered_inch"
    assert decode_in("635", cone, "Timken").d != 5
    assert (
        decode_in("7205", Context(type_words="Tapered roller bearing", d=25, D=52, B=16.25)).basic == "30205"
    )


@pytest.mark.parametrize(
    ("line", "basic", "size"),
    [
        ("6386/K-6320/Q", "6386/6320", (66.675, 135.755)),
        ("4T-LM48548/4T-LM48510", "LM48548/LM48510", (34.925, 65.088)),
        ("Timken 203FF", "6203", (17, 40)),
        ("6203-2RS-3/4", "6203-3/4", (19.05, 40)),
        ("Bearing #203", "6203", (17, 40)),
    ],
)
def test_numbers_that_were_misread(line, basic, size):
    bearing = decode(line)
    assert (bearing.status, bearing.basic, (bearing.d, bearing.D)) == ("ok", basic, size)
    assert bearing.system != "gost"


def test_a_bore_after_the_codes_is_the_same_bearing():
    assert decode("6203-2RS-3/4").key == decode("6203-3/4-2RS").key


def test_a_miniature_without_its_letters_is_ambiguous():
    bearing = decode("106-2RS")
    assert (bearing.status, bearing.d, bearing.D) == ("ambiguous", 6, 10)
    assert [other.basic for other in bearing.alternatives] == ["6006"]


def test_a_withheld_bore_is_not_claimed_by_its_piece():
    assert not any("mm" in part.meaning for part in decode("Fafnir 208PP77").parts)
