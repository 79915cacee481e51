"""Another maker's number for a bearing, and whether one bearing can replace another."""

from rodcat.interchange.comparison.pair import Comparison, compare
from rodcat.interchange.model import Advice, Difference, Verdict
from rodcat.interchange.xref.equivalents import Equivalent, equivalents
from rodcat.interchange.xref.styles import target_makers

__all__ = [
    "Advice",
    "Comparison",
    "Difference",
    "Equivalent",
    "Verdict",
    "compare",
    "equivalents",
    "target_makers",
]
