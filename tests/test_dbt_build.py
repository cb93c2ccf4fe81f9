"""`dbt build` and `saccr run` agree, and a failed build shows nothing of itself."""

import shutil
from types import SimpleNamespace

import pytest

from processes import (
    EXAMPLE_BOOK,
    SACCR,
    assert_same_results,
    call,
    dbt_build,
    published,
    run_arguments,
)
from saccr.commands.init import STARTER_BOOK
from support import CASES, REPORTING_DATE, ROOT, read_book, write_book

pytestmark = pytest.mark.slow

BOOK = "o'clock {{ 1 }} [книга]"
CORE_RELATIONS = {
    f"saccr_{name}"
    for name in """run inputs trades hedging_sets netting_sets exposures counterparties totals
    diagnostics input_errors""".split()  # noqa: SIM905
}


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    """The example book with an error and CCR012, calculated both ways from relative paths."""
    folder = tmp_path_factory.mktemp("both")
    book = read_book(EXAMPLE_BOOK)
    book["trades"][0]["mtm_value"] = "twelve"
    for trade in book["trades"]:
        trade["jump_to_default_exposure"] = None
    write_book(folder / BOOK, book)
    settings = {"reporting_date": REPORTING_DATE, "regime": "eu_crr3", "on_error": "quarantine"}
    built = dbt_build(folder, "built.duckdb", book=BOOK, **settings)
    assert built.returncode == 0, built.stdout
    flags = ("--regime", "eu_crr3", "--on-error", "quarantine")
    played = call(*SACCR, *run_arguments(BOOK, "played.duckdb", *flags), cwd=folder)
    assert played.returncode == 0, played.stderr
    shutil.rmtree(folder / BOOK)
    return SimpleNamespace(folder=folder, built=built.stdout, played=played.stdout)


def test_saccr_run_equals_dbt_build(both):
    built = published(both.folder / "built.duckdb")
    assert all(built[name][1] for name in CORE_RELATIONS)
    assert_same_results(published(both.folder / "played.duckdb"), built)


def test_both_print_the_same_summary(both):
    assert "INCOMPLETE" in both.played
    assert "may be too low" in both.played
    assert both.played.replace("played.duckdb", "built.duckdb") in both.built


@pytest.mark.parametrize("name", ["built.duckdb", "played.duckdb"])
def test_a_client_without_udfs_reads_a_renamed_copy_with_the_book_gone(both, name, tmp_path):
    copy = published(shutil.copy(both.folder / name, tmp_path / "September, final.duckdb"))
    assert copy.keys() >= CORE_RELATIONS
    assert_same_results(copy, published(both.folder / name))


def test_a_failed_build_changes_only_the_input_errors(both, tmp_path):
    database = shutil.copy(both.folder / "built.duckdb", tmp_path)
    before = published(database)
    book = str(CASES / "bad_input" / "book")
    failed = dbt_build(both.folder, database, book=book, reporting_date="2026-10-31")
    assert failed.returncode != 0
    assert "Counterparty risk at" not in failed.stdout
    after = published(database)
    assert len(after.pop("saccr_input_errors")[1]) > len(before.pop("saccr_input_errors")[1])
    assert_same_results(after, before)


def test_a_failed_guard_publishes_nothing(both, tmp_path):
    project = tmp_path / "project"
    for folder in ("macros", "models", "seeds", "tests/guards"):
        shutil.copytree(ROOT / folder, project / folder)
    for file in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / file, project)
    guard = "select * from {{ ref('saccr_trade_measures') }}"
    (project / "tests" / "guards" / "no_trades.sql").write_text(guard)

    database = shutil.copy(both.folder / "built.duckdb", tmp_path)
    before = published(database)
    book = str(CASES / "gates" / "book")
    failed = dbt_build(tmp_path, database, project, book=book, reporting_date="2026-10-31")
    assert failed.returncode != 0
    assert "Failure in test no_trades" in failed.stdout
    assert "Counterparty risk at" not in failed.stdout
    after = published(database)
    del before["saccr_input_errors"], after["saccr_input_errors"]
    assert_same_results(after, before)


def test_both_say_that_the_book_is_empty_or_partly_unread(both, tmp_path):
    book = shutil.copytree(STARTER_BOOK, tmp_path / "book")
    header = (book / "trades.csv").read_text().splitlines()[0]
    (book / "trades.csv").write_text(f"{header},desk\n")
    (book / "deals.csv").write_text("deal\n1\n")
    played = call(*SACCR, *run_arguments(book, "out.duckdb"), cwd=tmp_path).stdout
    assert played.endswith(
        "Part of the book was not read: an unknown column (CCR104).\n"
        "Part of the book was not read: an unknown file or sheet (CCR105).\n"
        "The book has no trades.\n"
    )
    assert "The book has no trades" not in both.played
    (tmp_path / "out.duckdb").unlink()
    built = dbt_build(tmp_path, "out.duckdb", book="book", reporting_date=REPORTING_DATE)
    assert played in built.stdout


def test_a_misspelt_var_stops_the_build(tmp_path):
    failed = dbt_build(tmp_path, "out.duckdb", currency="USD")
    assert failed.returncode != 0
    assert "saccr_currency is no setting of saccr. The nearest is saccr_reporting_currency" in (
        failed.stdout
    )
    assert "saccr_totals" not in published(tmp_path / "out.duckdb")
