"""The axial load that ribs and sleeves hold. Sizes in mm, speeds in r/min, forces in N."""

import math


def sleeve_axial_limit(bore_mm: float, width_mm: float) -> float:
    """Return what an adapter sleeve holds by friction alone, with no abutment: 0.003·B·d kN (SKF).

    >>> sleeve_axial_limit(100, 46)
    13800
    """
    return 3 * width_mm * bore_mm


def rib_limit_by_bore(bore_mm: float, series_factor: float, speed_rpm: float, oil: bool) -> float:
    """Return the steady axial load on the ribs of a caged cylindrical roller bearing, up to 200 mm (NSK).

    With grease 9.8·(900·(k·d)²/(n + 1500) − 0.023·(k·d)^2.5); with oil 9.8·(490·(k·d)²/(n + 1000) −
    0.000135·(k·d)^3.4). k is 0.75, 1 and 1.2 for diameter series 2, 3 and 4. It is never below zero.

    >>> round(rib_limit_by_bore(50, 1, 1500, oil=True), -1)
    4010.0
    """
    size = series_factor * bore_mm
    if oil:
        return max(9.8 * (490 * size**2 / (speed_rpm + 1000) - 0.000135 * math.pow(size, 3.4)), 0)
    return max(9.8 * (900 * size**2 / (speed_rpm + 1500) - 0.023 * math.pow(size, 2.5)), 0)


def rib_limit_by_heat(
    static_rating_n: float,
    radial_n: float,
    speed_rpm: float,
    sizes_mm: tuple[float, float, float],
    k1: float,
    k2: float,
) -> float:
    """Return the steady axial load whose heat a cylindrical roller bearing of d, D and B sheds (SKF).

    Fap = k1·C0·10⁴/(n·(d + D)) − k2·Fr in kN, with 7.5·C0^(2/3) for C0 where π·B·(D + d) is over 50 000 mm².

    >>> round(rib_limit_by_heat(100_000, 20_000, 1500, (50, 110, 27), 1, 0.1))
    2167
    """
    bore, outside, width = sizes_mm
    rating_kn = static_rating_n / 1000
    if math.pi * width * (outside + bore) > 50_000:
        rating_kn = 7.5 * math.pow(rating_kn, 2 / 3)
    return max(1000 * k1 * rating_kn * 1e4 / (speed_rpm * (bore + outside)) - k2 * radial_n, 0)


def rib_strength(outside_mm: float, light_series: bool) -> float:
    """Return the steady axial load past which a rib may break (SKF).

    It is 0.0045·D^1.5 kN in series 2, else 0.0023·D^1.7.

    >>> round(rib_strength(110, light_series=False), -1)
    6790.0
    """
    return 4.5 * math.pow(outside_mm, 1.5) if light_series else 2.3 * math.pow(outside_mm, 1.7)
