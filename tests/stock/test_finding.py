import pytest

from rodcat.errors import NotFoundError
from rodcat.ratings_import.own_figures import FigureOptions, import_figures
from rodcat.stock.duplicates import duplicate_count, duplicates
from rodcat.stock.substitutes import find
from rodcat.stock.word_search import search_stock

SHELVES = """Code;Description;Brand;Qty;Location
shields;6205-2Z;SKF;5;A-01
normal;6205-2RS1;SKF;3;A-02
nsk;6205DDUC3;NSK;2;Almacén B
skf;RODAMIENTO 6205-2RS1/C3;SKF;4;A-03
none-left;6205-2RSR-C3;FAG;0;A-04
larger;6206-2RS1/C3;SKF;1;A-05
roller;NU205;;1;A-06
thin;6905ZZ;NTN;1;A-01-2
belt;CORREA A-42;Gates;1;A-01
odd;Bearing 6001 [/C3] 100% 'x';;1;Z
"""


@pytest.fixture
def shelves(store, hold):
    hold(SHELVES)
    return store


def verdicts(findings):
    return [(match.line.code, match.comparison.verdict) for match in findings.matches]


def test_same_first_then_by_how_little_differs(shelves):
    findings = find(shelves, "6205LLUC3")
    assert verdicts(findings) == [("nsk", "same"), ("skf", "same"), ("normal", "check"), ("shields", "check")]
    normal = findings.matches[2].as_dict()
    assert (normal["quantity"], normal["location"]) == (3, "A-02")
    assert [(one["original"], one["candidate"]) for one in normal["differences"]] == [("C3", "CN")]
    assert [line.code for line in findings.run_out] == ["none-left"]
    assert not findings.more

    for limit in (1, 2, 3):
        cut = find(shelves, "6205LLUC3", limit=limit)
        assert (verdicts(cut), cut.more) == (verdicts(findings)[:limit], True)
    assert verdicts(find(shelves, "6205LLUC3", include_empty=True))[2] == ("none-left", "same")


def test_other_spellings_types_and_nothing(shelves):
    assert verdicts(find(shelves, "61905-2Z")) == [("thin", "same")]
    assert verdicts(find(shelves, "NJ205")) == verdicts(find(shelves, "6310")) == []
    with pytest.raises(NotFoundError, match="No bearing"):
        find(shelves, "gloves")


def test_a_quantity_that_is_not_known_is_not_none_left(store, hold):
    assert not find(store, "6205").has_stock
    hold("Code,Description,Qty\nunread,6205,#N/A\nowed,6205,-2\ncounted,6205,1\n")
    assert verdicts(find(store, "6205")) == [("counted", "same"), ("unread", "same")]


def test_the_second_bearing_of_a_row_is_found(store, hold):
    hold("6314C3/7314BDBC3\n")
    assert [match.line.designation.basic for match in find(store, "7314BDBC3").matches] == ["7314"]


def test_an_accessory_counts_as_something_else_but_is_found(store, hold):
    assert hold("6205\nH 309\n").other == 1
    assert [match.line.text for match in find(store, "H309").matches] == ["H 309"]


def test_duplicates_never_merge_clearances_or_closures(shelves):
    (group,) = duplicates(shelves)
    assert [item.code for item in group.items] == ["nsk", "skf", "none-left"]
    assert (group.number, group.quantity, group.is_certain) == (1, 6, True)


def test_one_item_in_two_places_is_no_duplicate(store, hold):
    hold("Code,Description,Bin\nA,6205,1\nA,6205,2\nB,6305,1\nC,6305,1\nD,6001ZZ,1\nD,6001-2Z,1\n")
    assert [[item.code for item in group.items] for group in duplicates(store)] == [["B", "C"], ["D", "D"]]
    assert [group.number for group in duplicates(store, limit=1, offset=1)] == [2]
    assert duplicate_count(store) == 2


def test_search_by_words_codes_locations_and_begun_numbers(shelves):
    expected = {
        "rodam": {"skf"},
        "ALMACEN": {"nsk"},
        "none-left": {"none-left"},
        "a-01": {"shields", "thin"},
        "620": {"shields", "normal", "nsk", "skf", "none-left", "larger"},
        "6205-2rs1": {"normal", "skf"},
        "c3 skf 6205": {"skf"},
        "6205 ddu": {"nsk"},
        "61905": {"thin"},
        "NU 205": {"roller"},
        "100% 'x": {"odd"},
        "correa": set(),
        "%": set(),
        "_\x00\udc80": set(),
    }
    assert {query: {line.code for line in search_stock(shelves, query)} for query in expected} == expected
    assert len({line.code for line in search_stock(shelves, "6", limit=5)}) == 5


def test_a_number_that_only_own_sizes_know_is_found_by_its_spelling(store, hold, saved):
    hold("Code,Description,Qty\na,6205,1\nb,Special qzx 4471,2\nc,QZX-44710,1\nd,QZX4471,0\n")
    with pytest.raises(NotFoundError):
        find(store, "QZX-4471")
    import_figures(store, saved("Designation,d,D,B\nQZX-4471,31,67,19\n", "sizes.csv"), FigureOptions())
    findings = find(store, "QZX-4471")
    assert [(match.line.code, match.comparison.verdict) for match in findings.matches] == [("b", "check")]
    assert [line.code for line in findings.run_out] == ["d"]


def test_what_will_do_comes_before_what_needs_a_check_at_any_limit(store, hold):
    hold("Code,Description\nshields,6205-2Z/CM\nother,6205-2RS1/C3\nnormal,6205-2RS1\n")
    advice = [(match.line.code, match.advice) for match in find(store, "NSK 6205DDUCM").matches]
    assert advice[0] == ("normal", "will_do") and {one for _code, one in advice[1:]} == {"check"}
    assert find(store, "NSK 6205DDUCM", limit=1).matches[0].as_dict()["advice"] == "will_do"
