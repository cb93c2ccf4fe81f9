"""The `saccr` command and the Python function."""

import csv
import datetime
import hashlib
import json
import time
from pathlib import Path

import duckdb
import pytest

import saccr
from processes import SACCR, call, run_arguments
from saccr.commands import COMMANDS
from saccr.commands.init import STARTER_BOOK
from saccr.commands.main import main
from saccr.running import progress
from support import CASES, REPORTING_DATE, read_book, write_book

BAD_BOOK = CASES / "bad_input" / "book"
AWKWARD_IDS = ["=1+1", "@SUM(A1)", 'O\'Brien, "{{ 1 }}" 銀行', "-7"]


def forward(name):
    """EAD is 1.4 * 4% * 10,000 = 560, and an unrated corporate weighs 100%."""
    return {
        "trade_id": name,
        "netting_set_id": name,
        "asset_class": "fx",
        "is_long": True,
        "mtm_value": 0,
        "currency": "GBP",
        "notional": 10_000,
        "currency_leg2": "USD",
        "notional_leg2": 10_000,
        "maturity_years": 1,
    }


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    tables = {
        "trades": [forward(name) for name in AWKWARD_IDS],
        "netting_sets": [
            {"netting_set_id": name, "counterparty_reference": name, "is_legally_enforceable": True}
            for name in AWKWARD_IDS
        ],
        "counterparties": [
            {"counterparty_reference": name, "entity_type": "corporate"} for name in AWKWARD_IDS
        ],
        "fx_rates": [{"currency_from": "GBP", "currency_to": "USD", "rate": 1}],
    }
    return write_book(tmp_path_factory.mktemp("book"), tables)


@pytest.fixture(scope="module")
def summary(book, tmp_path_factory):
    out = tmp_path_factory.mktemp("out") / "it's {new} [1] *" / "résultats?.duckdb"
    evening = datetime.datetime(2026, 9, 30, 23, 30)
    return saccr.run(book, date=evening, out=out, threads=1, memory_limit="1GB")


def json_of(capsys, arguments, status=0):
    capsys.readouterr()
    assert main([*map(str, arguments), "--json"]) == status
    return json.loads(capsys.readouterr().out)


def read_csv(file):
    with file.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))


def test_the_function_returns_the_headline_figures(summary):
    assert (summary.ead, summary.rwa) == pytest.approx((4 * 560, 4 * 560))
    assert (summary.regime, summary.is_complete, summary.error_count) == ("uk_crr", True, 0)
    assert "GBP 2,240.00" in str(summary)
    assert list(summary.file.parent.iterdir()) == [summary.file]


def test_the_function_raises_the_errors_of_a_bad_book(tmp_path):
    with pytest.raises(saccr.InputErrors) as raised:
        saccr.run(BAD_BOOK, date=REPORTING_DATE, out=tmp_path / "out.duckdb")
    assert raised.value.count == len(raised.value.errors)
    assert "mtm_value" in {error["field_name"] for error in raised.value.errors}
    assert not list(tmp_path.iterdir())


def test_a_result_file_records_what_it_was_made_from(book, summary):
    with saccr.open_result(summary.file) as result:
        inputs = result.sql("select file_name, row_count, sha256 from saccr_inputs").fetchall()
        assert result.sql("from main_saccr_work.saccr_regimes").fetchall()
        for schema, view in result.sql(
            "select schema_name, view_name from duckdb_views() where not internal"
        ).fetchall():
            result.sql(f"from {schema}.{view}").fetchall()
    assert set(inputs) == {
        (file.name, len(read_csv(file)), hashlib.sha256(file.read_bytes()).hexdigest())
        for file in book.iterdir()
    }


def test_every_flag_reaches_the_run(book, tmp_path, capsys):
    flags = (
        "--regime eu_crr3 --currency USD --method oem --on-error quarantine --strict --reports "
        "--no-cap-keeps-variation-margin --date-order day_first --decimal-mark point "
        "--encoding utf-8 --day-count act_365 --fail-on CCR012 --fail-on CCR013,CCR104"
    )
    out = tmp_path / "out.duckdb"
    printed = json_of(capsys, run_arguments(book, out, *flags.split()))
    assert (printed["file"], printed["reporting_date"]) == (str(out), REPORTING_DATE)
    with saccr.open_result(out) as result:
        [given] = result.sql("from main_saccr_work.saccr_settings").fetchall()
    expected = (
        "2026-09-30 eu_crr3 USD oem quarantine true true false day_first point utf-8 "
        "act_365 CCR012,CCR013,CCR104"
    )
    assert list(given[1:14]) == expected.split()


def test_init_writes_a_book_with_no_findings_and_overwrites_nothing(tmp_path, capsys):
    book = tmp_path / "new" / "book"
    assert main(["init", str(book)]) == 0
    printed = json_of(capsys, run_arguments(book, tmp_path / "out.duckdb"))
    assert printed["ead"] > 0
    assert printed["findings"] == {}
    (book / "trades.csv").write_text("mine")
    assert main(["init", str(book)]) == 2
    assert (book / "trades.csv").read_text() == "mine"


def test_check_lists_warnings(tmp_path, capsys):
    tables = read_book(STARTER_BOOK)
    tables["netting_sets"][0]["is_iliquid"] = "true"
    assert main(["check", str(write_book(tmp_path, tables)), "--date", REPORTING_DATE]) == 0
    printed = capsys.readouterr().out
    assert "no errors, and 1 warning" in printed
    assert "is_illiquid" in printed


