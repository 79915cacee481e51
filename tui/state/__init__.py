"""What the screens share and remember."""
