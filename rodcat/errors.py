"""The errors a user can cause. Each message names the cause and what to try."""


class RodcatError(Exception):
    """Base of every expected failure; the command line exits with its ``exit_status``."""

    exit_status = 2


class NotFoundError(RodcatError, LookupError):
    """Nothing was found, or nothing is tabulated."""

    exit_status = 1


class InputError(RodcatError, ValueError):
    """Bad input. ``field`` names the calculator input at fault, so that a form can mark it."""

    def __init__(self, message: str, field: str | None = None, reason: str | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.reason = reason or message  # the message without the input's name


class StorageError(RodcatError):
    """The database or a file could not be used."""

    exit_status = 3
