"""Which tolerance tables hold for a bearing, and which of its sizes each goes by."""

import re
from collections.abc import Callable
from typing import NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.forms import (
    JIS_INSERT,
    SKF_INSERT,
    Build,
    build_of,
    has_iso_rings,
    has_standard_inner_ring,
    has_tapered_bore,
    in_group,
    is_inch_size,
    is_insert,
    j_parts,
    runs_on_shaft,
)
from rodcat.reference.kinds import Family, Kind, Method, applies, kind_name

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
    has_classes: bool = True  # False where the type is made to one set of limits


def plan_for(designation: Designation) -> Plan:
    if designation.kind is None or not designation.is_bearing:
        raise NotFoundError(_("Tolerances are tabulated for bearings only, and none was recognised."))
    if applies(Method.TOLERANCE, designation.kind) and (plan := _plan(designation)):
        return plan
    if designation.kind in (Kind.NEEDLE_DRAWN_CUP, Kind.NEEDLE_CAGE):
        raise NotFoundError(
            _("This bearing takes its size from its seats, so it has no ring tolerances. Ask the maker.")
        )
    message = _("This type ({kind}) has tolerances of its own, which are not tabulated. Ask the maker.")
    raise NotFoundError(message.format(kind=kind_name(designation.kind)))


def _plan(designation: Designation) -> Plan | None:
    if own := _BY_KIND.get(designation.kind or ""):
        return own(designation)
    if has_iso_rings(designation):
        return _thrust(designation) if in_group(designation, "thrust") else _radial(designation)
    return None


def _radial(designation: Designation) -> Plan:
    d, D = designation.d, designation.D
    if is_inch_size(designation) and designation.family != Family.DEEP_GROOVE_BALL:
        raise NotFoundError(
            _("ISO 492 is for metric sizes. Of inch bearings, ball and tapered ones are tabulated.")
        )
    if designation.features.precision == "SP" and designation.family == Family.CYLINDRICAL_ROLLER:
        bore = Quantity("bore", "sp-taper" if has_tapered_bore(designation) else "sp-bore", d, d)
        rest = Quantity("outside", "sp-outside", D, D), Quantity("width", "sp-width", d, designation.B)
        return Plan("DIN 5412-4", (bore, *rest))
    outer = (Quantity("outside", "radial-outside", D, D), Quantity("outer_runout", "radial-runout-outer", D))
    if runs_on_shaft(designation):
        if build_of(designation) in (Build.RINGLESS_NEEDLE, Build.NEEDLE_WITH_THRUST):
            return Plan("ISO 492", (Quantity("under_rollers", "under-rollers", d, d), *outer))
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
    cone, cup = ("j" if is_j else "inch" for is_j in j_parts(designation))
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


def _inch_ball(designation: Designation) -> Plan:
    """Makers hold inch ball bearings to the metric table, but for the cheaper 1600 series."""
    d, D = designation.d, designation.D
    if re.fullmatch(r"16\d\d", designation.standard_basic or "") and designation.features.precision == "P0":
        readings = Quantity("bore", "1600-diameters", D, d), Quantity("outside", "1600-diameters", D, D)
        return Plan("RBC", readings, _("Some makers hold this series to the closer limits of ABEC 1."), False)
    return _radial(designation)


def _insert(designation: Designation) -> Plan | None:
    d, D = designation.d, designation.D
    skf = is_insert(designation, SKF_INSERT) or (designation.basic or "").startswith("1726")
    outside = Quantity("outside", "insert-skf-outside" if skf else "insert-outside", D, D)
    if has_standard_inner_ring(designation):
        return Plan("ISO 492", (Quantity("bore", "radial-bore", d, d), outside))
    if skf:
        bore = () if has_tapered_bore(designation) else (Quantity("bore", "insert-skf-bore", d, d),)
        return Plan("SKF", (*bore, outside), has_classes=False)
    if not is_insert(designation, JIS_INSERT):
        return None
    readings = (*_bore(designation, "insert-bore"), outside, Quantity("width", "insert-width", d))
    return Plan("JIS B 1558", readings, _("The width is of the inner ring, without a collar."), False)


def _drawn_cup(designation: Designation) -> Plan | None:
    if build_of(designation) is not Build.THIN_CUP:
        return None
    d = designation.d
    readings = (
        Quantity("under_rollers", "drawn-cup", d, d),
        Quantity("width", "drawn-cup-width", d, designation.B),
    )
    caveat = _(
        "A drawn cup is round only once fitted, so its outside has no limits. Measure it in a ring gauge."
    )
    return Plan("ISO 3245", readings, caveat, False)


def _combined_needle(designation: Designation) -> Plan | None:
    if build_of(designation) is None:
        return None
    plan = _radial(designation)  # whose widths are those of plain rings
    return plan._replace(readings=tuple(one for one in plan.readings if not one.quantity.startswith("width")))


def _needle_thrust(designation: Designation) -> Plan | None:
    if build_of(designation) is None:
        return None
    d, D = designation.d, designation.D
    outside = (Quantity("outside", "needle-thrust-outside", D, D),) * (designation.series == "AXK")
    return Plan("SKF", (Quantity("bore", "needle-thrust-bore", d, d), *outside), has_classes=False)


def _track_roller(designation: Designation) -> Plan | None:
    d, D, build = designation.d, designation.D, build_of(designation)
    basic = designation.standard_basic or ""
    tread = Quantity("outside", "tread", D, D)
    caveat = _("The outside is that of a crowned tread. A cylindrical one has closer limits, within those.")
    if build is Build.STUD_ROLLER:
        eccentric = re.match(r"CFH|[A-Z]+E\d", basic)  # d is then the collar's
        stud = () if eccentric else (Quantity("stud", "stud", d, d),)
        return Plan("ISO 7063", (*stud, tread), caveat, False)
    if build is Build.RINGLESS_ROLLER:
        return Plan("SKF", (Quantity("under_rollers", "under-rollers", d, d), tread), caveat, False)
    if build is None:
        return None
    bore = Quantity("bore", "radial-bore", d, d)
    if basic.startswith(("LR", "3")):
        return Plan("ISO 492", (bore,), _("The limits of this roller's tread are not tabulated."))
    return Plan("ISO 492", (bore, tread), caveat)


def _screw_support(designation: Designation) -> Plan | None:
    d, D = designation.d, designation.D
    if build_of(designation) is not Build.SCREW_SUPPORT or not re.search(
        r"TAC[1-9]", designation.basic or ""
    ):
        return None
    readings = (
        Quantity("bore", "screw-support-diameters", d, d),
        Quantity("outside", "screw-support-diameters", D, D),
        Quantity("width", "screw-support-width", d, designation.B),
    )
    return Plan("NSK PN7A", readings, has_classes=False)


_BY_KIND: dict[str, Callable[[Designation], Plan | None]] = {
    Kind.TAPERED_INCH: _abma_tapered,
    Kind.TAPERED_METRIC: _metric_tapered,
    Kind.DEEP_GROOVE_BALL_INCH: _inch_ball,
    Kind.INSERT: _insert,
    Kind.HOUSED_UNIT: _insert,
    Kind.NEEDLE_DRAWN_CUP: _drawn_cup,
    Kind.NEEDLE_COMBINED: _combined_needle,
    Kind.NEEDLE_THRUST: _needle_thrust,
    Kind.TRACK_ROLLER: _track_roller,
    Kind.ANGULAR_CONTACT_THRUST: _screw_support,
}
