"""A book small enough to work by calculator, under uk_crr in GBP, with something for most cells."""

from math import exp

from rules import rows


def tables(*listed):
    book = {}
    for number, (table, fields) in enumerate(listed):
        key = {"trades": "trade_id", "collateral": "collateral_id", "sft_positions": "position_id"}
        own_id = {key[table]: f"R{number}"} if table in key else {}
        book.setdefault(table, []).append(own_id | fields)
    return book


def in_set(set_id, party, *contents, **terms):
    return [
        rows.netting_set(set_id, counterparty_reference=party, **terms),
        *[(table, fields | {"netting_set_id": set_id}) for table, fields in contents],
    ]


def forward(**fields):
    """USD 12,500, which is GBP 10,000: an add-on of 400, or of 120 at ten days' margin."""
    return rows.forward(notional=12_500, **fields)


def multiplier(surplus, addon):
    return min(1, 0.05 + 0.95 * exp(surplus / (1.9 * addon)))


def duration(years):
    return (1 - exp(-0.05 * years)) / 0.05


BILL = rows.debt(1, 0.5)
REPO = {"transaction_type": "repo", "trade_id": "REVERSE"}

BOOK = tables(
    ("fx_rates", {"currency_from": "USD", "currency_to": "GBP", "rate": 0.8}),
    ("fx_rates", {"currency_from": "EUR", "currency_to": "GBP", "rate": 0.9}),
    rows.party("institution", "BANK", cqs=2, name="A Bank"),
    rows.party("corporate", "CORP", incurred_cva=100),
    rows.party("corporate", "RATED", approach="foundation_irb", pd=0.01),
    rows.party("corporate", "RISKY", name="Risky plc"),
    rows.party("corporate", "ODD", risk_weight=0.85),
    rows.party("institution", "BROKER", cqs=1),
    rows.qccp("QCCP"),
    rows.party("ccp", "OFFSHORE"),
    rows.agreement("CSA"),
    *in_set(
        "MARGINED",
        "BANK",
        forward(mtm_value=1_000),
        rows.variation_margin(950),
        rows.variation_margin(50, is_posted=True),
        rows.collateral(200, "sovereign_debt", **BILL),
        margin_agreement_id="CSA",
    ),
    *in_set(
        "RATES",
        "CORP",
        rows.swap(mtm_value=-200),
        rows.swap(mtm_value=150, is_long=False, notional=4_000),
        rows.swap(mtm_value=300, currency="EUR"),
        has_general_wwr_flag=True,
    ),
    *in_set(
        "MIXED",
        "RATED",
        rows.cds(mtm_value=100, reference_entity="ACME"),
        rows.cds(mtm_value=-30, reference_entity="MAIN", is_index=True),
        rows.commodity("electricity", "power", mtm_value=-10, notional=1_000),
        rows.equity(trade_id="HYBRID", leg_id="1", mtm_value=20, notional=2_000),
        rows.commodity("metals", "gold", trade_id="HYBRID", leg_id="2", notional=500),
    ),
    *in_set(
        "WRONG",
        "RISKY",
        rows.equity(
            trade_id="PUT",
            reference_entity="Risky plc",
            mtm_value=40,
            is_specific_wwr=True,
            jump_to_default_exposure=5_000,
        ),
    ),
    *in_set(
        "OWN",
        "ODD",
        forward(),
        rows.collateral(70, "other"),
        rows.collateral(60, "other_debt", debt_issuer="government_agency"),
        rows.collateral(50, "sovereign_debt", debt_issuer="other_sovereign"),
        rows.collateral(40, "other_debt"),
    ),
    *in_set(
        "HOUSE",
        "QCCP",
        forward(),
        rows.collateral(300, is_posted=True),
        rows.collateral(1_000, is_posted=True, is_segregated=True, currency="USD"),
    ),
    *in_set(
        "CLIENT",
        "BROKER",
        forward(is_client_cleared=True, is_exchange_traded=True),
        ccp_reference="QCCP",
    ),
    *in_set("ABROAD", "OFFSHORE", forward()),
    *in_set(
        "REPO",
        "BANK",
        rows.given(1_000, **REPO),
        rows.received(900, "sovereign_debt", **BILL, **REPO),
        rows.received(30, margin_type="variation", **REPO),
    ),
    rows.fund("FUND", ccp_reference="QCCP", unfunded_amount=60),
    rows.fund("OTHER", ccp_reference="OFFSHORE", prefunded_amount=10, unfunded_amount=4),
    rows.failed_dvp(10, failed_trade_id="LOSS", counterparty_reference="BANK"),
    rows.failed_dvp(15, failed_trade_id="GAIN", counterparty_reference="BANK", is_buyer=False),
    rows.failed_dvp(
        46,
        failed_trade_id="OLD",
        counterparty_reference="BANK",
        is_trading_book=True,
        currency="USD",
    ),
    rows.free_delivery(6, failed_trade_id="FREE", counterparty_reference="BANK"),
)
