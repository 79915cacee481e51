"""Alembic's entry point. The catalog hands it a connection that already holds the write lock."""

from alembic import context

if hasattr(context, "config"):  # only while Alembic runs this file, not when a tool imports it
    context.configure(
        connection=context.config.attributes["connection"],
        target_metadata=context.config.attributes.get("metadata"),
        render_as_batch=True,
        transactional_ddl=True,
    )
    context.run_migrations()
