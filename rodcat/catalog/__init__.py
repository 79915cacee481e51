"""The database: shipped reference rows and the user's own."""

from rodcat.catalog.bearing import Bearing
from rodcat.catalog.catalog import Catalog, open_catalog
from rodcat.catalog.storage.backups import Backup, Restored, back_up, restore_backup

__all__ = ["Backup", "Bearing", "Catalog", "Restored", "back_up", "open_catalog", "restore_backup"]
