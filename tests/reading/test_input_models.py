"""The input models under dbt: with the plugin's reader, and in SQL alone."""

import json
import math
import subprocess
import sys

import duckdb
import pytest
import yaml

from reading.books import (
    TABLES,
    as_parquet,
    as_text,
    full_table,
    grid,
    read_folder,
    trade_columns,
)
from saccr.common.sql import fetch_dicts
from support import ROOT

pytestmark = pytest.mark.slow

BOOK = "it's {{ 1 + 1 }} [a] book"


def build_inputs(folder, files, *, plugin, **settings):
    """Runs from a folder outside the project, with a relative book. Returns a reader of rows."""
    for name, content in files.items():
        (folder / BOOK / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / BOOK / name).write_bytes(content)
    output = {
        "type": "duckdb",
        "path": "out.duckdb",
        "plugins": [{"module": "saccr.plugin"}] * plugin,
    }
    (folder / "profiles.yml").write_text(json.dumps({"saccr": {"outputs": {"default": output}}}))
    variables = {f"saccr_{name}": value for name, value in {"book": BOOK, **settings}.items()}
    command = [sys.executable, "-m", "dbt.cli.main", "run", "--select", "saccr.01_inputs"]
    command += ["--project-dir", ROOT, "--profiles-dir", folder, "--vars", json.dumps(variables)]
    # With the same settings and the last test's target folder, dbt need not parse again.
    command += ["--target-path", folder.parent / "inputs_target", "--log-path", folder / "logs"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    connection = duckdb.connect(folder / "out.duckdb")
    connection.execute("use main_saccr_work")
    return lambda query: fetch_dicts(connection, query)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_with_the_plugin(folder):
    files = {
        "trades.parquet": as_parquet(full_table(TABLES["trades"])),
        "netting_sets.csv": as_text(grid(TABLES["netting_sets"])).encode(),
        "counterparties.csv": "counterparty_reference,entity_type\nЩит,bank\n".encode("cp1251"),
    }
    rows = build_inputs(folder, files, plugin=True, encoding="cp1251", strict=True)

    assert rows("from saccr_book_faults") == []
    assert rows("select counterparty_reference as id from saccr_book_counterparties") == [
        {"id": "Щит"}
    ]
    views = {row["view_name"] for row in rows("from duckdb_views()")}
    assert "saccr_book_trades" in views
    assert "saccr_book_netting_sets" not in views
    version = yaml.safe_load((ROOT / "dbt_project.yml").read_bytes())["version"]
    given = {name: value for name, value in rows("from saccr_settings")[0].items() if value}
    del given["run_id"], given["run_at"]
    assert given == {"book": BOOK, "encoding": "cp1251", "strict": "true", "version": version}


def test_without_the_plugin_parquet_gives_the_readers_rows(folder):
    files = {f"{name}.parquet": as_parquet(full_table(table)) for name, table in TABLES.items()}
    untidy = trade_columns(
        trade_id=[7.0, 1e15, math.nan, 1.5],
        leg_id=[1, 2, None, 3],
        asset_class=["IR", " Interest Rate\t", "weather", ""],
        is_long=["Long", "Buy", "sell", "N"],
        option_type=[None, "C", "", None],
        currency=["usd", " EUR\xa0", "", None],
        mtm_value=["1.5", "1e3", "n/a", "1_000"],
        notional=[1, 2, 3, None],
        option_strike=[1.0, math.nan, 2.0, None],
        end_date=["2027-12-31", "2027-12-31 10:00:00", "2027-02-30", "2027"],
        reference_cqs=["3.0", "aa-", "", None],
        is_index=[1, 0, 2, None],
        reference_entity=["\u2003a\xa0b\u200b", "e\u0301", "\u3000", "x\ny"],
    )
    files["trades.parquet"] = as_parquet(
        {n.replace("_", " ").title(): v for n, v in untidy.items()}
    )
    rows = build_inputs(folder, files, plugin=False)

    by_reader = read_folder(folder / BOOK).relations
    for name in [*TABLES, "faults"]:
        assert repr(rows(f"from saccr_book_{name}")) == repr(by_reader[name]), name
    assert len(rows("from saccr_book_trades where isnan(option_strike)")) == 1
    counts = {row["table_name"]: row["row_count"] for row in rows("from saccr_book_files")}
    assert counts == dict.fromkeys(TABLES, 5) | {"trades": 4}


def test_without_the_plugin_faults_are_the_readers(folder):
    trades = trade_columns(notionl=[1.0])
    del trades["maturity_years"], trades["currency"]
    rates = as_parquet(full_table(TABLES["fx_rates"]))
    agreements = full_table(TABLES["margin_agreements"])
    agreements["Margin threshold ($)"] = agreements.pop("margin_threshold")
    files = {
        "margin_agreements.parquet": as_parquet(agreements),
        "trades.parquet": as_parquet(trades),
        "netting_sets.parquet": as_parquet({"netting_set_id": ["A"], "Netting Set ID": ["A"]}),
        "collateral.json": b"{}",
        "failed_trades.parquet": rates,
        "Failed Trades.parquet": rates,
        "margin_agrements.parquet": rates,
        "sft_positions_20260930.parquet": rates,
        "default_fund_contributions.parquet.tmp": rates,
        "fx_rates.parquet/part-0.parquet": rates,
        "fx_rates.parquet/part-1.parquet": rates,
    }
    rows = build_inputs(folder, files, plugin=False)

    def summary(faults):
        return {(f["code"], f["table_name"], f["field_name"], f["expected_value"]) for f in faults}

    by_reader = summary(read_folder(folder / BOOK).relations["faults"])
    assert {code for code, *_ in by_reader} == {"CCR100", "CCR101", "CCR102", "CCR104", "CCR105"}
    # The reader gives up on a file at its repeated heading, before it misses any column.
    missed = ("CCR102", "netting_sets", "counterparty_reference", "counterparty_reference")
    assert summary(rows("from saccr_book_faults")) == by_reader | {missed}
    assert rows("select currency from saccr_book_trades") == [{"currency": None}]
    assert len(rows("from saccr_book_fx_rates")) == 10


def test_without_the_plugin_parts_that_lie_apart_and_long_float_ids_are_refused(folder):
    strays = {
        "fx_rates": "late/1.parquet",
        "collateral": "desk=a/1.parquet",
        "failed_trades": "1.parquet.bak",
    }
    files = {"trades.parquet": as_parquet(trade_columns(trade_id=[2.0**53]))}
    for name in [*strays, "netting_sets", "counterparties"]:
        part = as_parquet(full_table(TABLES[name]))
        for path in ("0.parquet", strays.get(name, "_SUCCESS")):
            files[f"{name}.parquet/{path}"] = part
    rows = build_inputs(folder, files, plugin=False)

    faults = {(row["code"], row["actual_value"]) for row in rows("from saccr_book_faults")}
    assert faults == {("CCR101", f"{name}.parquet/{path}") for name, path in strays.items()}
    with pytest.raises(duckdb.Error, match=r"trade_id of trades\.parquet .* digits are lost"):
        rows("from saccr_book_trades")
