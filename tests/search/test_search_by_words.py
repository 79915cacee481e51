import pytest

from rodcat import seed
from rodcat.designation.decoder import decode
from rodcat.reference.kinds import kinds
from rodcat.search import HitType
from rodcat.search.vocabulary import WordRole, kinds_in, stem, terms


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("sealed 25 bore C3", "6205-2RS C3"),
        ("rodamiento de bolas sellado, eje 25, juego C3", "6205-2RS C3"),
        ("rodillos cónicos 30 mm", "30206"),
        ("RODILLOS CONICOS 30MM", "30206"),
        ("tapered roller 30 bore", "30206"),
        ("thrust ball 40", "51108"),
        ("rodamiento axial de bolas 40", "51108"),
        ("rodillos a rótula 110 agujero cónico", "22222 K"),
        ("sherical 110", "22222"),
        ("30 mm cylin", "NU206"),
        ("stainless shielded 10 bore", "S6200-2Z"),
        ("pillow block 25", "UCP205"),
        ('chumacera de piso 1"', "UCP205-16"),
        ('pillow block 1-1/2"', "UCP208-24"),
        ("insert 25.4 bore", "UC205-16"),
        ("flange 30mm", "UCF206"),
        ("sealed insert 25", "UC205"),
        ("agujas 20x26x16", "HK2016"),
    ],
)
def test_descriptions(found, query, first):
    assert found(query)[0] == first


def test_every_hit_has_what_was_asked_for(searcher):
    result = searcher.search("sealed 25 bore C3", 50)
    assert len(result.hits) > 10
    for hit in result.hits:
        reading = decode(hit.designation)
        assert (reading.d, reading.features.clearance, reading.unknown) == (25, "C3", ())
        assert reading.features.closure == "contact_seal" or "mounted" in kinds()[hit.kind].groups
    assert "not every size is made" in result.hint


def test_a_type_alone_lists_that_type(searcher):
    assert {hit.family for hit in searcher.search("tapered roller").hits} == {"tapered_roller"}


def test_types_that_exclude_each_other(searcher):
    result = searcher.search("tapered ball 25 mm")
    assert result.hits == ()
    assert "Leave a word out" in result.hint


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("deep groove clearance", "clearance-deep-groove"),
        ("ruido", "noise"),
        ("tabla de desalineación", "misalignment"),
        ("adapter sleeve", "adapter-sleeves"),
        ("shaft-limits", "shaft-limits"),
    ],
)
def test_tables_by_subject(searcher, query, name):
    hit = searcher.search(query).hits[0]
    assert (hit.type, hit.designation) == (HitType.TABLE, name)


def test_every_table_is_found_by_its_name(catalog, found):
    assert [entry.name for entry in catalog.table_entries() if entry.name not in found(entry.name)] == []


def test_the_vocabulary_names_real_kinds_and_codes(codes):
    for term in terms().values():
        if term.role is WordRole.TYPE:
            assert all(kinds_in(group) for group in term.value.split()), term
        elif term.role is WordRole.CODE:
            assert codes.adds_features(term.value), term


def test_no_phrase_has_two_meanings():
    for row in seed.rows("search/words"):
        for phrase in f"{row['english']}|{row['spanish']}".split("|"):
            assert terms()[tuple(map(stem, phrase.split()))] == (row["role"], row["value"], row["numbers"]), (
                phrase
            )
