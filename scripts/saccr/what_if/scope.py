"""Copies out the part of a book that the changes touch.

No figure of one counterparty depends on another's rows, but some checks span the book. So a
counterparty is also in scope where one of its rows might clash with an addition, and the models'
own checks then judge.

An amended row is in the schema `removed` as it was, and in `added` as it would be. The schema
`touched` shows both, and `kept` the rest of the book.
"""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from saccr.errors import WrongCall
from saccr.player import Plan
from saccr.player.engine import CATALOG
from saccr.reading import InputQuery
from saccr.reading.declarations import MODEL_PREFIX, declared_tables
from saccr.what_if.edits import KEYS

# Each trade, and each set, under the id of the set that it will be in.
_PLACED = """
    create view {schema}.placed as
        select *,
            coalesce(netting_set_id, counterparty_reference || '__trade__' || trade_id) as set_id
        from {schema}.trades;
    create view {schema}.owners as
        select netting_set_id, counterparty_reference from {schema}.netting_sets
        union all select set_id, counterparty_reference from {schema}.placed
        where netting_set_id is null and counterparty_reference is not null;
"""

_NAMED_AGREEMENTS = """
    select margin_agreement_id from touched.trades
    union select margin_agreement_id from touched.netting_sets
    union select margin_agreement_id from touched.margin_agreements
    union select margin_agreement_id from touched.collateral
"""

# The sets of book rows that a change may move or upset, each after the test of whether to look.
_CLASHES = {
    "select 1 from added.trades union all select 1 from touched.notional_schedules": """
        select set_id from book.placed where trade_id in (
            select trade_id from added.trades union select trade_id from touched.notional_schedules
        )
    """,
    f"select 1 from ({_NAMED_AGREEMENTS}) where margin_agreement_id is not null": f"""
        select set_id from book.placed where margin_agreement_id in ({_NAMED_AGREEMENTS})
        union select netting_set_id from book.netting_sets
        where margin_agreement_id in ({_NAMED_AGREEMENTS})
    """,
    "select 1 from added.collateral": """
        with same_id as (from book.collateral semi join added.collateral using (collateral_id))
        select netting_set_id from same_id
        union select netting_set_id from book.netting_sets
        semi join same_id using (margin_agreement_id)
        union select set_id from book.placed semi join same_id using (margin_agreement_id)
    """,
    "select 1 from removed.counterparties": """
        select netting_set_id from book.netting_sets
        where ccp_reference in (select counterparty_reference from removed.counterparties)
    """,
}

# What must agree wherever a name is used.
_TERMS = "is_index, reference_cqs, reference_factor, commodity_type"
_NAME = "asset_class, reference_entity, commodity_reference"
_HAS_NAME = "coalesce(reference_entity, commodity_reference) is not null"

# One set for each way in which the book describes a name, beside the additions. Where a product
# gives the class, any class that reads the same column serves to match the name.
_SPELLINGS = f"""
    create table scope.spellings as
    select
        * replace (
            coalesce(asset_class, if(commodity_reference is null, 'other', 'commodity'))
                as asset_class
        )
    from (
        select false as is_new, product, {_NAME}, {_TERMS}, min(set_id) as set_id
        from kept.placed where {_HAS_NAME} group by all
        union all by name
        select true as is_new, * from added.placed where {_HAS_NAME}
    )
"""

_NAME_CLASHES = f"""
    with names as (select distinct {_NAME}, underlying from scope.descriptions),
    uses as (
        select is_new, set_id, product, names.asset_class, underlying, row({_TERMS}) as terms
        from scope.spellings
        inner join names
            on spellings.asset_class = names.asset_class
            and spellings.reference_entity is not distinct from names.reference_entity
            and spellings.commodity_reference is not distinct from names.commodity_reference
    )
    select min(held.set_id)
    from uses as held
    inner join uses as new using (underlying)
    where new.is_new and not held.is_new and held.terms is distinct from new.terms
        and (held.asset_class = new.asset_class or coalesce(held.product, new.product) is not null)
    group by held.asset_class, held.product, underlying, held.terms
"""

# A made-up id starts with that of its original set, so it can clash only with one of the same stem.
_STEM = "regexp_replace(netting_set_id, '__(split|wwr)__.*', '', 's')"

# The checks must meet every group member, whether or not the additions touch it.
_ONE_OF_EACH_MEMBER = """
    select min(counterparty_reference) from (
        select legal_entity, counterparty_reference from kept.netting_sets
        union all select legal_entity, counterparty_reference from book.failed_trades
        union all select legal_entity, ccp_reference from book.default_fund_contributions
        union all select legal_entity, owners.counterparty_reference
        from kept.placed inner join kept.owners on set_id = owners.netting_set_id
        where legal_entity is not null
    )
    where legal_entity is not null group by legal_entity
"""

