"""A decoded number together with the figures that the catalog has for it."""

from dataclasses import dataclass
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.reference.ratings import Rating


class Geometry(NamedTuple):
    """A bearing's inside, as the user gave it. None is shipped: it differs from maker to maker."""

    given_for: str  # the number and maker that the user's row names
    z: float | None = None  # rolling elements in one row
    dw_mm: float | None = None
    dpw_mm: float | None = None
    angle_deg: float | None = None


@dataclass(frozen=True, slots=True)
class Bearing:
    """The rating is of one bearing, even where the number is of a set."""

    designation: Designation  # with the user's own sizes, where there are any
    rating: Rating | None = None
    notes: tuple[str, ...] = ()  # to show with the rating: whose it is, what it assumes, or why there is none
    rating_maker: str | None = None  # the maker that an own rating was given for
    typical_figures: tuple[str, ...] = ()  # the fields of an own rating that the typical one filled in
    geometry: Geometry | None = None
