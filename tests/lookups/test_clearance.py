import subprocess
import sys

import pytest

from rodcat.designation.decoder import decode
from rodcat.errors import NotFoundError
from rodcat.lookups.clearance import clearance_of, measured_clearance


@pytest.mark.parametrize(
    ("text", "direction", "least", "greatest"),
    [
        ("6202ZZC3P4", "radial", 11, 25),
        ("6206", "radial", 5, 20),  # 30 mm is in the band 24 to 30
        ("6207", "radial", 6, 20),
        ("6080", "radial", 55, 145),
        ("6205ZZCM", "radial", 5, 12),
        ("6200CM", "radial", 4, 11),  # the motor table includes its first size
        ("NSK 608ZZMC3", "radial", 5, 10),
        ("SKF W 608", "radial", 5, 10),
        ("SKF 6205/C3H", "radial", 20.5, 28),
        ("SKF 6205/CNL", "radial", 5, 12.5),
        ("SKF 6205/CNP", "radial", 12.5, 20.5),
        ("1210", "radial", 14, 31),
        ("1210K", "radial", 22, 39),
        ("3208", "radial", 3, 14),
        ("SKF 3208 A", "axial", 9, 29),
        ("7036BDB", "axial", 45, 75),
        ("Koyo 7208CDF", "axial", 45, 65),
        ("NSK 7208BDB", "axial", 19, 39),
        ("SKF 7208 BECBP", "axial", 22, 30),
        ("SKF QJ 208", "axial", 65, 110),
        ("22222RHK", "radial", 100, 135),
        ("22222RH", "radial", 75, 120),
        ("NU210C3", "radial", 50, 80),
        ("NU318MCM", "radial", 35, 55),
        ("NSK NU318CT", "radial", 35, 60),
        ("NSK NU210CC3", "radial", 50, 65),
        ("Koyo NN3010KC1NA", "radial", 15, 30),
        ("NA4905", "radial", 20, 45),
        ("30210DF", "radial", 30, 45),
    ],
)
def test_the_number_picks_the_table_band_and_class(text, direction, least, greatest):
    assert clearance_of(decode(text))[:3] == (direction, least, greatest)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("30210", "One tapered roller bearing"),
        ("LM11949/LM11910", "One tapered roller bearing"),
        ("7208B", "One angular contact bearing"),
        ("7208BDT", "tandem"),
        ("SKF 7208 BEGAP", "preload"),
        ("NSK 7208A5DB", "15°, 30° and 40°"),
        ("FAG 7208-B-TVP-UA", "FAG's is not tabulated"),
        ("SKF 6205-2Z/VA201", "maker"),
        ("51208", "thrust"),
        ("UC205", "Insert"),
        ("NK25/20", "no inner ring"),
        ("RNA4905", "no inner ring"),
        ("HK2016", "no inner ring"),
        ("6084", "over 2.5 up to 400 mm"),
        ("692", "M1 to M6"),
        ("6205C1", "C2, CN, C3, C4, C5"),
        ("608CM", "over 10 up to 160 mm"),
        ("NTN 6205CS20", "special"),
        ("H310", "Only a bearing"),
        ("a hammer", "Only a bearing"),
    ],
)
def test_where_nothing_is_tabulated_it_says_why(text, reason):
    with pytest.raises(NotFoundError, match=reason):
        clearance_of(decode(text))


def test_one_makers_table_never_passes_for_anothers():
    assert clearance_of(decode("7208BDB", "Koyo")).warnings == ()
    assert "Koyo's own figures, not NTN's" in clearance_of(decode("7208BDB", "NTN")).warnings[0]
    assert "Koyo's own" in clearance_of(decode("3208")).warnings[0]
    assert clearance_of(decode("6205", "NTN")).warnings == ()


@pytest.mark.parametrize(
    ("text", "reading"),
    [("6205C2", (49, 5, 16)), ("6205C3", (49, 19, 34)), ("6205CM", (49, 10, 17)), ("6212", (147, 16, 36))],
)
def test_a_gauge_reads_more_by_the_measuring_load_correction(text, reading):
    bearing = decode(text)
    assert measured_clearance(bearing, clearance_of(bearing))[:3] == reading


@pytest.mark.parametrize("text", ["6060", "NU210"])
def test_no_correction_is_made_up(text):
    assert measured_clearance(decode(text), clearance_of(decode(text))) is None


def test_the_look_up_needs_no_database_and_no_parser():
    code = "import sys, rodcat.lookups.clearance; print({'sqlalchemy', 'lark'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
