"""The store's own list: reading it, keeping it, finding duplicates and exporting it."""
