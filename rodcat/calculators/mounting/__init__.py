"""Clearance, tolerance, fit and mounting calculators."""

CALCULATORS: dict[str, str] = {}
