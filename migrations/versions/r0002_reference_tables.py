"""The reference tables, whatever their columns."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for name, texts, json_column in (
        ("reference_tables", "name subject title keywords note source", "headings"),
        ("reference_rows", "table_name", "cells"),
    ):
        op.create_table(
            name,
            sa.Column("edition", sa.BigInteger, autoincrement=False),
            sa.Column("position", sa.Integer, autoincrement=False),
            *(sa.Column(column, sa.Text, nullable=False) for column in texts.split()),
            sa.Column(json_column, sa.JSON, nullable=False),
            sa.PrimaryKeyConstraint("edition", "position", name=f"pk_{name}"),
        )
    op.create_index("ix_reference_rows_edition_table_name", "reference_rows", ["edition", "table_name"])
