"""Load and life calculators."""

CALCULATORS: dict[str, str] = {
    "life": "rating_life:LIFE",
    "select": "selection:SELECT",
    "rating": "sizing:RATING",
    "static": "sizing:STATIC",
    "duty": "duty:DUTY",
    "shaft": "shaft:SHAFT",
    "system-life": "reliability:SYSTEM_LIFE",
    "reliability": "reliability:RELIABILITY",
    "geometry": "sizing:GEOMETRY",
}
