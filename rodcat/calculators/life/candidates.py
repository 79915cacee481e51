"""Finding the catalog's bearings that meet a demand, smallest first."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from rodcat.calculators.common import axial_limits, verdicts
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.loads import FOUR_POINT_LEAST_AXIAL, Loading, equivalent_loads
from rodcat.calculators.common.ratings import rate
from rodcat.calculators.common.speed_limits import check_speed, speed_limit
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.catalog import Bearing
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.formulas import life
from rodcat.reference.kinds import Kind, Method, applies, kinds
from rodcat.reference.ratings import Rating
from rodcat.reference.sizes import Size, size_of
from rodcat.units import same_size


class Demand(NamedTuple):
    """What a bearing must do. ``hours`` is the L10 needed, with the reliability allowed for."""

    radial_n: float
    axial_n: float
    speed_rpm: float
    hours: float
    derating: float


class Candidate(NamedTuple):
    size: Size
    rating: Rating
    loading: Loading
    hours: float


def candidates(case: Case, demand: Demand) -> Iterator[Candidate]:
    """Yield by size, reading a number only once its size and rating leave it a chance."""
    # A size that only one maker rates may be hard to buy, so it is no first choice.
    rated, resolve = case.catalog.ratings(common=True), case.catalog.resolver()
    numbers = {(size.kind, size.basic) for size, _rating in rated}
    rated.sort(key=lambda pair: (pair[0].D or 0, pair[0].B or 0, pair[1].C_kN or 0, pair[0].basic))
    for listed_size, rating in rated:
        if not (_fits(case, listed_size) and _may_last(case, rating, demand)):
            continue
        size = _able_to_locate(listed_size) if demand.axial_n else listed_size
        designation = _designation(size, resolve)
        # 30306D is 31306 by another name, and `life` takes that one's rating for both.
        twin = designation.standard_basic != size.basic and (size.kind, designation.standard_basic) in numbers
        if not twin and (candidate := _tried(case, size, rating, designation, demand)):
            yield candidate


def _fits(case: Case, size: Size) -> bool:
    if not (size.d and size.D and size.B and applies(Method.LIFE, size.kind)):
        return False
    return (
        case["type"] in (None, kinds()[size.kind].family)
        and same_size(size.d, case["bore"] or size.d)
        and size.d >= (case["min_bore"] or 0)
        and (case["max_outside"] or math.inf) >= size.D
        and (case["max_width"] or math.inf) >= size.B
    )


def _may_last(case: Case, rating: Rating, demand: Demand) -> bool:
    """P is never below Fr, nor below a third of Fa, so a rating too low for those needs no closer look."""
    groups = kinds()[rating.kind].groups
    if "thrust" in groups and demand.radial_n > demand.axial_n:
        return False
    speeds = (rating.n_grease_rpm, rating.n_oil_rpm, rating.n_ref_rpm, rating.n_lim_rpm)
    if demand.speed_rpm > max(filter(None, speeds), default=math.inf):
        return False
    least_load = max(demand.radial_n, demand.axial_n / 3) * (case["shock"] or 1)
    needed = life.required_rating(
        least_load, demand.speed_rpm, demand.hours, life.life_exponent("roller" in groups)
    )
    return 1000 * (rating.C_kN or 0) * demand.derating >= needed


def _able_to_locate(size: Size) -> Size:
    """An NU takes no axial load, but the NJ of its size does, with the same rating."""
    return size_of(size.kind, re.sub(r"^NU(?=\d)", "NJ", size.basic)) or size


def _designation(size: Size, resolve: Callable[[str], Designation]) -> Designation:
    """Read a listed number as the kind that it is listed under: 108 may also be read as a 6008."""
    likeliest = resolve(size.basic)
    readings = (one for one in (likeliest, *likeliest.alternatives) if one.kind == size.kind)
    reading = next(readings, Designation(size.basic, kind=size.kind, basic=size.basic))
    return replace(reading, family=kinds()[size.kind].family, d=size.d, D=size.D, B=size.B)


def _tried(
    case: Case, size: Size, rating: Rating, designation: Designation, demand: Demand
) -> Candidate | None:
    scratch = Working(case)  # one bearing's remarks are not the list's
    try:
        rated = rate(CaseBearing(Bearing(designation, rating), Typed(case)), scratch)
        check_speed(rated, demand.speed_rpm)
        loading = equivalent_loads(rated, demand.radial_n, demand.axial_n, scratch)
    except InputError:  # it cannot carry these loads
        return None
    capacity = rated.need("c") * demand.derating
    hours = life.life_hours(life.rating_life(capacity, loading.p, rated.exponent), demand.speed_rpm)
    safety = verdicts.required_static_safety(rated.typed, rated.roller, rated.kind)
    holding = axial_limits.axial_limit(loading, demand.speed_rpm)
    will_do = (
        hours >= demand.hours
        and loading.p < capacity / 2
        and (holding is None or loading.fa <= (holding.force_n or 0))
        and (rated.c0 or 0) >= safety * loading.p0
        and demand.speed_rpm <= (greatest_speed(rated) or math.inf)
        and (rated.kind != Kind.FOUR_POINT_CONTACT or loading.fa >= FOUR_POINT_LEAST_AXIAL * loading.fr)
    )
    return Candidate(size, rating, loading, hours) if will_do else None


def greatest_speed(rated: CaseBearing) -> float | None:
    limit = speed_limit(rated, rated.typed.get("lubricant") == "oil")
    return limit.rpm if limit else None
