"""Choose, then compose. The expected numbers are printed in the catalogues that ``source`` names."""

import random
from dataclasses import replace

import pytest

from rodcat import decode, equivalents, seed
from rodcat.designation.model import Designation, Status
from rodcat.interchange import target_makers
from rodcat.interchange.xref.code_choice import named_codes, vocabulary
from rodcat.interchange.xref.listings import Availability
from rodcat.interchange.xref.spans import has_bore, has_size, size_order
from rodcat.reference.kinds import kinds
from rodcat.reference.sizes import basics_of
from rodcat.reference.sources import sources
from rodcat.sheets.interchange import makers_line, xref_sheet
from rodcat.sheets.layout import plain, sheet_text

LISTED_KINDS = seed.names("interchange/listed")


def at(maker, text):
    (found,) = equivalents(text, to=maker)
    return found


def others(found):
    return {other.designation: other.listed for other in found.others}


@pytest.mark.parametrize(
    ("text", "maker", "number", "advice", "source"),
    [
        ("NSK 6203DDU", "SKF", "6203-2RSH", "same", "S6"),
        ("NSK 6214DDU", "SKF", "6214-2RS1", "same", "S6"),
        ("SKF 6205-2RSH", "FAG", "6205-C-2HRS", "same", "F103"),
        ("SKF 6208-2RSH", "FAG", "6208-2RSR", "same", "F103"),
        ("SKF 62204-2RS1", "FAG", "62204-A-2RSR", "same", "F103"),
        ("NSK 23140CAME4", "SKF", "23140 CC/W33", "check", "S6"),
        ("NSK 22324CAME4-VS4", "SKF", "22324 CCJA/W33VA405", "check", "S6"),
        ("NSK 22324CAMKE4-VS4", "SKF", "22324 CCKJA/W33VA405", "check", "S6"),
        ("NSK 23140CE4S11", "SKF", "23140 CC/W33", "same", "S6"),
        ("FAG 2216-K-TVH-C3", "SKF", "2216 EKTN9/C3", "will_do", "S6"),
        ("FAG 2216-K-TVH-C3", "NSK", "2216KC3", "will_do", "N14"),
        ("SKF 7012 ACD/P4A", "NSK", "7012A5TRP3", "same", "N26"),
        ("SKF 22320 EJA/VA405", "SNR", "22320.EF800", "will_do", "SN"),
        ("SKF 22320 EKJA/VA405", "SNR", "22320.EKF800", "will_do", "SN"),
        ("NU208", "SKF", "NU 208 ECP", "will_do", "S6"),
        ("NU216M", "SKF", "NU 216 ECM", "will_do", "S6"),
        ("NSK 7212B", "FAG", "7212-B-TVP", "will_do", "F103"),
        ("7208 BECBP", "NSK", "7208BEAT85SUCNB", "same", "NSK-BEA"),
        ("BS2-2210-2RS", "FAG", "WS22210-E1-2RSR", "same", "F280"),
        ("6205-2ZNR", "NTN", "6205ZZNR", "same", "T12"),
        ("30208", "Nachi", "H-E30208J", "same", "NA"),
        ("QJ212", "Koyo", "6212BI", "same", "koyo-standard"),
        ("NUTR1542", "NTN", "NUTR302", "same", "T12"),
        ("UCP207-23", "NSK", "UCP207-107D1", "same", "N14"),
        ("7210CDB", "FAG", "B7210-C-T-P4S-DU", "check", "F28"),
        ("6210-Z", "Koyo", "6210Z", "same", "K7"),
        ("6206ZZ", "Timken", "6206-ZZ", "same", "M212"),
        ("6020-2Z", "Koyo", "6020ZZ", "same", "K7"),
        ("6021-2Z", "Koyo", "6021ZZX", "same", "K7"),  # its large shields are removable
        ("6317-2Z", "Koyo", "6317ZZX", "same", "K7"),
        ("6226-Z", "Koyo", "6226ZX", "same", "K7"),
        ("608", "NTN", "608", "same", "T12"),
        ("6226-2Z", "NTN", "6226ZZ", "same", "T12"),
        ("6032-2RS1", "NTN", "6032LLU", "same", "T12"),
        ("71917 CD/HCP4A", "NSK", "7917CSN24TRP3", "same", "N26"),
        ("UC205", "NSK", "UC205D1", "same", "N14"),
        ("UC206", "NTN", "UC206D1", "same", "T12"),
        ("FYH UCP205", "NTN", "UCP205D1", "same", "T12"),  # without D1 it cannot be regreased
        ("UC212-39", "NSK", "UC212-207D1", "same", "N14"),
        ("UC214-39", "SKF", "YAR 214-207-2F", "check", "S6"),
        ("SB202-10", "SKF", "YAT 203-010", "check", "S6"),  # its smallest frame is 203
        ("SA201-8", "SKF", "YET 203-008", "check", "S6"),
        ("52417", "NSK", "52417X", "same", "N14"),
        ("NA 49/22", "NSK", "NA49/22", "same", "NSK-NEEDLE"),
        ("SKF 3205 A-2RS1/C3", "Timken", "3205A-2RS-C3", "same", "M242"),
        ("NATR5PP", "SKF", "NATR 5 PPA", "same", "S6"),
        ("SKF 361204 R", "SKF", "361204 R", "same", "S6"),
        ("SKF 305804 C-2Z", "SKF", "305804 C-2Z", "same", "S6"),
    ],
)
def test_the_listed_number_that_best_meets_the_need_comes_first(text, maker, number, advice, source):
    found = at(maker, text)
    assert (found.designation, found.listed, found.advice, found.source) == (number, True, advice, source)


