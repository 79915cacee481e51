"""Which loads each kind of bearing can carry at all."""

import re
from typing import NamedTuple

from rodcat.calculators.common.bearing import DEEP_GROOVE_KINDS, CaseBearing
from rodcat.calculators.framework.measures import measure_force
from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.kinds import Family, Kind, kind_name
from rodcat.sheets.figures import exact
from rodcat.spelling import spelt

# Cylindrical types with ribs on both rings.
_RIBBED = re.compile(r"(?:NUP|NUJ|NJG?|NJF|NF|NH|NP|NCF|SL1[89])\s*(\d*)")
_RIBBED_DOUBLE = re.compile(r"NNF|NNCF|NNC(?!L)|SL0[14]|SL185")
_NARROW_SERIES = ("10", "18", "19", "2", "3", "4")
_LIGHT_DIAMETER_SERIES = ("7", "8", "9", "0", "1")
_SMALL_BORE_MM = 12
_GREATEST_RADIAL_SHARE: dict[str, float] = {
    Kind.SPHERICAL_ROLLER_THRUST: 0.55,
    Kind.ANGULAR_CONTACT_THRUST: 0.46,
}


class Objection(NamedTuple):
    field: str  # "fr" or "fa"
    reason: str


def axial_ribs(designation: Designation) -> str | None:
    """Return a cylindrical roller bearing's row of load factors; None where its ribs take no thrust."""
    if designation.family != Family.CYLINDRICAL_ROLLER:
        return None
    if _RIBBED_DOUBLE.match(designation.basic or ""):
        return "ribbed-double"
    series = designation.series or ""
    if any(accessory.startswith("HJ") for accessory in designation.accessories):
        series = re.sub(r"^NU(?=\d)", "NUJ", series)
    if found := _RIBBED.match(series):
        return "ribbed-narrow" if found[1] in _NARROW_SERIES else "ribbed-wide"
    return None


def objection(rated: CaseBearing, radial_n: float, axial_n: float) -> Objection | None:
    """Return why the bearing cannot carry these loads, if it cannot."""
    if rated.thrust:
        field, reason = "fr", _to_radial(rated, radial_n, axial_n)
    else:
        field, reason = "fa", _to_axial(rated, radial_n, axial_n) if axial_n else None
    return Objection(field, reason) if reason else None


def _to_radial(rated: CaseBearing, radial_n: float, axial_n: float) -> str | None:
    share = _GREATEST_RADIAL_SHARE.get(rated.kind, 0)
    if radial_n <= share * axial_n or rated.opposed:
        return None
    if not share:
        message = _(
            "{kind}: it carries no radial load. Give its load as {fa}; a radial bearing takes the rest."
        )
        return spelt(message, kind=kind_name(rated.kind))
    message = _("{kind}: the radial load may be at most {share} times the axial load. Add a radial bearing.")
    return message.format(kind=kind_name(rated.kind), share=exact(share))


def _to_axial(rated: CaseBearing, radial_n: float, axial_n: float) -> str | None:
    designation, kind = rated.designation, rated.kind
    if kind == Kind.NEEDLE_COMBINED:
        return _(
            "The thrust part of a combined bearing has a rating and a life of its own. Give only the radial"
            " load here, and check the thrust part with 'rodcat calc rating'."
        )
    ribs = axial_ribs(designation)
    if designation.family == Family.CYLINDRICAL_ROLLER and not ribs:
        return _(
            "One ring of this type has no ribs, so it carries no axial load. Types NJ and NUP carry some."
        )
    if rated.in_group("needle") or kind in (Kind.TOROIDAL_ROLLER, Kind.TRACK_ROLLER):
        return _("{kind}: it is not made to carry an axial load.").format(kind=kind_name(kind))
    slots = kind in DEEP_GROOVE_KINDS and designation.features.design == "filling_slots"
    share = 0.6 if slots else 0.25 if ribs == "ribbed-double" else 0.5
    if (slots or ribs) and axial_n > share * radial_n:
        message = _("This type carries an axial load of at most {share} times its radial load.")
        return message.format(share=exact(share))
    share = _share_of_static_rating(designation)
    # Of an opposed pair, one bearing takes all the thrust.
    limit = share * (rated.c0 or 0) / (2 if rated.opposed else 1)
    if limit and axial_n > limit:
        message = _(
            "Above {limit} ({share}·C0) the balls ride over the edge of the raceway."
            " Use a larger bearing, or an angular contact one."
        )
        return message.format(limit=measure_force(limit), share=exact(share))
    return None


def _share_of_static_rating(designation: Designation) -> float:
    """Return the axial load that a deep groove takes, over C0; 0 for other kinds."""
    if designation.kind in (Kind.INSERT, Kind.HOUSED_UNIT):
        return 0.25
    if designation.kind not in DEEP_GROOVE_KINDS:
        return 0
    light = designation.kind == Kind.DEEP_GROOVE_BALL and (designation.series or "").endswith(
        _LIGHT_DIAMETER_SERIES
    )
    return 0.25 if light or (designation.d or 0) <= _SMALL_BORE_MM else 0.5
