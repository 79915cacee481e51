import pytest


@pytest.fixture
def answer(cli):
    """The JSON record of a command that must succeed."""

    def run(command):
        outcome = cli(command, "--json")
        assert outcome.status == 0, outcome.err
        return outcome.records[0]

    return run


@pytest.fixture
def refusal(cli):
    """The message, on one line, of a command that must be refused as bad input."""

    def run(command):
        outcome = cli(command, "--json")
        assert (outcome.status, outcome.out) == (2, "")
        return " ".join(outcome.err.split())

    return run
