import pytest

from rodcat.designation.decoder import decode
from rodcat.search.query import parse


@pytest.mark.parametrize(
    "query",
    [
        *("25x52x15", "25*52*15", "25 52 15", "25 X 52 X 15 mm", "25×52×15", "25х52х15", "25-52-15"),
        *(
            "25,52,15",
            "25, 52, 15",
            "52x25x15",
            "25x15x52",
            "d=25 D=52 B=15",
            "B 15 D 52 d 25",
            "d25 D52 B15",
        ),
        *("d=25 d=52 b=15", "bore 25 od 52 width 15", "25 bore 52 od 15 wide", "eje 25 exterior 52 ancho 15"),
        *(
            "2.5 x 5.2 x 1.5 cm",
            "Ø25 x Ø52 x 15",
            "25 id x 52 od x 15",
            "d25xD52xB15",
            "25 od 52 width 15",
            "２５x５２x１５",
        ),
        *("Φ25×Φ52×15t", "φ25xφ52xT15", "Ф25хФ52х15", "Ø 25 x Ø 52 x 15", "25IDx52ODx15W", "ID25xOD52xW15"),
    ],
)
def test_ways_to_write_a_size(codes, query):
    sizes = parse(query, codes).sizes[0]
    assert {name: span.low for name, span in sizes.items()} == pytest.approx({"d": 25, "D": 52, "B": 15})


@pytest.mark.parametrize(
    "query", ['3/4" x 1-5/8"', "3/4 x 1 5/8", "¾″ × 1⅝″", "0.75 x 1.625 in", "0,75x1,625", "3/4 x 41.275mm"]
)
def test_inch_sizes(found, query):
    assert found(query)[0] == "R12"


def test_common_series_rank_first(found):
    assert found("25x52x15", 4) == ["6205", "7205", "1205", "NU205"]
    assert found("25×52")[0] == found("d=25 D=52")[0] == found("25 C3")[0].split()[0] == "6205"


@pytest.mark.parametrize("query", ["25x", "25x52x", "25 x 52 x", "d=25 D="])
def test_a_size_that_is_still_being_typed(found, query):
    assert found(query)[0] == "6205"


def test_one_dimension_may_be_missing(found):
    assert found("D=52 B=15", 2) == ["6205", "6304"]


@pytest.mark.parametrize("query", ["d 20..30", "bore 20-30", "eje 20 a 30 mm", "d = 30..20"])
def test_a_range_includes_its_ends(searcher, query):
    bores = {hit.d for hit in searcher.search(query, 2000).hits}
    assert (min(bores), max(bores)) == (20, 30)


def test_limits(searcher):
    assert max(hit.D for hit in searcher.search("d=25 D<52", 500).hits) < 52
    assert max(hit.D for hit in searcher.search("d=25 D<=52", 500).hits) == 52
    assert min(hit.B for hit in searcher.search("d=25 B>15", 500).hits) > 15


def test_caliper_readings_prefer_the_common_series_to_the_closest_figure(searcher):
    hits = searcher.search("24,9 x 52,1 x 15").hits
    assert (hits[0].designation, hits[0].exact) == ("6205", True)
    assert "caliper" in hits[0].why
    assert "07098/07205" in [hit.designation for hit in hits]  # 24.981 × 52 × 15.011


def test_exact_sizes_come_before_close_ones(found):
    assert found("24.981x51.994x15.011")[0] == "07098/07204"


@pytest.mark.parametrize(
    ("query", "fault"),
    [
        ("120x217x40", "outside is 215, not 217"),
        ("122 215 40", "bore is 120, not 122"),
        ("120x215x39", "width is 40, not 39"),
    ],
)
def test_the_nearest_size_says_what_disagrees(searcher, query, fault):
    hit = searcher.search(query).hits[0]
    assert (hit.designation, hit.exact, hit.why) == ("6224", False, f"Nearest size: {fault}")


def test_a_measured_figure_is_not_taken_for_a_number(found):
    assert found("200 310 52")[0] == "6040"  # 200 × 310 × 51; 200 and 310 are GOST numbers too


def test_nothing_near_gets_a_hint(searcher):
    result = searcher.search("5x900x300")
    assert result.hits == ()
    assert "bore × outside × width" in result.hint


def test_a_miniature_is_found_by_its_open_and_its_closed_width(searcher, found):
    assert found("6x13x3.5")[0] == "686"
    closed = searcher.search("6x13x5").hits[0]
    assert (closed.designation, closed.B, decode(closed.designation).B) == ("686-2Z", 5, 5)
    assert found("6x13x5 sealed")[0] == "686-2RS"
    assert "686-2RS" not in [hit.designation for hit in searcher.search("6x13x3.5 sealed").hits if hit.exact]


def test_codes_beside_a_size(found):
    assert decode(found("25x52x15 LLU C3")[0]).key == decode("6205LLUC3").key


def test_words_that_are_left_out_are_named(searcher):
    result = searcher.search("red 25x52x15")
    assert result.hits[0].designation == "6205"
    assert "left out: red" in result.hint


def test_a_drawings_way_to_write_a_miniature(found):
    assert found("Φ6×Φ15×5t")[0] == "696"


@pytest.mark.parametrize(("query", "nearest"), [("20x42x9", "16004"), ("140x210x24", "16028")])
def test_the_smaller_miss_comes_first(found, query, nearest):
    # ISO 15: 16004 is 20 × 42 × 8 and 6904 is 20 × 37 × 9; 16028 is 140 × 210 × 22 and 6928 140 × 190 × 24.
    hits = found(query)
    assert hits.index(nearest) < [*hits, "69" + nearest[-2:]].index("69" + nearest[-2:])
