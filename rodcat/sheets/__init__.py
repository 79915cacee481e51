"""What a result looks like, wherever it is shown."""
