"""The store's lists."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

ROW_ID = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def _texts(names: str, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=nullable) for name in names.split()]


def upgrade() -> None:
    op.create_table(
        "stock_lists",
        sa.Column("id", sa.Integer, autoincrement=False),
        *_texts("name file"),
        sa.Column("imported_at", sa.DateTime, nullable=False),
        *_texts("layouts content decoder"),
        sa.PrimaryKeyConstraint("id", name="pk_stock_lists"),
        sa.UniqueConstraint("name", name="uq_stock_lists_name"),
    )
    op.create_table(
        "stock_rows",
        sa.Column("id", ROW_ID, autoincrement=False),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("list_id", "layout", "number")),
        *_texts("cells maker code"),
        sa.Column("quantity", sa.Double),
        *_texts("location problem_cell"),
        sa.Column("problem", sa.Text),
        sa.PrimaryKeyConstraint("id", name="pk_stock_rows"),
        sa.ForeignKeyConstraint(["list_id"], ["stock_lists.id"], name="fk_stock_rows_list_id_stock_lists"),
    )
    op.create_index("ix_stock_rows_list_id", "stock_rows", ["list_id"])
    op.create_table(
        "stock_lines",
        sa.Column("row_id", ROW_ID),
        sa.Column("position", sa.Integer),
        *_texts("text heading"),
        sa.Column("mention", sa.Integer, nullable=False),
        sa.Column("is_bearing", sa.Boolean, nullable=False),
        *_texts("key kind basic", nullable=True),
        *(sa.Column(name, sa.Double) for name in ("bore_mm", "outside_mm", "width_mm")),
        sa.Column("features", sa.Text),
        *_texts("words"),
        sa.PrimaryKeyConstraint("row_id", "position", name="pk_stock_lines"),
        sa.ForeignKeyConstraint(["row_id"], ["stock_rows.id"], name="fk_stock_lines_row_id_stock_rows"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_stock_lines_basic", "stock_lines", ["basic", "key", "row_id"])
    op.create_index("ix_stock_lines_size", "stock_lines", ["kind", "bore_mm", "outside_mm"])
    op.create_table(
        "stock_words",
        sa.Column("word", sa.Text().with_variant(sa.Text(collation="C"), "postgresql")),
        sa.Column("row_id", ROW_ID),
        sa.PrimaryKeyConstraint("word", "row_id", name="pk_stock_words"),
        sqlite_with_rowid=False,
    )
