"""SA-CCR exposure values in plain Python, written from the rules and not from the models.

It covers what `random_book` generates. Its figures are a second opinion for the tests only.
"""

from collections import defaultdict
from math import sqrt

from rules.formulas import call_delta, duration, margined_factor, multiplier
from rules.random_book import POUNDS_PER

QUOTING_ORDER = ["EUR", "GBP", "USD", "NOK", "SEK", "JPY"]
CREDIT_FACTORS = {1: 0.38, 2: 0.42, 3: 0.54, 4: 1.06, 5: 1.6, 6: 6, "IG": 0.38, "SG": 1.06}
# Per cent up to 1, 3, 5, 10 years and beyond; step 3 is as step 2.
DEBT_HAIRCUTS = {
    ("sovereign_debt", 1): (0.5, 2, 2, 4, 4),
    ("sovereign_debt", 2): (1, 3, 3, 6, 6),
    ("sovereign_debt", 4): (15,) * 5,
    ("other_debt", 1): (1, 3, 4, 6, 12),
    ("other_debt", 2): (2, 4, 6, 12, 20),
    ("securitisation", 1): (2, 8, 8, 16, 16),
    ("securitisation", 2): (4, 12, 12, 24, 24),
}
OLD_DEBT_HAIRCUTS = {("other_debt", 1): (1, 4, 4, 8, 8), ("other_debt", 2): (2, 6, 6, 12, 12)}


def pounds(row, field, currency_field="currency"):
    return row.get(field, 0) * POUNDS_PER[row.get(currency_field, "GBP")]


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[row.get(key)].append(row)
    return groups


def notional(leg):
    if "market_price" in leg:
        return leg["number_of_units"] * pounds(leg, "market_price")
    first = pounds(leg, "notional")
    if "notional_leg2" not in leg or leg["currency_leg2"] == "GBP":
        return first
    second = pounds(leg, "notional_leg2", "currency_leg2")
    return second if leg["currency"] == "GBP" else max(first, second)


def supervisory_terms(leg):
    """Factor, correlation and volatility."""
    index = leg.get("is_index")
    match leg["asset_class"]:
        case "interest_rate":
            return 0.005, 1, 0.5
        case "fx":
            return 0.04, 1, 0.15
        case "credit":
            return CREDIT_FACTORS[leg["reference_cqs"]] / 100, *((0.8, 0.8) if index else (0.5, 1))
        case "equity":
            return (0.2, 0.8, 0.75) if index else (0.32, 0.5, 1.2)
        case "commodity":
            return (0.4, 0.4, 1.5) if leg["commodity_type"] == "electricity" else (0.18, 0.4, 0.7)
    return 0.08, 1, 1.5


def pair(leg):
    return sorted([leg["currency"], leg["currency_leg2"]], key=QUOTING_ORDER.index)


def delta(leg, regime):
    sign = 1 if leg["is_long"] else -1
    reverse = leg["asset_class"] == "fx" and pair(leg)[0] != leg["currency"]
    if "cdo_attachment" in leg:
        return sign * 15 / ((1 + 14 * leg["cdo_attachment"]) * (1 + 14 * leg["cdo_detachment"]))
    if "basis_pair" in leg:
        first, second = leg["basis_pair"].split("/")
        return sign if first < second else -sign
    if "option_type" not in leg:
        return -sign if reverse and not leg.get("is_volatility") else sign
    price, strike = leg["option_underlying_price"], leg["option_strike"]
    is_call = leg["option_type"] == "call"
    if reverse:
        price, strike, is_call = 1 / price, 1 / strike, not is_call
    has_formula = regime == "eu_crr3" and leg["asset_class"] == "interest_rate"
    shift = leg.get("option_shift", max(0.001 - min(price, strike), 0) if has_formula else 0)
    volatility = supervisory_terms(leg)[2]
    call = call_delta(price + shift, strike + shift, volatility, leg["option_expiry_years"])
    return sign * (call if is_call else call - 1)


