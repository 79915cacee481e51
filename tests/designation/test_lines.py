"""Numbers as people type them, inside the lines of a stores list."""

import pytest

from rodcat import decode


@pytest.mark.parametrize(
    ("line", "number", "maker"),
    [
        ("RODAMIENTO RIGIDO DE BOLAS SKF 6312-2RS1 C3", "6312-2RS1/C3", "SKF"),
        ("BEARING,SPHERICAL,23244 CCK/W33(VMI)", "23244 CCK/W33", "SKF"),
        ("BEARING,DEEP GROOVE,6207,SKF  [5]", "6207", "SKF"),
        ("Bearing6306ZZC3", "6306ZZC3", None),
        ("7034BDB<NTN>", "7034BDB", "NTN"),
        ("ROLAMENTO DE ESFERAS 6204ZZ NTN", "6204ZZ", "NTN"),
        ("Roulement à billes 6205 2RS", "6205-2RS", None),
        ("Rillenkugellager DIN 625 6205-2Z", "6205ZZ", None),
        ("Подшипник шариковый 6201DU NSK 12х32х10 мм", "6201DU", "NSK"),
        ("Подшипник 180205 ГОСТ 8882-75", "6205-2RS", "GOST"),
        ("NJ307 *CT", "NJ307", None),
        ("6205 (F)", "6205", None),
        ("6205 SKF 2RS", "6205-2RS", "SKF"),
        ("6205ZZ (C3)", "6205ZZC3", None),
        ("6205, 2RS, C3", "6205-2RS C3", None),
        ("2 X 6205", "6205", None),
        ("6205 2RS NKE 25mm", "6205-2RS", "NKE"),
        ("22211 EK H311", "22211EK+H311", "SKF"),
        ("6205 x 2", "6205", None),
        ("6205.0", "6205", None),
        ("6208-2ZC 3", "6208ZZC3", None),
        ("6307 - 2 RS", "6307-2RS", None),
        ("6202C3 ZZ", "6202ZZC3", None),
        ("6213 2ZZ", "6213ZZ", None),
        ("NU-208E-CP-C3", "NU 208 ECP/C3", "SKF"),
        ("6205 ABEC-5", "6205P5", None),
        ("6311DDUCM             NS7S5", "6311DDUCM", "NSK"),
        ("51203                     5", "51203", None),
        ("NU213MCM                 *5", "NU213MCM", None),
        ("6001 2RSН/С3", "6001-2RSH/C3", "SKF"),
        ("６２０５ＺＺ", "6205ZZ", None),
        ("6205\u20132RS1", "6205-2RS1", "SKF"),
        ("\x026205\u200bZZ\x03\r", "6205ZZ", None),
        ("\ufeff6205ZZ", "6205ZZ", None),
    ],
)
def test_the_number_is_found_and_understood(line, number, maker):
    bearing = decode(line)
    assert (bearing.status, bearing.key, bearing.maker) == ("ok", decode(number).key, maker)
    assert all(line[part.start : part.end] == part.text for part in bearing.parts)
    assert decode(bearing.designation, bearing.maker).key == bearing.key


def test_the_rest_of_the_line_is_listed_as_ignored():
    assert decode("BEARING,SPHERICAL,22217 EK(F)").ignored == ("BEARING", "SPHERICAL", "(F)")


@pytest.mark.parametrize("line", ["62O5", "6205-2RSI", "NN3010KCCOP4"])
def test_o_and_i_are_read_as_digits_only_with_a_warning(line):
    bearing = decode(line)
    assert bearing.status == "ok"
    assert "letter O was taken for 0" in bearing.warnings[0]


def test_a_word_that_contradicts_the_number_is_a_warning():
    bearing = decode("Bearing, Ball #32014")
    assert (bearing.family, bearing.status) == ("tapered_roller", "ok")
    assert "'Ball'" in bearing.warnings[0]
    assert decode("Bearing, spherical, tapered bore 22222K").warnings == ()


