"""The user's own figures win, for the bearings that they are of. The figures here are made up."""

import pytest
from sqlalchemy import text as sql

from rodcat import compare, decode
from rodcat.catalog import catalog as catalog_module
from rodcat.catalog import open_catalog
from rodcat.errors import NotFoundError
from rodcat.ratings_import.own_figures import list_figures, remove_figures

RATINGS = "Designation,Maker,C (kN),C0 (kN)"
SIZES = "Designation,d,D,B,C (kN)"


def rating(catalog, text):
    return catalog.bearing(decode(text)).rating


def own_c(catalog, text):
    found = rating(catalog, text)
    return found.C_kN if found and found.own else None


@pytest.mark.parametrize(
    ("given", "figure", "served", "not_served"),
    [
        ("6205", 15, ["6205-2RS1", "6205ZZC3", "6205-2Z/QXW"], ["6206", "SS6205", "7205B", "NTN BL205"]),
        ("6205DDU", 15, ["6205", "6205-2RS1"], ["62205"]),
        ("6905", 7, ["61905", "61905-2Z"], ["6805"]),
        ("7205 BEP", 15, ["7205B", "7205BDB"], ["7205C", "7205A"]),
        ("NJ208E", 60, ["NU208 ECP", "N208E"], ["NJ208", "NU2208E"]),
        ("SS6205", 12, ["SS6205ZZ"], ["6205"]),
        ("6205/QXW", 15, ["6205-2Z QXW"], ["6205", "6205/QXV"]),
        ("UC205", 15, ["UCP205", "UC205-16"], ["UC206", "6205"]),
        ("22222RH", 500, ["22222", "22222RHK"], ["NTN 22222B"]),
        ("FAG 3205-B", 22, ["3205", "5205"], ["Koyo 3205"]),
    ],
)
def test_a_rating_is_matched_by_meaning(file_catalog, give, given, figure, served, not_served):
    give(file_catalog, RATINGS, f"{given},,{figure},")
    assert [own_c(file_catalog, text) for text in served] == [figure] * len(served)
    assert [own_c(file_catalog, text) for text in not_served] == [None] * len(not_served)


def test_a_makers_rating_is_preferred_for_that_maker_and_always_named(store, give):
    give(store, RATINGS, "6205,skf,15,", "6205,Acme Bearings,13,", "6205,JTEKT,17,")
    assert [own_c(store, text) for text in ("SKF 6205", "6205-2RS1", "Koyo 6205")] == [15, 15, 17]
    other = store.bearing(decode("NSK 6205"))
    assert (other.rating.C_kN, other.rating_maker) == (17, "Koyo")
    assert "Koyo" in other.notes[0]
    give(store, RATINGS, "6205,,14,")
    assert [own_c(store, text) for text in ("NSK 6205", "6205", "SKF 6205")] == [14, 14, 15]


def test_factors_that_were_not_given_are_typical_and_said_to_be(file_catalog, give):
    typical = rating(file_catalog, "30205")
    give(file_catalog, "Designation,C (kN),Y", "30205,40,1.7")
    bearing = file_catalog.bearing(decode("30205"))
    own = bearing.rating
    assert (own.C_kN, own.Y, own.source, own.C_min_kN, own.makers) == (40, 1.7, "own", None, None)
    assert (own.e, own.C0_kN, own.C0_max_kN) == (typical.e, typical.C0_kN, typical.C0_max_kN)
    assert {"e", "C0_kN"} <= set(bearing.typical_figures) and "Y" not in bearing.typical_figures
    assert "did not give: C0, Cu, e, Y0" in bearing.notes[1]


def test_a_mass_alone_leaves_the_rating_typical(file_catalog, give):
    typical = rating(file_catalog, "6205")
    give(file_catalog, "Designation,Mass (g)", "6205,140")
    found = rating(file_catalog, "6205")
    assert (found.own, found.C_kN, found.mass_kg) == (False, typical.C_kN, 0.14)


def test_a_sealed_bearings_speed_is_not_the_open_ones(file_catalog, give):
    typical = rating(file_catalog, "6205")
    give(file_catalog, "Designation,C (kN),Limiting speed", "6205DDU,15,8100")
    sealed, opened = rating(file_catalog, "6205-2RS1"), rating(file_catalog, "6205")
    assert (sealed.n_sealed_rpm, sealed.n_lim_rpm, sealed.n_grease_rpm) == (8100, 8100, None)
    assert (opened.C_kN, opened.n_lim_rpm) == (15, typical.n_lim_rpm)


