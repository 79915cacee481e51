"""Which clearance table holds for a bearing, or why none does."""

import re
from collections.abc import Callable
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.forms import (
    JIS_INSERT,
    SKF_INSERT,
    frame_bore,
    has_standard_inner_ring,
    has_tapered_bore,
    in_group,
    is_inch_size,
    is_insert,
    runs_on_shaft,
)
from rodcat.reference.kinds import Family, Kind, Method, applies, kind_name

MINIATURE_BORE_MM = 10  # miniature classes are for bores under this
MINIATURE_CLASSES = ("M1", "M2", "M3", "M4", "M5", "M6")
# SKF's small stainless bearings have the miniature ranges under the ordinary names (its table 7).
_SKF_STAINLESS = dict(zip(("C1", "C2", "CN", "C3", "C4", "C5"), MINIATURE_CLASSES, strict=True))
_OWN_PAIR_TABLES = (("NSK", 30), ("NSK", 40), ("SKF", 40))  # by contact angle; the rest read Koyo's


class TableChoice(NamedTuple):
    name: str
    direction: str = "radial"
    owner: str | None = None  # the maker whose own figures these are; None where makers agree
    correction: str | None = None  # the table of what a measuring load adds
    column: str | None = None  # only where the table has another name for the bearing's class
    last_column: str | None = None  # where the range runs on to the end of a larger class
    by_mm: float | None = None  # only where the band goes by another size than the bore
    includes_first_size: bool = False
    caveat: str = ""


def table_for(designation: Designation) -> TableChoice:
    if designation.kind is None or not designation.is_bearing:
        raise NotFoundError(_("Only a bearing has an internal clearance, and none was recognised."))
    features = designation.features
    if in_group(designation, "thrust"):
        raise NotFoundError(_("A thrust bearing has no internal clearance: the assembly sets its play."))
    if features.preload:
        raise NotFoundError(_("This bearing is matched for preload or zero play, so it has no clearance."))
    if "clearance_cc0" in features.special:  # NSK tabulates it for tapered bores, and leaves out their K
        return TableChoice("clearance-cylindrical-cc0", owner="NSK", column="CC0")
    if features.clearance == "special":
        raise NotFoundError(_("This bearing has a special clearance, which no table gives. Ask the maker."))
    if features.clearance in ("CN", "multiple_of_C5") and "high_temperature" in features.special:
        raise NotFoundError(_("A high-temperature variant has its maker's own clearance. Ask the maker."))
    if runs_on_shaft(designation):
        raise NotFoundError(
            _("This bearing has no inner ring: its clearance depends on the shaft that it runs on.")
        )
    choose = _BY_FAMILY.get(designation.family or "")
    choice = choose(designation) if choose and applies(Method.CLEARANCE, designation.kind) else None
    if choice is None:
        message = _("No clearance table is held for this type ({kind}). Ask the maker.")
        raise NotFoundError(message.format(kind=kind_name(designation.kind)))
    return choice


def _unmarked(designation: Designation) -> bool:
    """Say whether the number writes no class, so that the bearing has its type's standard one."""
    written = any(part.role == "clearance" for part in designation.parts)
    return designation.features.clearance == "CN" and not written


def _insert(designation: Designation) -> TableChoice | None:
    if has_standard_inner_ring(designation):
        return TableChoice("clearance-deep-groove")
    bore, tapered = frame_bore(designation), has_tapered_bore(designation)
    if is_insert(designation, SKF_INSERT):
        return TableChoice("clearance-insert-skf" + "-k" * tapered, by_mm=bore)
    if not is_insert(designation, JIS_INSERT):
        return None
    larger = _unmarked(designation) and (tapered or designation.features.material == "stainless")
    # Sizes 201 to 203 are bored smaller in the rings of 204.
    bore = 20 if (designation.insert or "").startswith("UC20") and (bore or 0) < 20 else bore
    return TableChoice("clearance-insert", owner="FYH", column="C3" if larger else None, by_mm=bore)


