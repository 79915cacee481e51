import pytest


@pytest.fixture
def results(cli):
    return lambda command: cli(command, "--json").results


@pytest.fixture
def warnings(cli):
    """All the warnings of a command that answers, as one text."""
    return lambda command: " ".join(cli(command, "--json").records[0]["warnings"])


@pytest.fixture
def assumptions(cli):
    """All the assumptions of a command that answers, as one text."""
    return lambda command: " ".join(cli(command, "--json").records[0]["assumptions"])
