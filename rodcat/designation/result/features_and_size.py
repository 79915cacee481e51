"""What one reading comes to: its features, its maker, its size and the doubts about them."""

from functools import lru_cache
from typing import Any, NamedTuple

from rodcat.designation.codes.lexicon import everyone, makers_in
from rodcat.designation.codes.suffixes import Pick, Split
from rodcat.designation.features import Features
from rodcat.designation.model import BasicSplit
from rodcat.designation.parse.basic_number import Basic, Phrase, Settings, bore_text, sole_maker
from rodcat.designation.parse.systems.metric import read_standard
from rodcat.designation.rank.readings import Reading
from rodcat.designation.result.standard_features import with_standard
from rodcat.language import N_
from rodcat.reference.kinds import Kind
from rodcat.reference.makers import makers
from rodcat.reference.sizes import Size, size_of
from rodcat.reference.sources import UNVERIFIED

# Where two sides differ, the tighter closure is named first.
_TIGHTNESS = ("open", "shield", "non_contact_seal", "low_friction_seal", "contact_seal")
_WIDER_SERIES = ("627", "637", "628", "638", "639", "630")
_WIDER_WHEN_CLOSED = N_("Closed versions of this size can be wider than the open {0:g} mm: measure it.")


class Meaning(NamedTuple):
    """What a reading comes to, with one of its suffix's splits."""

    basic: Basic
    features: Features
    maker: str | None
    size: Size
    warnings: tuple[Phrase, ...]
    name: str  # the basic number in the key


def meaning_of(reading: Reading, split: Split, further: tuple[Pick, ...] = ()) -> Meaning:
    basic = reading.basic
    implied = basic.maker if basic.closed_to_codes else basic.maker or _implied_maker(reading, split)
    maker = reading.setting.maker or implied
    settings = basic.settings
    codes: tuple[str, ...] = ()
    for pick in (*reading.prefixes, *split.picks, *further):
        settings += _settings_of(pick)
        codes += (pick.text,)
    settings, assumptions = with_standard(settings, codes, maker, basic, _angle_may_hide(split))
    features = _features(settings, basic.kind)
    if "wide_sealed" in features.special:
        basic, features = _wide_sealed(basic, features)
    if features.design == "steep_angle" and basic.series in ("303", "313"):
        basic, features = _steep(basic), features._replace(design=None)
    special = basic.system == "american" and split.unknown > 0  # 204RR6 has sizes of its own
    size, doubts = _size(basic, features, special)
    name = basic.standard_basic if size.B in (None, basic.size.B) else _name_when_closed(basic, size)
    return Meaning(basic, features, maker, size, (*basic.warnings, *assumptions, *doubts), name)


def _name_when_closed(basic: Basic, size: Size) -> str:
    """688ZZ is wider than 688 and than 618/8-2Z. It is the bearing that Europeans call 628/8-2Z."""
    for series in _WIDER_SERIES if basic.kind == Kind.DEEP_GROOVE_BALL and size.d else ():
        twin = read_standard(bore_text(series, size.d or 0))
        if twin and twin.listed and (twin.size.D, twin.size.B) == (size.D, size.B):
            return twin.standard_basic
    return f"{basic.standard_basic}x{size.B:g}"


def _angle_may_hide(split: Split) -> bool:
    """An angle letter comes first, so an unknown piece there rules out assuming the usual angle."""
    return any(pick.sense is None for pick in split.picks[:1])


def _settings_of(pick: Pick) -> Settings:
    if pick.sense is None:
        return ()
    if "#" not in pick.sense.rows[0].code:
        return pick.sense.settings
    digits = "_".join("".join(c if c.isdigit() else " " for c in pick.text).split())
    return tuple(
        (name, f"{value}_{digits}" if name == "special" else value) for name, value in pick.sense.settings
    )


def _implied_maker(reading: Reading, split: Split) -> str | None:
    """Return the maker, if only one writes these codes in this order."""
    dialect = reading.basic.dialect
    if dialect in ("Fafnir", "MRC"):
        listed = [pick.sense.listed_by for pick in reading.picks if pick.sense]
        return dialect if any(makers_in(mask) == [dialect] for mask in listed) else None
    telling = split.orderly or any(
        len(pick.text) > 1 and pick.sense and pick.sense.used_by != everyone() for pick in reading.picks
    )
    if split.blended or split.makers == everyone() or not telling:
        return sole_maker(reading.basic.series)
    possible = 0
    for rival in reading.splits if split is reading.splits[0] else (split,):
        possible |= rival.orderly or rival.makers
    names = makers_in(possible)
    return (
        names[0]
        if len(names) == 1 and not makers()[names[0]].own_numbers
        else sole_maker(reading.basic.series)
    )


