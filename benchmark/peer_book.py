"""Restates a generated Parquet book in the peer's input schema, ahead of any timing."""

from pathlib import Path

import duckdb

from benchmark.market import REPORTING_DATE

SOURCES = (
    "trades",
    "netting_sets",
    "counterparties",
    "margin_agreements",
    "collateral",
    "fx_rates",
)

# The peer converts only FX notionals and sums collateral as given, so amounts reach it in pounds.
POUNDS = """
    select currency_from as currency, rate from fx_rates union all select 'GBP', 1
"""
HELD = """
    select *, market_value * rate * if(is_posted, -1, 1) as collateral_value
    from collateral join pounds using (currency)
"""

PEER_TABLES = {
    "trades": f"""
        select trade_id, netting_set_id, asset_class, 'derivative' as transaction_type,
            coalesce(notional, number_of_units * market_price)
                * if(asset_class = 'fx', 1, rate) as notional,
            currency, maturity_date, coalesce(start_date, date '{REPORTING_DATE}') as start_date,
            is_long, mtm_value, option_type, option_strike, option_underlying_price,
            notional_leg2, currency_leg2, market_price * rate as market_price, number_of_units,
            reference_entity, is_index, commodity_reference,
            if(commodity_type = 'energy', 'OIL_GAS', upper(commodity_type)) as commodity_type,
            case when reference_cqs <= 3 then 'IG' when reference_cqs > 3 then 'HY' end
                as credit_quality
        from trades join pounds using (currency)
        order by trade_id
    """,
    "netting_sets": """
        select netting_set_id, counterparty_reference, is_legally_enforceable,
            margin_agreement_id is not null as is_margined, margin_agreement_id,
            margin_threshold, minimum_transfer_amount, nica, 10 as mpor_days, number_of_trades,
            false as has_illiquid_collateral_or_hard_to_replace_otc,
            false as has_general_wwr_flag, cast(null as double) as wwr_lgd_override
        from netting_sets
        left join margin_agreements using (margin_agreement_id)
        left join (
            select netting_set_id, sum(collateral_value) as nica
            from held where margin_type = 'independent' group by all
        ) using (netting_set_id)
        join (
            select netting_set_id, cast(count(*) as int) as number_of_trades
            from trades group by all
        ) using (netting_set_id)
        order by netting_set_id
    """,
    "margin_agreements": """
        select margin_agreement_id, counterparty_reference, margin_threshold,
            minimum_transfer_amount, 0 as dispute_count_qtr,
            cast(remargining_frequency_days as int) as remargining_frequency_days
        from margin_agreements join netting_sets using (margin_agreement_id)
    """,
    # The peer's schema does not list collateral_value, but its calculation reads nothing else.
    "collateral": """
        select collateral_id as ccr_collateral_reference, netting_set_id, collateral_type,
            market_value, currency, is_posted as is_posted_by_firm, collateral_value
        from held
    """,
    "counterparties": """
        select counterparty_reference, name as counterparty_name, entity_type, counterparty_type,
            'GB' as country_code
        from counterparties
    """,
    "ratings": f"""
        select 'R-' || counterparty_reference as rating_reference, counterparty_reference,
            'external' as rating_type, 'S&P' as rating_agency, cast(cqs as tinyint) as cqs,
            date '{REPORTING_DATE}' as rating_date
        from counterparties
    """,
    "fx_rates": "select * from fx_rates",
}


def write_peer_book(folder: Path, book: Path) -> None:
    """Write the peer's copy of `book`, with only the columns that it needs, in the same order."""
    folder.mkdir(parents=True)
    with duckdb.connect() as connection:
        for name in SOURCES:
            connection.read_parquet(str(book / f"{name}.parquet")).create_view(name)
        connection.sql(POUNDS).create_view("pounds")
        connection.sql(HELD).create_view("held")
        for name, query in PEER_TABLES.items():
            connection.sql(query).write_parquet(str(folder / f"{name}.parquet"))