@pytest.mark.parametrize(
    ("line", "piece"),
    [
        ("6205 sealed", "sealed"),
        ("Rodamiento 6205 inox", "inox"),
        ("POLEA CON RODAMIENTO 6205", "POLEA"),
        ("Bearing 6205 for motor C3", "C3"),
        ("Bearing NJX 6205", "NJX"),
        ("Bearing housing 6205", "housing"),
        ("Flanged bearing 6205", "Flanged"),
        ("6205 NYLAN", "NYLAN"),
    ],
)
def test_what_may_change_the_item_keeps_it_apart_from_the_plain_bearing(line, piece):
    bearing = decode(line)
    assert (bearing.basic, bearing.unknown) == ("6205", (piece,))
    assert bearing.key != decode("6205").key


def test_a_word_that_agrees_with_the_number_changes_nothing():
    assert decode("6205-2RS sealed ball bearing 25x52x15").key == decode("6205-2RS").key


def test_a_size_that_the_line_gives_differently_is_withheld():
    bearing = decode("6304 (17*52*15)")
    assert (bearing.status, bearing.d, bearing.D, bearing.B) == ("partial", None, 52, 15)


@pytest.mark.parametrize(
    ("line", "first", "second"),
    [
        ("6314C3/7314BDBC3", "6314C3", "7314BDBC3"),
        ("6205/6206", "6205", "6206"),
        ("Pump bearing 6310 C3 7310B DB C3", "6310C3", "7310BDBC3"),
        ("Motor bearing 6312 ZC3 / 6310 ZC3", "6312ZC3", "6310ZC3"),
    ],
)
def test_two_bearings_are_both_reported(line, first, second):
    bearing = decode(line)
    assert [one.key for one in (bearing, *bearing.others)] == [decode(first).key, decode(second).key]


@pytest.mark.parametrize(
    ("line", "equivalent"),
    [("180205 (6205 2RS)", "6205 2RS"), ("32210J(T3DC050)", "T3DC050"), ("6205-2RS1 / 6205DDU", "6205DDU")],
)
def test_an_equivalent_is_not_a_second_bearing(line, equivalent):
    assert (decode(line).equivalents, decode(line).others) == ((equivalent,), ())


@pytest.mark.parametrize(
    "line",
    [
        *["RAL 6018", "MAZDA 626", "ASTM D6304", "PERFIL 38 X 38 X 6000", "V-BELT SPB 2200", "6PK2210"],
        *["Electrode E6013 2.5mm", "O-RING 6205", "Oil seal 25x52x7", "Valve 110-MOV-1308", "L = 6000 mm"],
        *[
            "6000 series aluminium",
            "1200x600",
            "SKF VKM 12100",
            "Switch 240V 106lb-in",
            "CORREA NISSAN 300ZX",
        ],
        *["25", "3.1416", "2205-0284-11", "2023", "12/05/2023", "4340", "E 7018", "3M 6200", "R410A", "F205"],
    ],
)
def test_other_goods_are_not_bearings(line):
    assert decode(line).status == "unknown"


def test_a_code_does_not_eat_into_the_next_word():
    bearing = decode("6200-2RS C2 lux")
    assert (bearing.features.clearance, bearing.unknown) == ("C2", ("lux",))


def test_a_code_after_an_equivalent_still_counts():
    assert decode("180205 (6205 2RS) C3").features.clearance == "C3"


@pytest.mark.parametrize(
    ("line", "piece"),
    [
        ("6205-ZZ/2RS", None),
        ("6205 ZZ or 2RS", "2RS"),
        ("22212 TAPERED", "TAPERED"),
        ("Bearing cup 30205", "cup"),
    ],
)
def test_a_line_that_leaves_the_item_open_is_partial(line, piece):
    bearing = decode(line)
    assert bearing.status == "partial"
    assert piece is None or bearing.unknown == (piece,)


@pytest.mark.parametrize("line", ["6204-2RS 3/4", "UCP 205 16", "6203 2RS 16MM", "6203 2RS EJE 5/8"])
def test_a_bore_that_may_be_special_is_withheld(line):
    assert (decode(line).d, decode(line).status) == (None, "partial")


def test_a_type_word_chooses_between_readings():
    assert decode("Подшипник 32310").basic == "NU310"
    assert decode("Подшипник 32310 конический").basic == "32310"


def test_an_inch_sign_makes_the_bore_certain():
    assert decode('UCP205 1"').d == 25.4
