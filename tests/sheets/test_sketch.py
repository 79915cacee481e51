import pytest

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.reference.kinds import kinds
from rodcat.sheets.layout import plain
from rodcat.sheets.sketch import sketch


def drawing(designation, inches=False):
    return [plain(line) for line in sketch(designation, inches).lines]


@pytest.mark.parametrize("kind", [kind for kind in kinds() if kind not in ("accessory", "made_to_drawing")])
def test_every_kind_has_a_sketch_with_its_sizes(kind):
    lines = drawing(Designation("", kind=kind, d=19.05, D=1120, B=None))
    assert all(size in "\n".join(lines) for size in ("d 19.05", "D 1120", "B ?"))
    assert len({len(line) for line in lines[1:]}) == 1  # so the arrow for D is straight


def test_what_is_no_bearing_has_none():
    assert sketch(decode("hello")) is None and sketch(decode("H305")) is None


def test_sizes_in_inches():
    assert "d 0.5" in "\n".join(drawing(decode("R8"), inches=True))


@pytest.mark.parametrize(("number", "sides"), [("6205", 0), ("6205Z", 1), ("6205-2RS", 2)])
def test_closures_are_drawn(number, sides):
    assert drawing(decode(number))[2][:9].count("│") == sides


@pytest.mark.parametrize(
    ("number", "outer", "inner"),
    [("NU208", 2, 0), ("NJ208", 2, 1), ("NUP208", 2, 2), ("N208", 0, 2), ("NF208", 1, 2)],
)
def test_cylindrical_roller_bearings_have_their_ribs(number, outer, inner):
    lines = drawing(decode(number))
    assert (lines[1].count("██"), lines[3].count("██")) == (outer, inner)


def test_a_needle_bearing_without_an_inner_ring_is_drawn_without():
    heights = {
        number: len(drawing(decode(number))) for number in ("NA4905", "NKI25/20", "RNA4905", "NK25/20")
    }
    assert heights == {"NA4905": 8, "NKI25/20": 8, "RNA4905": 6, "NK25/20": 6}
