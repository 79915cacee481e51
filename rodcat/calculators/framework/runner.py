"""Running a calculator: on which bearing, and with which checked inputs."""

import re
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.input_reading import Entered, is_bare, read_input
from rodcat.calculators.framework.measures import measured_in
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError, RodcatError
from rodcat.language import N_, _
from rodcat.reference.kinds import Method, applies, kind_name, kinds
from rodcat.sheets.model import Sheet
from rodcat.spelling import needed_message

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog

_DIAMETER = re.compile(
    r'(?:\d{1,3}|1000|\d{4}(?= ?mm))(?:[.,]\d+)? ?(?P<unit>mm|in|")?|(?:\d+[- ])?\d+/\d+ ?(?P<inches>in|")',
    re.IGNORECASE,
)
_NOT_COVERED = {
    Method.CLEARANCE: N_("{kind}: no internal clearance is tabulated for this kind. Ask its maker."),
    Method.TOLERANCE: N_("{kind}: no tolerances are tabulated for this kind. Ask its maker."),
    Method.FIT: N_(
        "{kind}: the fits of rolling bearings do not hold for this kind. Ask its maker, or give a diameter"
        " in place of the number for a seat's limits."
    ),
    Method.MOUNTING: N_("{kind}: the mounting methods do not hold for this kind. Ask its maker."),
    Method.LIFE: N_("{kind}: the load and life methods do not hold for this kind. Ask its maker."),
    Method.LUBRICATION: N_("{kind}: the lubrication methods do not hold for this kind. Ask its maker."),
}


def run(
    calculator: Calculator,
    entered: Mapping[str, Entered],
    bearing: "Bearing | None",
    catalog: "Catalog",
    *,
    full: bool = False,
    inch: bool = False,
) -> Sheet:
    """Run a calculator on inputs as entered. The others come from the bearing, or are defaults."""
    check_names(calculator, entered)
    _check_subject(calculator, bearing)
    values: dict[str, Any] = {}
    origins: dict[str, str] = {}
    for one in calculator.inputs:
        value, origin = read_input(one, entered[one.name]) if one.name in entered else None, "given"
        if value is None and bearing and one.prefill:
            value, origin = one.prefill(bearing), "bearing"
        if value is None:
            value, origin = one.default, "default"
        values[one.name] = value
        if value is not None:
            origins[one.name] = origin
    for one in calculator.inputs:
        if one.required and values[one.name] is None:
            raise InputError(needed_message(_(one.label), one.name), one.name)
    bare = frozenset(name for name, value in entered.items() if is_bare(value))
    with measured_in(inch):
        return calculator.compute(Case(calculator, values, origins, bearing, catalog, bare, full))


def run_on_text(
    calculator: Calculator,
    text: str,
    maker: str | None,
    entered: Mapping[str, Entered],
    catalog: "Catalog",
    *,
    full: bool = False,
    inch: bool = False,
) -> Sheet:
    """Run a calculator on the bearing that a text names, if it names one."""
    bearing = catalog.resolve(text, maker) if text.strip() else None
    if bearing and calculator.subject is Subject.BEARING_OR_SIZE and _is_size(text, bearing.designation):
        bearing, entered = None, {**entered, "d": text}
    return run(calculator, entered, bearing, catalog, full=full, inch=inch)


def check_names(calculator: Calculator, names: Iterable[str]) -> None:
    """Refuse an input that the calculator does not have: dropped, it would leave a plausible wrong answer."""
    known = [one.name for one in calculator.inputs]
    for name in names:
        if name not in known:
            message = _("'{calculator}' has no input '{name}'.")
            raise InputError(f"{message.format(calculator=calculator.name, name=name)} {hint(name, known)}")


def hint(name: str, known: Sequence[str]) -> str:
    """Suggest the known name that a mistyped one is nearest to, or list them all."""
    if nearest := get_close_matches(name.lower(), known, 1, 0.65):
        return _("Did you mean '{name}'?").format(name=nearest[0])
    return _("Choose from: {names}.").format(names=", ".join(known)) if known else _("It takes none.")


def check_bearing(designation: Designation, method: Method | None) -> None:
    """Refuse what is no bearing, and a kind whose row in ``seed/kinds.csv`` does not list the method.

    A number known only by its own sizes has no kind, and each calculator says what it can do with that.
    """
    if not designation.is_bearing:
        message = _("'{text}' is not a bearing number that rodcat knows. Try 'rodcat search'.")
        raise NotFoundError(message.format(text=designation.input[:80]))
    kind = designation.kind
    if method is None or kind is None or applies(method, kind):
        return
    # Scripts know this as bad input from the life calculators, and as "not tabulated" from the others.
    error: type[RodcatError] = InputError if method is Method.LIFE else NotFoundError
    raise error(_(_NOT_COVERED[method]).format(kind=kind_name(kind) if kind in kinds() else kind))


def _check_subject(calculator: Calculator, bearing: "Bearing | None") -> None:
    if bearing is None:
        if calculator.subject is Subject.BEARING:
            raise InputError(_("Name a bearing, such as 6205."))
    elif calculator.subject is Subject.NOTHING:
        raise InputError(_("'{calculator}' takes no bearing number.").format(calculator=calculator.name))
    else:
        check_bearing(bearing.designation, calculator.method)


def _is_size(text: str, designation: Designation) -> bool:
    """A bare 200 is a diameter here, though Fafnir and GOST write 6200 so; 608 stays a bearing."""
    found = _DIAMETER.fullmatch(text.strip())
    if not found:
        return False
    return bool(found["unit"] or found["inches"]) or designation.system not in ("metric", "inch_ball")
