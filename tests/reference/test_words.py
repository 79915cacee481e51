"""Hold seed/words.csv and the codes of makers' price lists to what a clerk must be told."""

import pytest

from rodcat import seed
from rodcat.designation.decoder import decode
from rodcat.designation.features import Features
from rodcat.reference.codes import codes


def test_feature_words_name_a_feature():
    named = {row["value"].split("=")[0] for row in seed.rows("words") if row["role"] == "feature"}
    assert named <= set(Features._fields)


def test_no_word_hides_a_code():
    words = {row["word"] for row in seed.rows("words")}
    assert words & {code.code for code in codes() if code.maker != "GOST"} == {"OPEN"}


@pytest.mark.parametrize(
    "line",
    [
        "BALERO 6203 DOBLE SELLO DE HULE",
        "ROLAMENTO 6205 BLINDAGEM DUPLA",
        "ROULEMENT 6205 FLASQUES",
        "Kugellager 6205 mit Dichtscheiben",
        "Подшипник 6205 с уплотнением",
        "BEARING 6205 RUBBER SEALS",
        "Kugellager 6205 rostfrei",
        "RODAMIENTO 6205 JAULA POLIAMIDA",
        "RODAMIENTO 7310 B PAREJA",
        "BEARING COVER 6310",
        "EXTRACTOR DE RODAMIENTOS 6200",
        "Innenring NU 210",
    ],
)
def test_a_word_that_changes_the_item_is_not_passed_over(line):
    reading = decode(line)
    assert reading.status == "partial"
    assert reading.warnings


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("BALERO 6203 2RS DOBLE SELLO DE HULE", "6203-2RS"),
        ("RODAMIENTO 6206 JUEGO C3", "6206/C3"),
        ("Rillenkugellager 6205 Lagerluft C3", "6205/C3"),
        ("ROLAMENTO ESF 6205 2RS", "6205-2RS"),
        ("22220 CAM E4", "22220CAME4"),
        ("NU210 ECM", "NU210-E-M1"),
        ("24024 CCK/W33", "24024 CCK30/W33"),
        ("W688ZZ", "688ZZ"),
        ("1641 DC", "1641-2RS"),
        ("32313-BA", "32313 B"),
        ("3210-BD-2HRS-TVH", "3210-BD-2RSR-TVH"),
        ("GOST 4162920", "NNU4920K"),
    ],
)
def test_two_ways_to_write_one_bearing(line, number):
    assert (decode(line).status, decode(line).key) == ("ok", decode(number).key)


@pytest.mark.parametrize("line", ["COVER 6205", "PLASTICO 6001", "2205 DUPLEX", "6000 LTS"])
def test_other_goods_are_no_bearings(line):
    assert decode(line).status == "unknown"
