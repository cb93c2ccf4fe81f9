import json

import pytest

import saccr
from processes import EXAMPLE_BOOK
from saccr.commands.main import main
from support import REPORTING_DATE, write_book


@pytest.fixture(scope="session")
def result_file(tmp_path_factory):
    """Runs a folder or a dict of tables, and gives the file. Tests share it, so change none."""
    files = {}

    def run(book, date=REPORTING_DATE, **settings):
        key = repr((book, date, sorted(settings.items())))
        if key not in files:
            folder = tmp_path_factory.mktemp("run")
            if isinstance(book, dict):
                book = write_book(folder / "book", book)
            files[key] = saccr.run(book, date=date, out=folder / "results.duckdb", **settings).file
        return files[key]

    return run


@pytest.fixture(scope="session")
def example_file(result_file):
    return result_file(EXAMPLE_BOOK)


@pytest.fixture
def printed(capsys):
    """Calls the command line, and gives what it printed."""

    def call(*arguments, status=0):
        capsys.readouterr()
        actual = main(list(map(str, arguments)))
        output = capsys.readouterr()
        assert actual == status, output.err
        assert "Traceback" not in output.err
        return json.loads(output.out) if "--json" in arguments else output.out + output.err

    return call
