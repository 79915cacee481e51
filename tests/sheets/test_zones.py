from hypothesis import given
from hypothesis import strategies as st

from rodcat.sheets.layout import lay_out_block, plain
from rodcat.sheets.zones import Zone, zones_picture

zones = st.builds(
    lambda label, lower, width: Zone(label, (lower + width) / 2, lower / 2),
    st.sampled_from(["Bore", "Housing JS7", "Un alojamiento muy largo"]),
    st.integers(-800, 800),
    st.integers(1, 800),
)


@given(st.lists(zones, min_size=1, max_size=4))
def test_every_zone_shows_on_its_side_of_one_zero_line_within_50_columns(drawn):
    scale, *lines = map(plain, lay_out_block(zones_picture(drawn, ""), 50))
    for zone, line in zip(drawn, lines, strict=True):
        under, over = line.split("│")
        assert len(line) <= 50 and len(under) == scale.index("0") and "█" in line
        assert zone.lower_um < 0 or "█" not in under
        assert zone.upper_um > 0 or "█" not in over


def test_zones_are_drawn_to_one_scale():
    picture = zones_picture([Zone("Bore", 0, -10), Zone("Shaft", 20, 0)], "")
    bore, shaft = (plain(line).count("█") for line in picture.lines[1:])
    assert abs(shaft - 2 * bore) <= 1 and bore > 5
