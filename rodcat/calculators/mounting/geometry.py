"""Inputs for a bearing's internal geometry, which no catalogue gives and so is asked for."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas.mounting import tapered_contact_angle
from rodcat.language import N_, _
from rodcat.reference.kinds import Family
from rodcat.spelling import spelt
from rodcat.units import DEGREE, MILLIMETRE

if TYPE_CHECKING:
    from rodcat.catalog import Bearing


_ANGLE_IN_E = (Family.TAPERED_ROLLER, Family.SPHERICAL_ROLLER, Family.SELF_ALIGNING_BALL)  # e = 1.5·tan α


def contact_angle(bearing: "Bearing") -> float | None:
    if bearing.designation.family in _ANGLE_IN_E and bearing.rating and bearing.rating.e:
        return round(tapered_contact_angle(bearing.rating.e), 2)
    return bearing.designation.features.contact_angle


ANGLE = Input(
    "angle",
    N_("Contact angle"),
    DEGREE,
    1,
    89,
    prefill=contact_angle,
    help=N_("For a tapered roller bearing it is taken from the catalog's e = 1.5·tan α."),
)
BALL = Input("ball", N_("Ball diameter"), MILLIMETRE, 0.1, 300)


def type_input(choices: Mapping[str, str]) -> Input:
    help = N_("Only where no bearing is named.")
    return Input("type", N_("Type of bearing"), form=Form.CHOICE, choices=choices, help=help)


def chosen_type(case: Case, by_family: Mapping[str, str], refusal: str) -> str:
    """Return the type of the bearing named, or else the one typed."""
    if case.bearing is None:
        if case["type"] is None:
            message = _("Name a bearing, or give {type}: {types}.")
            raise InputError(spelt(message, types=", ".join(dict.fromkeys(by_family.values()))), "type")
        return str(case["type"])
    own = by_family.get(case.bearing.designation.family or "")
    if own is None:
        raise NotFoundError(refusal)
    if case["type"] not in (None, own):
        raise InputError(spelt(_("{type} contradicts the bearing. Leave out one or the other.")), "type")
    return own


def check_ball(case: Case) -> None:
    bearing = case.bearing.designation if case.bearing else None
    if bearing and bearing.d and bearing.D and (case["ball"] or 0) >= (bearing.D - bearing.d) / 2:
        raise InputError(spelt(_("A ball of that diameter ({ball}) does not fit in this bearing.")), "ball")