def hedging_set_and_driver(leg, regime):
    name = leg.get("reference_entity")
    match leg["asset_class"]:
        case "interest_rate":
            end = leg.get("end_years", leg["maturity_years"])
            bucket = (end >= 1 if regime == "bcbs" else end > 1) + (end > 5)
            basis = frozenset(leg.get("basis_pair", "").split("/"))
            return (leg["currency"], leg.get("is_inflation"), basis), bucket
        case "fx":
            return tuple(pair(leg)), None
        case "commodity":
            merged = {
                "electricity": "energy",
                "climate": "other" if regime == "bcbs" else "climate",
            }
            kind = leg["commodity_type"]
            return merged.get(kind, kind), leg["commodity_reference"]
        case "other":
            return name, None
    return name if leg.get("is_volatility") and regime.startswith("uk") else None, name


def addon(legs, regime, margin_days=None):
    sets = defaultdict(lambda: defaultdict(float))
    for leg in legs:
        size, maturity = notional(leg), leg["maturity_years"]
        if leg["asset_class"] in ("interest_rate", "credit"):
            size *= duration(leg.get("end_years", maturity), max(leg.get("start_years", 0), 0))
        size *= margined_factor(margin_days) if margin_days else sqrt(min(max(maturity, 0.04), 1))
        factor, correlation, _ = supervisory_terms(leg)
        scale = 5 if leg.get("is_volatility") else 0.5 if "basis_pair" in leg else 1
        hedging_set, driver = hedging_set_and_driver(leg, regime)
        position = scale * factor * size * delta(leg, regime)
        sets[leg["asset_class"], scale, hedging_set][driver, correlation] += position
    total = 0
    for (asset_class, *_), drivers in sets.items():
        if asset_class == "interest_rate":
            a, b, c = (drivers[bucket, 1] for bucket in range(3))
            total += sqrt(a * a + b * b + c * c + 1.4 * a * b + 1.4 * b * c + 0.6 * a * c)
        else:
            systematic = sum(rho * x for (_, rho), x in drivers.items())
            total += sqrt(systematic**2 + sum((1 - r * r) * x * x for (_, r), x in drivers.items()))
    return total


def ten_day_haircut(item, regime, listed_equity_counts):
    """The haircut, and whether the item is eligible."""
    old, kind = regime == "uk_crr", item["collateral_type"]
    table = DEBT_HAIRCUTS | (OLD_DEBT_HAIRCUTS if old else {})
    step = item.get("issuer_cqs")
    if row := table.get((kind, 2 if step == 3 else step)):
        return row[sum(item["residual_maturity_years"] > top for top in (1, 3, 5, 10))] / 100, True
    if kind == "cash":
        return 0, True
    if kind in ("gold", "main_index_equity"):
        return 0.15 if old else 0.2, True
    return 0.25 if old else 0.3, kind == "other_listed_equity" and listed_equity_counts


def collateral_value(items, terms, regime, days, only=None):
    total = 0
    for item in items:
        is_remote = item["is_segregated"] and item["margin_type"] == "independent"
        if (item["is_posted"] and is_remote) or only not in (None, item["margin_type"]):
            continue
        haircut, eligible = ten_day_haircut(item, regime, regime == "bcbs")
        haircut += 0.08 * (item["currency"] != terms["settlement_currency"])
        haircut = max(haircut * sqrt(days / 10), item.get("haircut", 0))
        if regime == "bcbs" or not item["is_posted"]:
            haircut = min(haircut, 1)
        factor = -(1 + haircut) if item["is_posted"] else eligible * (1 - haircut)
        total += factor * pounds(item, "market_value")
    return total


def margin_period(agreement, terms, regime):
    is_short = terms["is_facing_client"] or ("ccp_reference" in terms and regime != "bcbs")
    floor = 20 if terms["is_illiquid"] else 5 if is_short else 10
    wait = agreement["remargining_frequency_days"] - 1
    days = floor + wait
    if agreement["dispute_count"] > 2:
        days += floor + (wait if regime == "bcbs" else 0)
    return max(days, agreement.get("mpor_days", 0))


def market_value(legs):
    return sum(pounds(leg, "mtm_value", "mtm_currency") for leg in legs)


def unmargined(legs, items, terms, regime, only=None):
    """RC + PFE."""
    longest = max((leg["maturity_years"] for leg in legs), default=1)
    days = 250 if regime == "eu_crr3" else min(longest * 250, 250)
    days = max(days + 9 * (regime == "bcbs"), 10)
    surplus = market_value(legs) - collateral_value(items, terms, regime, days, only)
    total = addon(legs, regime)
    return max(surplus, 0) + total * multiplier(surplus, total)


