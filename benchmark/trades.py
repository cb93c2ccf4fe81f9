"""Draws the trades of a dealer's book."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from benchmark import market
from benchmark.columns import Integers, dates, ids, labels, only

CLASS_SHARES = {"interest_rate": 0.5, "fx": 0.25, "credit": 0.1, "equity": 0.1, "commodity": 0.05}
LONGEST_TENOR_DAYS = np.array([30, 3, 10, 3, 4]) * 365
OPTION_SHARE = 0.15
ONE_CAP_IN = 10


def draw_trades(rng: np.random.Generator, numbers: Integers, sets: Integers) -> pa.Table:
    """One trade for each trade number, in the netting set given beside it."""
    count = len(numbers)
    asset_class = rng.choice(len(CLASS_SHARES), count, p=list(CLASS_SHARES.values()))
    is_rate, is_fx, is_credit, is_equity, is_commodity = (
        asset_class == position for position in range(len(CLASS_SHARES))
    )
    in_units = is_equity | is_commodity
    has_name = is_credit | is_equity
    # The peer gives a commodity option no delta and leaves it out, so the book holds none.
    is_option = ~is_commodity & (rng.random(count) < OPTION_SHARE / (1 - CLASS_SHARES["commodity"]))

    currencies = len(market.CURRENCIES)
    currency = rng.choice(currencies, count, p=market.CURRENCY_SHARES)
    currency_leg2 = (currency + rng.integers(1, currencies, count)) % currencies
    pounds_per_unit = market.POUNDS_PER_UNIT[currency]
    fx_spot = pounds_per_unit / market.POUNDS_PER_UNIT[currency_leg2]
    name = rng.integers(len(market.NAMES), size=count)
    commodity = rng.integers(len(market.COMMODITY_TYPES), size=count)

    pounds = rng.lognormal(np.log(5e6), 1.2, count)
    notional = np.ceil(pounds / pounds_per_unit / 1000) * 1000
    price = (market.NAME_PRICES[np.where(is_equity, name, commodity * 50)] / pounds_per_unit).round(
        2
    )
    rate_or_spread = rng.uniform(0.005, 0.06, count)
    underlying = np.select([is_fx, is_equity], [fx_spot, price], rate_or_spread).round(6)

    tenor = 7 + (rng.random(count) ** 2 * LONGEST_TENOR_DAYS[asset_class]).astype(np.int64)
    expiry = rng.integers(7, 730, count)
    # A swaption's swap starts when the option expires, and runs a month or more.
    # Other options end at expiry.
    has_period = is_rate | is_credit
    start = np.where(is_option, expiry, -rng.integers(0, 1825, count))
    maturity = np.where(is_option, expiry + np.maximum(tenor, 30) * has_period, tenor)

    return pa.table(
        {
            "trade_id": ids("TRD", numbers, width=10),
            "netting_set_id": ids("NS", sets),
            "asset_class": labels(list(CLASS_SHARES), asset_class),
            "is_long": rng.random(count) < 0.5,
            "mtm_value": (pounds * rng.normal(0, 0.02, count)).round(2),
            "mtm_currency": pa.repeat("GBP", count),
            "currency": labels(market.CURRENCIES, currency),
            "notional": only(~in_units, notional),
            "number_of_units": only(in_units, np.ceil(notional / price)),
            "market_price": only(in_units, price),
            "currency_leg2": labels(market.CURRENCIES, currency_leg2, is_fx),
            "notional_leg2": only(
                is_fx, (notional * fx_spot * rng.normal(1, 0.02, count)).round(2)
            ),
            "start_date": dates(start, has_period),
            "maturity_date": dates(maturity),
            "option_type": labels(["call", "put"], rng.integers(2, size=count), is_option),
            "option_strike": only(is_option, (underlying * rng.uniform(0.8, 1.2, count)).round(6)),
            "option_underlying_price": only(is_option, underlying),
            "option_expiry_date": dates(expiry, is_option),
            "reference_entity": labels(market.NAMES, name, has_name),
            "is_index": only(has_name, market.NAME_IS_INDEX[name]),
            "reference_cqs": only(is_credit, market.NAME_CQS[name]),
            "commodity_type": labels(
                list(market.COMMODITY_TYPES.values()), commodity, is_commodity
            ),
            "commodity_reference": labels(list(market.COMMODITY_TYPES), commodity, is_commodity),
        }
    )


def with_caps(trades: pa.Table) -> pa.Table:
    """Make every tenth trade a five-year cap of 20 quarterly periods, none of which has fixed."""
    count = len(trades)
    is_cap = np.arange(count) % ONE_CAP_IN == 0
    start = 1 + np.arange(count) % 89
    terms = {
        "product": pa.repeat("cap", count),
        "side": pc.if_else(trades["is_long"], "buy", "sell"),
        "notional": pc.coalesce(trades["notional"], 5e6),
        "start_date": dates(start),
        "maturity_date": dates(start + 1826),
        "option_strike": pa.repeat(0.04, count),
        "option_underlying_price": pa.repeat(0.035, count),
        "option_frequency_months": pa.repeat(3, count),
    }
    kept = ("trade_id", "netting_set_id", "mtm_value", "mtm_currency", "currency")
    given = dict(zip(trades.column_names, trades.columns, strict=True))
    return pa.table(
        {
            name: given[name]
            if name in kept
            else pc.if_else(is_cap, terms.get(name), given.get(name))
            for name in given | terms
        }
    )
