import re
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from rodcat import seed
from rodcat.reference.kinds import kinds
from rodcat.reference.sizes import all_sizes, basics_of, size_of
from rodcat.reference.sources import sources
from rodcat.reference.tables import table

SIZES = list(all_sizes())

# Numbers that end in an ISO bore code; the group is the series.
CODED = {
    "deep_groove_ball": r"(6[0-47-9]|160|61[789]|6[23][023]|638)\d\d",
    "deep_groove_ball_double": r"(4[23])\d\d",
    "angular_contact": r"(7\d|71[89])\d\d",
    "angular_contact_double": r"(3[23])\d\d",
    "four_point_contact": r"(QJ\d+)\d\d",
    "self_aligning_ball": r"([12][023]|11[23])\d\d",
    "cylindrical_roller": r"(N[A-Z]*\d+)\d\d",
    "cylindrical_roller_double": r"(NNU?\d\d)\d\d",
    "cylindrical_roller_full": r"(N[A-Z]+\d\d|SL\d{4})\d\d",
    "tapered_metric": r"(3\d\d)\d\d",
    "spherical_roller": r"(2\d\d)\d\d",
    "toroidal_roller": r"(C\d\d)\d\d",
    "thrust_ball": r"(5[13]\d|[23]9)\d\d",
    "cylindrical_roller_thrust": r"(8\d\d)\d\d",
    "spherical_roller_thrust": r"(29\d)\d\d",
    "angular_contact_thrust": r"(2344)\d\d",
    "needle_machined": r"(NA[456]\d)\d\d",
    "needle_combined": r"(NKI[AB]59)\d\d",
    "insert": r"((?:U[CK]|UEL|NA|S[AB]|Y[A-Z]{2}|1726)[23X])\d\d",
}
# Numbers that spell out sizes in millimetres.
SPELLED = {
    "needle_cage": r"K(?P<d>\d+)X(?P<D>\d+)X(?P<B>\d+)",
    "needle_drawn_cup": r"(?:HK|BK|HN|HMK|TL?A)(?P<d>\d\d)(?P<B>\d\d)",
    "needle_machined": r"NKI?(?P<d>\d+)/(?P<B>\d+)",
    "track_roller": r"(?:KR|NUKR|PWKR)[VE]?(?P<D>\d+)",
    "angular_contact_thrust": r"ZKL[FN](?P<d>100|\d\d)(?P<D>\d\d+)",
    "miniature_ball": r"MR(?P<D>\d+)(?P<d>[3-9])",
    "plain": r"GE(?P<d>\d+)",
}


def coded_series():
    series = defaultdict(list)
    for size in SIZES:
        if match := re.fullmatch(CODED.get(size.kind, ""), size.basic):
            series[size.kind, match[1]].append(size)
    return series


def test_every_reference_size_is_shipped_unchanged(shared_rows):
    rows = shared_rows("reference/sizes.csv")
    assert len(rows) == 5910
    for row in rows:
        size = size_of(row["family"], row["designation"])
        expected = [float(row[name]) if row[name] else None for name in ("d_mm", "D_mm", "B_mm", "r_min_mm")]
        assert [size.d, size.D, size.B, size.r_min] == expected, row


@pytest.mark.parametrize(
    ("kind", "basic", "expected"),
    [
        ("deep_groove_ball", "6202", (15, 35, 11)),
        ("angular_contact", "7036", (180, 280, 46)),
        ("spherical_roller", "22222", (110, 200, 53)),
        ("tapered_inch", "LM11949/LM11910", (19.05, 45.237, 15.494)),
        ("deep_groove_ball_inch", "1621", (12.7, 34.925, 11.113)),
        ("insert", "UC305", (25, 62, 38)),
        ("insert", "YET207", (35, 72, 38.9)),  # over the collar
        ("needle_machined", "RNA4905", (30, 42, 17)),  # runs on a 30 mm shaft
        ("track_roller", "KR22", (10, 22, 36)),  # stud, roller, overall length
        ("angular_contact_thrust", "30TAC62", (30, 62, 15)),
    ],
)
def test_published_sizes(kind, basic, expected):
    size = size_of(kind, basic)
    assert (size.d, size.D, size.B) == expected


@pytest.mark.parametrize(
    ("kind", "basic", "open_mm", "closed_mm"),
    [
        ("deep_groove_ball", "608", 7, 7),
        ("deep_groove_ball", "686", 3.5, 5),
        ("miniature_ball", "MR105", 3, 4),
        ("deep_groove_ball_inch", "R6", 5.558, 7.142),
        ("deep_groove_ball_inch", "1603", 7.144, None),  # shielded and sealed widths differ
    ],
)
def test_closed_widths(kind, basic, open_mm, closed_mm):
    size = size_of(kind, basic)
    assert (size.B, size.B_closed) == (open_mm, closed_mm)


