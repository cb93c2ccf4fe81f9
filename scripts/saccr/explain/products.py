"""How each leg was made from a trade in a bank's terms."""

from saccr.explain.source import Source
from saccr.explain.steps import Row, Step, number, words
from saccr.results.opening import WORK

Making = dict[tuple[str, str | None], Row]
"""By trade and leg: the row as the bank gave it, with what was made of it."""

# A file of release 0.1.0 has no such tables.
_HAS_PRODUCTS = f"""
    select 1 from duckdb_views()
    where database_name = current_database() and schema_name = '{WORK}'
        and view_name = 'saccr_product_terms'
"""
_MAKING = f"""
    select * replace (coalesce(made_leg_id, leg_id) as made_leg_id)
    from {WORK}.saccr_product_terms as terms
    left join {WORK}.saccr_made_legs as legs using (product_key)
    where terms.trade_id in (select unnest(cast(? as varchar[])))
"""
_DIGITAL_NOTIONALS = {
    "fx": "multiple * Q / (2 * gap)",
    "interest_rate": "multiple * Q / (2 * gap * period)",
}


def read_making(source: Source, trade_ids: list[str]) -> Making:
    rows = source.rows(_MAKING, trade_ids) if source.rows(_HAS_PRODUCTS) else []
    return {(row["trade_id"], row["made_leg_id"]): row for row in rows}


def _product(made: Row) -> list[Step]:
    if made["known_product"] is None:
        return []
    is_long = made["made_is_long"]
    side = f" with the side {made['side']}" if made["side"] else ""
    if made["made_option_type"]:
        meaning = f"a {'bought' if is_long else 'sold'} {made['made_option_type']}"
        meaning += " on a price that falls as the risk driver rises" * made["is_on_price"]
    else:
        meaning = f"{'long' if is_long else 'short'} its risk driver"
    note = f"The product {made['known_product']}{side} is {meaning}."
    return [Step("Direction", 1 if is_long else -1, note=note)]


def _periods(source: Source, made: Row) -> list[Step]:
    if made["period"]:
        note = (
            f"One of the periods of {made['option_frequency_months']:g} months. It expires at its "
            "start and matures at its end. Periods that have fixed are left out."
        )
        if made["leg_sign"] == 0:
            note = "The last period has fixed, and stays only to carry the trade's value."
        return [
            Step("Start S", made["leg_start"], source.article("option_periods")),
            Step("End E", made["leg_end"], note=note),
        ]
    terms = [
        ("Start S", "made_starts", made["start_term"], ("start", "today")),
        ("End E", "made_ends", made["end_term"], ("end", "maturity")),
        ("Maturity M", "made_maturity", made["maturity_term"], ("maturity",)),
    ]
    cited = source.article("adjusted_notional")
    return [
        Step(name, made[column], cited, note=f"The product takes it from the {words(term)}.")
        for name, column, term, usual in terms
        if term not in usual
    ]


def _digital(source: Source, made: Row) -> list[Step]:
    cited = source.article("digital_strike_gap")
    operands = {
        "K": made["option_strike"],
        "gap": made["strike_gap"],
        "Q": made["digital_payoff"],
        "multiple": made["multiple"],
        "P": abs(made["option_underlying_price"]),
        "period": made["accrual_years"],
    }
    sign = "-" if made["strike_name"] == "lower" else "+"
    note = "A digital is a bought and a sold option, on either side of its strike."
    size = _DIGITAL_NOTIONALS.get(made["made_asset_class"], "multiple * Q / (2 * gap) * P")
    return [
        Step("Strike", made["leg_strike"], cited, f"K {sign} gap", operands, note),
        Step(f"Notional in {made['currency']}", made["leg_notional"], cited, size, operands),
    ]


def _size(source: Source, made: Row) -> list[Step]:
    cited, steps = source.article("made_notional"), []
    base = made["notional"]
    if made["mean_notional"] is not None:
        base = made["mean_notional"]
        note = "The notionals of the schedule, weighted by the time for which each will hold."
        steps.append(Step("Mean notional", base, cited, note=note))
    if made["leg_units"] not in (None, made["number_of_units"]):
        note = f"The {number(made['number_of_units'])} units given, scaled as the notional is."
        steps.append(Step("Units", made["leg_units"], cited, note=note))
    elif made["multiple"] not in (None, 1) and base is not None:
        operands = {"notional": base, "multiple": made["notional_multiple"] or 1}
        formula = "notional * multiple"
        if made["multiple"] != operands["multiple"]:
            formula, operands["vol"] = f"{formula} * vol", made["reference_volatility"]
        name = f"Notional in {made['currency']}"
        steps.append(Step(name, made["leg_notional"], cited, formula, operands))
    return steps


def making_steps(source: Source, made: Row | None) -> list[Step]:
    if made is None:
        return []
    steps = _product(made) + _periods(source, made)
    steps += _digital(source, made) if made["strike_name"] else _size(source, made)
    if made["nth_to_default"] is not None:
        cited = source.article("tranche_numerator")
        operands = {"n": made["nth_to_default"], "k": made["basket_size"]}
        steps.append(Step("Attachment A", made["leg_attachment"], cited, "(n - 1) / k", operands))
        steps.append(Step("Detachment D", made["leg_detachment"], cited, "n / k", operands))
    return steps
