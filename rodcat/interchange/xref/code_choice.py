"""Choosing the codes with which a maker says a set of features."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.features import Features
from rodcat.designation.key import service_features
from rodcat.designation.model import Designation
from rodcat.interchange.forms import MOUNTED, SEAL_FEATURES, NumberForm
from rodcat.interchange.xref.ranges import SeriesSpan
from rodcat.interchange.xref.styles import styles
from rodcat.reference.codes import Code, FeatureValue, codes, parse_settings
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import GENERIC

Setting = tuple[str, FeatureValue]
Options = frozenset[str]  # features, or single values such as arrangement=universal
MINIATURE_UNDER_MM = 10
PREFIX_MARK = "-"
# A cage may be guided otherwise than was asked, if there is no closer one: the comparison then says so.
_NEGOTIABLE = ("cage_guidance",)
_USUAL_GUIDANCE = ("cage_guidance", "rolling_elements")
# A code in one of these makes another design even if it sets no feature, as the C of 6205-C does.
_DESIGN_SLOTS = ("angle", "design", "cage", "closure", "ring", "material", "special")
_REPEATABLE_SLOTS = ("special", "material", "ring", "lubrication")


class Scope(NamedTuple):
    """All about a bearing's type and size that decides which codes go on it."""

    kind: str
    series: tuple[str, ...]  # in each spelling that a code's condition may use
    miniature: bool


def scope_of(bearing: Designation, form: NumberForm) -> Scope:
    series = (bearing.series or "", form.type + form.series, form.type)
    return Scope(form.kind, series, bearing.d is not None and bearing.d < MINIATURE_UNDER_MM)


@cache
def vocabulary(maker: str, kind: str) -> tuple[Code, ...]:
    """Return the codes that a maker writes on a kind of bearing, the ones it prefers first."""
    groups = kinds()[kind].groups
    prefers = {name.removeprefix(f"{kind}:") for name in styles()[maker].prefers}
    own = [code for code in _codes_by_maker()[maker] if not groups.isdisjoint(code.applies_to.split())]
    lacking = prefers - {code.code for code in own}
    shared = [
        code
        for code in _codes_by_maker()[GENERIC]
        if code.code in lacking and not groups.isdisjoint(code.applies_to.split())
    ]
    return tuple(sorted(own + shared, key=lambda code: code.code not in prefers))


@cache
def _codes_by_maker() -> dict[str, list[Code]]:
    found: dict[str, list[Code]] = {}
    for code in codes():
        found.setdefault(code.maker, []).append(code)
    return found


@cache
def _nearest() -> dict[Setting, list[Setting]]:
    def setting(feature: str, value: str) -> Setting:
        return parse_settings(f"{feature}={value}")[0]

    return {
        setting(row["feature"], row["value"]): [
            setting(row["feature"], one) for one in row["instead"].split()
        ]
        for row in seed.rows("interchange/nearest")
    }


def settings_of(features: Features) -> set[Setting]:
    stated = {
        (name, value) for name, value in features._asdict().items() if name != "special" and value is not None
    }
    return stated | {("special", name) for name in features.special}


@lru_cache(maxsize=1024)
def codes_for(maker: str, scope: Scope) -> tuple[Code, ...]:
    return tuple(code for code in vocabulary(maker, scope.kind) if not code.only or _suits(code, scope))


def _suits(code: Code, scope: Scope) -> bool:
    conditions = code.conditions()
    if "series" in conditions and set(scope.series).isdisjoint(conditions["series"]):
        return False
    # A code for the cone or the cup alone has no place on the pair.
    return "part" not in conditions and (scope.miniature or "miniature" not in conditions)


def named_codes(names: str, offered: Sequence[Code]) -> list[Code]:
    """Look up codes written like ``HR- J``, where the hyphen marks a prefix."""
    found = []
    for name in names.split():
        wanted = (name.removesuffix(PREFIX_MARK), "prefix" if name.endswith(PREFIX_MARK) else "suffix")
        # Of two meanings, such as a cage and a preload, the range means the one that needs no neighbour.
        rows = [code for code in offered if (code.code, code.position) == wanted]
        found += sorted(rows, key=lambda code: "after" in code.conditions())[:1]
    return found


