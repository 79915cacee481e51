"""One box for numbers, sizes, words and codes."""
