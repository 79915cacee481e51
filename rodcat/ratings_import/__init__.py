"""Importing the user's own ratings and sizes."""
