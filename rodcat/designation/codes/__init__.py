"""Prefixes and suffixes: what each can mean, and how a run of them splits."""
