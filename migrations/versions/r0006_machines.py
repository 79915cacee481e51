"""Registers of the plant's machines."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def _texts(names: str, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=nullable) for name in names.split()]


def _flags(names: str) -> list[sa.Column[bool]]:
    return [sa.Column(name, sa.Boolean, nullable=False) for name in names.split()]


def _figures(names: str) -> list[sa.Column[float]]:
    return [sa.Column(name, sa.Double) for name in names.split()]


def _belongs_to(table: str, column: str, parent: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{parent}.id"], name=f"fk_{table}_{column}_{parent}")


def upgrade() -> None:
    op.create_table(
        "machine_registers",
        sa.Column("id", sa.Integer, autoincrement=False),
        *_texts("name file content decoder"),
        sa.Column("imported_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_machine_registers"),
        sa.UniqueConstraint("name", name="uq_machine_registers_name"),
    )
    op.create_table(
        "machines",
        sa.Column("id", sa.Integer, autoincrement=False),
        sa.Column("register_id", sa.Integer, nullable=False),
        *_texts("tag other_tags parent name area criticality"),
        *_flags("critical"),
        *_texts("words"),
        sa.PrimaryKeyConstraint("id", name="pk_machines"),
        _belongs_to("machines", "register_id", "machine_registers"),
    )
    op.create_index("ix_machines_register_id", "machines", ["register_id"])
    op.create_table(
        "machine_tags",
        sa.Column("word", sa.Text().with_variant(sa.Text(collation="C"), "postgresql")),
        sa.Column("machine_id", sa.Integer),
        sa.PrimaryKeyConstraint("word", "machine_id", name="pk_machine_tags"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "machine_positions",
        sa.Column("id", sa.Integer, autoincrement=False),
        *(sa.Column(name, sa.Integer, nullable=False) for name in ("machine_id", "row")),
        *_texts("sheet name text maker code grease"),
        sa.Column("quantity", sa.Double, nullable=False),
        *_figures("rpm grease_g interval_h"),
        *_flags("vertical vouched disputed"),
        sa.PrimaryKeyConstraint("id", name="pk_machine_positions"),
        _belongs_to("machine_positions", "machine_id", "machines"),
    )
    op.create_index("ix_machine_positions_machine_id", "machine_positions", ["machine_id"])
    op.create_table(
        "machine_bearings",
        sa.Column("position_id", sa.Integer),
        sa.Column("mention", sa.Integer),
        *_texts("key kind basic", nullable=True),
        *_figures("bore_mm outside_mm"),
        sa.PrimaryKeyConstraint("position_id", "mention", name="pk_machine_bearings"),
        _belongs_to("machine_bearings", "position_id", "machine_positions"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_machine_bearings_basic", "machine_bearings", ["basic"])
    op.create_index("ix_machine_bearings_size", "machine_bearings", ["kind", "bore_mm", "outside_mm"])
