"""`rodcat calc mix`: whether one grease or oil may go in after another."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.greases import grease_names, note_unverified, unknown_grease
from rodcat.calculators.common.inputs import GREASE
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.errors import NotFoundError
from rodcat.language import N_, _
from rodcat.reference.greases import BASE_OILS, THICKENERS, Grease
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.text import folded

_SAME_WORDS = {"aluminum": "aluminium", "sulfonate": "sulphonate", "clay": "bentonite", "urea": "polyurea"}
_SOAPS = {"lithium-calcium": ("lithium", "calcium")}
_THICKENER_TABLES = ("grease-mixing", "soap-mixing", "thickener-mixing", "motor-mixing")
_SOURCE_NAMES = {"fag-lubrication": "FAG", "koyo-manual": "Koyo", "S6": "SKF", "siemens-xp": "Siemens"}
ONE_GRADE = 1.65  # ISO grades step by half, and each spans a tenth either way
_GREASE_HELP = N_("A thickener, such as lithium or polyurea, or a grease's name, such as Polyrex EM.")
# From worst to best; the worst of thickener and oil decides.
_ANSWERS = {"no": N_("no"), None: N_("not tabulated"), "test": N_("test first"), "yes": N_("yes")}
_ADVICE = {
    "no": N_("They do not mix. Clean the bearing, or flush it well and relubricate again soon."),
    "test": N_("They often mix, but not always. Ask the maker, or try a sample first."),
    "yes": N_("They generally mix. The mixture may still be poorer than either."),
}


class Side(NamedTuple):
    """What is known of one side: its thickener, its base oil, and the product where one is named."""

    thickener: str | None
    oil: str | None
    product: Grease | None


def _compute(case: Case) -> Sheet:
    working, typed = Working(case), Typed(case)
    if case["grease"] and case["new"]:
        raise typed.refusal("grease", spelt(_("It is another name for {new}. Give one of them.")))
    old, new = _named(case, "old", "old_oil"), _named(case, "grease" if case["grease"] else "new", "new_oil")
    _check_pairs(case, old, new)
    same_product = old.product is not None and old.product == new.product
    parts = {}
    if old.thickener and new.thickener:
        parts["thickeners"] = _safest(old.thickener, new.thickener, _THICKENER_TABLES, working)
    if old.oil and new.oil:
        parts["oils"] = _safest(old.oil, new.oil, ("oil-mixing",), working)
    if old.product and new.product and not same_product:
        parts["viscosities"] = _viscosities_mix(old.product, new.product, working)
    worst = "yes" if same_product else _worst(parts.values())
    if worst is None:
        raise NotFoundError(_("No table rates this pair. Take it that they do not mix, or ask their makers."))
    working.results.update(mixes=worst, **parts)
    working.answer(_("They mix"), _(_ANSWERS[worst]))
    _show_parts(old, new, parts, working)
    working.verdict(_("It is the same grease.") if same_product else _(_ADVICE[worst]), worst == "yes")
    if old.thickener and new.thickener and not same_product:
        _note_greases(old, new, parts, working)
    return working.sheet()


def _named(case: Case, name: str, oil_name: str) -> Side:
    text, oil = case[name], case[oil_name]
    if not text:
        return Side(None, oil, None)
    for key, label in THICKENERS.items():
        if _words(text) in map(_words, (key, label, _(label))):
            return Side(key, oil, None)
    if product := grease_names(case).named(text):
        return Side(product.thickener, oil or product.base_oil or None, product)
    choices = _("Or give a thickener: {choices}.").format(choices=", ".join(THICKENERS))
    raise Typed(case).refusal(name, f"{unknown_grease(text, case)} {choices}")


def _words(thickener: str) -> set[str]:
    words = (_SAME_WORDS.get(word, word) for word in re.findall(r"[a-z\d]+", folded(thickener)))
    return set(words) - {"soap", "jabon", "de"}


def _check_pairs(case: Case, old: Side, new: Side) -> None:
    typed, both = Typed(case), _("Name both: the one in use and the one to add.")
    if bool(old.thickener) != bool(new.thickener):
        raise typed.refusal("new" if old.thickener else "old", both)
    if (case["old_oil"] or case["new_oil"]) and not (old.oil and new.oil):
        raise typed.refusal("new_oil" if old.oil else "old_oil", both)
    if not (old.thickener or old.oil):
        raise typed.refusal("old", spelt(_("Name two thickeners, two oils ({old_oil}, {new_oil}), or both.")))


def _opinions(old: str, new: str, table_names: tuple[str, ...], case: Case) -> dict[str, str]:
    """Return each source's answer, by its key. A mixed soap is rated as the worse of its two."""
    opinions: dict[str, str] = {}
    for listed in map(case.table, table_names):
        rows = [row for row in listed.rows if row["in_bearing"] in _SOAPS.get(old, (old,))]
        answers = [row.get(one.replace("-", "_")) for row in rows for one in _SOAPS.get(new, (new,))]
        if known := [str(answer) for answer in answers if answer]:
            opinions[listed.entry.source] = min(known, key=list(_ANSWERS).index)
    return opinions


