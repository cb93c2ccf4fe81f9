"""What Spark does in its own way: the twins, the session, and reading Parquet."""

import ipaddress
import math
import sys
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from on_spark.warehouse import write_profile
from reading.value_cases import CASES, as_trades, assert_read_in_sql
from twins import ARGUMENTS, assert_twin_agrees

pytestmark = pytest.mark.spark

RATES = pa.table({"currency_from": ["USD"], "currency_to": ["GBP"], "rate": [0.8]})
TERMS = {"margin_threshold": [1.0], "minimum_transfer_amount": [2.0]}
READ_AGREEMENTS = ("run", "--select", "saccr_book_margin_agreements")


@pytest.mark.parametrize("name", ARGUMENTS)
def test_twin_agrees_with_its_udf(warehouse, tmp_path, name):
    def evaluate(expression, table):
        pq.write_table(table, tmp_path / "arguments.parquet")
        arguments = warehouse.session.read.parquet(str(tmp_path))
        return [row[0] for row in arguments.sort("position").selectExpr(expression).collect()]

    assert_twin_agrees(name, "spark", evaluate)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_the_session_listens_on_loopback_alone(warehouse):
    process = Path("/proc", str(warehouse.session.sparkContext._gateway.proc.pid))
    sockets = {path.resolve().name for path in (process / "fd").iterdir()}
    addresses = []
    for table in process.glob("net/tcp*"):
        for fields in map(str.split, table.read_text().splitlines()[1:]):
            if fields[3] == "0A" and f"socket:[{fields[9]}]" in sockets:
                words = bytes.fromhex(fields[1].split(":")[0])
                packed = b"".join(words[i : i + 4][::-1] for i in range(0, len(words), 4))
                address = ipaddress.ip_address(packed)
                addresses.append(getattr(address, "ipv4_mapped", None) or address)
    assert addresses
    assert [address for address in addresses if not address.is_loopback] == []


def test_findings_write_numbers_as_duckdb_does(warehouse, tmp_path):
    powers = [digits * 10.0**power for digits in (1, -2.5) for power in range(-6, 20)]
    numbers = [*powers, 0.0, 12345678.91, 1e300, 1e-300, math.inf, -math.inf, math.nan]
    values = ", ".join(f"({i}, cast('{x}' as double))" for i, x in enumerate(numbers))
    source = f"from (values {values}) as numbers (position, x) order by position"
    view = "create temporary view shown as select {{ saccr.saccr_as_text('x') }} as x " + source

    warehouse.dbt(
        "compile", "--inline", f"{{% set sql %}}{view}{{% endset %}}{{% do run_query(sql) %}}"
    )

    expected = duckdb.sql(f"select cast(x as string) {source}").fetchall()
    assert [(row["x"],) for row in warehouse.rows("shown")] == expected


def test_text_is_read_as_the_table_of_cases_says(warehouse, tmp_path):
    pq.write_table(RATES, tmp_path / "fx_rates.parquet")
    pq.write_table(pa.table(as_trades(CASES)), tmp_path / "trades.parquet")
    assert warehouse.dbt("run", "--select", "saccr_book_trades", book=tmp_path) == {}
    assert_read_in_sql(warehouse.rows("main_saccr_work.saccr_book_trades"))


@pytest.fixture
def partitioned_book(tmp_path):
    pq.write_table(RATES, tmp_path / "fx_rates.parquet")
    for name, columns in [("007", TERMS), ("008", {**TERMS, "mpor_days": [15]})]:
        part = tmp_path / "margin_agreements.parquet" / f"margin_agreement_id={name}"
        part.mkdir(parents=True)
        pq.write_table(pa.table(columns), part / "part-0.parquet")
    return tmp_path


def test_a_folder_of_parts_keeps_its_ids_and_every_column(warehouse, partitioned_book):
    assert warehouse.dbt(*READ_AGREEMENTS, book=partitioned_book) == {}
    rows = warehouse.rows("main_saccr_work.saccr_book_margin_agreements")
    assert {row["margin_agreement_id"]: row["mpor_days"] for row in rows} == {
        "007": None,
        "008": 15,
    }


def test_a_profile_that_lets_spark_guess_partition_types_is_refused(
    warehouse, partitioned_book, tmp_path_factory
):
    guessing = {"spark.sql.sources.partitionColumnTypeInference.enabled": "true"}
    profiles = write_profile(tmp_path_factory.mktemp("profile"), guessing)
    (message,) = warehouse.dbt(*READ_AGREEMENTS, book=partitioned_book, profiles=profiles).values()
    assert "partitionColumnTypeInference" in message


@pytest.mark.parametrize(
    "name", ["collateral.parquet", "margin_agreements.parquet/margin_agreement_id=007/1.parquet"]
)
def test_a_file_of_no_bytes_is_not_taken_for_an_absent_one(warehouse, partitioned_book, name):
    (partitioned_book / name).touch()
    (message,) = warehouse.dbt(*READ_AGREEMENTS, book=partitioned_book).values()
    assert "holds an empty .parquet file" in message


def test_what_spark_would_skip_or_misread_is_refused(warehouse, partitioned_book):
    strays = [
        "margin_agreements.parquet/margin_agreement_id=007/late/1.parquet",
        "collateral.parquet/0.parquet.bak",
        "trades.csv",
        "failed_trades.xlsx",
    ]
    for name in strays:
        (partitioned_book / name).parent.mkdir(exist_ok=True)
        pq.write_table(RATES, partitioned_book / name)
    assert warehouse.dbt("run", "--select", "saccr_book_faults", book=partitioned_book) == {}
    faults = warehouse.rows("main_saccr_work.saccr_book_faults")
    assert {row["actual_value"] for row in faults if row["code"] == "CCR101"} == set(strays)


def test_a_float_id_that_has_lost_digits_is_refused(warehouse, tmp_path):
    pq.write_table(RATES, tmp_path / "fx_rates.parquet")
    agreements = pa.table({**TERMS, "margin_agreement_id": [2.0**53]})
    pq.write_table(agreements, tmp_path / "margin_agreements.parquet")
    (message,) = warehouse.dbt(*READ_AGREEMENTS, book=tmp_path).values()
    assert "digits are lost" in message
