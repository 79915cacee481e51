"""Choosing among the ways in which a number can be read."""
