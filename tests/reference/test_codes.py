"""Hold every file of seed/codes to its format, to the reference list and to the known traps."""

import re
from collections import Counter, defaultdict

import pytest

from rodcat import seed
from rodcat.designation.features import Features
from rodcat.reference.codes import codes
from rodcat.reference.kinds import feature_labels, kinds
from rodcat.reference.makers import GENERIC, maker_named, makers
from rodcat.reference.sources import UNVERIFIED, sources

SLOTS = {slot for maker in makers().values() for slot in maker.slot_order}

# Values of the features for which seed/features.csv lists none.
VALUE_PATTERNS = {
    "closure_sides": r"[12]",
    "clearance": r"C[N1-5][HLMP]?|C[9ACMT]|M[1-6]|special",
    "matched_rings": r"yes",
    "flange": r"yes",
    "precision": r"P[02456]|P6X|P4A|SP|UP|class_(4|2|3|0|00)",
    "contact_angle": r"[1-6]\d(\.\d)?",
    "set_size": r"[2-6]",
    "heat_stabilisation": r"[1-4]\d0",
    "special": r"[a-z][a-z0-9_]*",
}
ANY_SLOT = "|".join(SLOTS)
CONDITION = (
    rf"first|last|miniature|named|part=(cone|cup)|series=\w+(\|\w+)*|after=({ANY_SLOT})(\|({ANY_SLOT}))*"
)

# Entries of the reference list that the grammar reads as part of the basic number, or as an accessory.
BASIC_NUMBER_LETTERS = {
    GENERIC: "MR MF R FR RW FRW",
    "SKF": "R BS2 EE EEB RLS RMS ALS AMS CRL CRM",
    "FAG": "F Z",
    "Timken": "EL LL L LM M HM H HH EH T J JP JC JD JF JS JT JW JRM EE NA NP U EX",
    "Fafnir": "S",
    "Koyo": "ACH HAR DAC DG EE J ML OB ST TR",
    "NSK": "MR MF BNR BER +H +AH +HJ",
    "Nachi": "+H +AH",
    "NMB": "L LF R RF RI RIF",
}
# Sellers write SKF's 2RS1 on Koyo bearings; as a Koyo code it would no longer point to SKF.
# Koyo's /P and a spacer's width cannot be told from a tolerance class such as P5.
LEFT_OUT = {("Koyo", "2RS1"), ("Koyo", "P")}


def labels(rows):
    return [f"{row.maker} {row.code}" for row in rows]


def kinds_of(code):
    return {kind.kind for kind in kinds().values() if kind.groups & set(code.applies_to.split())}


def is_valid_setting(setting):
    name, _, value = setting.partition("=")
    if name not in Features._fields or not value:
        return False
    if name in VALUE_PATTERNS:
        return re.fullmatch(VALUE_PATTERNS[name], value) is not None
    return (name.removeprefix("other_"), value) in feature_labels()


def test_every_file_belongs_to_a_maker_and_every_maker_has_codes():
    coded = [maker for maker in makers().values() if maker.codes_file]
    assert set(seed.names("codes")) == {GENERIC, *(maker.codes_file for maker in coded)}
    assert {code.maker for code in codes()} == {GENERIC, *(maker.name for maker in coded)}


def test_codes_are_written_without_separators_in_their_own_script():
    def is_well_written(code):
        pattern = r"[\u0410-\u042f]+(\d*|#)" if code.maker == "GOST" else r"\+?[A-Z0-9#]+|[gh]"
        return re.fullmatch(pattern, code.code) and code.position in ("prefix", "suffix")

    assert labels(code for code in codes() if not is_well_written(code)) == []


def test_slots_are_known():
    assert labels(code for code in codes() if code.slot not in SLOTS) == []


def test_codes_apply_to_known_kinds():
    groups = {group for kind in kinds().values() for group in kind.groups}
    assert labels(code for code in codes() if not set(code.applies_to.split(" ")) <= groups) == []


def test_features_have_known_names_and_values():
    assert labels(code for code in codes() if not all(map(is_valid_setting, code.features.split()))) == []


def test_a_code_sets_a_feature_once():
    def repeats(code):
        names = [name for name, _ in code.settings() if name != "special"]
        return len(names) != len(set(names))

    assert labels(filter(repeats, codes())) == []


def test_a_closure_comes_with_its_number_of_sides():
    def is_half_given(code):
        settings = dict(code.settings())
        return (settings.get("closure", "open") != "open") != ("closure_sides" in settings)

    assert labels(filter(is_half_given, codes())) == []


def test_conditions_are_known():
    def is_valid(code):
        return all(re.fullmatch(CONDITION, condition) for condition in code.only.split())

    assert labels(code for code in codes() if not is_valid(code)) == []


def test_meanings_read_as_a_line_of_a_card():
    def reads_well(meaning):
        return re.fullmatch(r"[A-Z0-9].*[^. ]", meaning) and UNVERIFIED not in meaning.lower()

    assert labels(code for code in codes() if not reads_well(code.meaning)) == []


def test_sources_exist():
    assert labels(code for code in codes() if not set(code.source.split(" ")) <= sources().keys()) == []


def test_no_source_key_is_defined_twice():
    keys = Counter(row["key"] for name in seed.names("sources") for row in seed.rows(f"sources/{name}"))
    assert [key for key, count in keys.items() if count > 1] == []


