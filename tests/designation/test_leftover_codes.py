"""Codes with a value, unpublished variants, and codes that were once cut into others."""

import pytest

from rodcat import compare, decode


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        # The worked examples of SKF's handbook of designations.
        ("6205-RS1NRTN9/P63LT20CVB123", "RS1 NR TN9 P63 LT20 C VB123"),
        ("6210-2Z/HT51B", "2Z HT51 B"),
        ("23064 CACKF/HA3C084S2W33", "CAC K F HA3 C084 S2 W33"),
        ("6204/D8", "D8"),
        ("608-2Z/C2LHT23", "2Z C2 LHT23"),
        ("6316/HN3C3", "HN3 C3"),
        ("6205-2Z/LHT23F7", "2Z LHT23 F7"),
        ("32009 X/QVK210", "X Q VK210"),
        ("NJ306EWC3U537", "E W C3 U537"),
        ("NU1011MM", "MM"),
        ("6902 2RS MAX", "2RS MAX"),
        ("RNA2202-2RSR", "2RSR"),
        ("22324CAME4VS4", "CAM E4 VS4"),
    ],
)
def test_each_code_is_read_whole(text, pieces):
    bearing = decode(text)
    assert (bearing.status, bearing.alternatives) == ("ok", ())
    assert [part.text for part in bearing.parts if part.role not in ("series", "bore_code")] == pieces.split()


def test_max_is_full_complement():
    assert decode("6902 2RS MAX").features.cage == "none"


def test_e_on_an_old_chinese_tapered_number_is_no_cage():
    assert decode("7509E").key == decode("32209").key


def test_a_published_v_code_is_not_read_as_its_group():
    assert decode("6205/VA201").features.special == ("high_temperature",)


@pytest.mark.parametrize(
    ("text", "unknown"), [("608Z SD21", "SD21"), ("6205/VK21", "VK21"), ("6205 U537", "537")]
)
def test_what_only_looks_like_a_code_is_not_understood(text, unknown):
    bearing = decode(text)
    assert bearing.unknown[-1].endswith(unknown)
    assert not bearing.accessories


def test_a_value_does_not_take_in_the_next_figure():
    assert decode("SKF 6205-2Z/MT33 2").features.grease == "standard"


def test_the_width_marks_of_cone_and_cup_are_kept_apart():
    numbers = ("LM 11949/910/Q", "LM 11949/2/910/Q", "LM 11949/910/2/Q", "LM 11949/2/910/2/Q")
    assert all(decode(number).status == "ok" for number in numbers)
    assert len({decode(number).key for number in numbers}) == len(numbers)


@pytest.mark.parametrize("candidate", ["6205-2RSH", "6205-2RSH/VK211", "6205-2RS1/VK210", "6205-2RSH/VP210"])
def test_an_unpublished_variant_never_makes_two_numbers_the_same(candidate):
    assert compare("6205-2RSH/VK210", candidate).advice == "check"
    assert compare(candidate, "6205-2RSH/VK210").advice == "check"