def _track_roller(designation: Designation) -> TableChoice | None:
    basic = designation.standard_basic or ""
    if not _unmarked(designation):
        return None
    if size := re.fullmatch(r"CFH?(\d+)(-[12])?", basic):
        column = "CN" if designation.features.cage == "none" else "C2"
        return TableChoice("clearance-cam-follower", owner="THK", column=column, by_mm=int(size[1]))
    if re.fullmatch(r"(KRV?E?|NUKRE?|PWKRE?|NATR|NATV|NUTR|PWTR)\d+", basic):
        return TableChoice("clearance-cylindrical", owner="SKF", column="C2", last_column="CN")
    if basic.startswith(("NA22", "STO")):
        return TableChoice("clearance-cylindrical")
    if basic.startswith("3612"):
        return TableChoice("clearance-deep-groove", column="C3")
    return TableChoice("clearance-double-row-skf", "axial", "SKF") if basic.startswith("305") else None


def _combined_needle(designation: Designation) -> TableChoice | None:
    return TableChoice("clearance-cylindrical") if (designation.basic or "").startswith("NKI") else None


def _toroidal(designation: Designation) -> TableChoice:
    return TableChoice("clearance-toroidal" + "-k" * has_tapered_bore(designation))


def _deep_groove(designation: Designation) -> TableChoice:
    features = designation.features
    if features.arrangement != "single":
        raise NotFoundError(
            _("Matched deep groove bearings have their maker's own axial clearance, which is not tabulated.")
        )
    small = designation.d is not None and designation.d < MINIATURE_BORE_MM
    miniature = TableChoice("clearance-miniature", correction="clearance-miniature-measuring-load")
    if features.clearance in MINIATURE_CLASSES:
        if designation.d is not None and not small:
            raise NotFoundError(
                _("Classes M1 to M6 are for bores under 10 mm. This size has C2, CN, C3, C4, C5 and CM.")
            )
        return miniature
    if small and designation.maker == "SKF" and features.material == "stainless":
        caveat = _("SKF's small stainless bearings have the ranges M1 to M6 under the names C1 to C5.")
        return TableChoice(miniature.name, column=_SKF_STAINLESS.get(features.clearance), caveat=caveat)
    correction = "clearance-measuring-load"
    if features.clearance == "CM":
        return TableChoice("clearance-motor-ball", correction=correction, includes_first_size=True)
    caveat = ""
    if small and features.clearance == "CN":
        caveat = _("With no class written, so small a bearing may be made to M3 instead: 5 to 10 µm.")
    elif is_inch_size(designation):
        caveat = _("This inch size is read from the metric table by its bore; its maker's range may differ.")
    return TableChoice("clearance-deep-groove", correction=correction, caveat=caveat)


def _angular_pair(designation: Designation) -> TableChoice:
    features, angle = designation.features, designation.features.contact_angle
    _require_opposed_pair(
        designation,
        _(
            "One angular contact bearing has no clearance of its own: it is set against a second "
            "on mounting. Pairs (DB, DF) are tabulated."
        ),
    )
    if angle not in (15, 30, 40):
        raise NotFoundError(_("Pairs are tabulated for contact angles of 15°, 30° and 40° only."))
    name, owner = f"clearance-pair-{angle:g}", "Koyo"
    if designation.maker and (designation.maker, angle) in _OWN_PAIR_TABLES:
        name, owner = f"{name}-{designation.maker.lower()}", designation.maker
    if features.arrangement != "universal":
        return TableChoice(name, "axial", owner)
    if designation.maker not in (None, owner):
        message = _(
            "The clearance of a universal bearing is its maker's own, and {maker}'s is not tabulated."
        )
        raise NotFoundError(message.format(maker=designation.maker))
    caveat = _("The figure is for two of these, back-to-back or face-to-face.")
    return TableChoice(name, "axial", owner, caveat=caveat)


