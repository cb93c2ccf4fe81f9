import duckdb
import pytest

from twins import ARGUMENTS, assert_twin_agrees, twin_sql


@pytest.mark.parametrize("name", ARGUMENTS)
def test_twin_agrees_with_its_udf(name):
    def evaluate(expression, table):
        query = f"select {expression} from arguments order by position"
        return [value for (value,) in duckdb.from_arrow(table).query("arguments", query).fetchall()]

    assert_twin_agrees(name, "duckdb", evaluate)


def test_nested_twins_state_their_argument_once():
    quantile = twin_sql("normal_quantile", "duckdb", ["0.0123"])
    round_trip = twin_sql("normal_cdf", "duckdb", [quantile])
    assert round_trip.count("0.0123") == 1
    assert duckdb.sql(f"select {round_trip}").fetchall()[0][0] == pytest.approx(0.0123, rel=1e-12)
