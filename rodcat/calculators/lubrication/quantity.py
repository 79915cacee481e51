"""How much grease: the first fill, and what to add."""

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.grease_life import Running
from rodcat.calculators.common.speed_limits import mechanical_speed_limit
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.measures import measure, measure_range
from rodcat.calculators.framework.working import Working
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Facts
from rodcat.spelling import spelt
from rodcat.units import KILOGRAM, same_size, scaled

# The share of its envelope that a steel bearing leaves empty; outside this, its mass or width is wrong.
PLAUSIBLE_FREE_SHARE = (0.05, 0.8)
# The free volume is a small difference of large figures: where a tenth is free, 5 % more mass halves it.
LEAST_SHARE_BY_LISTED_MASS = 0.1
LEAST_SURE_SHARE = 0.15
ROOMIEST_SHARE = 0.5  # hardly a bearing in the catalog has more
DENSITY_UNIT = scaled("g/cm³", {"g/cm3": 1, "g/ml": 1, "kg/l": 1, "kg/m3": 1e-3})

_OCCASIONS = {
    "side": N_("At each interval, from the side"),
    "ring": N_("At each interval, through the ring"),
    "weekly": N_("If weekly"),
    "monthly": N_("If monthly"),
    "yearly": N_("If yearly"),
    "restart": N_("Before a restart after years at rest"),
}

FEED = Input(
    "feed",
    N_("Grease enters"),
    form=Form.CHOICE,
    choices={"side": N_("from the side"), "ring": N_("through holes in a ring")},
    help=N_("Through the ring if the number shows lubrication holes, else from the side."),
    advanced=True,
)
MASS = Input("mass", N_("Mass of one bearing"), KILOGRAM, 1e-5, 5e4, advanced=True)
GREASE_DENSITY = Input(
    "grease_density",
    N_("Density of the grease"),
    DENSITY_UNIT,
    0.7,
    2.5,
    help=N_("For the first fill; 1 if not given. Most greases are near 0.9, fluorinated ones near 2."),
    advanced=True,
)


def record_regreasing(bearing: CaseBearing, working: Working) -> None:
    """Show the grams to add at each interval."""
    has_holes = bearing.features.lubrication_groove != "none"
    feed = working.case["feed"] or ("ring" if has_holes else "side")
    if has_holes and not working.case["feed"]:
        working.assume(
            spelt(_("The housing feeds the bearing's lubrication holes. If not, give {feed:side}.")),
            matters=True,
        )
    if bearing.features.closure_sides == 1:
        working.assume(_("One side is closed: grease it from the open side."), matters=True)
    if bearing.count > 1 or bearing.features.set_size > 1:
        working.assume(_("The quantities are for each bearing of the set."), matters=True)
    grams = grease.regrease_quantity(bearing.D, bearing.B, feed)
    working.result("regrease_g", _("Grease to add"), grams, "g", _(FEED.choices[feed]))
    working.cite("S6 fag-lubrication")


def open_width(bearing: CaseBearing, working: Working) -> float | None:
    """Return the width of a sealed bearing's open twin, which is no more than its own: the grams err low."""
    if bearing.features.closure_sides < 2 or not bearing.designation.standard_basic:
        return None
    twin = working.case.catalog.resolve(bearing.designation.standard_basic).designation
    if not twin.B or (twin.kind, twin.d, twin.D) != (bearing.kind, bearing.d, bearing.D):
        return None
    working.assume(_("Its width is not known, so the grams go by the open bearing's."), matters=True)
    return twin.B


def record_sealed_regreasing(bearing: CaseBearing, width_mm: float, working: Working) -> None:
    """Show the grams for a closed bearing with lubrication holes: few, as the seals let little out."""
    grams = grease.regrease_quantity(bearing.D, width_mm, "sealed")
    working.result("regrease_g", _("Grease to add"), grams, "g", _(FEED.choices["ring"]))
    working.assume(_("It is sealed: add grease slowly, through the holes, while it turns."), matters=True)
    working.cite("S6")


def record_track_roller_regreasing(working: Working) -> None:
    """No rule gives its grams: most of its section is the tyre."""
    working.answer(_("Grease to add"), _("until it shows"), _("through the stud or the inner ring"))
    working.assume(_("Its inside is not known, so it counts as full complement, at n·D."), matters=True)


def has_free_volume(bearing: CaseBearing) -> bool:
    """Say whether the rings fill their boundary sizes, so that the rest is room for grease."""
    return bool(bearing.designation.B) and not bearing.mounted and bearing.kind != Kind.TRACK_ROLLER


def show_quantities(bearing: CaseBearing, working: Working) -> None:
    """List the grams to add by feed and by schedule."""
    rows = []
    for occasion, label in _OCCASIONS.items():
        grams = grease.regrease_quantity(bearing.D, bearing.B, occasion)
        working.results[f"regrease_{occasion}_g"] = grams
        rows.append((_(label), measure(grams, "g"), f"{exact(grease.REGREASE_FACTORS[occasion])}·D·B"))
    if volume := working.results["free_volume_cm3"]:
        least, most = grease.continuous_feed(volume)
        working.results.update(continuous_min_g_h=least, continuous_max_g_h=most)
        rows.append((_("If fed all the time"), measure_range(least, most, "g/h"), ""))
        if working.results["regrease_g"] > volume * (working.case["grease_density"] or 1):
            working.assume(
                _("The grease to add is more than this bearing holds: stop when it comes out."), matters=True
            )
    working.show(Facts(tuple(rows), _("Grease to add")))
    working.assume(_("Regrease while it runs warm, and leave the old grease a way out."))


