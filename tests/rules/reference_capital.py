"""Exposures and RWA in plain Python, for what `random_book` generates. See `reference_exposure`."""

from collections import defaultdict
from math import sqrt

from rules.formulas import irb_weight
from rules.random_book import CONDITIONS, POUNDS_PER
from rules.reference_exposure import exposure_values, grouped, notional, pounds, ten_day_haircut

# Per cent: unrated, then steps 1 to 6.
SOVEREIGN = (100, 0, 20, 50, 100, 100, 150)
BY_SOVEREIGN = (100, 20, 50, 100, 100, 100, 150)
GRADES = {"A+": 30, "A": 40, "B": 75, "C": 150}


def standardised_weight(party, regime, kind=None):
    old, kind = regime == "uk_crr", kind or party["entity_type"]
    step, home = party.get("cqs", 0), party.get("sovereign_cqs", 0)
    if party.get("is_defaulted"):
        return 1.5
    match kind:
        case "sovereign":
            ladder = (SOVEREIGN[home] if regime == "uk_basel31" else 100, *SOVEREIGN[1:])
        case "international_organisation":
            ladder = (0,) * 7
        case "regional_government" | "public_sector_entity":
            ladder = (50 if regime == "bcbs" else BY_SOVEREIGN[home], 20, 50, 50, 100, 100, 150)
        case "institution" | "development_bank" if old:
            ladder = (BY_SOVEREIGN[home], 20, 50, 50, 100, 100, 150)
        case "institution" | "development_bank":
            unrated = GRADES[party.get("scra_grade", "C")] if kind == "institution" else 50
            ladder = (unrated, 20, 30, 50, 100, 100, 150)
        case _ if old:
            ladder = (max(100, SOVEREIGN[home]), 20, 50, 100, 100, 150, 150)
        case _:
            ladder = (100, 20, 50, 75, 100, 150, 150)
    return ladder[step] / 100


def modelled_weight(party, terms, legs, regime):
    """Legs are None for securities financing, which always supplies its maturity."""
    old, sales = regime == "uk_crr", party["annual_sales"]
    is_industry = party.get("counterparty_type") == "non_financial"
    unit = 0.88e6 if regime == "uk_basel31" else 1e6 * POUNDS_PER["EUR"]
    is_own = party["approach"] == "advanced_irb" and (old or (is_industry and sales <= 500 * unit))
    if is_own:
        lgd = max(party["lgd"], 0 if old else 0.25)
    else:
        lgd = 0.75 if terms.get("is_subordinated") else 0.4 if is_industry and not old else 0.45
    if any(leg["is_specific_wwr"] for leg in legs or []):
        lgd = 1
    if party["is_defaulted"]:
        return is_own * max(12.5 * (lgd - party["elbe"]), 0)

    if "effective_maturity" in terms:
        days = 1 if regime != "bcbs" else 5 if terms.get("is_repo") else 10
        floor = days / 365.25 if legs is None or terms["daily"] else 1
        maturity = max(terms["effective_maturity"], floor)
    elif is_own or regime == "uk_basel31":
        trades = [
            (max(map(notional, parts)), max(leg["maturity_years"] for leg in parts))
            for parts in grouped(legs, "trade_id").values()
        ]
        weighted = sum(size * years for size, years in trades)
        maturity = max(weighted / sum(size for size, _ in trades), 1) if legs else 1
    else:
        maturity = 2.5
    smallness = 1 - (min(max(sales / unit, 5), 50) - 5) / 45
    return (1.06 if old else 1) * irb_weight(
        max(party["pd"], 0.0003 if old else 0.0005),
        lgd,
        min(maturity, 5),
        size_relief=0.04 * smallness * (party["entity_type"] == "corporate"),
        correlation_scale=1.25 if party["is_large_financial"] else 1,
    )


def weights(party, terms, legs, regime):
    """The weight that applies, and the standardised one."""
    conditions = [terms.get(name) for name in CONDITIONS]
    if party["is_qccp"]:
        return 0.02, 0.02
    if "ccp_reference" in terms and False not in conditions:
        is_protected = all(conditions) and terms.get("has_joint_default_protection", True)
        return (0.02, 0.02) if is_protected else (0.04, 0.04)
    standardised = standardised_weight(party, regime)
    if "approach" in party:
        return modelled_weight(party, terms, legs, regime), standardised
    return standardised, standardised


