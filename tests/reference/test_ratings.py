import pytest

from rodcat import decode
from rodcat.reference.kinds import kinds
from rodcat.reference.ratings import typical_ratings
from rodcat.reference.sizes import size_of
from rodcat.reference.sources import sources

RATINGS = list(typical_ratings())
BY_NUMBER = {(rating.kind, rating.basic, rating.design): rating for rating in RATINGS}
# Speeds in the reference that cannot be right.
LEFT_OUT = {
    "6322": ("n_sealed_rpm",),  # faster with seals than without
    "240/1120": ("n_ref_rpm", "n_lim_rpm"),  # an eighth of its neighbours'
    "52418": ("n_lim_rpm",),  # nearly three times that of the smaller 52416
    "52420": ("n_lim_rpm",),
}


def test_every_reference_rating_is_shipped_unchanged(shared_rows):
    rows = shared_rows("reference/typical_ratings.csv")
    assert len(rows) == sum(rating.source == "typical" for rating in RATINGS) == 3224
    for row in rows:
        rating = BY_NUMBER[row.pop("family"), row.pop("designation"), row.pop("design")]
        expected = {name: float(cell) if cell else None for name, cell in row.items()}
        expected |= dict.fromkeys(LEFT_OUT.get(rating.basic, ()))
        assert {name: getattr(rating, name) for name in row} == expected


def test_seals_lower_the_speed_limit():
    both = [rating for rating in RATINGS if rating.n_sealed_rpm and rating.n_grease_rpm]
    assert both and [rating.basic for rating in both if rating.n_sealed_rpm > rating.n_grease_rpm] == []


def test_each_size_and_design_is_rated_once():
    assert len(BY_NUMBER) == len(RATINGS)


def size(rating):
    return size_of(rating.kind, rating.basic) or decode(
        f"{rating.basic} DB" if "deg" in rating.design else rating.basic
    )


def test_every_rating_has_a_size_and_a_source_for_each_maker():
    assert [rating.basic for rating in RATINGS if not size(rating).D] == []
    assert {key for rating in RATINGS for key in rating.source.split()} <= sources().keys()
    for rating in RATINGS:
        named = len(rating.source.split())
        assert rating.makers >= 2 if rating.source == "typical" else rating.makers == named, rating
        assert not rating.own


def test_medians_lie_within_the_makers_range():
    for rating in RATINGS:
        assert 0 < rating.C_min_kN <= rating.C_kN <= rating.C_max_kN, rating
        assert rating.C0_kN is None or 0 < rating.C0_min_kN <= rating.C0_kN <= rating.C0_max_kN, rating


def test_ratings_suit_the_size():
    # A slip of the unit or of the decimal point would leave this band.
    for rating in RATINGS:
        rings = size(rating)
        stress_mpa = 1000 * rating.C_kN / (rings.D * rings.B)
        assert 3 < stress_mpa < (260 if rating.kind == "needle_thrust" else 120), rating  # a cage is thin


def test_the_fatigue_limit_is_a_small_part_of_the_static_rating():
    assert [rating.basic for rating in RATINGS if rating.Cu_kN and rating.Cu_kN > 0.3 * rating.C0_kN] == []


def test_a_bearing_weighs_less_than_its_outline_in_steel():
    for rating in RATINGS:
        rings = size(rating)
        bore = 0 if rating.kind == "track_roller" else rings.d  # a stud fills it
        solid_kg = 7.85e-6 * 0.7854 * (rings.D**2 - bore**2) * rings.B
        assert rating.mass_kg is None or rating.mass_kg < 1.1 * solid_kg + 0.0005, rating


def test_tapered_factors_follow_from_one_contact_angle():
    # ISO 281: e = 1.5·tan α and Y = 0.4·cot α.
    tapered = [
        rating for rating in RATINGS if "tapered" in kinds()[rating.kind].groups and rating.e and rating.Y
    ]
    assert len(tapered) > 500
    for rating in tapered:
        assert rating.e * rating.Y == pytest.approx(0.6, rel=0.1), rating


def test_static_and_dynamic_ratings_are_in_proportion():
    # A column read in the wrong place would leave this band.
    odd = [one.basic for one in RATINGS if one.C0_kN and not 0.15 < one.C0_kN / one.C_kN < 9]
    assert odd == []
