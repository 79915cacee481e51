"""`rodcat calc film`: the elastohydrodynamic film under the most heavily loaded ball or roller."""

import math
from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed, check_bare_load, check_crushing_load, typed_loads
from rodcat.calculators.common.oil import operating_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.circulation import OIL_DENSITY
from rodcat.calculators.lubrication.subject import sized_bearing
from rodcat.formulas import film, ratings
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import DEGREE, MICROMETRE, MILLIMETRE, NEWTON, scaled

USUAL_ALPHA_PER_GPA = 20.0
USUAL_ELLIPSE_RATIO = 8.0  # from 6 up, it moves the film by under 2 %
USUAL_FC, USUAL_ELEMENTS = 70, 10  # only to judge whether a load is plausible
USUAL_FILMS_UM = (0.1, 5)
STRIBECK_FACTOR = 5  # the most heavily loaded element carries 5·Fr/Z in a bearing with clearance
# Dw over D − d: JTEKT's rule of thumb, which holds for these types only.
_ELEMENT_SHARES: dict[str, float] = {
    Kind.DEEP_GROOVE_BALL: 0.3,
    Kind.ANGULAR_CONTACT: 0.3,
    Kind.CYLINDRICAL_ROLLER: 0.25,
}


class RollingElements(NamedTuple):
    """Sizes in mm; a ball has no length."""

    element: float
    pitch: float
    angle_deg: float
    length: float | None


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = sized_bearing(case, working) if case.bearing else None
    geometry = _geometry(case, bearing, working)
    _check_loads(Typed(case), bearing, geometry)
    load, lubricant = _element_load(case, geometry, working), _lubricant(case, working)
    inner, outer = (
        film.raceway_contact(*geometry[:2], case["rpm"], geometry.angle_deg, side) for side in (False, True)
    )
    working.step("Rr_mm", _("Reduced radius Rr"), inner.radius_mm, "mm", _("inner raceway"))
    working.step("speed_m_s", _("Rolling speed v"), inner.speed_m_s, "m/s")
    working.step("U", _("Speed parameter U"), film.speed_parameter(inner, lubricant), method="η0·v/(E′·Rr)")
    working.step("G", _("Material parameter G"), film.material_parameter(lubricant), method="α·E′")
    working.step("W", _("Load parameter W"), film.load_parameter(inner, load, geometry.length))
    if geometry.length:
        films = [film.line_film(contact, lubricant, load, geometry.length) for contact in (inner, outer)]
        method = _("line contact, after Dowson")
    else:
        ratio = case["ellipse"] or USUAL_ELLIPSE_RATIO
        working.step(
            "k", _("Ratio of the contact's axes k"), ratio, method="" if case["ellipse"] else _("assumed")
        )
        films = [film.point_film(contact, lubricant, load, ratio) for contact in (inner, outer)]
        method = _("point contact, after Hamrock and Dowson")
    working.result("film_um", _("Least film, inner raceway"), films[0], "µm", method)
    working.result("outer_film_um", _("Least film, outer raceway"), films[1], "µm")
    _judge(films[0], working)
    if pressure := case["pressure"]:
        thickened = film.viscosity_under_pressure(lubricant, pressure)
        working.result(
            "viscosity_under_pressure_Pa_s", _("Viscosity under pressure"), thickened, "Pa·s", "η0·e^(α·p)"
        )
    working.assume(_("The parts are steel and the contact is flooded. Grease and high speed leave less."))
    working.cite("fag-lubrication")
    return working.sheet()


def _geometry(case: Case, bearing: CaseBearing | None, working: Working) -> RollingElements:
    typed, element, pitch = Typed(case), case["dw"], case["pitch"]
    roller = case["element"] == "roller" if case["element"] else bool(case["length"])
    angle = case["angle"] or 0
    if bearing:
        pitch, roller = pitch or bearing.mean_diameter_mm, bearing.roller
        if case["angle"] is None:
            angle = bearing.features.contact_angle or (90 if bearing.thrust else 0)
        if not element and bearing.type_key in _ELEMENT_SHARES:
            element = _ELEMENT_SHARES[bearing.type_key] * (bearing.D - bearing.d)
            message = _(
                "The balls or rollers are taken as {size} mm, by a rule of thumb. Give {dw} if you know."
            )
            working.assume(spelt(message, size=rounded(element, 2)), matters=True)
            working.cite("K7")
    for name, size in (("dw", element), ("pitch", pitch), ("length", case["length"] or not roller)):
        if not size:
            raise typed.refusal(name, _("It is needed, and the catalog has no internal sizes."))
    if element >= pitch:
        raise typed.refusal("dw", _("It must be less than the pitch diameter."))
    working.step("dw_mm", _("Ball or roller diameter"), element, "mm")
    working.step("pitch_mm", _("Pitch diameter"), pitch, "mm")
    return RollingElements(element, pitch, angle, case["length"] if roller else None)


def _check_loads(typed: Typed, bearing: CaseBearing | None, geometry: RollingElements) -> None:
    """Hold the loads against the bearing's rating, or against what its balls or rollers would give it."""
    count, length = typed.get("z") or USUAL_ELEMENTS, geometry.length
    estimate = ratings.ball_rating(USUAL_FC, count, min(geometry.element, ratings.LARGE_BALL_MM))
    if length:
        estimate = ratings.roller_rating(USUAL_FC, count, geometry.element, length)
    rating = (bearing and bearing.rough_rating) or estimate
    if typed.bare("element_load"):
        check_bare_load(typed, "element_load", typed.get("element_load"), rating / count)
    if typed.get("fr") or typed.get("fa"):
        strongest = max(bearing.c or 0, bearing.c0 or 0) if bearing else 0
        check_crushing_load(typed, *typed_loads(typed, rating), strongest)


