"""Shows that a guard test can fail, on a run of `measure` or one with the same switches."""

import pytest

from measures.books import ALL_FOUR
from saccr.errors import GuardFailed
from saccr.player import load_plan, play
from saccr.running.settings import Settings


def whole_plan():
    return load_plan(Settings(reports=True, **ALL_FOUR).switches())


def assert_guard_catches(result, guard, model, damage):
    """`damage` is a statement with `{}` for the model's table, which is then put right again."""
    plan = whole_plan()
    step = plan.steps[guard]
    assert step in plan.select(["saccr_publication"])
    play(result.connection, [step], {})
    [(table,)] = result.sql(
        f"select table_name from duckdb_tables() where starts_with(table_name, '{model}__')"
    )
    result.sql(f"create or replace temp table sound as from {table}; {damage.format(table)}")
    try:
        with pytest.raises(GuardFailed, match=guard):
            play(result.connection, [step], {})
    finally:
        result.sql(f"delete from {table}; insert into {table} from sound")