@lru_cache(maxsize=4096)
def _features(settings: Settings, kind: str) -> Features:
    values: dict[str, Any] = dict(settings)
    values["special"] = tuple(sorted({str(value) for name, value in settings if name == "special"}))
    closures = sorted((str(value) for name, value in settings if name == "closure"), key=_TIGHTNESS.index)
    if len(closures) == 2 and all(value == 1 for name, value in settings if name == "closure_sides"):
        other = closures[0] if closures[0] != closures[1] else None
        values |= {"closure": closures[1], "other_closure": other, "closure_sides": 2}
    if kind in (Kind.INSERT, Kind.HOUSED_UNIT):  # sealed without a code for it
        values = {"closure": "contact_seal", "closure_sides": 2} | values
    if kind == Kind.ANGULAR_CONTACT_DOUBLE and closures:  # filling slots leave no room for closures
        values = {"design": "no_filling_slots"} | values
    return Features(**values)


def _steep(basic: Basic) -> Basic:
    """The Japanese 30310D is the European 31310, and has sizes of its own."""
    twin = read_standard("313" + basic.basic[3:]) if basic.series == "303" else None
    if twin is None:
        return basic
    name = basic.basic + "D"
    size = size_of(basic.kind, name) or twin.size
    return basic._replace(basic=name, standard_basic=twin.standard_basic, size=size, split=twin.split)


def _wide_sealed(basic: Basic, features: Features) -> tuple[Basic, Features]:
    """FAG's WS22210 is SKF's BS2-2210: wider than 22210, to make room for its seals."""
    name = f"BS2-{basic.basic[1:]}"
    size = size_of(basic.kind, name) if basic.series in ("222", "223") else None
    if size is None:
        return basic._replace(size=basic.size._replace(B=None, B_closed=None)), features
    others = tuple(special for special in features.special if special != "wide_sealed")
    split = BasicSplit("BS2", basic.series[1:], basic.basic[3:])
    return basic._replace(standard_basic=name, size=size, split=split), features._replace(special=others)


def _size(basic: Basic, features: Features, special: bool) -> tuple[Size, tuple[Phrase, ...]]:
    size = basic.size
    if special or "non_iso_size" in features.special:
        doubt = Phrase(N_("This version's sizes differ from the standard bearing's: measure it."))
        return size._replace(d=None, D=None, B=None, r_min=None, source=""), (doubt,)
    if basic.kind == Kind.ACCESSORY:
        return size, ()
    doubts: tuple[Phrase, ...] = ()
    if size.source == "plan":
        doubts = (
            Phrase(N_("No catalogue consulted lists this bearing. Its size is that of the ISO 15 plan.")),
        )
    elif UNVERIFIED in size.source.split():
        doubts = (
            Phrase(N_("This size is recalled, and no catalogue consulted confirms it: measure first.")),
        )
    elif not size.source and basic.system != "drawing":  # which says so in its own words
        doubts = (Phrase(N_("No catalogue consulted lists this number, so its full size is not known.")),)
    if features.closure_sides and size.B and basic.kind not in (Kind.INSERT, Kind.HOUSED_UNIT):
        if size.B_closed:
            return size._replace(B=size.B_closed), doubts
        if _grows_when_closed(basic):
            return size._replace(B=None), (*doubts, Phrase(_WIDER_WHEN_CLOSED, (size.B,)))
    return size, doubts


def _grows_when_closed(basic: Basic) -> bool:
    """Miniatures, thin sections, and spherical and needle bearings may need room for their closures."""
    if basic.kind == Kind.DEEP_GROOVE_BALL:
        return (basic.size.d or 0) < 10 or basic.standard_basic.startswith("617")
    small = basic.kind in (Kind.MINIATURE_BALL, Kind.DEEP_GROOVE_BALL_INCH)
    return small or basic.series in ("222", "223", "NA49", "NA69")