def margined(legs, items, terms, regime, agreements):
    """RC + PFE, before the cap."""
    by_period, used = defaultdict(list), {}
    for leg in legs:
        name = leg.get("margin_agreement_id", terms["margin_agreement_id"])
        if leg.get("is_margined") is False:
            by_period[0].append(leg)
        else:
            used[name] = agreements[name]
            by_period[margin_period(used[name], terms, regime)].append(leg)
    total = sum(addon(group, regime, days) for days, group in by_period.items())
    uncalled = sum(
        pounds(row, "margin_threshold") + pounds(row, "minimum_transfer_amount")
        for row in used.values()
    )
    surplus = market_value(legs) - collateral_value(items, terms, regime, max(by_period))
    nica = collateral_value(items, terms, regime, max(by_period), "independent")
    return max(surplus, uncalled - nica, 0) + total * multiplier(surplus, total)


def shared_costs(values, pool):
    """Each set's share of the Art. 275(3) replacement cost."""
    owed = sum(max(value, 0) for value in values.values())
    owing = sum(min(value, 0) for value in values.values())
    cost = max(owed - max(pool, 0), 0) + max(owing - min(pool, 0), 0)
    return {k: cost * (max(v, 0) / owed if owed else 1 / len(values)) for k, v in values.items()}


def apply_gates(book):
    """Netting set id -> its legs, its collateral and the row of the set that it came from."""
    sets, items = {}, grouped(book["collateral"], "netting_set_id")
    legs = grouped(book["trades"], "netting_set_id")
    for terms in book["netting_sets"]:
        set_id, nets = terms["netting_set_id"], terms["is_legally_enforceable"]
        posted = [item for item in items[set_id] if item["is_posted"]]
        if legs[set_id] and (nets or collateral_value(posted, terms, "bcbs", 10)):
            sets[set_id] = [], items[set_id] if nets else posted, terms
        for leg in legs[set_id]:
            target = set_id
            if not (nets and leg.get("is_legally_enforceable", True)):
                target += f"__split__{leg['trade_id']}"
            if leg["is_specific_wwr"]:
                target += f"__wwr__{leg['trade_id']}"
            sets.setdefault(target, ([], [], terms))[0].append(leg)
    return sets


def exposure_values(book, regime):
    """Netting set id -> EAD, its legs and the row of the set that it came from."""
    agreements = {row["margin_agreement_id"]: row for row in book["margin_agreements"]}
    parties = {row["counterparty_reference"]: row for row in book["counterparties"]}
    sharers = grouped(book["netting_sets"], "margin_agreement_id")
    pools = grouped(book["collateral"], "margin_agreement_id")
    sets, results = apply_gates(book), {}
    for set_id, (legs, items, terms) in sets.items():
        name = terms.get("margin_agreement_id")
        is_whole = set_id == terms["netting_set_id"] and terms["is_legally_enforceable"]
        if not (is_whole and name and terms.get("is_margined", True)):
            amount = unmargined(legs, items, terms, regime)
        elif len(sharers[name]) > 1:
            ids = [row["netting_set_id"] for row in sharers[name]]
            values = {other: market_value(sets[other][0]) for other in ids}
            days = margin_period(agreements[name], terms, regime)
            pool = collateral_value(pools[name], terms, regime, days)
            total = addon(legs, regime)
            amount = shared_costs(values, pool)[set_id] + total * multiplier(values[set_id], total)
        else:
            cap = unmargined(
                legs, items, terms, regime, None if regime == "bcbs" else "independent"
            )
            amount = min(margined(legs, items, terms, regime, agreements), cap)
        kind = parties[terms["counterparty_reference"]].get("counterparty_type", "financial")
        ead = amount * (1 if regime == "uk_basel31" and kind != "financial" else 1.4)
        if any("jump_to_default_exposure" in leg for leg in legs):
            ead = sum(pounds(leg, "jump_to_default_exposure", "mtm_currency") for leg in legs)
        results[set_id] = ead, legs, terms
    return results
