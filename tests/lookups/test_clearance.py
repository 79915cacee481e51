import subprocess
import sys

import pytest

from rodcat.designation.decoder import decode
from rodcat.errors import NotFoundError
from rodcat.lookups.clearance import clearance_of, measured_clearance
from rodcat.reference.tables import table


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
    assert clearance_of(decode(text), table)[:3] == (direction, least, greatest)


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
        ("GRAE25-NPP-B", "No clearance table"),
        ("LR5205", "No clearance table"),
        ("NK25/20", "no inner ring"),
        ("RNA4905", "no inner ring"),
        ("HK2016", "no inner ring"),
        ("618/1700", "over 2.5 up to 1600 mm"),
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
        clearance_of(decode(text), table)


def test_one_makers_table_never_passes_for_anothers():
    assert clearance_of(decode("7208BDB", "Koyo"), table).warnings == ()
    assert "Koyo's own figures, not NTN's" in clearance_of(decode("7208BDB", "NTN"), table).warnings[0]
    assert "Koyo's own" in clearance_of(decode("3208"), table).warnings[0]
    assert clearance_of(decode("6205", "NTN"), table).warnings == ()


@pytest.mark.parametrize(
    ("text", "reading"),
    [("6205C2", (49, 5, 16)), ("6205C3", (49, 19, 34)), ("6205CM", (49, 10, 17)), ("6212", (147, 16, 36))],
)
def test_a_gauge_reads_more_by_the_measuring_load_correction(text, reading):
    bearing = decode(text)
    assert measured_clearance(bearing, clearance_of(bearing, table), table)[:3] == reading


@pytest.mark.parametrize("text", ["6060", "NU210"])
def test_no_correction_is_made_up(text):
    assert measured_clearance(decode(text), clearance_of(decode(text), table), table) is None


def test_the_look_up_needs_no_database_and_no_parser():
    code = "import sys, rodcat.lookups.clearance; print({'sqlalchemy', 'lark'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize(
    ("text", "name", "least", "greatest"),
    [
        ("UC205", "CN", 5, 20),  # FYH, tables 11.8 and 11.9
        ("UCP206-20", "CN", 5, 20),  # a 31.75 mm bore in the 30 mm frame
        ("UC201", "CN", 5, 20),  # in the rings of 204
        ("UK208", "C3", 15, 33),
        ("SUC207", "C3", 15, 33),
        ("YAR 207-2F", "CN", 13, 33),  # SKF, insert bearings, table 6
        ("SY 25 TF", "CN", 12, 28),
        ("YSA 209-2FK", "CN", 30, 51),
        ("1726205-2RS1", "CN", 5, 20),
        ("CF10", "C2", 5, 25),  # THK, cam followers, table 4
        ("CF20V", "CN", 20, 40),
        ("KR 32 PPA", "C2–CN", 0, 45),  # SKF: between C2 and Normal
        ("361204 R", "C3", 13, 28),
        ("NKIA 5908", "CN", 25, 50),
        ("C 2210 TN9", "CN", 45, 65),
        ("6084", "CN", 60, 170),
        ("NN 3020 KTN9/SP", "C1", 25, 45),
        ("NSK NN3020MBKRCC0P4", "CC0", 20, 35),
    ],
)
def test_inserts_track_rollers_and_spindle_bearings(text, name, least, greatest):
    found = clearance_of(decode(text), table)
    assert (found.clearance_class, found.min_um, found.max_um) == (name, least, greatest)
