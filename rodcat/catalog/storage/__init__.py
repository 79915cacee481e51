"""Opening, upgrading, filling and backing up the database, on SQLite and PostgreSQL."""
