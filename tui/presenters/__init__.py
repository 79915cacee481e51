"""Turning answers into what the widgets show. Nothing here draws."""
