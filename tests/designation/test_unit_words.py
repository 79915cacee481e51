"""Words that describe a unit or a type: evidence where they fit the number, a doubt where they do not."""

import pytest

from rodcat import decode


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("F2B-SC-100 2 BOLT FLANGE", "F2B-SC-100"),
        ("4-bolt flange F4B-SC-107", "F4B-SC-107"),
        ("BRG FLG 4BLT VF4S-223", "VF4S-223"),
        ("ZB2203 flange", "ZB2203"),
        ("ucf 210-31 4 bolt", "UCF210-31"),
        ("SEALMASTER ST-31 TAKE-UP", "ST-31"),
        ("BEARING: PILLOW BLOCK; 2 BOLT BASE; SET SCREW LOCK; P/N NP-23", "NP-23"),
        ("CHUMACERA DE PARED 4 TORNILLOS SF-23", "SF-23"),
        ("ZA2207 pillow block non-expansion", "ZA2207"),
        ("BEARING, LINEAR, COMPACT, KH1630", "KH1630"),
        ("Bearing assembly VPS-223", "VPS-223"),
    ],
)
def test_a_description_that_fits_changes_nothing(text, number):
    found = decode(text)
    assert (found.status, found.key) == ("ok", decode(f"Bearing {number}").key)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("REXNORD ZA2211 4 BOLT", "4 BOLT"),
        ("UCP205 flange", "flange"),
        ("UC205 2 bolt", "2 bolt"),
        ("P2B-SC-107 eccentric collar", "eccentric collar"),
        ("P2B-S2-207R expansion", "expansion"),
        ("Bearing one way 6205", "one way"),
        ("Bearing race 30205", "race"),
    ],
)
def test_a_description_that_does_not_fit_is_not_understood(text, word):
    found = decode(text)
    assert (found.status, found.unknown) == ("partial", (word,))


@pytest.mark.parametrize(
    "text",
    [
        "SET SCREW 6205",
        "SET SCREW NP-16",
        "BRIDA 6205",
        "LINEAR 6204",
        "3/4 BOLT SF-16",
        "2 HOLE STRAP SFT-16",
        "FLANGE NP-16",
        "ONE WAY VALVE HF1012",
        "BEARING, PUMP, GRUNDFOS CR10",
        "BEARING FOR MIXER VPS-223",
    ],
)
def test_such_words_do_not_make_other_goods_bearings(text):
    assert decode(text).status == "unknown"


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("BEARING,BALL,R-8-2RS 1/2 X 1-1/8 X 5/16", "R8-2RS"),
        ("BEARING 1/2X1-1/8X5/16 R8ZZ", "R8ZZ"),
        ("6206 2RS 1.1811 X 2.4409 X .6299", "6206-2RS"),
        ("W208PPB5 1-1/8 SQ", "W208PPB5"),
        ("3/4 HP MOTOR BEARING 6203", "6203"),
        ("BEARING,ROD END,FEMALE,1/2-20,CW-8", "CW-8"),
        ("BEARING,NEEDLE,1/2 ID,B-88", "B-88"),
        ("Rótula SI 12", "SI12"),
        ("Linear bushing LM8UU", "LM8UU"),
    ],
)
def test_its_own_size_and_type_around_a_number_change_nothing(text, number):
    found = decode(text)
    assert (found.status, found.key) == ("ok", decode(f"Bearing {number}").key)


def test_inches_that_are_not_its_own_stay_in_doubt():
    assert decode("R8-2RS 5/8 X 1-1/8 X 5/16").status == "partial"
