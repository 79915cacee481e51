from rodcat.catalog import open_catalog
from rodcat.reference.sizes import all_sizes


def test_first_use_stores_every_size(database):
    with open_catalog(database) as catalog:
        assert catalog.sizes() == list(all_sizes())
