import pytest

from rodcat import language, machines, open_catalog
from rodcat.machines.demo import demo_database
from rodcat.stock.duplicates import duplicates
from rodcat.stock.reorder import shortages


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_every_report_has_something_to_show_and_nothing_is_kept(code):
    language.set_language(code)
    with demo_database() as database, open_catalog(database) as catalog:
        assert {one.state for one in machines.cover(catalog)} == {"none", "to_check", "short", "covered"}
        found = machines.greasing(catalog)
        assert len(found) == 18 and {one.origin for one in found} == {"nameplate", "estimate", None}
        assert [one.position.machine.tag for one in found if one.flagged] == ["P-210"]
        assert all((machines.unused(catalog), duplicates(catalog), shortages(catalog)))
    assert not database.parent.exists()


def test_its_files_never_replace_others(cli, tmp_path):
    assert cli("demo --files", tmp_path).status == 0
    assert cli("demo --files", tmp_path).status == 2
    assert "needs a terminal" in cli("demo").err
