"""Lasting corrections, doubtful rows, and each row's minimum and price."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "stock_corrections",
        sa.Column("id", sa.Integer, autoincrement=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("code", "text", "list_name")),
        sa.Column("number", sa.Text),
        sa.Column("taught_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_stock_corrections"),
    )
    for name in ("minimum", "price"):
        op.add_column("stock_rows", sa.Column(name, sa.Double))
    for name in ("doubt", "designation", "status", "reading"):
        op.add_column("stock_lines", sa.Column(name, sa.Text))
    op.create_index("ix_stock_lines_doubt", "stock_lines", ["doubt"])