def is_offered(setting: Setting, offered: Iterable[Code]) -> bool:
    return any(setting in code.settings() for code in offered)


def is_option(code: Code, options: Options) -> bool:
    """Tell whether a design that is listed stays so with this code added."""
    if not code.features:
        return code.slot not in _DESIGN_SLOTS
    return all(name in options or f"{name}={value}" in options for name, value in code.settings())


@lru_cache(maxsize=4096)
def chosen_codes(
    features: Features, scope: Scope, made: SeriesSpan, maker: str, options: Options | None = None
) -> tuple[Code, ...]:
    """Return, in the maker's order, the range's own codes and those that bring it nearest to the features."""
    wanted, written = made.wanted(features), codes_for(maker, scope)
    chosen, usual = named_codes(made.always, written), named_codes(made.usual, written)
    open_features = (_in_service(scope.kind, wanted) | _stated(usual)) - (_stated(chosen) - {"special"})
    offered = [code for code in written if _is_relevant(code, open_features, wanted.set_size)]
    if options is not None:
        offered = [code for code in offered if is_option(code, options)]
    present = {*settings_of(Features()), *parse_settings(made.implied)}
    asked = {_available(setting, present, offered) for setting in settings_of(wanted)}
    present.update(*(code.settings() for code in chosen))
    missing = {setting for setting in asked - present if setting[0] in open_features}
    while useful := [
        code for code in (*usual, *offered) if _adds(code, missing) and _fits(code, asked, chosen)
    ]:
        best = max(useful, key=lambda code: _merit(code, missing, asked))
        chosen.append(best)
        missing -= set(best.settings())
    chosen += [code for code in usual if _stated(chosen).isdisjoint(_stated([code]))]
    return tuple(_readable(styles()[maker].ordered(chosen)))


def _is_relevant(code: Code, open_features: set[str], set_size: int) -> bool:
    """A set of four is not a pair: without a code of its own it is made up of universal bearings."""
    says_one = any(name in code.features for name in open_features)  # far quicker than parsing every code
    return says_one and dict(code.settings()).get("set_size") in (None, set_size)


def _stated(written: Iterable[Code]) -> set[str]:
    return {name for code in written for name, _value in code.settings()}


def _in_service(kind: str, wanted: Features) -> set[str]:
    names = set(service_features(kind, wanted))
    return names - SEAL_FEATURES if kind in MOUNTED else names


def _readable(ordered: Sequence[Code]) -> Iterator[Code]:
    """Leave out any code that would mean something else where it has come to stand."""
    previous = None
    for code in ordered:
        if code.position == "suffix":
            after = code.conditions().get("after") if code.only else None
            if after and previous not in after:
                continue
            previous = code.slot
        yield code


def _available(setting: Setting, present: set[Setting], offered: Sequence[Code]) -> Setting:
    if setting in present:
        return setting
    choices = (setting, *_nearest().get(setting, ()))
    return next((choice for choice in choices if is_offered(choice, offered)), setting)


def _adds(code: Code, missing: set[Setting]) -> bool:
    return any(name not in _NEGOTIABLE for name, _value in missing.intersection(code.settings()))


def _fits(code: Code, asked: set[Setting], chosen: Sequence[Code]) -> bool:
    if "#" in code.code or code.slot == "spacer":
        return False  # its value is the maker's to give
    if code.slot not in _REPEATABLE_SLOTS and any(
        (code.slot, code.position) == (other.slot, other.position) for other in chosen
    ):
        return False
    stated = {name for name, _value in asked} | {"special"}
    return all(
        (name, value) in asked or name not in stated or name in _NEGOTIABLE for name, value in code.settings()
    )


def _merit(code: Code, missing: set[Setting], asked: set[Setting]) -> tuple[int, ...]:
    """A set's own code goes first, and then none that repeats it: SKF writes P4ADGA, not GA/P4ADG."""
    settings = set(code.settings())
    names_set = any(name == "set_size" for name, _value in settings & missing)
    repeats = any(name == "arrangement" for name, _value in settings - missing)
    return len(settings & missing), names_set, not repeats, -len(settings - asked - {_USUAL_GUIDANCE})
