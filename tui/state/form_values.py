"""What has been typed into forms, and which of it goes on to another form or bearing."""

from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rodcat.calculators.framework.declaration import Input
    from rodcat.designation.model import Designation

# The inputs that describe the machine and its lubricant. Any other stays with the bearing that it was
# typed for, so that a new input can never put one bearing's figure into another's result.
OF_THE_MACHINE = frozenset(
    {
        *("fr", "fa", "fr_min", "fa_min", "fr_a", "fr_b", "load", "span", "step", "swing", "shock", "rpm"),
        *("machine", "hours", "reliability", "service", "s0", "method", "rotating"),
        *("dust", "vibration", "airflow", "vertical", "application", "daily_hours", "wet", "supply"),
        *("temp", "warmer", "above_ambient", "shaft_temp", "ambient", "coldest", "oil_inlet"),
        *("lubricant", "grease", "vg", "vi", "nu", "nu100", "nu_cold", "ec", "cleanliness", "ep", "kappa"),
    }
)


class TypedValues:
    def __init__(self) -> None:
        self._texts: dict[Hashable, str] = {}
        self._duty: dict[str, str] = {}

    def set_duty(self, duty: Iterable[tuple[str, str]]) -> None:
        """Put a machine's own figures, by input, over what was typed, while its position is chosen."""
        self._duty = dict(duty)

    def keep(self, one: "Input", bearing: "Designation | None", text: str) -> None:
        if one.name in self._duty:
            self._duty[one.name] = text
        else:
            self._texts[_place(one, bearing)] = text

    def of(self, inputs: Iterable["Input"], bearing: "Designation | None") -> dict[str, str]:
        texts = ((one, self._duty.get(one.name, self._texts.get(_place(one, bearing), ""))) for one in inputs)
        return {one.name: text if not one.choices or text in one.choices else "" for one, text in texts}


def _place(one: "Input", bearing: "Designation | None") -> Hashable:
    # The label is part of it: "fa" is a load in one form and a preload in another.
    owner = None if one.name in OF_THE_MACHINE or not bearing else (bearing.designation, bearing.maker)
    return one.name, one.label, one.form, owner
