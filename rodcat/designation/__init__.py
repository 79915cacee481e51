"""Text to Designation: clean it, find the number, parse it, read its codes, size it."""
