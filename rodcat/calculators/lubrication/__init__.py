"""Grease, oil, friction and heat calculators."""

CALCULATORS: dict[str, str] = {
    "lube": "lube:LUBE",
    "viscosity": "viscosity:VISCOSITY_AT_TEMPERATURE",
    "greases": "grease_choice:GREASES",
    "mix": "mixing:MIX",
    "cleanliness": "cleanliness:CLEANLINESS",
    "friction": "friction:FRICTION",
    "temperature": "heat:TEMPERATURE",
    "reference-speed": "reference_speed:REFERENCE_SPEED",
    "oil-flow": "circulation:OIL_FLOW",
    "drain": "circulation:DRAIN",
    "film": "film:FILM",
}
