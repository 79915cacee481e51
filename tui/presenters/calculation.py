"""Running a calculator for a form: the sheet, each field's fault, and what stands in for blanks."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from rodcat.calculators.calculation import calculate
from rodcat.calculators.framework.declaration import Calculator, Input
from rodcat.calculators.framework.input_reading import read_input
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.sheets.figures import dimensions, rounded
from rodcat.sheets.model import Facts, Note, Sheet, Span
from rodcat.spelling import needed_message

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog


class Outcome(NamedTuple):
    sheet: Sheet
    faults: Mapping[str, str]
    stand_ins: Mapping[str, str]


def form_outcome(
    calculator: Calculator,
    texts: Mapping[str, str],
    designation: Designation | None,
    catalog: "Catalog",
    full: bool = False,
    inch: bool = False,
) -> Outcome:
    bearing = catalog.bearing(designation) if designation else None
    stand_ins = {one.name: _stand_in(one, bearing) for one in calculator.inputs}
    errors: list[InputError | NotFoundError] = []
    for one in calculator.inputs:  # a run would stop at the first
        try:
            read_input(one, texts[one.name])
        except InputError as error:
            errors.append(error)
    if not errors:
        try:
            answer = calculate(
                calculator.name, bearing, maker=None, catalog=catalog, full=full, inch=inch, **texts
            )
            return Outcome(answer.sheet, {}, stand_ins)
        except (InputError, NotFoundError) as error:
            errors.append(error)
    sheet, faults, needed = _refusal(calculator, texts, bearing, errors)
    return Outcome(sheet, faults, {name: text or needed.get(name, "") for name, text in stand_ins.items()})


def _refusal(
    calculator: Calculator,
    texts: Mapping[str, str],
    bearing: "Bearing | None",
    errors: list[InputError | NotFoundError],
) -> Outcome:
    """No figures are shown beside a fault: the last good ones would pass for this case's."""
    inputs = {one.name: one for one in calculator.inputs}
    faults, needed, messages = {}, {}, []
    for error in errors:
        message = str(error)
        one = inputs.get(error.field or "") if isinstance(error, InputError) else None
        if one and not texts[one.name].strip():
            faults[one.name], needed[one.name] = "", _("needed")
            if message == needed_message(_(one.label), one.name):
                message = _("Fill in “{label}”. Tab moves through the form.").format(label=_(one.label))
        elif one and isinstance(error, InputError):
            # A field is narrow, so it has the first sentence and the sheet has them all.
            faults[one.name] = "".join(error.reason.partition(". ")[:2]).rstrip()
        messages.append((Span("!", "warning"), Span(message, "warning")))
    title = [Span(_(calculator.title), "strong")]
    if bearing:
        named = bearing.designation
        title.append(Span(f"    {named.designation}    {dimensions(named.d, named.D, named.B)}"))
    return Outcome(
        Sheet(tuple(title), (Facts(tuple(messages)), Note(Span(_(calculator.summary), "dim")))),
        faults,
        needed,
    )


def _stand_in(one: Input, bearing: "Bearing | None") -> str:
    prefilled = one.prefill(bearing) if bearing and one.prefill else None
    value = one.default if prefilled is None else prefilled
    if value is None:
        return ""
    return _(one.choices.get(value, value)) if isinstance(value, str) else rounded(value, 6)
