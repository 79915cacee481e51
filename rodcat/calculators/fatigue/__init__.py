"""Load and life calculators."""

CALCULATORS: dict[str, str] = {
    "life": "life:LIFE",
    "select": "selection:SELECT",
    "rating": "sizing:RATING",
    "static": "sizing:STATIC",
    "duty": "duty:DUTY",
    "shaft": "shaft:SHAFT",
    "system-life": "scatter:SYSTEM_LIFE",
    "reliability": "scatter:RELIABILITY",
    "geometry": "sizing:GEOMETRY",
}
