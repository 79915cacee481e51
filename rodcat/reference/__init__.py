"""Typed readers of the seed files."""
