"""Each dbt command, in a host: one whole run, or a failure in words that leaves the last one."""

import re

import duckdb
import pytest

from processes import SACCR, assert_same_results, call

pytestmark = pytest.mark.slow

WHAT_TO_RUN = "Run `dbt build"
BARE_SCHEMAS = """
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
"""
ALIASES = """
{% macro generate_alias_name(custom_alias_name=none, node=none) -%}
    {{ 'x_' ~ (custom_alias_name or node.name) }}
{%- endmacro %}
"""


@pytest.mark.parametrize(
    "command",
    [
        "build -s +saccr_netting_sets",
        "build -s +my_model",
        "run",
        "build --full-refresh --exclude resource_type:test",
    ],
)
def test_these_publish_a_whole_run(host, command):
    assert "Counterparty risk at 2026-10-31" in host.succeeds(*command.split())
    host.shows("second")
    runs = host.sql(
        "select distinct regexp_extract(table_name, '__([0-9a-f]{12})$', 1) from duckdb_tables()"
    )
    assert len(set(runs) - {("",)}) == 1


def test_what_follows_one_input_is_a_whole_run_with_this_commands_vars(host):
    host.succeeds("build", "-s", "my_trades+")
    host.shows("second")


@pytest.mark.parametrize(
    "command",
    [
        "build -s saccr_stated_sets+",
        "run -s saccr_publication",
        "build --exclude saccr_rates",
        "build --empty",
    ],
)
def test_these_fail_and_say_what_to_run(host, command):
    assert WHAT_TO_RUN in host.fails(*command.split())


def test_working_tables_and_views_may_be_built_alone(host):
    before = host.whole_state()
    host.succeeds("build", "-s", "+saccr_exposure_values", "saccr_totals")
    assert_same_results(host.whole_state(), before)


def test_empty_builds_where_no_run_is_published(host):
    before = host.whole_state()
    host.succeeds("build", "--empty", "--target", "dev")
    assert host.sql("from dev.my_model") == []
    assert_same_results(host.whole_state(), before)


def test_retry_does_not_repeat_an_error_that_was_mended(host):
    host.receive("faulty")
    assert "twelve" in host.fails("build")
    host.receive("second")
    said = host.fails("retry")
    assert WHAT_TO_RUN in said
    assert "twelve" not in said


def test_retry_after_a_hosts_model_failed_publishes(host):
    (host.folder / "book" / "trades.csv").unlink()
    host.fails("build")
    host.receive("second")
    host.succeeds("retry")
    host.shows("second")


def test_defer_builds_in_its_own_schema_and_leaves_production(host):
    catalog = "select sql from duckdb_views() where schema_name like 'main%' order by all"
    before, views = host.whole_state(), host.sql(catalog)
    defer = ("--target", "dev", "--defer", "--favor-state", "--state", "production")

    assert WHAT_TO_RUN in host.fails("build", "-s", "saccr_publication+", *defer)
    host.succeeds("build", "-s", "my_trades+", *defer)

    assert_same_results(host.whole_state(), before)
    assert host.sql(catalog) == views
    assert host.sql("select regime from dev.saccr_run") == [("eu_crr3",)]

    unnamed = call(*SACCR, "export", host.warehouse, "--out", host.folder / "out")
    assert (unnamed.returncode, "dev, main" in unnamed.stderr) == (2, True)
    schemas = ("--schema", "main", "--second-schema", "dev")
    compared = call(*SACCR, "compare", host.warehouse, host.warehouse, *schemas)
    assert re.search(r"First .* uk_crr.*\nSecond .* eu_crr3", compared.stdout), compared.stderr

    # Its seeds are production's, which the next run in its schema must not tidy away.
    [(largest,)] = host.sql("select arg_max(netting_set_id, ead_ccr) from dev.saccr_netting_sets")
    explained = call(*SACCR, "explain", host.warehouse, largest, "--schema", "dev")
    assert "eu_crr3" in explained.stdout, explained.stderr
    tables = "select table_name from duckdb_tables() where schema_name like 'main%' order by all"
    of_production = host.sql(tables)
    host.succeeds("build", "--target", "dev")
    assert host.sql(tables) == of_production


