"""The exposure of securities financing, by the comprehensive method."""

from saccr.explain.margin import haircut_formula
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK


def _position(source: Source, position: Row) -> Group:
    title = (
        f"{position['position_id']}, of trade {position['trade_id']}: "
        f"{'given' if position['is_given'] else 'received'}, "
        f"{words(position['collateral_type'])} in {position['currency']}"
        + (f", {position['security_id']}" if position["security_id"] else "")
    )
    if not position["is_counted"]:
        return Group(title, [Step("Net given", position["net_given"], note="Not eligible.")])
    operands = {
        "table": position["table_haircut"],
        "T": position["liquidation_days"],
        "base": source.rules["haircut_base_days"],
    }
    cited = source.article("haircut_base_days")
    formula = haircut_formula(source, "table", position["is_given"])
    offset = "Not eligible: it counts only as far as the same security is given."
    steps = [
        Step(
            "Net given",
            position["net_given"],
            note=None if position.get("is_recognised", True) else offset,
        ),
        Step("Haircut H", position["asset_haircut"], cited, formula, operands),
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


def _floor(source: Source, figures: Row, position: Row) -> str:
    """The kind of transaction whose liquidation period a position starts from."""
    is_lengthened = figures["has_margin_loan"] and source.rules["sft_takes_longest_period"]
    if is_lengthened or position["transaction_type"] == "margin_loan":
        return "margin_loan" if position.get("is_margined_daily", True) else "secured_lending"
    return "commodity_repo" if position.get("moves_commodities") else "repo"


def positions(source: Source, figures: Row) -> Section:
    rows, others = source.largest(
        f"select * from {WORK}.saccr_financing_positions where netting_set_id = ?",
        "market_value desc, position_id",
        figures["netting_set_id"],
    )
    periods = {_floor(source, figures, row): row["liquidation_days"] for row in rows}
    steps = [
        Step(
            "Liquidation period T, in business days",
            days,
            source.article(f"{floor}_liquidation_days"),
            note="With no daily margin, a loan is secured lending."
            if floor == "secured_lending"
            else None,
        )
        for floor, days in periods.items()
    ]
    groups = [Group(None, steps), *(_position(source, row) for row in rows)]
    return Section("Positions", groups, more(others, "positions"))


def _netted(source: Source, figures: Row) -> list[Step]:
    rules, cited = source.rules, source.article("sft_net_weight")
    operands = {
        "given": figures["net_given"],
        "net": figures["net_haircut"] or 0,
        "gross": figures["gross_haircut"] or 0,
        "n": figures["group_count"] or 1,
        "fx": figures["currency_haircut"] or 0,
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
