"""A card's lines on what goes with a bearing or a part: sleeves, nuts, housings and flanges."""

import re
from collections.abc import Iterator

from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.inches import inch_text, inches_of
from rodcat.reference.kinds import Family, Kind
from rodcat.reference.sleeves import WITHDRAWAL, Sleeve, lock_nut, sleeve_named, sleeves_for
from rodcat.reference.split_housings import HousingSeat, seats_of
from rodcat.reference.tables import figure, table
from rodcat.sheets.figures import exact

_NUT_OR_WASHER = re.compile(r"(KM|AN|MB|AW)(\d\d?)")


def fitting_facts(designation: Designation) -> Iterator[str]:
    if designation.kind == Kind.ACCESSORY:
        yield from _accessory_facts(designation)
    elif designation.features.bore.startswith("taper"):
        yield from _sleeve_facts(designation)
    elif designation.features.flange:
        yield from _flange_facts(designation)
    elif designation.kind == Kind.ROD_END:
        yield _("The sizes are the bore, the head's diameter and the ball's width.")
    elif designation.kind == Kind.CAM_FOLLOWER_INCH and "CYR" not in (designation.standard_basic or ""):
        yield _("The sizes are the diameters of stud and roller, and the length over all.")
    elif designation.family == Family.ONE_WAY_CLUTCH:
        yield _("It locks in one direction. No ordinary bearing of its size replaces it.")


def _shaft(shaft_mm: float | None) -> str:
    inches = inches_of(shaft_mm) if (shaft_mm or 0) % 1 else None
    return f"{inch_text(inches)} in" if inches else f"{exact(shaft_mm or 0)} mm"


def _sleeve_facts(designation: Designation) -> Iterator[str]:
    """Describe the sleeve that comes with the bearing, or else those that it can have."""
    sealed = designation.features.closure_sides > 0 and designation.insert is None
    supplied = [sleeve for name in designation.accessories if (sleeve := sleeve_named(name))]
    sleeves = supplied or sleeves_for(designation.insert or designation.standard_basic or "")
    for sleeve in sleeves:
        if sleeve.shaft_mm is None:
            continue
        yield _sleeve_fact(sleeve, sealed and not supplied)
        inch = [sleeve._replace(letters=letters) for letters in ("HA", "HE") if sleeve.letters == "H"]
        if not (supplied or sealed) and (made := [one for one in inch if one.shaft_mm]):
            names = ", ".join(f"{one.name} ({_shaft(one.shaft_mm)})" for one in made)
            yield _("For an inch shaft: {sleeves}").format(sleeves=names)


def _sleeve_fact(sleeve: Sleeve, sealed: bool) -> str:
    named = {"sleeve": sleeve.name, "shaft": _shaft(sleeve.shaft_mm)}
    if sleeve.letters in WITHDRAWAL:
        return _("Withdrawal sleeve {sleeve}, for a {shaft} shaft").format(**named)
    row = sleeve.fittings(sealed)
    if row is None and sealed:
        message = _("Adapter sleeve {sleeve}, for a {shaft} shaft; ask for its form for sealed bearings")
        return message.format(**named)
    if row is None:
        return _("Adapter sleeve {sleeve}, for a {shaft} shaft").format(**named)
    named["nut"], named["washer"] = str(row["lock_nut"]), str(row["locking_device"])
    if sealed:
        named["sleeve"] = str(row["designation"])
        return _("Adapter sleeve {sleeve}, for a {shaft} shaft, with nut {nut}").format(**named)
    return _("Adapter sleeve {sleeve}, for a {shaft} shaft, with nut {nut} and washer {washer}").format(
        **named
    )


def _accessory_facts(designation: Designation) -> Iterator[str]:
    basic = designation.basic or ""
    if sleeve := sleeve_named(basic):
        if designation.d:
            yield _("For a {shaft} shaft").format(shaft=_shaft(designation.d))
        narrow_nut = any(part.text.upper() == "E" for part in designation.parts[1:])
        if row := sleeve.fittings(narrow_nut):
            parts = ", ".join(str(row[name]) for name in ("lock_nut", "locking_device") if row[name])
            yield _("With {parts}; thread {thread}").format(parts=parts, thread=row["thread"])
        if bearings := sleeve.bearings():
            yield _("Takes these bearings with a tapered bore: {bearings}").format(
                bearings=", ".join(bearings)
            )
    elif (found := _NUT_OR_WASHER.fullmatch(basic)) and (nut := lock_nut(int(found[2]))):
        message = _(
            "Thread {thread}; nut {designation} ({nut_diameter_mm} × {nut_width_mm} mm), washer {washer}"
        )
        yield message.format(**nut, washer=nut["locking_device"])
    for seat in seats_of(basic):
        yield _seat_fact(seat, designation.d or seat.shaft_mm)


def _seat_fact(seat: HousingSeat, shaft_mm: float | None) -> str:
    bearings = ", ".join(bearing + "K" * bool(seat.sleeve) for bearing in seat.bearings)
    if seat.supplied:
        supplied = f"{bearings} + {seat.sleeve.name}" if seat.sleeve else bearings
        fact = _("Sold complete, with {bearing}").format(bearing=supplied)
    elif seat.sleeve:
        fact = _("Takes {bearings} on an adapter sleeve").format(bearings=bearings)
    else:
        fact = _("Takes {bearings} on a shouldered seat").format(bearings=bearings)
    return _("{fact}, for a {shaft} shaft").format(shaft=_shaft(shaft_mm), fact=fact) if shaft_mm else fact


def _flange_facts(designation: Designation) -> Iterator[str]:
    basic = designation.basic or ""
    name = basic if basic.startswith("MF") else f"MF{basic[2:]}" if basic.startswith("MR") else f"F{basic}"
    closed = "closed_" if designation.features.closure_sides else ""
    for row in table("flanges").rows:
        if row["designation"] == name and row[f"{closed}flange_diameter_mm"]:
            diameter, width = (
                exact(figure(row, f"{closed}flange_{size}_mm")) for size in ("diameter", "width")
            )
            yield _("Flange: {diameter} mm across, {width} mm thick").format(diameter=diameter, width=width)
            return
    yield _("The size of the flange is not known: measure it.")