def test_check_gives_every_error(tmp_path, capsys):
    file = tmp_path / "errors.csv"
    printed = json_of(capsys, ["check", BAD_BOOK, "--date", REPORTING_DATE, "--errors", file], 1)
    assert printed["error_count"] == len(printed["errors"]) == len(read_csv(file)) > 10


@pytest.mark.slow
def test_an_error_names_its_place_and_cannot_steer_the_terminal(tmp_path):
    tables = read_book(STARTER_BOOK)
    tables["trades"][0]["mtm_value"] = "a\x1b[2Jlot"
    failed = call(*SACCR, *run_arguments(write_book(tmp_path / "book", tables), tmp_path / "out"))
    assert (failed.returncode, failed.stdout) == (1, "")
    assert all(word in failed.stderr for word in ("trades", "SWAP-1", "mtm_value", r"a\x1b[2Jlot"))
    assert "Traceback" not in failed.stderr


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--date", "30/09/2026"], "--date: found '30/09/2026'"),
        (["--regime", "mars"], "--regime: found 'mars'; expected one of"),
        pytest.param(["--regime", "bcbs", "--method", "oem"], "--method", marks=pytest.mark.slow),
        (["--encoding", "klingon"], "--encoding"),
        (["--memory-limit", "lots"], "--memory-limit"),
        (["--threads", "0"], "--threads"),
        (["--out", ""], "empty"),
        (["--out", "."], "not a file"),
        (["--out", "results/"], "not a folder"),
        (["--out", "why?/out.duckdb"], "question mark"),
        (["--colour"], "unrecognized"),
    ],
)
def test_a_wrong_call_exits_2(flags, message, tmp_path, capsys):
    printed = json_of(capsys, run_arguments(STARTER_BOOK, tmp_path / "out.duckdb", *flags), 2)
    assert message in printed["error"]
    assert not list(tmp_path.iterdir())


def test_a_missing_book_is_a_wrong_call(tmp_path, capsys):
    printed = json_of(capsys, run_arguments(tmp_path / "none", tmp_path / "out.duckdb"), 2)
    assert "There is no book" in printed["error"]


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    assert f"usage: saccr {command}" in capsys.readouterr().out


def test_progress_appears_only_on_a_long_run(monkeypatch, capsys):
    with progress.Progress():
        pass
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    shown = progress.Progress()
    shown.compiling()
    with shown:
        lines = next(
            filter(None, (time.sleep(0.01) or capsys.readouterr().err for _ in range(999)))
        )
    assert "compiling" in lines


def test_csv_exports_hold_no_formula_and_parquet_changes_nothing(summary, tmp_path):
    (tmp_path / "saccr_notes.csv").write_text("mine")
    for file_format in ("csv", "parquet"):
        assert (
            main(["export", str(summary.file), f"--out={tmp_path}", f"--format={file_format}"]) == 0
        )
    rows = read_csv(tmp_path / "saccr_counterparties.csv")
    assert {row["counterparty_reference"] for row in rows} == {
        "'=1+1",
        "'@SUM(A1)",
        *AWKWARD_IDS[2:],
    }
    assert [float(row["ead"]) for row in rows] == pytest.approx([560] * 4)
    trades = duckdb.read_parquet(str(tmp_path / "saccr_trades.parquet")).select("trade_id")
    assert {name for (name,) in trades.fetchall()} == set(AWKWARD_IDS)
    assert (tmp_path / "saccr_notes.csv").read_text() == "mine"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "There is no file"),
        (b"trade_id\n1\n", "cannot be read"),
        ("create table other as select 1", "no finished run"),
        ("create table saccr_run as select 999 as format_version, '9.0' as version", "Upgrade"),
    ],
)
def test_only_a_result_file_opens(content, message, tmp_path):
    file = tmp_path / "file.csv"
    if isinstance(content, bytes):
        file.write_bytes(content)
    elif content:
        duckdb.connect(tmp_path / "new").execute(content).close()
        (tmp_path / "new").rename(file)
    with pytest.raises(saccr.WrongCall, match=message):
        saccr.open_result(file)


@pytest.mark.slow
def test_the_errors_file_replaces_only_an_earlier_one(tmp_path, capsys):
    book = write_book(tmp_path / "book", read_book(STARTER_BOOK))
    trades = (book / "trades.csv").read_bytes()
    check = ["check", book, "--date", REPORTING_DATE, "--errors"]
    assert "not be replaced" in json_of(capsys, [*check, book / "trades.csv"], 2)["error"]
    assert (book / "trades.csv").read_bytes() == trades
    for _ in range(2):
        assert json_of(capsys, [*check, tmp_path / "errors.csv"])["error_count"] == 0


def test_a_tilde_that_the_shell_left_is_the_home_folder(summary, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    assert main(["export", str(summary.file), "--out=~/tables"]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["tables"]


def test_the_function_takes_the_day_of_a_timestamp(summary):
    assert summary.reporting_date == datetime.date(2026, 9, 30)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs Linux")
@pytest.mark.parametrize(("redirect", "status"), [(">&- 2>&-", 0), (">/dev/full", 3)])
def test_output_that_is_closed_or_full_gives_no_traceback(redirect, status, tmp_path):
    script = f'unset PYTHONUNBUFFERED; "$@" {redirect}'
    done = call("sh", "-c", script, "sh", *SACCR, "init", tmp_path)
    assert (done.returncode, "Traceback" in done.stderr) == (status, False)
