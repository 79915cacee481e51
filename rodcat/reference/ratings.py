"""Typical load ratings, speeds and calculation factors."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from rodcat import seed


@dataclass(frozen=True, slots=True)
class Rating:
    """One size and design. Typical figures are medians over makers; ``own`` marks the user's."""

    kind: str
    basic: str
    design: str = ""
    makers: int | None = None
    C_kN: float | None = None
    C_min_kN: float | None = None
    C_max_kN: float | None = None
    C0_kN: float | None = None
    C0_min_kN: float | None = None
    C0_max_kN: float | None = None
    Cu_kN: float | None = None
    f0: float | None = None
    e: float | None = None
    Y: float | None = None
    Y1: float | None = None
    Y2: float | None = None
    Y0: float | None = None
    n_ref_rpm: float | None = None
    n_lim_rpm: float | None = None
    n_grease_rpm: float | None = None
    n_oil_rpm: float | None = None
    n_sealed_rpm: float | None = None
    mass_kg: float | None = None
    source: str = ""
    own: bool = False

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


def typical_ratings() -> Iterator[Rating]:
    for kind in seed.names("ratings"):
        for row in seed.rows(f"ratings/{kind}"):
            basic, design, makers = row.pop("basic"), row.pop("design", ""), int(row.pop("makers"))
            source = row.pop("source")
            figures: dict[str, Any] = {name: float(cell) for name, cell in row.items() if cell}
            yield Rating(kind, basic, design, makers, source=source, **figures)