def test_a_size_serves_a_number_that_is_not_known(store, give):
    give(store, SIZES, "QZX-4471,31,67,19,21")
    bearing = store.bearing(decode("skf qzx 4471"))
    found = bearing.designation
    assert (found.d, found.D, found.B, found.size_source, found.family) == (31, 67, 19, "own", None)
    assert found.is_bearing and bearing.rating.C_kN == 21
    assert not store.bearing(decode("QZX-4472")).designation.is_bearing
    assert ("QZX-4471", 31, 67, 19) in [(size.basic, size.d, size.D, size.B) for size in store.sizes()]
    assert "QZX-4471" in [size.basic for size, rated in store.ratings(bore_mm=31)]


def test_a_size_completes_a_number_that_cannot_be_sized(file_catalog, give):
    assert decode("NK99/33").D is None
    give(file_catalog, SIZES, "NK99/33,99,121,33,")
    found = file_catalog.bearing(decode("NK 99/33")).designation
    assert (found.D, found.B, found.family) == (121, 33, "needle_roller")
    assert ("needle_machined", "NK99/33", 99, 121, 33) in [size[:5] for size in file_catalog.sizes()]


def test_a_special_size_stays_with_its_own_number(file_catalog, give):
    standard = file_catalog.bearing(decode("6205-2RS"))
    report = give(file_catalog, SIZES, "6205-2RS/QXW,25,55,15,16")
    special = file_catalog.bearing(decode("6205 2RS QXW"))
    assert (special.designation.D, special.rating.C_kN, special.rating.C0_kN) == (55, 16, None)
    assert "25 × 55 × 15 mm, are used in place of the standard 25 × 52 × 15" in report.warnings[-1]
    assert report.warnings[-1] in special.designation.warnings
    assert file_catalog.bearing(decode("6205-2RS")) == standard
    sizes = {size.basic: size.D for size in file_catalog.sizes() if size.basic.startswith("6205")}
    assert sizes == {"6205": 52, "6205-2RS/QXW": 55}


def test_an_own_size_wins_and_takes_the_typical_rating_away(file_catalog, give):
    give(file_catalog, SIZES, "6205,25,55,15,")
    bearing = file_catalog.bearing(decode("6205 C3"))
    assert (bearing.designation.D, bearing.rating) == (55, None)
    assert [size.D for size in file_catalog.sizes() if size[:2] == ("deep_groove_ball", "6205")] == [55]
    assert "6205" not in [size.basic for size, rated in file_catalog.ratings("deep_groove_ball", 25)]


def test_a_departing_size_is_part_of_the_key(file_catalog, give):
    give(file_catalog, SIZES, "NTN 6203LLU,16,40,12,")
    special, standard = (file_catalog.resolve(text).designation for text in ("6203LLU", "NSK 6203DDU"))
    assert (special.d, standard.d) == (16, 17)
    assert special.key == f"{standard.key} d=16"
    assert compare(special, standard).verdict == "no"
    assert file_catalog.bearing(special).designation == special


@pytest.mark.parametrize(("bore", "departs"), [(19.05, False), (19.1, False), (19, False), (19.2, True)])
def test_an_inch_size_rounded_to_a_tenth_is_the_standard_size(file_catalog, give, bore, departs):
    give(file_catalog, SIZES, f"LM11949/LM11910,{bore},45.2,15.5,")
    found = file_catalog.resolve("LM11949/10").designation
    assert (found.key != decode("LM11949/10").key, found.d) == (departs, bore if departs else 19.05)


def test_many_texts_are_resolved_as_one_is(file_catalog, give):
    assert file_catalog.resolver().digest == ""
    give(file_catalog, SIZES, "NTN 6203LLU,16,40,12,", "QZX-4471,31,67,19,21")
    resolve = file_catalog.resolver()
    texts = ("NTN 6203 LLU C3", "SKF 6203-2RSH", "6203", "qzx 4471", "QZX-4472")
    assert [resolve(text).d for text in texts] == [16, 17, 17, 31, None]
    assert list(map(resolve, texts)) == [file_catalog.resolve(text).designation for text in texts]
    give(file_catalog, SIZES, "QZX-4471,32,67,19,21")
    assert file_catalog.resolver().digest not in ("", resolve.digest)


