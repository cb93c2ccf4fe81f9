"""Other ways to book the same business, and books that have lost something that lowers a figure.

Each function takes a book and gives another. They are applied to `base_book`.
"""

from collections import Counter
from datetime import date, timedelta

from rules.random_book import POUNDS_PER, random_book
from saccr.reading.declarations import declared_tables

REPORTING_DATE = date(2027, 3, 31)
PERIODS = ("maturity", "start", "end", "option_expiry")
# A date on an anniversary has its own bucket rule, so no period ends near one.
PAST_ANNIVERSARY = {365: 367, 366: 367, 1826: 1828, 1827: 1828}


def edited(book, table, edit):
    """`edit` gives the fields to change in a row, with None to blank one."""
    return book | {table: [row | edit(row) for row in book[table]]}


def _whole_days(leg):
    days = {
        period: round(leg[f"{period}_years"] * 365.25)
        for period in PERIODS
        if f"{period}_years" in leg
    }
    return {f"{period}_years": PAST_ANNIVERSARY.get(n, n) / 365.25 for period, n in days.items()}


def _rarer_drivers(leg):
    if leg.get("currency_leg2") == "EUR":
        return {"currency_leg2": "XAG"}
    if leg.get("commodity_type") == "energy" and "option_type" not in leg:
        return {"basis_pair": "oil/gas" if leg["commodity_reference"] == "oil" else "gas/oil"}
    return {}


def base_book(seed):
    book = edited(
        random_book(seed, 12), "trades", lambda leg: _whole_days(leg) | _rarer_drivers(leg)
    )
    book["fx_rates"].append({"currency_from": "XAG", "currency_to": "GBP", "rate": 0.9})
    # Netted financing bears a haircut on each foreign currency, and a lone trade on a mismatch.
    return edited(
        book,
        "sft_positions",
        lambda row: {
            "currency": "GBP",
            "market_value": row["market_value"] * POUNDS_PER[row["currency"]],
        },
    )


def marked(book, mark):
    """The book under ids of its own, so that several can share one run."""
    tables = declared_tables()
    return {
        table: [
            {
                name: mark + value if tables[table].columns[name].type == "id" else value
                for name, value in row.items()
                if value is not None
            }
            for row in rows
        ]
        for table, rows in book.items()
        if table != "fx_rates"
    }


def with_dates(book):
    def edit(leg):
        given = [period for period in PERIODS if f"{period}_years" in leg]
        return {f"{period}_years": None for period in given} | {
            f"{period}_date": REPORTING_DATE + timedelta(round(leg[f"{period}_years"] * 365.25))
            for period in given
        }

    return edited(book, "trades", edit)


def with_currency_pairs_reversed(book):
    def edit(leg):
        if "notional_leg2" not in leg:
            return {}
        swapped = {
            "currency": leg["currency_leg2"],
            "currency_leg2": leg["currency"],
            "notional": leg["notional_leg2"],
            "notional_leg2": leg["notional"],
        }
        if "option_type" in leg:
            return swapped | {
                "option_type": "put" if leg["option_type"] == "call" else "call",
                "option_strike": 1 / leg["option_strike"],
                "option_underlying_price": 1 / leg["option_underlying_price"],
            }
        return swapped | {"is_long": leg["is_long"] == leg.get("is_volatility", False)}

    return edited(book, "trades", edit)


def with_basis_pairs_reversed(book):
    def edit(leg):
        if "basis_pair" not in leg:
            return {}
        first, second = leg["basis_pair"].split("/")
        named = {"commodity_reference": second} if "commodity_reference" in leg else {}
        return named | {"basis_pair": f"{second}/{first}", "is_long": not leg["is_long"]}

    return edited(book, "trades", edit)


def _in_legs(book, split):
    rows = Counter(leg["trade_id"] for leg in book["trades"])
    trades = []
    for row in book["trades"]:
        first, second = split(row) if rows[row["trade_id"]] == 1 else ({}, None)
        trades.append(row | first)
        if second is not None:
            half = {"mtm_value": row["mtm_value"] / 2}
            trades[-1] |= half
            trades.append(row | second | half | {"leg_id": "2", "jump_to_default_exposure": None})
    return book | {"trades": trades}


def _sized(row, share):
    sizes = ("notional", "notional_leg2", "number_of_units")
    return {name: row[name] * share for name in sizes if name in row}


def with_value_in_a_leg_of_its_own(book):
    return _in_legs(book, lambda row: ({}, _sized(row, 0)))


def with_legs_side_by_side(book):
    return _in_legs(book, lambda row: (_sized(row, 0.3), _sized(row, 0.7)))


def with_legs_end_to_end(book):
    def split(row):
        if row["asset_class"] not in ("interest_rate", "credit") or "start_years" in row:
            return {}, None
        middle = row["maturity_years"] / 2
        return {"maturity_years": middle}, {"start_years": middle}

    return _in_legs(book, split)


def with_empty_sets_and_unused_agreements(book):
    financing = {row["netting_set_id"] for row in book["sft_positions"]}
    # The new ids come first in the alphabet, where an agreement's collateral would be filed.
    sets = [
        {
            "netting_set_id": f"0{row['netting_set_id']}",
            "counterparty_reference": row["counterparty_reference"],
            "margin_agreement_id": row.get("margin_agreement_id"),
            "is_legally_enforceable": True,
            "is_illiquid": True,
        }
        for row in book["netting_sets"]
        if row["netting_set_id"] not in financing
    ]
    unused = [
        row | {"margin_agreement_id": f"0{row['margin_agreement_id']}"}
        for row in book["margin_agreements"]
    ]
    return book | {
        "netting_sets": book["netting_sets"] + sets,
        "margin_agreements": book["margin_agreements"] + unused,
    }


def with_other_spellings(book):
    def edit(leg):
        names = ("reference_entity", "commodity_reference", "basis_pair")
        space = " \t\u2009"[: 1 + int(leg["trade_id"][1:]) % 3]
        return {
            name: (leg[name].upper() if leg["is_long"] else leg[name])
            .replace(" ", space)
            .replace("/", f"{space}/")
            for name in names
            if name in leg
        }

    return edited(book, "trades", edit)


def without_netting(book):
    return edited(book, "netting_sets", lambda _: {"is_legally_enforceable": False})


def without_collateral_held(book):
    return book | {"collateral": [row for row in book["collateral"] if row["is_posted"]]}


def with_every_relief_claimed(book):
    claims = {
        "is_short_term": True,
        "is_own_currency_funded": True,
        "maturity_floor": "daily",
        "bears_cva_capital": True,
    }
    book = edited(book, "netting_sets", lambda _: claims)
    book = edited(
        book,
        "counterparties",
        lambda _: {"is_investment_grade": True, "is_regulatory_retail": True},
    )
    return edited(book, "trades", lambda leg: {} if leg["is_long"] else {"unpaid_premium": 0})