def test_no_row_is_repeated():
    counts = Counter((code.maker, code.code, code.position, code.applies_to, code.only) for code in codes())
    assert [row for row, count in counts.items() if count > 1] == []


def test_no_row_is_hidden_by_an_earlier_one():
    """The first row that fits wins, so a row must have a kind that no unconditional row before it takes."""
    taken = defaultdict(set)
    hidden = []
    for code in codes():
        earlier = taken[code.maker, code.code, code.position]
        if kinds_of(code) <= earlier:
            hidden.append(code)
        if not code.only:
            earlier |= kinds_of(code)
    assert labels(hidden) == []


@pytest.mark.parametrize("spelling", ["ZZ", "2Z", "2RS", "C3", "P6", "K", "NR", "M", "W33", "DB"])
def test_everyday_generic_codes_have_a_source(spelling):
    cited = {code.source for code in codes() if (code.maker, code.code, code.only) == (GENERIC, spelling, "")}
    assert cited
    assert UNVERIFIED not in cited


@pytest.mark.parametrize(
    ("maker", "spelling", "kind", "feature", "value"),
    [
        ("SKF", "A", "angular_contact_double", "design", "no_filling_slots"),
        ("SKF", "AC", "angular_contact", "contact_angle", 25),
        ("SKF", "C", "insert", "special", "cylindrical_outside"),
        ("SKF", "CA", "spherical_roller", "cage", "machined_brass"),
        ("SKF", "CA", "angular_contact", "arrangement", "universal"),
        ("SKF", "E", "spherical_roller", "lubrication_groove", "groove_and_holes"),
        ("SKF", "W", "spherical_roller", "lubrication_groove", "none"),
        ("SKF", "P", "cylindrical_roller", "cage", "polyamide"),
        ("SKF", "P63", "deep_groove_ball", "clearance", "C3"),
        ("SKF", "RZ", "deep_groove_ball", "closure", "non_contact_seal"),
        ("SKF", "JEM", "deep_groove_ball", "clearance", "C3"),
        ("FAG", "B", "angular_contact", "contact_angle", 40),
        ("FAG", "B", "angular_contact_double", "contact_angle", 25),
        ("FAG", "C", "deep_groove_ball", "contact_angle", None),
        ("FAG", "E", "angular_contact", "contact_angle", 25),
        ("FAG", "H40", "spherical_roller", "lubrication_groove", "none"),
        ("FAG", "SY", "spherical_roller", "lubrication_groove", "holes"),
        ("SNR", "EE", "deep_groove_ball", "closure", "contact_seal"),
        ("SNR", "F800", "spherical_roller", "clearance", "C4"),
        ("SNR", "V", "spherical_roller", "cage", None),
        ("Timken", "M", "tapered_metric", "cage", None),
        ("Timken", "W800", "spherical_roller", "clearance", "C4"),
        ("Fafnir", "DD", "deep_groove_ball", "closure", "shield"),
        ("Fafnir", "K", "deep_groove_ball", "bore", None),
        ("Fafnir", "PP", "deep_groove_ball", "closure", "contact_seal"),
        ("MRC", "FF", "deep_groove_ball", "closure", "shield"),
        ("MRC", "ZZ", "deep_groove_ball", "closure", "contact_seal"),
        ("NSK", "DD", "deep_groove_ball", "closure", "contact_seal"),
        ("Koyo", "2RU", "deep_groove_ball", "closure", "non_contact_seal"),
        ("NTN", "LLU", "deep_groove_ball", "closure", "contact_seal"),
    ],
)
def test_a_suffix_means_what_its_maker_says_on_that_kind(maker, spelling, kind, feature, value):
    first = next(
        code
        for code in codes()
        if (code.maker, code.code, code.position) == (maker, spelling, "suffix") and kind in kinds_of(code)
    )
    assert dict(first.settings()).get(feature) == value


def identity(maker, spelling, position):
    return maker, re.sub(r"[-/. ]", "", spelling).upper(), position


@pytest.fixture(scope="module")
def reference_sources(shared_rows):
    """The sources that the reference list gives for each maker's code."""
    found = defaultdict(set)
    for row in shared_rows("reference/codes.csv"):
        maker = GENERIC if row["maker"] == GENERIC else maker_named(row["maker"])
        found[identity(maker, row["code"], row["position"])].add(row["source"])
    return found


def test_every_reference_code_is_present_whole_or_as_its_parts(reference_sources):
    spellings = defaultdict(list)
    for code in codes():
        spellings[code.maker, code.position].append(re.escape(code.code.upper()).replace(r"\#", r"\d{0,4}"))
    excused = LEFT_OUT | {
        (maker, letters) for maker, listed in BASIC_NUMBER_LETTERS.items() for letters in listed.split()
    }
    missing = [
        (maker, spelling)
        for maker, spelling, position in reference_sources
        if not re.fullmatch(f"({'|'.join(spellings[maker, position])})+", spelling)
    ]
    assert [entry for entry in missing if entry not in excused] == []


def test_a_recalled_code_is_unverified_or_cites_a_document(reference_sources):
    def is_supported(code):
        return code.source == UNVERIFIED or all(sources()[key].location for key in code.source.split())

    recalled = [
        code
        for code in codes()
        if reference_sources.get(identity(code.maker, code.code, code.position)) == {"recalled"}
    ]
    assert recalled
    assert labels(code for code in recalled if not is_supported(code)) == []
