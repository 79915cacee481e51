"""Clearance, tolerance, fit and mounting calculators."""

CALCULATORS: dict[str, str] = {
    "clearance": "clearance:CLEARANCE",
    "tolerance": "tolerance:TOLERANCE",
    "fit": "fit:FIT",
    "drive-up": "drive_up:DRIVE_UP",
    "heating": "heating:HEATING",
    "press-force": "press_force:PRESS_FORCE",
    "axial-clearance": "axial_clearance:AXIAL_CLEARANCE",
    "preload": "preload:PRELOAD",
    "frequencies": "frequencies:FREQUENCIES",
}
