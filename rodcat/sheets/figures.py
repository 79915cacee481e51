"""Numbers as people read them. JSON keeps them unrounded."""

import math

from rodcat.units import MM_PER_INCH


def exact(value: float) -> str:
    """Write a tabulated figure in full.

    >>> exact(25.0), exact(15.875)
    ('25', '15.875')
    """
    return f"{value:.4f}".rstrip("0").rstrip(".") if round(value, 4) else "0"


def rounded(value: float, digits: int = 3) -> str:
    """Write a computed figure to a few significant digits, thousands set apart by a space.

    >>> rounded(50873.2), rounded(0.04567), rounded(3780.4)
    ('50 900', '0.0457', '3780')
    """
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    if not 1e-5 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    places = digits - 1 - math.floor(math.log10(abs(value)))
    text = f"{round(value, places):,.{max(places, 0)}f}".replace(",", " " if abs(value) >= 10_000 else "")
    return text.rstrip("0").rstrip(".") if "." in text else text


def money(value: float) -> str:
    """Write a sum in the list's own currency, which rodcat does not know.

    >>> money(18.5), money(12345.678)
    ('18.50', '12 345.68')
    """
    return f"{value:,.2f}".replace(",", " ")


def signed(value: float) -> str:
    """Write a deviation with its sign.

    >>> signed(13), signed(0), signed(-4.5)
    ('+13', '0', '-4.5')
    """
    return f"+{exact(value)}" if value > 0 else exact(value)


def dimensions(d: float | None, D: float | None, B: float | None, inches: bool = False) -> str:
    """Write bore × outside diameter × width, with ? for what is not known.

    >>> dimensions(25, 52, 15), dimensions(19.05, None, None, inches=True)
    ('25 × 52 × 15 mm', '0.75 × ? × ? in')
    """
    unit = MM_PER_INCH if inches else 1
    sizes = " × ".join("?" if size is None else exact(size / unit) for size in (d, D, B))
    return f"{sizes} {'in' if inches else 'mm'}"