@pytest.mark.parametrize(
    ("text", "maker", "number"),
    [
        ("SKF 62204-2RS1", "NTN", "62204LLU"),  # a series that it lacks
        ("6410", "NSK", "6410"),
        ("60/22", "FAG", "60/22"),  # a bore between two that it lists
        ("62/32", "SKF", "62/32"),
        ("6240-2RS1", "NSK", "6240DDU"),  # a seal that the size lacks
        ("6205K", "NSK", "6205K"),  # no usual option on this type
        ("NSK 7208CTYNDULP4", "SKF", "7208 CD/P4ADGA"),
        ("HK2017", "SKF", "HK 2017"),  # between two sizes of a span
        ("6034-2RS1", "NTN", "6034LLU"),
        ("UC305", "NSK", "UC305D1"),  # only a table of tightening torques names it
        ("71922 CD/HCP4A", "NSK", "7922CSN24TRP3"),  # T is the cage of the ROBUST series
        ("YAR 214-207-2F", "NSK", "UC214-207D1"),  # a shaft that it has only in another frame
        ("UCP206-16", "NSK", "UCP206-100D1"),
        ("UC206-16", "SKF", "YAR 206-100-2F"),
        ("52413", "SKF", "52413"),  # 52412, which it lists, has the same bore
    ],
)
def test_what_no_catalogue_shows_is_not_listed(text, maker, number):
    found = at(maker, text)
    assert (found.designation, found.listed, found.mark) == (number, False, "check, not listed")


@pytest.mark.parametrize("text", ["UC201-8", "UC202-10"])
def test_a_small_inch_insert_gets_no_number_whose_outside_is_smaller(text):
    found = at("SKF", text)
    assert (found.designation, [one.feature for one in found.differences]) == (None, ["D"])


def test_an_older_spelling_is_among_the_others():
    found = at("SKF", "6203DDUC3")
    assert others(found) == {"6203-2RS1/C3": False}
    assert "older spelling" in found.others[0].differences[0].consequence


def test_an_earlier_catalogues_number_is_among_the_others_with_a_note():
    (other,) = at("FAG", "6205-2RSH").others
    assert (other.designation, other.listed, other.source, other.others) == ("6205-2RSR", True, "F28", ())
    assert "earlier catalogue" in other.notes[0]


def test_a_closer_variant_that_is_only_composed_is_among_the_others():
    found = at("SKF", "NSK 23140CAME4")
    assert [difference.feature for difference in found.differences] == ["cage"]
    assert others(found) == {"23140 CA/W33": False}