_SCOPE = f"""
    create table scope.parties as
        select counterparty_reference from book.owners
        where {_STEM} in (select {_STEM} from scope.named_sets)
        union select counterparty_reference from touched.owners
        union select counterparty_reference from touched.counterparties
        union {_ONE_OF_EACH_MEMBER};
    create table scope.netting_sets as
        from book.netting_sets
        where counterparty_reference in (from scope.parties)
            or netting_set_id in (from scope.named_sets);
    create table scope.sets as
        select netting_set_id from book.owners where counterparty_reference in (from scope.parties)
        union from scope.named_sets;
    create table scope.trades as
        select * exclude (set_id) from book.placed where set_id in (from scope.sets);
    create table scope.notional_schedules as
        from book.notional_schedules
        where trade_id in (select trade_id from scope.trades)
            or trade_id in (select trade_id from added.trades)
            or trade_id in (select trade_id from removed.notional_schedules);
    create table scope.sft_positions as
        from book.sft_positions semi join scope.sets using (netting_set_id);
    create table scope.agreements as
        select margin_agreement_id from scope.netting_sets
        union select margin_agreement_id from scope.trades
        union {_NAMED_AGREEMENTS};
    create table scope.collateral as
        from book.collateral
        where netting_set_id in (from scope.sets)
            or (netting_set_id is null and margin_agreement_id in (from scope.agreements));
    create table scope.margin_agreements as
        from book.margin_agreements semi join scope.agreements using (margin_agreement_id);
    create table scope.counterparties as
        from book.counterparties
        where counterparty_reference in (
            from scope.parties
            union select ccp_reference from scope.netting_sets
            union select ccp_reference from added.netting_sets
        ) or legal_entity is not null;
    create table scope.default_fund_contributions as
        from book.default_fund_contributions where ccp_reference in (from scope.parties);
    create table scope.failed_trades as
        from book.failed_trades semi join scope.parties using (counterparty_reference);
    create table scope.cva_hedges as from book.cva_hedges limit 0;
    create table scope.fx_rates as from book.fx_rates;
"""

# The sets that are listed even if their figure stays.
_DEALT_IN = """
    create table scope.dealt_in as
    with agreements as (
        select margin_agreement_id from removed.margin_agreements
        union select margin_agreement_id from removed.collateral where netting_set_id is null
    )
    select set_id as netting_set_id from touched.placed
    union select netting_set_id from touched.collateral
    union select netting_set_id from touched.sft_positions
    union select netting_set_id from removed.netting_sets
    union select netting_set_id from scope.netting_sets
    where margin_agreement_id in (from agreements)
        or counterparty_reference in (select counterparty_reference from removed.counterparties)
    union select netting_set_id from scope.trades where margin_agreement_id in (from agreements)
    union select netting_set_id from scope.trades
    semi join removed.notional_schedules using (trade_id)
"""

_REQUOTED = """
    select new.currency_from, new.currency_to
    from added.fx_rates as new
    inner join book.fx_rates as held
        on (held.currency_from = new.currency_from and held.currency_to = new.currency_to)
        or (held.currency_from = new.currency_to and held.currency_to = new.currency_from)
"""


def _describe_names(connection: DuckDBPyConnection, plan: Plan) -> None:
    """Fill `scope.descriptions` by the models' own query, which says when two names are one."""
    trades = plan.steps["saccr_stated_trades"].relation
    query = plan.steps["saccr_trade_descriptions"].sql.replace(trades, "scope.spellings")
    connection.execute(_SPELLINGS).execute(f"create table scope.descriptions as {query}")


def without_removed(table: str, source: str) -> str:
    """A select of the rows of `source` that no edit has changed or removed."""
    if table not in KEYS:
        return f"select * from {source}"
    same = " and ".join(f"held.{key} is not distinct from gone.{key}" for key in KEYS[table])
    return f"select * from {source} as held anti join {CATALOG}.removed.{table} as gone on {same}"


def open_schemas(connection: DuckDBPyConnection, inputs: Mapping[str, InputQuery]) -> None:
    """Show the book as the schema `book`, with nothing yet `removed`. Needs the schema `added`."""
    connection.execute("create schema book; create schema removed")
    for name in declared_tables():
        connection.execute(f"create view book.{name} as {inputs[MODEL_PREFIX + name].sql}")
        connection.execute(f"create table removed.{name} as from added.{name} limit 0")


def copy_scope(connection: DuckDBPyConnection, plan: Plan) -> None:
    """Fill the schema `scope` with the book's tables as they are, cut down."""
    connection.execute("create schema scope; create schema touched; create schema kept")
    for name in KEYS:
        both = f"from added.{name} union all from removed.{name}"
        connection.execute(f"create view touched.{name} as {both}")
    for name in ("trades", "netting_sets"):
        has_removed = connection.execute(f"select 1 from removed.{name}").fetchone()
        rest = without_removed(name, f"book.{name}") if has_removed else f"from book.{name}"
        connection.execute(f"create view kept.{name} as {rest}")
    if pair := connection.execute(_REQUOTED).fetchone():
        raise WrongCall(
            f"The book already has a rate for {pair[0]}/{pair[1]}. Another would move every "
            "counterparty: use `saccr run` and `saccr compare` for that."
        )
    for schema in ("book", "added", "touched", "kept"):
        connection.execute(_PLACED.format(schema=schema))
    named = [
        f"select netting_set_id from touched.{name}"
        for name in ("trades", "owners", "collateral", "sft_positions")
    ]
    named += [sets for test, sets in _CLASHES.items() if connection.execute(test).fetchone()]
    if connection.execute(f"select 1 from added.trades where {_HAS_NAME}").fetchone():
        _describe_names(connection, plan)
        named.append(_NAME_CLASHES)
    connection.execute(
        "create table scope.named_sets as " + " union ".join(f"({sets})" for sets in named)
    )
    connection.execute(_SCOPE).execute(_DEALT_IN)