def _element_load(case: Case, geometry: RollingElements, working: Working) -> float:
    typed, label = Typed(case), _("Load on one element Q")
    if case["element_load"]:
        return working.step("Q_N", label, float(case["element_load"]), "N", _("as given"))
    radial, axial, count = case["fr"] or 0, case["fa"] or 0, case["z"]
    if not count or max(radial, axial) < inputs.LEAST_FORCE_N:
        raise typed.refusal("element_load", spelt(_("Give it, or the bearing's load with {z}.")))
    if axial and geometry.angle_deg < 1:
        raise typed.refusal("angle", _("An axial load needs it: give the angle in operation, from 1°."))
    if radial and geometry.angle_deg > 89:
        raise typed.refusal("fr", _("A thrust bearing carries no radial load."))
    angle = math.radians(geometry.angle_deg)
    from_radial = STRIBECK_FACTOR * radial / (count * math.cos(angle))
    from_axial = axial and axial / (count * math.sin(angle))
    terms = (term for load, term in ((radial, "5·Fr/(Z·cos α)"), (axial, "Fa/(Z·sin α)")) if load)
    working.assume(_("Q is approximate, which matters little: twice the load thins the film by under 10 %."))
    working.cite("unverified" if radial else "koyo-manual")
    return working.step("Q_N", label, float(from_radial + from_axial), "N", " + ".join(terms))


def _lubricant(case: Case, working: Working) -> film.Lubricant:
    viscosity = operating_viscosity(case, working)
    if viscosity is None:
        raise Typed(case).refusal("vg", spelt(_("The film depends on the oil. Give this, or {nu}.")))
    if not case["alpha"]:
        working.assume(
            spelt(_("α is 20 per GPa, as for a mineral oil. Give {alpha} from the oil's data sheet."))
        )
        working.cite("unverified")
    dynamic = working.step(
        "eta_Pa_s", _("Dynamic viscosity η0"), viscosity * case["oil_density"] / 1000, "Pa·s", "ν·ρ"
    )
    return film.Lubricant(dynamic, case["alpha"] or USUAL_ALPHA_PER_GPA)


def _judge(film_um: float, working: Working) -> None:
    thinnest, thickest = USUAL_FILMS_UM
    if film_um > thickest:
        working.warn(_("Real films stop at a few microns: shear heat and starvation keep this one thinner."))
    if roughness := working.case["roughness"]:
        ratio = working.result("film_ratio", _("Film over roughness Λ"), film_um / roughness, remark="h/σ")
        message = (
            _("The film is thicker than the roughness.")
            if ratio > 1
            else _("The roughness breaks through the film.")
        )
        working.verdict(message, ratio > 1)
    elif film_um < thinnest:
        working.verdict(_("The film is under the tenth of a micron that is usually wanted."), False)
    else:
        working.verdict(_("The film reaches the tenth of a micron that is usually wanted."), True)


FILM = Calculator(
    name="film",
    title=N_("Oil film thickness"),
    summary=N_("The least elastohydrodynamic film under a ball or roller."),
    subject=Subject.OPTIONAL_BEARING,
    inputs=(
        inputs.RPM_INPUT,
        *inputs.LUBRICANT_INPUTS,
        inputs.FR,
        inputs.FA,
        Input(
            "z", N_("Balls or rollers that share the load"), minimum=3, maximum=500, form=Form.WHOLE_NUMBER
        ),
        Input(
            "element_load",
            N_("Load on one element Q"),
            NEWTON,
            0.01,
            1e7,
            help=N_("In place of Fr, Fa and Z."),
        ),
        Input("dw", N_("Ball or roller diameter"), MILLIMETRE, 0.2, 300),
        Input("length", N_("Effective roller length"), MILLIMETRE, 0.5, 600),
        Input("pitch", N_("Pitch diameter"), MILLIMETRE, 1, 10_000, help=N_("(d + D)/2 of a named bearing.")),
        inputs.ELEMENT,
        Input("angle", N_("Contact angle"), DEGREE, 0, 90, advanced=True),
        Input("roughness", N_("Combined roughness σ"), MICROMETRE, 0.001, 10, advanced=True),
        Input(
            "alpha",
            N_("Pressure-viscosity coefficient α"),
            scaled("1/GPa", {"m2/n": 1e9}),
            2,
            60,
            advanced=True,
        ),
        Input("ellipse", N_("Ratio of the contact's axes k"), minimum=1, maximum=40, advanced=True),
        OIL_DENSITY,
        Input(
            "pressure",
            N_("Pressure"),
            scaled("MPa", {"bar": 0.1, "gpa": 1000}),
            0.1,
            200,
            help=N_("Also gives the viscosity at this pressure."),
            advanced=True,
        ),
    ),
    compute=_compute,
    examples=(
        "6205 --rpm 1450 --fr 2kN --z 9 --dw 7.94 --vg 68 --temp 60",
        "--rpm 1000 --dw 10 --length 10 --pitch 60 --element-load 3kN --nu 20",
    ),
    method=Method.LUBRICATION,
)
