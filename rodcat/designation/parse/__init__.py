"""Parsing a basic number with the grammar of its numbering system."""