@pytest.mark.parametrize("command", ["run", "build"])
def test_no_run_passes_a_guard_that_dbt_left_out_or_a_host_softened(host, command):
    host.configure(data_tests={"+severity": "warn"} if command == "build" else {})
    [model] = host.package.rglob("saccr_plain_trades.sql")
    model.write_text(f"select * from ({model.read_text()}) as trades limit 5")
    assert "guard test saccr_every_trade_lands_once failed" in host.fails(command)


def test_seeds_of_another_version_are_refused(host):
    with (host.package / "seeds" / "saccr_parameters.csv").open("a") as seed:
        seed.write("bcbs,alpha,2099-01-01,1.5,none,none\n")
    said = host.fails("build", "-s", "my_trades+")
    assert "saccr_parameters was loaded by another version" in said
    [old_hash] = host.sql("select code_hash from saccr_run")
    host.succeeds("build")
    assert host.sql("select code_hash from saccr_run") != [old_hash]


def test_a_hosts_own_materializations_are_refused_at_once(host):
    [model] = host.package.rglob("saccr_total_capital.sql")
    for models in (
        {"+materialized": "view"},
        {"saccr": {model.parent.name: {"+materialized": "table"}}},
    ):
        host.configure(models=models)
        assert "Move that line under `models: bank:`" in host.fails("run", "-s", "package:saccr")


def test_a_guard_cannot_be_disabled(host):
    host.configure(data_tests={"saccr": {"saccr_every_trade_lands_once": {"+enabled": False}}})
    assert "saccr_every_trade_lands_once is disabled" in host.fails("run")


def test_a_clone_is_refused(host):
    selection = ("-s", "saccr_totals", "saccr_regimes", "--target", "dev", "--state", "production")
    assert "--exclude package:saccr" in host.fails("clone", *selection)
    assert not host.sql("from information_schema.tables where table_schema like 'dev%'")


def test_a_work_schema_may_move_but_not_serve_two_targets(host):
    host.write("macros/schemas.sql", BARE_SCHEMAS)
    with duckdb.connect(host.warehouse) as warehouse:
        warehouse.execute("create table saccr_returns as select 'not saccr' as owner")
    host.succeeds("build")
    assert host.sql("from saccr_returns") == [("not saccr",)]
    exported = call(*SACCR, "export", host.warehouse, "--out", host.folder / "out")
    assert exported.returncode == 0, exported.stderr

    said = host.fails("run", "-s", "package:saccr", "--target", "dev")
    assert "a work schema of its own" in said


def test_under_a_hosts_aliases_returns_go_with_their_run_and_the_commands_find_it(host):
    host.write("macros/aliases.sql", ALIASES)
    host.warehouse.unlink()
    names = "select view_name from duckdb_views() where schema_name = 'dev'"

    host.succeeds("build", "--target", "dev", "-s", "+saccr_totals", saccr_reports=True)
    assert {("x_saccr_returns",), ("x_saccr_corep_c34_02",)} <= set(host.sql(names))
    for command in ("report", "export"):
        done = call(*SACCR, command, host.warehouse, "--out", host.folder / "out")
        assert done.returncode == 0, done.stderr
    assert (host.folder / "out" / "saccr_returns.parquet").exists()
    [(largest,)] = host.sql("select arg_max(netting_set_id, ead_ccr) from dev.x_saccr_netting_sets")
    assert "eu_crr3" in call(*SACCR, "explain", host.warehouse, largest).stdout

    host.succeeds("build", "--target", "dev")
    everything = host.sql("select table_name from information_schema.tables")
    assert [name for (name,) in everything if re.search("return|corep|pillar3", name)] == []


def test_a_kill_before_the_commit_leaves_the_last_run_and_after_it_the_new(host):
    wait = "{{ log('WAITING', info=true) if execute }} select count(*) from range(10000000000000)"
    [model] = host.package.rglob("saccr_publication.sql")
    host.configure(models={"saccr": {model.parent.name: {model.stem: {"+post-hook": wait}}}})
    host.is_killed_at("WAITING", "build")
    host.shows("first")

    host.configure()
    host.is_killed_at("OK created sql saccr_publish", "build")
    host.shows("second")
