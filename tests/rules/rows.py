"""Valid input rows as `(table, fields)`, for cases to vary. None blanks a field."""


def trade(asset_class, **fields):
    return "trades", {
        "netting_set_id": "@",
        "asset_class": asset_class,
        "is_long": True,
        "mtm_value": 0,
        "currency": "GBP",
        "notional": 10_000,
        "maturity_years": 2,
    } | fields


def forward(**fields):
    """Alone and unmargined: add-on 4% x 10,000 = 400, EAD 560. At ten days' margin: 120, 168."""
    return trade("fx", **{"currency": "USD", "currency_leg2": "GBP"} | fields)


def swap(**fields):
    return trade("interest_rate", **fields)


def cds(**fields):
    return trade("credit", **{"reference_entity": "@name", "reference_cqs": 3} | fields)


def equity(**fields):
    return trade("equity", **{"reference_entity": "@share"} | fields)


def commodity(kind="energy", reference="crude oil", **fields):
    return trade("commodity", commodity_type=kind, commodity_reference=reference, **fields)


def option(kind="call", price=1, strike=1, expiry=1):
    """The fields that make a trade an option."""
    return {
        "option_type": kind,
        "option_underlying_price": price,
        "option_strike": strike,
        "option_expiry_years": expiry,
    }


def netting_set(set_id="@", **fields):
    return "netting_sets", {
        "netting_set_id": set_id,
        "counterparty_reference": "@",
        "is_legally_enforceable": True,
    } | fields


def margined_set(set_id="@", **fields):
    return netting_set(set_id, margin_agreement_id="@csa", **fields)


def agreement(agreement_id="@csa", **fields):
    return "margin_agreements", {
        "margin_agreement_id": agreement_id,
        "margin_threshold": 0,
        "minimum_transfer_amount": 0,
    } | fields


def party(entity_type, reference="@", **fields):
    return "counterparties", {
        "counterparty_reference": reference,
        "entity_type": entity_type,
    } | fields


def qccp(reference="@", **fields):
    return party("ccp", reference, is_qccp=True, **fields)


def collateral(value=100, kind="cash", **fields):
    return "collateral", {
        "netting_set_id": "@",
        "margin_type": "independent",
        "collateral_type": kind,
        "market_value": value,
        "currency": "GBP",
        "is_posted": False,
    } | fields


def variation_margin(value=100, **fields):
    return collateral(value, margin_type="variation", **fields)


def debt(step, years):
    """The fields of a rated security."""
    return {"issuer_cqs": step, "residual_maturity_years": years}


def given(value, kind="cash", **fields):
    return "sft_positions", {
        "trade_id": "@sft",
        "netting_set_id": "@",
        "transaction_type": "margin_loan",
        "is_given": True,
        "collateral_type": kind,
        "market_value": value,
        "currency": "GBP",
    } | fields


def received(value, kind="cash", **fields):
    return given(value, kind, is_given=False, **fields)


def fund(contribution_id="@fund", **fields):
    """The bank has paid in a hundredth of the fund's 10,000."""
    return "default_fund_contributions", {
        "contribution_id": contribution_id,
        "ccp_reference": "@",
        "prefunded_amount": 100,
        "k_ccp": 500,
        "df_ccp": 200,
        "df_cm": 9_800,
    } | fields


def failed_trade(settlement_type, days, **fields):
    return "failed_trades", {
        "failed_trade_id": "@",
        "counterparty_reference": "@",
        "settlement_type": settlement_type,
        "working_days_past_due": days,
    } | fields


def failed_dvp(days, **fields):
    """The bank buys at 1,000 what is now worth 1,100."""
    terms = {"is_buyer": True, "agreed_settlement_price": 1_000, "current_market_value": 1_100}
    return failed_trade("dvp", days, **terms | fields)


def free_delivery(days, **fields):
    terms = {"value_transferred": 1_000, "current_positive_exposure": 40}
    return failed_trade("free_delivery", days, **terms | fields)
