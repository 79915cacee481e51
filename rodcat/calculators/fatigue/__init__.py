"""Load and life calculators."""

CALCULATORS: dict[str, str] = {}