def test_a_listed_number_that_loses_the_insulation_does_not_come_first():
    found = at("NTN", "6316/C3VL0241")
    assert (found.designation, others(found)) == ("7MC-6316C3", {"6316C3": True})


def test_a_makers_own_unlisted_number_gives_way_only_to_the_same_bearing():
    assert at("SKF", "SKF 6205-2RS1").designation == "6205-2RSH"
    kept = at("SKF", "SKF 23140 CA/W33")
    assert (kept.designation, others(kept)) == ("23140 CA/W33", {"23140 CC/W33": True})


def test_a_bearing_with_a_size_of_its_own_has_no_same_equivalent():
    standard = decode("SKF 6205")
    own = replace(standard, B=16.0, key=f"{standard.key} 25x52x16")
    assert {found.advice for found in equivalents(own)} == {"no"}


def test_a_number_known_only_by_its_own_sizes_gets_no_number():
    own = Designation("XY-77", Status.PARTIAL, basic="XY-77", d=20, D=47, B=14, unknown=("XY-77",))
    assert {(found.designation, found.advice) for found in equivalents(own)} == {(None, "no")}
    assert "search by size" in sheet_text(xref_sheet(own), 200)


def test_a_part_that_only_names_a_bearing_gets_no_number():
    found = at("SKF", "idler with bearing 6205")
    assert (found.designation, found.listed) == (None, False)
    assert "type its number alone" in found.differences[0].consequence


def test_json_gives_others_the_fields_of_the_first():
    record = at("SKF", "6203DDU").as_dict()
    (other,) = record["others"]
    assert other.keys() == record.keys()
    assert (record["listed"], other["listed"], other["advice"], other["others"]) == (True, False, "check", [])


def test_the_card_marks_what_is_not_listed_and_puts_it_last():
    assert plain(makers_line(decode("6410"))).split("    ") == [
        "SKF 6410",
        "FAG 6410",
        "NTN 6410",
        "NSK 6410 (check, not listed)",
    ]


def test_people_see_the_makers_by_advice_and_scripts_in_one_order():
    sheet = xref_sheet(decode("22222RHK"))
    shown = [row[2].text for row in sheet.blocks[0].rows]
    assert shown == ["same"] * 2 + ["will do"] * 5 + ["check, not listed"]
    assert [record["maker"] for record in sheet.records] == list(target_makers())


def test_spans_cover_only_usual_bores_and_count_digits_as_numbers():
    assert [bore for bore in (17, 20, 22, 25, 28, 30, 115) if has_bore("20..120 28", bore)] == [
        20,
        25,
        28,
        30,
    ]
    assert not has_bore("20..120", None)
    assert [has_size("NK5/10..NK20/16", size) for size in ("NK9/12", "NK100/26", "NKI9/12")] == [1, 0, 0]


@pytest.mark.parametrize("kind", LISTED_KINDS)
def test_listings_name_known_makers_codes_and_sources(kind):
    assert kind in kinds()
    for row in seed.rows(f"interchange/listed/{kind}"):
        assert row["source"] in sources()
        assert bool(row["bores"]) != bool(row["sizes"]), row
        ends = [end for span in row["sizes"].split() for end in span.split("..")]
        assert ends == sorted(ends, key=size_order), row
        assert (row["source"] == "unverified") == (Availability(row["standing"]) is Availability.REPLACED), (
            row
        )
        for design in set(row["designs"].split("|")) - {"-"}:
            assert len(named_codes(design, vocabulary(row["maker"], kind))) == len(design.split()), row


@pytest.mark.parametrize("kind", [kind for kind in LISTED_KINDS if basics_of(kind)])
def test_a_listed_number_is_its_own_listed_equivalent(kind):
    for basic in random.Random(kind).sample(basics_of(kind), 3):
        original = decode(basic)
        for found in equivalents(original, to=target_makers()) if original.status == "ok" else ():
            if found.listed:
                again = equivalents(found.designation, found.maker, to=found.maker)[0]
                assert (again.designation, again.listed) == (found.designation, True)
