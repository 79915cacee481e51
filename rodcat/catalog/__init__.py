"""The database: shipped reference rows and the user's own."""

from rodcat.catalog.bearing import Bearing
from rodcat.catalog.catalog import Catalog, open_catalog

__all__ = ["Bearing", "Catalog", "open_catalog"]
