"""A decoded number together with the figures that the catalog has for it."""

from dataclasses import dataclass

from rodcat.designation.model import Designation
from rodcat.reference.ratings import Rating


@dataclass(frozen=True, slots=True)
class Bearing:
    """The rating is of one bearing, even where the number is of a set."""

    designation: Designation  # with the user's own sizes, where there are any
    rating: Rating | None = None
    notes: tuple[str, ...] = ()  # to show with the rating: whose it is, what it assumes, or why there is none
    rating_maker: str | None = None  # the maker that an own rating was given for
    typical_figures: tuple[str, ...] = ()  # the fields of an own rating that the typical one filled in
