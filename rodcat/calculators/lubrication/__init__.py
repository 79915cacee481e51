"""Grease, oil, friction and heat calculators."""

CALCULATORS: dict[str, str] = {}
