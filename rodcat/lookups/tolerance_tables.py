"""Which tolerance tables hold for a bearing, and which of its sizes each goes by."""

from typing import NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.forms import has_iso_rings, has_tapered_bore, in_group, is_inch_size, runs_on_shaft
from rodcat.reference.kinds import Family, Kind, kind_name

_SPHERED_SEAT_SERIES = ("53", "54")


class Quantity(NamedTuple):
    """Where one quantity is read."""

    quantity: str
    table: str  # without the "tolerance-" that they all start with
    by_mm: float | None  # the size that picks the band
    nominal_mm: float | None = None


class Plan(NamedTuple):
    standard: str
    readings: tuple[Quantity, ...]
    caveat: str = ""


def plan_for(designation: Designation) -> Plan:
    if designation.kind is None or not designation.is_bearing:
        raise NotFoundError(_("Tolerances are tabulated for bearings only, and none was recognised."))
    if designation.kind == Kind.TAPERED_INCH:
        return _abma_tapered(designation)
    if designation.kind == Kind.TAPERED_METRIC:
        return _metric_tapered(designation)
    if has_iso_rings(designation):
        return _thrust(designation) if in_group(designation, "thrust") else _radial(designation)
    if designation.kind in (Kind.NEEDLE_DRAWN_CUP, Kind.NEEDLE_CAGE):
        raise NotFoundError(
            _("This bearing takes its size from its seats, so it has no ring tolerances. Ask the maker.")
        )
    message = _("This type ({kind}) has tolerances of its own, which are not tabulated. Ask the maker.")
    raise NotFoundError(message.format(kind=kind_name(designation.kind)))


def _radial(designation: Designation) -> Plan:
    if is_inch_size(designation):
        raise NotFoundError(
            _("ISO 492 is for metric sizes. Of inch bearings, only tapered roller bearings are tabulated.")
        )
    d, D = designation.d, designation.D
    outer = (Quantity("outside", "radial-outside", D, D), Quantity("outer_runout", "radial-runout-outer", D))
    if runs_on_shaft(designation):
        return Plan("ISO 492", outer, _("There is no inner ring, so only the outer ring's limits are given."))
    width = "radial-width" if designation.features.arrangement == "single" else "radial-width-matched"
    return Plan(
        "ISO 492",
        (
            *_bore(designation, "radial-bore"),
            *outer,
            Quantity("width", width, d, designation.B),
            Quantity("width_variation", "radial-width-variation", d),
            Quantity("inner_runout", "radial-runout-inner", d),
        ),
    )


def _bore(designation: Designation, cylindrical: str) -> tuple[Quantity, ...]:
    d = designation.d
    if not has_tapered_bore(designation):
        return (Quantity("bore", cylindrical, d, d),)
    tapered = designation.features.bore.replace("_", "-")
    return Quantity("bore", tapered, d, d), Quantity("taper", tapered, d)


def _metric_tapered(designation: Designation) -> Plan:
    d, D = designation.d, designation.D
    readings = (
        *_bore(designation, "tapered-bore"),
        Quantity("outside", "tapered-outside", D, D),
        Quantity("width", "tapered-width", d, designation.B),
        Quantity("cone_width", "tapered-cone-width", d),
        Quantity("cup_width", "tapered-cup-width", d),
        Quantity("inner_runout", "tapered-runout-inner", d),
        Quantity("outer_runout", "tapered-runout-outer", D),
    )
    paired = designation.features.set_size > 1
    return Plan("ISO 492", readings, _("The widths are of one bearing, not of the pair.") if paired else "")


def _abma_tapered(designation: Designation) -> Plan:
    """A J part is toleranced below size like a metric ring, an inch part above; one bearing may mix them."""
    d, D = designation.d, designation.D
    parts = (designation.standard_basic or "").split("/")
    cone, cup = ("j" if part.startswith("J") else "inch" for part in (parts[0], parts[-1]))
    readings = []
    if d is not None or D is None:
        readings.append(Quantity("bore", f"{cone}-bore", d, d))
    if D is not None:
        readings += [
            Quantity("outside", f"{cup}-outside", D, D),
            Quantity("outer_runout", f"{cup}-runout", D),
        ]
    if cone != cup:
        caveat = _("One part is J-series and the other inch, so no table gives the overall width.")
        return Plan("ABMA 19, 19.1", tuple(readings), caveat)
    if d is not None and D is not None:
        readings += [
            Quantity("width", f"{cone}-width", d, designation.B),
            Quantity("inner_runout", f"{cone}-runout", D),
        ]
    return Plan("ABMA 19.1" if cone == "j" else "ABMA 19", tuple(readings))


def _thrust(designation: Designation) -> Plan:
    d, D, height = designation.d, designation.D, designation.B
    bore, outside = Quantity("bore", "thrust-bore", d, d), Quantity("outside", "thrust-outside", D, D)
    basic = designation.standard_basic or ""
    if is_inch_size(designation):
        raise NotFoundError(_("ISO 199 is for metric sizes; inch thrust bearings are not tabulated."))
    if designation.family == Family.SPHERICAL_ROLLER_THRUST:
        return Plan("ISO 199", (bore, outside, Quantity("width", "thrust-height-spherical", d, height)))
    if designation.family == Family.CYLINDRICAL_ROLLER_THRUST:
        caveat = _("No height tolerance is tabulated for this type.")
        return Plan("ISO 199", (bore, outside, Quantity("washer_variation", "thrust-runout", d)), caveat)
    if basic.startswith(_SPHERED_SEAT_SERIES):
        caveat = _("With a sphered seat, the outside diameter and height have limits that are not tabulated.")
        return Plan("ISO 199", (bore,), caveat)
    heights, by_mm = "thrust-height", d
    if designation.kind == Kind.THRUST_BALL_DOUBLE:  # 52208 goes by the bore of 51208
        heights, by_mm = "thrust-height-double", decode(f"51{basic[2:]}").d
    rest = Quantity("width", heights, by_mm, height), Quantity("washer_variation", "thrust-runout", by_mm)
    return Plan("ISO 199", (bore, outside, *rest))