def _safest(old: str, new: str, table_names: tuple[str, ...], working: Working) -> str | None:
    """Return the most cautious answer that any source gives, and say where they disagree."""
    opinions = _opinions(old, new, table_names, working.case)
    working.cite(*opinions)
    if old == new:
        return "yes"
    if len(set(opinions.values())) > 1:
        views = "; ".join(
            f"{_SOURCE_NAMES.get(key, key)}: {_(_ANSWERS[view])}" for key, view in opinions.items()
        )
        working.warn(_("The sources disagree, so this is the safe answer. {views}.").format(views=views))
    return _worst(opinions.values())


def _worst(answers: Iterable[str | None]) -> str | None:
    return min(answers, key=list(_ANSWERS).index, default=None)


def _viscosities_mix(old: Grease, new: Grease, working: Working) -> str:
    """Schaeffler mixes greases of one NLGI class only, with base oils within one ISO grade."""
    thinner, thicker = sorted((old.nu40, new.nu40))
    alike = thicker / thinner <= ONE_GRADE and bool(set(old.nlgi.split("–")) & set(new.nlgi.split("–")))
    if not alike:
        working.warn(_("They differ in NLGI class, or by more than one ISO grade of base oil."))
    return "yes" if alike else "test"


def _show_parts(old: Side, new: Side, parts: dict[str, str | None], working: Working) -> None:
    for label, side in ((_("In the bearing"), old), (_("To add"), new)):
        if side.product:
            working.answer(label, side.product.name, side.product._replace(base_oil=side.oil or "").makeup)
            working.cite(side.product.source)
            note_unverified(side.product, working)
    if "thickeners" in parts and "oils" in parts:
        working.answer(_("Their thickeners"), _(_ANSWERS[parts["thickeners"]]))
        working.answer(_("Their base oils"), _(_ANSWERS[parts["oils"]]))


def _note_greases(old: Side, new: Side, parts: dict[str, str | None], working: Working) -> None:
    opinions = _opinions(new.thickener or "", old.thickener or "", _THICKENER_TABLES, working.case)
    reverse = "yes" if old.thickener == new.thickener else _worst(opinions.values())
    working.results["thickeners_reversed"] = reverse
    if reverse != parts["thickeners"]:
        message = _("The order matters. For the thickeners the other way round, the answer is: {answer}.")
        working.warn(message.format(answer=_(_ANSWERS[reverse])))
    mixes = working.results["mixes"] != "no"
    if "oils" not in parts:
        message = _("The base oils are assumed to mix. To check them, give {old_oil} and {new_oil}.")
        working.assume(spelt(message), matters=mixes)
    if "viscosities" not in parts:
        message = _("Both are assumed to be of one NLGI class, with base oils within one ISO grade.")
        working.assume(message, matters=mixes)
    working.cite("F28")


MIX = Calculator(
    name="mix",
    title=N_("Mixing lubricants"),
    summary=N_("Whether a grease or oil may be added to the one in use."),
    subject=Subject.NOTHING,
    inputs=(
        Input("old", N_("Grease in the bearing"), form=Form.TEXT, help=_GREASE_HELP),
        Input("new", N_("Grease to add"), form=Form.TEXT, help=_GREASE_HELP),
        Input("old_oil", N_("Oil or base oil in use"), form=Form.CHOICE, choices=BASE_OILS),
        Input("new_oil", N_("Oil or base oil to add"), form=Form.CHOICE, choices=BASE_OILS),
        replace(GREASE, help=N_("In place of {new}."), advanced=True),
    ),
    compute=_compute,
    examples=(
        "--old lithium --new polyurea",
        "--old 'Polyrex EM' --new 'LGMT 2'",
        "--old-oil mineral --new-oil polyglycol",
    ),
)
