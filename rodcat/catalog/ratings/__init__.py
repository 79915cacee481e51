"""Which load ratings are a bearing's: the typical ones, or the user's own."""
