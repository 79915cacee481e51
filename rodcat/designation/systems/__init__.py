"""What each grammar's parse tree means, one module a numbering system."""
