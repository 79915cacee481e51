"""A decoded bearing number."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Any, NamedTuple

from rodcat.designation.evidence import STRONG_EVIDENCE, Evidence
from rodcat.designation.features import Features
from rodcat.reference.kinds import Family

if TYPE_CHECKING:
    from rodcat.designation.tree import NumberTree

NO_FEATURES = Features()


class Status(StrEnum):
    OK = "ok"
    PARTIAL = "partial"
    AMBIGUOUS = "ambiguous"
    UNKNOWN = "unknown"


class Part(NamedTuple):
    """One piece of the number; ``start`` and ``end`` index the text as it was given."""

    text: str
    start: int
    end: int
    meaning: str
    source: str  # a key of seed/sources, or "unverified"
    role: str  # "series", "bore_code", "accessory", "unknown", or the code's slot ("closure", "cage", ...)


class BasicSplit(NamedTuple):
    """A standard basic number in its pieces: NU, 22 and 08. With no series or bore, only its type letters."""

    letters: str = ""
    series: str = ""
    bore: str = ""  # as written: 05, /22, the 8 of 608


@dataclass(frozen=True, slots=True)
class Designation:
    """What a text says about a bearing. Sizes are in mm, of one bearing, and None where not known."""

    input: str
    status: Status = Status.UNKNOWN
    family: str | None = None
    kind: str | None = None  # a row of seed/kinds.csv: the family, told more finely
    system: str | None = None  # the grammar that read it
    basic: str | None = None
    standard_basic: str | None = None  # one spelling for all makers: 61905 for 6905, 3205 for 5205
    series: str | None = None  # the basic number's type and series: 62, NU22, UCP, HK
    designation: str | None = None  # the number as typed, tidied, without the rest of the line
    maker: str | None = None
    d: float | None = None
    D: float | None = None
    B: float | None = None
    r_min: float | None = None
    size_source: str | None = None  # a source key; "plan" where only ISO 15 defines the size
    features: Features = NO_FEATURES
    parts: tuple[Part, ...] = ()
    unknown: tuple[str, ...] = ()
    ignored: tuple[str, ...] = ()
    key: str | None = None
    warnings: tuple[str, ...] = ()
    alternatives: tuple["Designation", ...] = ()  # other readings of the same number
    others: tuple["Designation", ...] = ()  # further bearings named in the same line
    equivalents: tuple[str, ...] = ()  # other numbers that the line gives for this same bearing
    accessories: tuple[str, ...] = ()  # sleeves and collars that come with it
    insert: str | None = None  # the metric insert whose rings an insert or a housed unit has
    mates: tuple[str, ...] = ()  # the cups that go with a lone cone, or the cones of a lone cup
    suggestions: tuple[str, ...] = ()
    only_mentioned: bool = False  # the line is an assembly or a part, which merely names this bearing
    # For rodcat's own use; they are not in the JSON.
    standard_split: BasicSplit = field(default=BasicSplit(), compare=False, repr=False)
    evidence: Evidence = field(default=Evidence.NONE, compare=False, repr=False)
    tree: "NumberTree | None" = field(default=None, compare=False, repr=False)
    doubtful_reading: str | None = field(default=None, compare=False, repr=False)  # the first suggestion

    @property
    def has_strong_evidence(self) -> bool:
        """More speaks for it than that a bare number happens to be a bearing's."""
        return bool(self.evidence & STRONG_EVIDENCE)

    @property
    def is_bearing(self) -> bool:
        return self.status is not Status.UNKNOWN and self.family != Family.ACCESSORY

    @property
    def set_width(self) -> float | None:
        """The width of the whole matched set, where that is its bearings' widths added up."""
        if self.B is None or self.features.set_size == 1 or self.family == Family.TAPERED_ROLLER:
            return None  # tapered pairs have spacers
        return None if any(part.role == "spacer" for part in self.parts) else self.B * self.features.set_size

    def as_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {
            "input": self.input,
            "status": self.status.value,
            "family": self.family,
            "kind": self.kind,
            "system": self.system,
            "basic": self.basic,
            "designation": self.designation,
            "maker": self.maker,
            "d": self.d,
            "D": self.D,
            "B": self.B,
            "set_width_mm": self.set_width,
            "r_min_mm": self.r_min,
            "size_source": self.size_source,
            "features": self.features.as_dict() if self.family else {},
            "parts": [
                {"text": text, "start": start, "end": end, "meaning": meaning, "source": source, "role": role}
                for text, start, end, meaning, source, role in self.parts
            ],
            "unknown": list(self.unknown),
            "ignored": list(self.ignored),
            "key": self.key,
            "warnings": list(self.warnings),
            "alternatives": [reading.as_dict() for reading in self.alternatives],
            "others": [other.as_dict() for other in self.others],
            "equivalents": list(self.equivalents),
            "accessories": list(self.accessories),
            "insert": self.insert,
            "mates": list(self.mates),
            "suggestions": list(self.suggestions),
            "only_mentioned": self.only_mentioned,
        }
