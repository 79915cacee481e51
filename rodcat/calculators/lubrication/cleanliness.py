"""`rodcat calc cleanliness`: how clean a bearing's oil must be, and the filter for it."""

import re

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.inputs import ELEMENT
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.subject import sized_bearing
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.reference.tables import TableRow, figure
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Sheet, Table
from rodcat.units import MILLIMETRE

# FAG's contamination factor V, and its wording.
_LEVELS = {
    "utmost": (0.3, N_("utmost cleanliness")),
    "improved": (0.5, N_("improved cleanliness")),
    "normal": (1, N_("normal cleanliness")),
    "moderate": (2, N_("moderate contamination")),
    "heavy": (3, N_("heavy contamination")),
}
_WORDING = dict(_LEVELS.values())
_CODE = re.compile(r"(?:ISO\s*)?(?:(?:\d\d?|[-*])\s*/\s*)?(\d\d?)\s*/\s*(\d\d?)", re.IGNORECASE | re.ASCII)
_HIGHEST_SCALE = 28


def _compute(case: Case) -> Sheet:
    working = Working(case)
    section, element = _contact(case, working)
    classes = working.case.table("oil-cleanliness")
    rows = [
        row
        for row in classes.rows
        if figure(row, "section_over") < section <= (figure(row, "section_up_to") or section)
    ]
    factor, wording = _LEVELS[case["level"]]
    wanted = next(row for row in rows if row["v"] == factor)
    code, rating = str(wanted[f"{element}_code"]), str(wanted[f"{element}_filter"])
    size, ratio = map(int, re.findall(r"\d+", rating))
    working.result(
        "code", _("Oil cleanliness"), code, remark=_("ISO 4406, for {level}").format(level=_(wording))
    )
    remark = _("passes at most 1 in {ratio} particles over {size} µm").format(ratio=ratio, size=size)
    working.result("filter", _("Filter"), rating, remark=remark)
    working.results.update(V=factor, filter_um=size, filter_ratio=ratio)
    if measured := _measured_code(case):
        _judge(measured, rows, element, working)
    lines = tuple(
        (
            _(_WORDING[figure(row, "v")]),
            exact(figure(row, "v")),
            str(row[f"{element}_code"]),
            str(row[f"{element}_filter"]),
        )
        for row in rows
    )
    headings = (_("Level"), "V", "ISO 4406", _("Filter"))
    working.show(Table(headings, lines, marked_rows=frozenset({rows.index(wanted)})), short=True)
    working.assume(_("All the oil passes the filter every few minutes, and the system is flushed first."))
    working.cite(classes.entry.source)
    return working.sheet()


def _contact(case: Case, working: Working) -> tuple[float, str]:
    section, element = case["section"], case["element"]
    if case.bearing:
        bearing = sized_bearing(case, working)
        section = section or (bearing.D - bearing.d) / 2
        element = element or ("roller" if bearing.roller else "ball")
        if bearing.type_key in (Kind.CYLINDRICAL_ROLLER_FULL, Kind.CYLINDRICAL_ROLLER_THRUST):
            working.warn(
                _("This type slides much, and fine hard particles wear it. Filter as finely as you can.")
            )
    if section is None:
        raise Typed(case).refusal("section", _("Give it, or name a bearing."))
    if element is None:
        working.assume(_("It is a ball bearing, which needs the cleaner oil."), matters=True)
    return working.step(
        "section_mm", _("Section height"), float(section), "mm", "(D − d)/2"
    ), element or "ball"


def _measured_code(case: Case) -> tuple[int, int] | None:
    """Return the scale numbers for particles over 5 and over 15 µm, from a code or from counts."""
    typed = Typed(case)
    if case["code"]:
        found = _CODE.fullmatch(case["code"][:30])
        if not found or not int(found[2]) <= int(found[1]) <= _HIGHEST_SCALE:
            raise typed.refusal("code", _("Write it as 18/16/13 or 16/13: falling numbers, from 28 to 0."))
        return int(found[1]), int(found[2])
    fine, coarse = case["over_5um"], case["over_15um"]
    if fine is None and coarse is None:
        return None
    if fine is None or coarse is None or coarse > fine:
        reason = _("Give both counts. The one over 5 µm includes the one over 15 µm.")
        raise typed.refusal("over_5um" if fine is None else "over_15um", reason)
    return _scale_number(fine, case), _scale_number(coarse, case)


def _scale_number(particles: float, case: Case) -> int:
    """Counts below the table take its first number, which is cleaner than any bearing asks for."""
    rows = case.table("iso-4406").rows
    return next(int(figure(row, "scale")) for row in rows if particles <= figure(row, "particles_up_to"))


def _judge(measured: tuple[int, int], rows: list[TableRow], element: str, working: Working) -> None:
    def allows(row: TableRow) -> bool:
        limits = map(int, str(row[f"{element}_code"]).split("/"))
        return all(number <= limit for number, limit in zip(measured, limits, strict=True))

    reached = next((figure(row, "v") for row in rows if allows(row)), None)
    remark = _(_WORDING[reached]) if reached else _("dirtier than the table goes")
    working.result("measured_code", _("Your oil"), f"{measured[0]}/{measured[1]}", remark=remark)
    clean = reached is not None and reached <= working.results["V"]
    working.results.update(measured_V=reached, clean_enough=clean)
    working.verdict(_("The oil is clean enough.") if clean else _("The oil is too dirty: filter it."), clean)
    working.cite("ISO4406")


CLEANLINESS = Calculator(
    name="cleanliness",
    title=N_("Oil cleanliness"),
    summary=N_("The ISO 4406 class and the filter for a contamination level, and how a sample compares."),
    subject=Subject.OPTIONAL_BEARING,
    inputs=(
        Input(
            "level",
            N_("Level to reach"),
            form=Form.CHOICE,
            choices={name: wording for name, (_factor, wording) in _LEVELS.items()},
            default="normal",
        ),
        Input("code", N_("ISO 4406 code of a sample"), form=Form.TEXT, help=N_("Such as 18/16/13.")),
        Input("over_5um", N_("Particles over 5 µm in 100 ml"), maximum=1.6e7, advanced=True),
        Input("over_15um", N_("Particles over 15 µm in 100 ml"), maximum=1.6e7, advanced=True),
        Input(
            "section",
            N_("Section height"),
            MILLIMETRE,
            0.5,
            1000,
            help=N_("(D − d)/2, where no bearing is named."),
        ),
        ELEMENT,
    ),
    compute=_compute,
    examples=("6205", "22220 --level improved --code 18/16/13", "--section 25 --element roller"),
    method=Method.LUBRICATION,
)
