"""The catalog's Alembic environment and revisions."""
