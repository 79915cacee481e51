"""From the chosen reading to a ``Designation``."""