def financing_exposure(positions, regime):
    scale = 1 if positions[0]["transaction_type"] == "margin_loan" else sqrt(0.5)
    counted = []
    currencies, securities, haircuts = defaultdict(float), defaultdict(float), {}
    for held in grouped(positions, "security_id").values():
        haircut, eligible = ten_day_haircut(held[0], regime, listed_equity_counts=True)
        values = [pounds(row, "market_value") * (1 if row["is_given"] else -1) for row in held]
        if eligible or sum(values) > 0:
            counted += zip(held, values, [haircut] * len(held), strict=True)
    for position, value, haircut in counted:
        currencies[position["currency"]] += value
        if position["collateral_type"] != "cash":
            # Art. 220(2) nets a commodity by type, whatever the bank calls each holding.
            name = "gold" if position["collateral_type"] == "gold" else position["security_id"]
            securities[name] += value
            haircuts[name] = haircut * scale
    moves = [value * haircuts[name] for name, value in securities.items()]
    volatility = sum(map(abs, moves))
    if volatility and regime != "uk_crr":
        sizes = [abs(value) for value in securities.values()]
        count = sum(size >= max(sizes) / 10 for size in sizes)
        volatility = 0.4 * abs(sum(moves)) + 0.6 * volatility / sqrt(count)
    mismatch = 0.08 * scale * sum(abs(v) for name, v in currencies.items() if name != "GBP")
    return max(sum(currencies.values()) + volatility + mismatch, 0)


def default_fund_rwa(fund, party, trade_ead, regime):
    paid = pounds(fund, "prefunded_amount")
    not_qualifying = 12.5 * (paid + pounds(fund, "unfunded_amount"))
    if not party["is_qccp"]:
        return not_qualifying
    charge = paid * max(12.5 * fund["k_ccp"] / (fund["df_ccp"] + fund["df_cm"]), 0.02)
    return min(charge, not_qualifying + (standardised_weight(party, regime) - 0.02) * trade_ead)


def failed_trade_rwa(row, party, regime):
    days = row["working_days_past_due"]
    if row["settlement_type"] == "free_delivery":
        amount = pounds(row, "value_transferred") + pounds(row, "current_positive_exposure")
        return amount * (12.5 if days >= 5 else standardised_weight(party, regime))
    rise = pounds(row, "current_market_value") - pounds(row, "agreed_settlement_price")
    factor = (0, 0.08, 0.5, 0.75, 1)[sum(days >= start for start in (5, 16, 31, 46))]
    return 12.5 * factor * max(rise if row["is_buyer"] else -rise, 0)


def reference_figures(book, regime):
    """(exposure reference, column) -> figure."""
    parties = {row["counterparty_reference"]: row for row in book["counterparties"]}
    sets = {row["netting_set_id"]: row for row in book["netting_sets"]}
    intervals = {
        row["margin_agreement_id"]: row["remargining_frequency_days"]
        for row in book["margin_agreements"]
    }
    figures, trade_ead = {}, defaultdict(float)

    def record(reference, amount, terms, legs):
        party = parties[terms["counterparty_reference"]]
        weight, standardised = weights(party, terms, legs, regime)
        figures[reference, "drawn_amount"] = amount
        figures[reference, "rwa"] = amount * weight
        figures[reference, "rwa_standardised"] = amount * standardised
        trade_ead[terms["counterparty_reference"]] += amount

    derivatives, gross = exposure_values(book, regime), defaultdict(float)
    for ead, _, terms in derivatives.values():
        gross[terms["counterparty_reference"]] += ead
    for set_id, (ead, legs, terms) in derivatives.items():
        name = terms["counterparty_reference"]
        kept = max(1 - parties[name].get("incurred_cva", 0) / gross[name], 0) if ead else 0
        is_margined = (
            set_id == terms["netting_set_id"]
            and terms["is_legally_enforceable"]
            and terms.get("is_margined", "margin_agreement_id" in terms)
        )
        own = [leg.get("margin_agreement_id") for leg in legs]
        is_daily = (
            is_margined
            and all(leg.get("is_margined", True) for leg in legs)
            and all(intervals[name] == 1 for name in [terms["margin_agreement_id"], *own] if name)
        )
        figures[f"ccr__{set_id}", "ead_ccr"] = ead
        record(f"ccr__{set_id}", ead * kept, terms | {"daily": is_daily}, legs)
    for set_id, positions in grouped(book["sft_positions"], "netting_set_id").items():
        terms = sets[set_id] | {"is_repo": positions[0]["transaction_type"] != "margin_loan"}
        record(f"sft__{set_id}", financing_exposure(positions, regime), terms, None)
    for fund in book["default_fund_contributions"]:
        name = fund["ccp_reference"]
        rwa = default_fund_rwa(fund, parties[name], trade_ead[name], regime)
        figures[f"df__{fund['contribution_id']}", "rwa"] = rwa
    for row in book["failed_trades"]:
        rwa = failed_trade_rwa(row, parties[row["counterparty_reference"]], regime)
        figures[f"settlement__{row['failed_trade_id']}", "rwa"] = rwa
    return figures
