"""Machines, and the reports on them, as sheets for the terminal and the screen."""