def _double_row_angular(designation: Designation) -> TableChoice:
    if designation.features.design == "split_inner_ring":
        raise NotFoundError(_("With a two-piece inner ring the clearance is the maker's own. Ask the maker."))
    if designation.maker == "SKF":
        return TableChoice("clearance-double-row-skf", "axial", "SKF")
    return TableChoice("clearance-double-row", owner="Koyo")


def _four_point(designation: Designation) -> TableChoice:
    if designation.maker == "SKF":
        return TableChoice("clearance-four-point-skf", "axial", "SKF")
    return TableChoice("clearance-four-point", "axial", "NSK")


def _self_aligning(designation: Designation) -> TableChoice:
    return TableChoice("clearance-self-aligning" + "-k" * has_tapered_bore(designation))


def _spherical(designation: Designation) -> TableChoice:
    return TableChoice("clearance-spherical" + "-k" * has_tapered_bore(designation))


def _cylindrical(designation: Designation) -> TableChoice:
    features = designation.features
    matched = features.matched_rings or features.clearance in ("C9", "C1")  # these exist only matched
    if features.precision in ("SP", "UP") and features.clearance == "CN" and not matched:
        if features.precision == "SP":
            name, owner = ("k", "Koyo") if has_tapered_bore(designation) else ("matched", "NSK")
            caveat = _("With no class written, a bearing of class SP has clearance C1 and matched rings.")
            return TableChoice(f"clearance-cylindrical-{name}", owner=owner, column="C1", caveat=caveat)
        raise NotFoundError(
            _("With no class written, a spindle bearing has its maker's own small clearance. Ask the maker.")
        )
    if has_tapered_bore(designation):
        caveat = _("The table is for matched rings; interchangeable rings have a wider range.")
        return TableChoice("clearance-cylindrical-k", owner="Koyo", caveat="" if matched else caveat)
    if features.clearance in ("CM", "CT"):
        return TableChoice("clearance-motor-roller")
    if matched:
        return TableChoice("clearance-cylindrical-matched", owner="NSK")
    return TableChoice("clearance-cylindrical")


def _tapered_pair(designation: Designation) -> TableChoice:
    _require_opposed_pair(
        designation,
        _(
            "One tapered roller bearing has no clearance of its own: it is set against a second "
            "on mounting. Matched pairs (DB, DF) are tabulated."
        ),
    )
    if designation.kind == Kind.TAPERED_INCH or has_tapered_bore(designation):
        raise NotFoundError(_("Only metric tapered roller pairs with a cylindrical bore are tabulated."))
    return TableChoice("clearance-tapered-pair", owner="Koyo")


def _require_opposed_pair(designation: Designation, why_not_single: str) -> None:
    features = designation.features
    if features.arrangement == "single":
        raise NotFoundError(why_not_single)
    if features.arrangement == "tandem":
        raise NotFoundError(
            _("A tandem set has no clearance of its own: it is set against another bearing on mounting.")
        )
    if features.set_size > 2:
        raise NotFoundError(_("Only pairs are tabulated, not sets of three or more. Ask the maker."))


_BY_FAMILY: dict[str, Callable[[Designation], TableChoice | None]] = {
    Family.DEEP_GROOVE_BALL: _deep_groove,
    Family.ANGULAR_CONTACT_BALL: _angular_pair,
    Family.DOUBLE_ROW_ANGULAR_CONTACT_BALL: _double_row_angular,
    Family.FOUR_POINT_CONTACT_BALL: _four_point,
    Family.SELF_ALIGNING_BALL: _self_aligning,
    Family.SPHERICAL_ROLLER: _spherical,
    Family.CYLINDRICAL_ROLLER: _cylindrical,
    Family.NEEDLE_ROLLER: _cylindrical,
    Family.TAPERED_ROLLER: _tapered_pair,
    Family.TOROIDAL_ROLLER: _toroidal,
    Family.COMBINED_NEEDLE_ROLLER: _combined_needle,
    Family.TRACK_ROLLER: _track_roller,
    Family.INSERT: _insert,
    Family.HOUSED_UNIT: _insert,
}
