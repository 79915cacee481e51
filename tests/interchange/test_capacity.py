"""A lower rating is to check where the rolling elements differ, not where makers only rate otherwise."""

import pytest

from rodcat import compare


@pytest.mark.parametrize(
    ("stronger", "weaker"),
    [  # C and C0 in kN, from S6, F28, N14 and T12
        ("SKF 2205 ETN9", "NSK 2205"),  # 16.8, 4.4 against 12.4, 3.45
        ("SKF 1204 ETN9", "FAG 1204-TVH"),  # 12.7, 3.4 against 10.1, 2.6
        ("SKF 2308 EKTN9", "NSK 2308K"),  # 54, 16 against 45.5, 13.5
        ("FAG 2206-TVH", "NSK 2206"),  # 26, 6.9 against 15.3, 4.55
        ("SKF 2210 ETN9", "FAG 2210-TVH"),  # 33.8, 11.2 against 28.5, 9.4
        ("FAG 2210-TVH", "NSK 2210"),  # 28.5, 9.4 against 23.3, 8.45
        ("SKF 2205 E-2RS1TN9", "FAG 2205-2RS-TVH"),  # 14.3, 4 against 12.3, 3.25
        ("NTN 22220EAD1", "NTN 22220BD1"),  # 472, 495 against 315, 415
    ],
)
def test_smaller_rolling_elements_are_to_check_and_larger_ones_will_do(stronger, weaker):
    assert (compare(stronger, weaker).advice, compare(weaker, stronger).advice) == ("check", "will_do")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("SKF 1206 ETN9", "NSK 1206"),  # 15.6, 4.65 against 15.8, 4.65
        ("SKF 2307 ETN9", "NSK 2307"),  # 39.7, 11.2 against 40, 11.3
        ("FAG 2215-TVH", "NSK 2215"),  # 44.5, 17.6 against 44.5, 17.8
        ("SKF 2205 ETN9", "FAG 2205-TVH"),  # 16.8, 4.4 against 17.3, 4.4
        ("SKF 2206 E-2RS1TN9", "FAG 2206-2RS-TVH"),  # 15.6, 4.65 against 15.9, 4.6
        ("NTN 23180BD1", "SKF 23180 CC/W33"),  # B is the current design in this size
    ],
)
def test_sizes_that_are_alike_inside_need_no_check(one, other):
    assert {compare(one, other).advice, compare(other, one).advice} <= {"same", "will_do"}


def test_the_loss_comes_with_the_makers_range_for_open_bearings_only():
    assert "from 12.4 to 17.3 kN" in compare("SKF 2205 ETN9", "NSK 2205").differences[0].consequence
    assert "kN" not in compare("SKF 2205 E-2RS1TN9", "FAG 2205-2RS-TVH").differences[0].consequence


def test_a_standard_variant_is_kept_beside_one_that_a_code_names():
    assert "superseded_design" in compare("NTN 22320BVS1", "NTN 22320B").original.features.special
