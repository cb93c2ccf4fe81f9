"""The exposure of securities financing, by the comprehensive method."""

from saccr.explain.amounts import Amount
from saccr.explain.kept import converted, haircut_choice, liquidation_parameter
from saccr.explain.margin import haircut_formula, period_step
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK

_FLOORS = {
    "secured_lending_liquidation_days": "With no daily margin, a loan is secured lending.",
    "mpor_illiquid_days": "Raised: the set is illiquid, or has many trades.",
}


def _position(source: Source, position: Row) -> Group:
    title = (
        f"{position['position_id']}, of trade {position['trade_id']}: "
        f"{'given' if position['is_given'] else 'received'}, "
        f"{words(position['collateral_type'])} in {position['currency']}"
        + (f", {position['security_id']}" if position["security_id"] else "")
    )
    stated, currency = position.get("stated_value"), position["currency"]
    value = converted(source, "Market value", position["market_value"], stated, currency)
    if not position["is_counted"]:
        return Group(title, [value, Step("Net given", position["net_given"], note="Not eligible.")])
    operands = {
        "table": position["table_haircut"],
        "T": position["liquidation_days"],
        "base": source.rules["haircut_base_days"],
    }
    cited = source.article("haircut_base_days")
    formula = haircut_formula(source, "table", position["is_given"])
    offset = "Not eligible: it counts only as far as the same security is given."
    row = f"The table's haircut is that for {haircut_choice(position)}."
    steps = [
        value,
        Step(
            "Net given",
            position["net_given"],
            note=None if position.get("is_recognised", True) else offset,
        ),
        Step("Haircut H", position["asset_haircut"], cited, formula, operands, row),
    ]
    if position["is_netted"]:
        is_mismatched = position["currency"] != position["settlement_currency"]
    else:
        is_mismatched = position["differs_from_currency_given"] and not position["is_given"]
    if is_mismatched:
        operands["table"] = source.rules["currency_haircut"]
        cited, formula = source.article("currency_haircut"), haircut_formula(source, "table", False)
        steps.append(Step("Haircut Hfx", position["currency_haircut"], cited, formula, operands))
    return Group(title, steps)


def _period(source: Source, floor: str, position: Row) -> list[Step]:
    name, days = "Liquidation period T, in business days", position["liquidation_days"]
    cited, note = source.article(floor), _FLOORS.get(floor)
    if position.get("floor_days", days) == days:
        return [Step(name, days, cited, note=note)]
    return [
        Step("Floor F, in business days", position["floor_days"], cited, note=note),
        period_step(source, name, position, days, floor),
    ]


def positions(source: Source, figures: Row, trade_id: str | None = None) -> Section:
    rows, others = source.largest(
        f"select * from {WORK}.saccr_financing_positions "
        "where netting_set_id = ? and trade_id = coalesce(?, trade_id)",
        "market_value desc, position_id",
        figures["netting_set_id"],
        trade_id,
    )
    periods = {liquidation_parameter(source, row): row for row in rows}
    steps = [step for floor, row in periods.items() for step in _period(source, floor, row)]
    groups = [Group(None, steps), *(_position(source, row) for row in rows)]
    return Section("Positions", groups, more(others, "positions"))


def _netted(source: Source, figures: Row) -> list[Step]:
    rules, cited = source.rules, source.article("sft_net_weight")
    operands = {
        "given": figures["net_given"],
        "net": Amount(figures["net_haircut"] or 0),
        "gross": Amount(figures["gross_haircut"] or 0),
        "n": figures["group_count"] or 1,
        "fx": Amount(figures["currency_haircut"] or 0),
        "a": rules["sft_net_weight"],
        "b": rules["sft_gross_weight"],
    }
    gross = "b * gross / sqrt(n)" if rules["sft_diversifies"] else "b * gross"
    meanings = {
        "given": "All that is given, less all that is received.",
        "net": "The size of the sum, over securities, of net given * H.",
        "gross": "The sum, over securities, of the size of net given * H.",
        "fx": "The sum, over foreign currencies, of the size of net given * Hfx.",
    }
    if rules["sft_diversifies"]:
        share = rules["sft_small_group_share"]
        meanings["n"] = f"The securities whose net amount is at least {share:.0%} of the largest."
    return [
        *(Step(name, operands[name], note=meaning) for name, meaning in meanings.items()),
        Step(
            "EAD",
            figures["exposure_value"],
            cited,
            f"max(given + a * net + {gross} + fx, 0)",
            operands,
        ),
    ]


def exposure(source: Source, figures: Row) -> Section:
    value = figures["exposure_value"]
    if figures["is_agency_cleared"]:
        note = "Cleared for a client whom the bank need not make whole."
        steps = [Step("EAD", value, source.article("agency_cleared"), note=note)]
    elif figures["is_netted"]:
        steps = _netted(source, figures)
    else:
        note = "What is given * (1 + H), less what is received * max(1 - H - Hfx, 0)."
        adjusted = figures["adjusted_net_given"]
        steps = [
            Step("adjusted", adjusted, note=note),
            Step(
                "EAD",
                value,
                source.article("single_financing"),
                "max(adjusted, 0)",
                {"adjusted": adjusted},
            ),
        ]
    return Section("Exposure, by the comprehensive method", [Group(None, steps)])
