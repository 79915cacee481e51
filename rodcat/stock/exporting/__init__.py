"""Writing the store's lists to a file."""
