"""The Lark grammars, one file a numbering system."""
