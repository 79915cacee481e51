import pytest

from rodcat.designation.parse import cache


@pytest.mark.parametrize(
    "damage",
    [lambda data: data.replace(b"6205", b"6206"), lambda data: data[:-3], lambda data: b""],
    ids=["a byte that still unpickles", "cut short", "emptied"],
)
def test_a_damaged_cache_is_built_again_and_mended(tmp_path, monkeypatch, damage):
    monkeypatch.setattr(cache, "_folder", lambda: str(tmp_path))
    cache.cached("parser", lambda: ["6205"])
    (file,) = tmp_path.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cache.cached("parser", lambda: ["built again"]) == ["built again"]
    assert cache.cached("parser", pytest.fail) == ["built again"]
