"""The working of a default fund contribution and of a failed trade."""

from saccr.explain.kept import converted, kept_row, weight_article, weight_choice
from saccr.explain.source import Source
from saccr.explain.steps import Row, Step


def _fund(source: Source, fund: Row) -> list[Step]:
    rules, cited = source.rules, source.article("default_fund_floor_weight")
    operands = {
        "k": rules["rwa_per_capital"],
        "floor": rules["default_fund_floor_weight"],
        "K_CCP": fund["k_ccp"],
        "DF_CCP": fund["df_ccp"],
        "DF_CM": fund["df_cm"],
        "prefunded": fund["prefunded_amount"],
        "unfunded": fund["unfunded_amount"],
        "committed": fund["committed_amount"],
        "headroom": fund["headroom_rwa"],
        "uncapped": fund["uncapped_rwa"],
        "weight": fund["qccp_weight"],
        "share": fund["cap_share"],
    }
    steps = [
        converted(
            source, name.capitalize(), operands[name], fund[f"stated_{name}"], fund["currency"]
        )
        for name in ("prefunded", "unfunded")
    ]
    exposure, weight, article = (
        fund["drawn_amount"],
        fund["risk_weight"],
        weight_article(source, fund),
    )
    if not fund["is_qccp"]:
        return [
            *steps,
            Step("Exposure", exposure, None, "prefunded + unfunded", operands),
            Step("Risk weight RW", weight, article, note="The CCP does not qualify."),
        ]
    steps.append(Step("Exposure", exposure, cited, note="At a QCCP, what is unfunded takes 0%."))
    if None in (fund["k_ccp"], fund["df_ccp"], fund["df_cm"]) or not fund["df_ccp"] + fund["df_cm"]:
        steps.append(Step("weight", fund["qccp_weight"], cited, note="The floor alone."))
    else:
        formula = "max(k * K_CCP / (DF_CCP + DF_CM), floor)"
        note = "The floor binds." if fund["qccp_weight"] == operands["floor"] else None
        steps.append(Step("weight", fund["qccp_weight"], cited, formula, operands, note))
    if fund["cap_share"] is None:
        return [*steps, Step("Risk weight RW", weight, article)]
    note = (
        "The whole charge for a QCCP is capped at what it would be if the CCP did not qualify. "
        "Committed and uncapped sum the amounts and the RWA of all its funds. Headroom is what the "
        "bank's own trades with it would bear in addition, at a corporate's weight."
    )
    verdict = "The cap binds." if fund["cap_share"] < 1 else "The cap does not bind."
    return [
        *steps,
        Step(
            "share",
            fund["cap_share"],
            None,
            "(k * committed + headroom) / uncapped",
            operands,
            note,
        ),
        Step("Risk weight RW", weight, article, "weight * min(share, 1)", operands, verdict),
    ]


def _failed_trade(source: Source, failed: Row) -> list[Step]:
    rules, cited, days = (
        source.rules,
        weight_article(source, failed),
        failed["working_days_past_due"],
    )
    operands = {
        "agreed": failed["agreed_settlement_price"],
        "market": failed["current_market_value"],
        "transferred": failed["value_transferred"],
        "replacement": failed["current_positive_exposure"],
        "k": rules["rwa_per_capital"],
        "factor": failed["settlement_factor"],
    }
    weight = failed["risk_weight"]
    if failed["settlement_type"] == "dvp":
        formula = "max(market - agreed, 0)" if failed["is_buyer"] else "max(agreed - market, 0)"
        side = "buyer" if failed["is_buyer"] else "seller"
        note = f"Delivery versus payment, with the bank as {side}."
        late = f"The factor is that for {days:g} working days past due."
        weighted = Step("Risk weight RW", weight, cited, "k * factor", operands, late)
    else:
        formula, note = "(transferred + replacement)", "A free delivery."
        limit = rules["free_delivery_days"]
        late = f"It is {days:g} working days past due, and takes the highest weight from {limit:g}."
        if days < limit:
            late += f" Until then it takes its counterparty's. {weight_choice(failed)}"
        weighted = Step("Risk weight RW", weight, cited, note=late)
    rate = kept_row(source, "saccr_rates", "currency", failed["currency"])
    if rate and rate["currency"] != rules["reporting_currency"]:
        formula, operands["rate"] = f"{formula} * rate", rate["rate"]
        note += f" Its amounts are in {rate['currency']}."
    return [Step("Exposure", failed["drawn_amount"], None, formula, operands, note), weighted]


def other_exposure(source: Source, exposure: Row) -> list[Step]:
    """Up to the risk weight. Empty for a netting set, and for a file of release 0.1.0."""
    prefix, _, key = exposure["exposure_reference"].partition("__")
    if prefix == "df" and (fund := kept_row(source, "saccr_default_funds", "contribution_id", key)):
        return _fund(source, fund)
    if prefix == "settlement" and (
        failed := kept_row(source, "saccr_failed_trades", "failed_trade_id", key)
    ):
        return _failed_trade(source, failed)
    return []
