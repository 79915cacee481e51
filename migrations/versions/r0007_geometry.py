"""The internal geometry among a user's own figures."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    for name in ("z", "dw_mm", "dpw_mm", "angle_deg"):
        op.add_column("own_figures", sa.Column(name, sa.Double))
