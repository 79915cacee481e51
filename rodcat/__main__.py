"""``python -m rodcat``."""

from rodcat.cli.main import main

main()
