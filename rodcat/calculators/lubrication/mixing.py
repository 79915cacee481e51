"""`rodcat calc mix`: whether one grease or oil may go in after another."""

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.errors import NotFoundError
from rodcat.language import N_, _
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt

_THICKENERS = {
    "lithium": N_("lithium soap"),
    "lithium-complex": N_("lithium complex"),
    "sodium": N_("sodium soap"),
    "sodium-complex": N_("sodium complex"),
    "calcium": N_("calcium soap"),
    "calcium-complex": N_("calcium complex"),
    "barium-complex": N_("barium complex"),
    "aluminium": N_("aluminium soap"),
    "aluminium-complex": N_("aluminium complex"),
    "bentonite": N_("bentonite"),
    "polyurea": N_("polyurea"),
}
_OILS = {
    "mineral": N_("mineral"),
    "pao": N_("PAO"),
    "ester": N_("ester"),
    "polyglycol": N_("polyglycol"),
    "methyl-silicone": N_("methyl silicone"),
    "phenyl-silicone": N_("phenyl silicone"),
    "polyphenyl-ether": N_("polyphenyl ether"),
    "perfluoropolyether": N_("perfluoropolyether"),
}
# From worst to best; the worst of thickener and oil decides.
_ANSWERS = {"no": N_("no"), None: N_("not tabulated"), "test": N_("test first"), "yes": N_("yes")}
_ADVICE = {
    "no": N_("They do not mix. Clean the bearing, or flush it well and relubricate again soon."),
    "test": N_("They often mix, but not always. Ask the maker, or try a sample first."),
    "yes": N_("They generally mix. The mixture may still be poorer than either."),
}


def _compute(case: Case) -> Sheet:
    working = Working(case)
    greases, oils = _pair(case, "old", "new"), _pair(case, "old_oil", "new_oil")
    if not greases and not oils:
        raise Typed(case).refusal(
            "old", spelt(_("Name two thickeners, two oils ({old_oil}, {new_oil}), or both."))
        )
    parts = {}
    if greases:
        parts["thickeners"] = _look_up(*greases, ("grease-mixing", "soap-mixing"), working)
    if oils:
        parts["oils"] = _look_up(*oils, ("oil-mixing",), working)
    worst = min(parts.values(), key=list(_ANSWERS).index)
    if worst is None:
        raise NotFoundError(_("No table rates this pair. Take it that they do not mix, or ask their makers."))
    working.results.update(mixes=worst, **parts)
    working.answer(_("They mix"), _(_ANSWERS[worst]))
    if len(parts) > 1:
        working.answer(_("Their thickeners"), _(_ANSWERS[parts["thickeners"]]))
        working.answer(_("Their base oils"), _(_ANSWERS[parts["oils"]]))
    working.verdict(_(_ADVICE[worst]), worst == "yes")
    if greases:
        _note_greases(greases, parts["thickeners"], bool(oils), working)
    return working.sheet()


def _pair(case: Case, old: str, new: str) -> tuple[str, str] | None:
    if bool(case[old]) != bool(case[new]):
        raise Typed(case).refusal(
            new if case[old] else old, _("Name both: the one in use and the one to add.")
        )
    return (case[old], case[new]) if case[old] else None


def _look_up(old: str, new: str, table_names: tuple[str, ...], working: Working) -> str | None:
    """Return the answer of the first table that has the pair."""
    for listed in map(working.case.table, table_names):
        for row in listed.rows:
            if row["in_bearing"] == old and (answer := row.get(new.replace("-", "_"))):
                working.cite(listed.entry.source)
                return str(answer)
    return None


def _note_greases(greases: tuple[str, str], answer: str | None, oils_known: bool, working: Working) -> None:
    old, new = greases
    reverse = _look_up(new, old, ("grease-mixing", "soap-mixing"), working)
    working.results["thickeners_reversed"] = reverse
    if reverse != answer:
        message = _("The order matters. For the thickeners the other way round, the answer is: {answer}.")
        working.warn(message.format(answer=_(_ANSWERS[reverse])))
    if not oils_known:
        working.assume(
            spelt(_("The base oils are assumed to mix. To check them, give {old_oil} and {new_oil}."))
        )
    working.assume(_("Both are assumed to be of one NLGI class, with base oils within one ISO grade."))
    working.cite("F28")


MIX = Calculator(
    name="mix",
    title=N_("Mixing lubricants"),
    summary=N_("Whether a grease or oil may be added to the one in use."),
    subject=Subject.NOTHING,
    inputs=(
        Input("old", N_("Thickener in the bearing"), form=Form.CHOICE, choices=_THICKENERS),
        Input("new", N_("Thickener to add"), form=Form.CHOICE, choices=_THICKENERS),
        Input("old_oil", N_("Oil or base oil in use"), form=Form.CHOICE, choices=_OILS),
        Input("new_oil", N_("Oil or base oil to add"), form=Form.CHOICE, choices=_OILS),
    ),
    compute=_compute,
    examples=("--old lithium --new polyurea", "--old-oil mineral --new-oil polyglycol"),
)
