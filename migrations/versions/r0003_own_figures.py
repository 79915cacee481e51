"""The user's own ratings and sizes."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

FIGURES = (
    "bore_mm outside_mm width_mm chamfer_mm C_kN C0_kN Cu_kN f0 e Y Y1 Y2 Y0 "
    "n_ref_rpm n_lim_rpm n_grease_rpm n_oil_rpm n_sealed_rpm mass_kg"
)


def upgrade() -> None:
    op.create_table(
        "own_figures",
        sa.Column("id", sa.Integer),
        sa.Column("number", sa.Text, nullable=False),
        sa.Column("maker", sa.Text),
        sa.Column("file", sa.Text, nullable=False),
        sa.Column("imported_at", sa.DateTime, nullable=False),
        sa.Column("kind", sa.Text),
        sa.Column("basic", sa.Text, nullable=False),
        *(sa.Column(column, sa.Double) for column in FIGURES.split()),
        sa.PrimaryKeyConstraint("id", name="pk_own_figures"),
    )
    op.create_index("ix_own_figures_basic", "own_figures", ["basic"])
