"""Pure functions of numbers: loads, life, viscosity, grease, friction and fits."""