def record_unit_regreasing(bearing: CaseBearing, working: Working) -> None:
    """Show the grams for an insert. Its wide inner ring would make 0.005·D·B several times too much."""
    column = "unit_heavy_g" if bearing.heavy_insert else "unit_light_g"
    listed = working.case.table("unit-grease")
    grams = next(
        (figure(row, column) for row in listed.rows if same_size(figure(row, "outside_mm"), bearing.D)), 0
    )
    if not grams:
        working.warn(_("No grease quantity is tabulated for an insert of this size. Ask its maker."))
        return
    working.result("regrease_g", _("Grease to add"), grams, "g", _("FYH's figure for this size"))
    working.assume(
        _("It comes greased. Add grease only by the unit's nipple, slowly, while it turns."), matters=True
    )
    working.cite(listed.entry.source)


def record_first_fill(duty: Running, working: Working) -> None:
    """Show the first fill by free volume, and by Koyo's rule beside it."""
    bearing = duty.bearing
    if volume := record_free_volume(bearing, working):
        share = _fill_share(duty, working)
        remark = _("{percent} % of the free {volume}")
        remark = remark.format(percent=round(100 * share), volume=measure(volume, "cm³"))
        working.results["fill_share"] = share
        grams = volume * share * (working.case["grease_density"] or 1)
        working.result("first_fill_g", _("First fill"), grams, "g", remark)
        if not working.case["grease_density"]:
            working.assume(_("The grease weighs 1 g/cm³."))
    grams = grease.fill_by_bore(bearing.d, bearing.roller)
    # The rule knows the bore alone, and overshoots in thin sections.
    too_much = grams > (volume or ROOMIEST_SHARE * grease.free_volume(bearing.d, bearing.D, bearing.B, 0))
    remark = _("more than the bearing holds") if too_much else _("by the bore alone")
    label = _("First fill, Koyo's rule")
    working.result("koyo_fill_g", label, grams, "g", remark, detail=bool(volume) or too_much)
    working.assume(_("Fill a third to a half of the housing's free space too; more only at low speed."))
    working.cite("koyo-manual")


def record_free_volume(bearing: CaseBearing, working: Working) -> float | None:
    """Return the free volume; None, with a note, where there is no mass that fits the sizes."""
    typed = bearing.typed
    mass = typed.get("mass") or _listed_mass(bearing, working)
    envelope = grease.free_volume(bearing.d, bearing.D, bearing.B, 0)
    volume = grease.free_volume(bearing.d, bearing.D, bearing.B, mass or 0)
    least, most = PLAUSIBLE_FREE_SHARE
    share = volume / envelope
    if not (least if typed.get("mass") else LEAST_SHARE_BY_LISTED_MASS) <= share <= most:
        if typed.get("mass"):
            solid = envelope * grease.STEEL_G_CM3 / 1000
            reason = _("{mass} kg does not fit a steel bearing of this size. Its range is {range}.")
            plausible = measure_range(solid * (1 - most), solid * (1 - least), "kg")
            raise typed.refusal("mass", reason.format(mass=rounded(mass or 0, 6), range=plausible))
        if bearing.features.closure_sides < 2:
            working.assume(
                spelt(
                    _("The catalog has no usable mass for this bearing. The free volume needs it: {mass}.")
                ),
                matters=True,
            )
        return None
    if share < LEAST_SURE_SHARE and bearing.features.closure_sides < 2:
        message = _(
            "The mass leaves only {percent} % free, so the free volume and first fill may be far too small."
        )
        working.assume(message.format(percent=int(100 * share)), matters=True)
    if bearing.features.material in ("hybrid", "ceramic") and typed.get("mass"):
        working.warn(_("The free volume takes the mass as all steel, so with ceramic parts it is too large."))
    working.step("mass_kg", _("Mass"), mass, "kg", bearing.whose("mass"))
    working.cite("fag-lubrication")
    return working.step("free_volume_cm3", _("Free volume"), volume, "cm³", "π/4·B·(D² − d²) − m/ρ")


def _listed_mass(bearing: CaseBearing, working: Working) -> float | None:
    """A 7205 has no rating until its contact angle is known, but its designs all weigh much the same."""
    if bearing.listed and bearing.listed.mass_kg:
        return bearing.listed.mass_kg
    if bearing.features.cage == "none":  # more rollers than any listed design
        return None
    designs = working.case.catalog.ratings(bearing.kind, bearing.d)
    alike = (rating for size, rating in designs if (size.D, size.B) == (bearing.D, bearing.B))
    masses = [rating.mass_kg for rating in alike if rating.mass_kg]
    return sum(masses) / len(masses) if masses else None


def _fill_share(duty: Running, working: Working) -> float:
    """The rule's limit is the mechanical one, where the catalog has it, not the lower one with grease."""
    limit = mechanical_speed_limit(duty.bearing)
    if not limit:
        working.assume(spelt(_("With no limiting speed ({limit_rpm}), the fill follows FAG's rule by n·dm.")))
        return grease.fill_by_speed_factor(duty.speed_factor)
    method = _("of {limit}").format(limit=limit.wording())
    ratio = working.step("speed_ratio", _("Speed ratio"), duty.speed_rpm / limit.rpm, method=method)
    working.cite("grease-fill")
    return grease.fill_by_speed_ratio(ratio)
