import pytest

from report.books import awkward_book, margined_book
from returns.small_book import BOOK
from saccr import run
from support import REPORTING_DATE, write_book


@pytest.fixture(scope="package")
def calculated(tmp_path_factory):
    def calculate(book, **settings):
        folder = tmp_path_factory.mktemp("report")
        out = folder / "results.duckdb"
        return run(write_book(folder / "book", book), date=REPORTING_DATE, out=out, **settings).file

    return calculate


@pytest.fixture(scope="package")
def small_result(calculated):
    return calculated(BOOK)


@pytest.fixture(scope="package")
def margined_result(calculated):
    return calculated(margined_book())


@pytest.fixture(scope="package")
def awkward_result(calculated):
    return calculated(awkward_book(), on_error="quarantine", reports=True)
