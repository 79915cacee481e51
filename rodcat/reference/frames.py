"""Which frame an insert for an inch shaft is made in."""

from fractions import Fraction

# Each frame's bore in mm, and its largest shaft in sixteenths (Timken engineering manual; FYH above 60 mm).
_LARGEST_SHAFTS = {17: 11, 20: 12, 25: 16, 30: 19, 35: 23, 40: 25, 45: 28, 50: 31, 55: 35, 60: 39, 65: 41}
_LARGEST_SHAFTS |= {70: 44, 75: 48}
_SMALLEST_SHAFT = Fraction(1, 2)
_FRAME_STEP_MM = 5


def frame_bore_mm(shaft: Fraction, small_frame: bool = False) -> int | None:
    """Return the metric bore of the frame that usually holds an inch shaft, or of the one below it.

    >>> frame_bore_mm(Fraction(5, 4)), frame_bore_mm(Fraction(5, 4), True), frame_bore_mm(Fraction(4))
    (35, 30, None)
    """
    frames = (bore for bore, largest in _LARGEST_SHAFTS.items() if _SMALLEST_SHAFT <= shaft <= largest / 16)
    return next((bore - _FRAME_STEP_MM * small_frame for bore in frames), None)
