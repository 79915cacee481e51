"""For any features and maker, the composed number reads back as those features or names each loss."""

from dataclasses import replace

from hypothesis import example, given, settings
from hypothesis import strategies as st

from rodcat import decode, equivalents
from rodcat.designation.features import Features
from rodcat.designation.key import key_of, service_features
from rodcat.interchange import target_makers
from rodcat.reference.codes import codes
from rodcat.reference.kinds import kinds

BASICS = (
    "608 618/8 6205 61905 62/22 6330 4205 R8 MR105 7205 71910 7036 3205 QJ208 1205 NU208 NJ2220 N1012 NN3017 "
    "NCF2920 30205 31305 32010 LM11949/LM11910 22222 23044 24060 51205 52205 29317 81110 HK2016 NA4905 KR32"
)
# Told as part of the closure or the arrangement when that differs too.
TOLD_WITH = {"closure_sides": "closure", "set_size": "arrangement"}


def with_features(bearing, features):
    return replace(
        bearing, features=features, key=key_of(bearing.kind, bearing.standard_basic, features, (), ())
    )


@st.composite
def bearings(draw):
    """A size with the features of up to five codes, of any makers, that apply to its kind."""
    bearing = decode(draw(st.sampled_from(BASICS.split())))
    groups = kinds()[bearing.kind].groups
    fitting = [code for code in codes() if code.features and groups & set(code.applies_to.split())]
    drawn = draw(st.lists(st.sampled_from(fitting), max_size=5))
    settings = [setting for code in drawn for setting in code.settings()]
    special = tuple(sorted({value for name, value in settings if name == "special"}))
    return with_features(bearing, bearing.features._replace(**{**dict(settings), "special": special}))


@settings(max_examples=300)
@given(bearings(), st.sampled_from(target_makers()))
@example(with_features(decode("6205"), Features(closure="shield", closure_sides=2, noise="quiet")), "NSK")
def test_every_loss_is_among_the_differences(original, maker):
    (found,) = equivalents(original, to=maker)
    assert bool(found.differences) == (found.verdict != "same")
    assert all(difference.consequence.endswith(".") for difference in found.differences)
    assert (found.designation is None) == (found.verdict == "no")
    if found.designation is None:
        return
    read = decode(found.designation, maker)
    assert not read.unknown
    assert (read.d, read.D) == (original.d, original.D) or "non_iso_size" in read.features.special
    before, after = (service_features(one.kind, one.features) for one in (original, read))
    if read.features.stabilised_as_standard and (
        0 < before.get("heat_stabilisation", 0) <= read.features.heat_stabilisation
    ):
        del before["heat_stabilisation"]  # met without a code
    told = {difference.feature for difference in found.differences}
    assert ("listed" in told) != found.listed
    assert read.key != original.key or told <= {"listed"}
    for name in before.keys() | after.keys():
        assert before.get(name) == after.get(name) or name in told or TOLD_WITH.get(name) in told