def test_an_own_size_replaces_that_of_every_spelling(file_catalog, give):
    give(file_catalog, SIZES, "6905,25,42,10,")
    assert {size.B for size in file_catalog.sizes() if size.basic in ("6905", "61905")} == {10}


def test_the_list_of_ratings_has_the_users_in_place_of_the_typical(store, give):
    before = len(store.ratings())
    give(store, RATINGS, "7205B,,15.5,", "6905,,7.1,", "NJ205E,,31,", "SS6205,,12,")
    own = {(size.basic, rated.design): rated.C_kN for size, rated in store.ratings(bore_mm=25) if rated.own}
    assert own == {("7205", "40 deg"): 15.5, ("61905", ""): 7.1, ("NU205", "E"): 31, ("SS6205", ""): 12}
    assert len(store.ratings()) == before + 1


def test_an_own_rating_replaces_the_typical_one_of_every_spelling(file_catalog, give):
    give(file_catalog, RATINGS, "3205,,22,", "30305D,,41,")
    listed = {size.basic: rated.C_kN for size, rated in file_catalog.ratings(bore_mm=25) if rated.own}
    assert listed == {"3205": 22, "5205": 22, "30305D": 41, "31305": 41}


def test_importing_again_updates_and_doubles_nothing(store, give):
    give(store, "Designation,d,D,B,C (kN),Cu (kN)", "6205ZZ,25,52,15,15,0.3", "6206,,,,20,")
    report = give(store, RATINGS, "6205-2Z,,16,8")
    assert report.replaced == 1
    assert [(entry.number, entry.figures) for entry in list_figures(store)] == [
        ("6206", {"C_kN": 20}),
        ("6205-2Z", {"d": 25, "D": 52, "B": 15, "C_kN": 16, "C0_kN": 8}),
    ]
    give(store, "Designation,B", "6206,16")
    assert list_figures(store)[-1].figures == {"B": 16, "C_kN": 20}


def test_own_figures_survive_new_seed_data_and_a_changed_decoder(store, database, give, monkeypatch):
    give(store, RATINGS, "6205,,15,")
    with store.writing() as session:
        session.execute(sql("UPDATE own_figures SET kind = NULL"))  # as an older decoder might have left it
    monkeypatch.setattr(catalog_module, "seed_edition", lambda: 1)
    with open_catalog(database) as updated:
        assert own_c(updated, "6205") == 15


def test_removing(store, give):
    give(store, RATINGS, "6205,SKF,15,", "6205,NSK,14,", "6205ZZ,,14,", "7205B,,15,")
    give(store, RATINGS, "6206,,20,", name="more.csv")

    def removed(*number, **conditions):
        return [entry.label for entry in remove_figures(store, *number, **conditions)]

    assert removed("6205", dry_run=True) == ["SKF 6205", "NSK 6205"]
    assert removed("nsk 6205") == ["NSK 6205"]
    assert removed("6205-2Z") == ["6205ZZ"]
    assert removed(file="more.csv") == ["6206"]
    with pytest.raises(NotFoundError, match="ratings list"):
        removed("7205C")
    assert removed(maker="skf") == ["SKF 6205"]
    assert removed() == ["7205B"]
    assert not rating(store, "6205").own


def test_own_figures_reach_the_calculators(cli, catalog_file, file_catalog, give):
    give(file_catalog, RATINGS, "6205,,16,8")
    results = cli("life 6205-2RS1 --fr 2kN --rpm 1000 --json --db", catalog_file).results
    assert (results["L10_mrev"], results["s0"]) == pytest.approx(((16 / 2) ** 3, 8 / 2))


def test_an_own_size_holds_in_the_search_and_on_the_card(cli, catalog_file, file_catalog, give):
    give(file_catalog, SIZES, "NTN 6203LLU,16,40,12,")
    assert cli("search --json NTN 6203LLU --db", catalog_file).records[0]["d"] == 16
    assert cli("search --json NSK 6203DDU --db", catalog_file).records[0]["d"] == 17
    card = cli("show NTN 6203LLU --db", catalog_file).out
    assert "16 × 40 × 12" in card
    assert "6203DDU" not in card
