"""Sizes, typical ratings, codes and sources, by edition of the seed."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _shipped_table(name: str, texts: str, figures: str = "", *others: sa.Column[Any]) -> None:
    op.create_table(
        name,
        sa.Column("edition", sa.BigInteger, autoincrement=False),
        sa.Column("position", sa.Integer, autoincrement=False),
        *(sa.Column(column, sa.Text, nullable=False) for column in texts.split()),
        *(sa.Column(column, sa.Double) for column in figures.split()),
        *others,
        sa.PrimaryKeyConstraint("edition", "position", name=f"pk_{name}"),
    )


def upgrade() -> None:
    _shipped_table("seed_editions", "release")
    _shipped_table("sizes", "kind basic source", "bore_mm outside_mm width_mm closed_width_mm chamfer_mm")
    _shipped_table(
        "ratings",
        "kind basic design source",
        "C_kN C_min_kN C_max_kN C0_kN C0_min_kN C0_max_kN Cu_kN f0 e Y Y1 Y2 Y0 "
        "n_ref_rpm n_lim_rpm n_grease_rpm n_oil_rpm n_sealed_rpm mass_kg",
        sa.Column("makers", sa.Integer),
    )
    op.create_index("ix_ratings_edition_basic", "ratings", ["edition", "basic"])
    _shipped_table("codes", "maker code affix applies_to slot features only meaning source")
    _shipped_table("sources", "key title location")
