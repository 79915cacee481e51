"""The grease that a case names."""

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.reference.greases import LONGEST_NAME, Grease, GreaseNames
from rodcat.spelling import spelt

MOST_SUGGESTED = 3


def grease_names(case: Case) -> GreaseNames:
    return GreaseNames(case.table("greases"), case.table("arcanol"))


def case_grease(case: Case) -> Grease | None:
    """Return the grease that the ``grease`` input names, or refuse a name that is not known."""
    text = case.values.get("grease")
    if not text:
        return None
    if case.values.get("lubricant") == "oil":
        raise Typed(case).refusal("grease", _("The lubricant is given as oil. Leave out one or the other."))
    if grease := grease_names(case).named(text):
        return grease
    other_way = spelt(_("Or give its base oil's viscosity with {vg}.")) if "vg" in case.values else ""
    raise Typed(case).refusal("grease", f"{unknown_grease(text, case)} {other_way}".rstrip())


def grease_fails(case: Case) -> bool:
    """Say whether the named grease is outside its range of temperature, where its oil's viscosity is moot."""
    grease, temperature = case_grease(case), case.values.get("temp")
    return grease is not None and temperature is not None and not grease.works_at(temperature)


def unknown_grease(text: str, case: Case) -> str:
    """Say that a grease is not known, with the names nearest to it."""
    nearest = ", ".join(grease.name for grease in grease_names(case).nearest(text)[:MOST_SUGGESTED])
    message = _("'{text}' is not a grease that rodcat knows; 'rodcat table greases' lists them.")
    hint = _("Nearest: {names}.").format(names=nearest) if nearest else ""
    return f"{message.format(text=text[:LONGEST_NAME])} {hint}".rstrip()


def note_unverified(grease: Grease, working: Working) -> None:
    if not grease.verified:
        message = _("The figures of {grease} are unverified: check its data sheet.")
        working.assume(message.format(grease=grease.name), matters=True)