def test_unlisted_numbers_have_no_size():
    assert size_of("deep_groove_ball", "6299") is None
    assert size_of("accessory", "H305") is None
    assert basics_of("accessory") == []


@pytest.mark.parametrize("kind", seed.names("sizes"))
def test_each_file_is_a_kind_with_compact_unique_numbers(kind):
    basics = [row["basic"] for row in seed.rows(f"sizes/{kind}")]
    assert kind in kinds()
    assert [basic for basic, count in Counter(basics).items() if count > 1] == []
    assert [basic for basic in basics if not re.fullmatch(r"[A-Z0-9./-]+", basic)] == []


def test_rings_have_a_section():
    assert [size for size in SIZES if not 0 < size.d < size.D] == []
    rings = (size for size in SIZES if size.B is not None and size.kind != "linear_bush")
    assert [size for size in rings if not 0 < size.B < 2.6 * size.D] == []


def test_a_closed_bearing_is_never_narrower():
    assert [size for size in SIZES if size.B and size.B_closed and size.B_closed < size.B] == []


def test_chamfers_fit_on_the_ring():
    assert [size for size in SIZES if size.r_min and size.r_min > min(size.B, (size.D - size.d) / 2)] == []


def test_bore_codes_agree_with_the_bore():
    def bore_mm(code):
        return {0: 10, 1: 12, 2: 15, 3: 17}.get(code, 5 * code)

    sizes = [size for series in coded_series().values() for size in series]
    assert len(sizes) > 3000
    assert [size for size in sizes if size.d != bore_mm(int(size.basic[-2:]))] == []


def test_a_bore_after_a_slash_is_in_millimetres():
    slashed = [size for size in SIZES if re.fullmatch(r"(?!R|NKI?\d|PNA|NAX)[A-Z]*\d+/[\d.]+", size.basic)]
    metric = [size for size in slashed if size.kind not in ("tapered_inch", "cam_follower_inch")]
    assert len(metric) > 300
    assert [size for size in metric if size.d != float(size.basic.split("/")[1])] == []


@pytest.mark.parametrize("kind", SPELLED)
def test_sizes_spelled_in_the_number(kind):
    matches = [match for basic in basics_of(kind) if (match := re.fullmatch(SPELLED[kind], basic))]
    assert len(matches) > 10
    assert [
        match[0]
        for match in matches
        if any(getattr(size_of(kind, match[0]), name) != float(mm) for name, mm in match.groupdict().items())
    ] == []


def test_sizes_rise_within_a_series():
    assert [
        (smaller.basic, larger.basic)
        for series in coded_series().values()
        for smaller, larger in pairwise(sorted(series, key=lambda size: size.d))
        if larger.D < smaller.D or (larger.B and smaller.B and larger.B < 0.9 * smaller.B)
    ] == []


def test_every_size_names_known_sources():
    assert all(size.source for size in SIZES)
    assert {key for size in SIZES for key in size.source.split()} <= sources().keys()


def test_housed_units_take_their_insert_and_hold_their_bolts():
    for unit in table("housed-units").rows:
        insert = size_of("insert", unit["insert"])
        assert unit["shaft_mm"] == insert.d, unit
        assert insert.D < unit["bolt_spacing_mm"] < unit["length_mm"], unit


def test_adapter_sleeves_lie_between_shaft_and_bearing():
    for sleeve in table("adapter-sleeves").rows:
        assert sleeve["shaft_mm"] < sleeve["bearing_bore_mm"] < sleeve["nut_diameter_mm"], sleeve
        assert re.fullmatch(rf"(M|Tr){sleeve['bearing_bore_mm']}x[\d.]+", sleeve["thread"]), sleeve


def test_mounting_parts_agree_with_the_reference(shared_rows):
    units = {row["designation"]: row for row in table("housed-units").rows}
    for row in shared_rows("reference/housed_units.csv"):
        unit = units[row["designation"]]
        assert (unit["length_mm"], unit["bolt_spacing_mm"]) == (float(row["L_mm"]), float(row["J_mm"]))
    sleeves = {row["designation"]: row for row in table("adapter-sleeves").rows}
    for row in shared_rows("reference/adapter_sleeves.csv"):
        sleeve = sleeves[row["designation"].replace(" ", "")]
        assert (sleeve["shaft_mm"], sleeve["length_mm"]) == (
            int(row["shaft_d1_mm"]),
            int(row["length_B1_mm"]),
        )
