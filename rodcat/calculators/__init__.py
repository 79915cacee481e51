"""Calculators, each declared once for the command line, the TUI and JSON."""
