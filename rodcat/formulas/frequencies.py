"""The frequencies at which a flaw in a bearing is rolled over."""

import math
from typing import NamedTuple


class DefectOrders(NamedTuple):
    """Each frequency as a multiple of the turning ring's speed."""

    bpfo: float  # elements passing a spot on the outer raceway
    bpfi: float  # elements passing a spot on the inner raceway
    bsf: float  # an element turning on its own axis; a flaw on it strikes twice a turn
    ftf: float  # the cage


def defect_orders(
    elements: int, element_mm: float, pitch_mm: float, angle_deg: float = 0, outer_turns: bool = False
) -> DefectOrders:
    """Return the orders of Z elements of diameter Dw on a pitch circle Dpw, rolling without slip.

    With γ = Dw·cos α/Dpw: BPFO = Z·(1 − γ)/2, BPFI = Z·(1 + γ)/2, BSF = Dpw·(1 − γ²)/(2·Dw), and
    FTF = (1 − γ)/2, or (1 + γ)/2 where the outer ring turns (SNFA's general catalogue). For Dw < Dpw.

    >>> round(defect_orders(9, 7.94, 39.04).bpfo, 3)
    3.585
    """
    if not 0 < element_mm < pitch_mm:
        raise ValueError("the pitch circle must be larger than a rolling element")
    ratio = element_mm / pitch_mm * math.cos(math.radians(angle_deg))
    return DefectOrders(
        elements * (1 - ratio) / 2,
        elements * (1 + ratio) / 2,
        pitch_mm / (2 * element_mm) * (1 - ratio**2),
        (1 + ratio if outer_turns else 1 - ratio) / 2,
    )
