"""A bearing's number at another maker."""
