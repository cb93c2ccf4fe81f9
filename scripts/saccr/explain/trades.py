"""From each trade's terms to its risk position."""

from saccr.explain.book import BookTrades
from saccr.explain.exposure import runs_of
from saccr.explain.given import (
    conversion,
    notional_steps,
    option_steps,
    period_steps,
    shared_notes,
    value_step,
)
from saccr.explain.kept import factor_choice
from saccr.explain.legs import Leg, book_notes, read_legs
from saccr.explain.products import making_steps
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, sub_set_label, words

_OPTION = "(ln((P + shift) / (K + shift)) + vol^2 * T / 2) / (vol * sqrt(T))"


def _duration(source: Source, leg: Row, operands: Row) -> Step:
    rules, value = source.rules, leg["supervisory_duration"]
    formula = {
        "sa_ccr": "max((exp(-R * S) - exp(-R * E)) / R, days / year)",
        "simplified": "E - S",
        "oem": "M",
    }[source.method]
    days = rules["duration_floor_days"]
    is_floored = source.method == "sa_ccr" and value == days / rules["business_days_per_year"]
    return Step(
        "Duration SD",
        value,
        source.method_article("duration_rate"),
        formula,
        operands | {"days": days},
        "The floor binds." if is_floored else None,
    )


def _delta(source: Source, leg: Row, operands: Row) -> Step:
    value, sign = leg["supervisory_delta"], leg.get("leg_sign", 1)
    if sign == 0:
        return Step("Delta", value, note="The rate has fixed, so this is no longer an option.")
    if source.method == "sa_ccr" and leg["call_put"] is not None:
        is_call = leg["call_put"] > 0
        note = f"A {'bought' if leg['is_long'] else 'sold'} {'call' if is_call else 'put'}"
        note += f", restated on {leg['risk_factor']}." if leg["is_pair_reversed"] else "."
        note += " This leg takes the opposite sign." * (sign < 0)
        cited = source.article("option_delta")
        # On a reversed pair, a strike of 0 has no inverse.
        if leg["option_strike"] is None or leg["option_strike"] + leg["option_shift"] == 0:
            return Step(
                "Delta", value, cited, note=f"{note} Struck at 0: the limit of the formula."
            )
        if leg["option_years"] <= 0:
            return Step("Delta", value, cited, note=f"{note} Expired: the limit of the formula.")
        is_bought = (sign * leg["direction"] > 0) != leg["is_pair_reversed"]
        formula = f"{'' if is_bought == is_call else '-'}N({'' if is_call else '-'}{_OPTION})"
        note += f" vol is that for {factor_choice(leg['asset_class'], leg['subclass'])}."
        return Step("Delta", value, cited, formula, operands, note)
    if source.method == "sa_ccr" and leg["cdo_attachment"] is not None:
        formula = f"{'-' * (value < 0)}a / ((1 + b * A) * (1 + b * D))"
        return Step("Delta", value, source.article("tranche_numerator"), formula, operands)
    turned = None
    if source.method != "sa_ccr" and leg.get("is_leg"):
        turned = (
            "The trade's legs on this risk driver are one position. The largest carries it, over "
            "the span of them all, and the others have a delta of 0."
        )
        if source.method == "simplified":
            turned += " Its sign is that of their net position under SA-CCR."
    elif source.method != "oem" and (leg["direction"] > 0) != leg["is_long"]:
        turned = (
            f"Booked {'long' if leg['is_long'] else 'short'}, but with its pair the other way "
            "round from the hedging set's, so the sign changes."
        )
    return Step("Delta", value, source.method_article("linear_delta"), note=turned)


def _maturity_factor(source: Source, leg: Row, operands: Row, figures: Row, run: str) -> Step:
    rules, value = source.rules, leg[f"{run}_maturity_factor"]
    if source.method != "sa_ccr":
        return Step("MF", value, source.article(source.method))
    if value == leg.get("most_maturity_factor"):
        note = "Both legs are scaled down, so that the digital's add-on is no more than its payoff."
        return Step("Capped MF", value, source.article("caps_digital_pair"), note=note)
    if run == "margined" and not figures["is_shared"] and leg["margined_sub_set"] != 0:
        cited = source.article("margined_maturity_scale")
        return Step("Margined MF", value, cited)
    days, years, notes = rules["maturity_floor_days"], leg["maturity_years"], []
    cited = source.article("maturity_floor_days")
    if leg.get("reset_years") is not None:
        years, cited = leg["reset_years"], source.article("settled_to_market")
        notes.append("The trade is settled to market, so M is the time to its next reset.")
    if years < days / rules["business_days_per_year"]:
        notes.append("The floor binds.")
    return Step(
        "MF",
        value,
        cited,
        "sqrt(min(max(M, days / year), cap))",
        operands | {"days": days, "M": years},
        " ".join(notes) or None,
    )


def _positions(source: Source, leg: Row, operands: Row, figures: Row) -> list[Step]:
    """The run that decided keeps the plain names. The other's steps say which run they are of."""
    steps: list[Step] = []
    for run in runs_of(figures):
        factor = _maturity_factor(source, leg, operands, figures, run)
        cited, terms = source.article("risk_position"), operands | {"MF": factor.value}
        position = Step("Risk position", leg[f"{run}_position"], cited, "delta * d * MF", terms)
        if figures["is_margined_run"] == (run == "margined"):
            steps[:0] = [factor, position]
        else:
            factor.name += f", {run} run"
            position.name += f", {run} run"
            steps += [factor, position]
    return steps


def _leg(source: Source, whole: Leg, figures: Row) -> Group:
    leg = whole.measures
    rules = source.rules
    operands = {
        "R": rules["duration_rate"],
        "year": rules["business_days_per_year"],
        "cap": rules["maturity_cap_years"],
        "a": rules["tranche_numerator"],
        "b": rules["tranche_slope"],
        "S": leg["start_years"],
        "E": leg["end_years"],
        "M": leg["maturity_years"],
        "P": leg["option_price"],
        "K": leg["option_strike"],
        "T": leg["option_years"],
        "shift": leg["option_shift"],
        "vol": leg["option_volatility"],
        "A": leg["cdo_attachment"],
        "D": leg["cdo_detachment"],
        "notional": leg["notional"],
        "SD": leg["supervisory_duration"],
        "d": leg["adjusted_notional"],
        "delta": leg["supervisory_delta"],
    }
    has_duration = leg["supervisory_duration"] is not None
    steps = [
        *making_steps(source, whole.made),
        value_step(source, whole),
        *notional_steps(source, whole),
        *period_steps(source, whole),
        *([_duration(source, leg, operands)] if has_duration else []),
        Step(
            "Adjusted notional d",
            leg["adjusted_notional"],
            source.article("adjusted_notional"),
            "notional * SD" if has_duration else None,
            operands,
            None if whole.given else conversion(source, leg),
        ),
        *option_steps(source, whole),
        _delta(source, leg, operands),
        *_positions(source, leg, operands, figures),
    ]
    title = leg["trade_id"] + (f" leg {leg['leg_id']}" if leg["leg_id"] else "")
    title += f": {words(leg['asset_class'])}, {leg['risk_factor']}"
    if leg["hedging_set"] not in (leg["risk_factor"], leg["asset_class"]):
        title += f" in {leg['hedging_set']}"
    if leg.get("stated_asset_class", leg["asset_class"]) != leg["asset_class"]:
        title += f", booked as {words(leg['stated_asset_class'])}"
    if leg["asset_class"] == "interest_rate":
        title += f", bucket {leg['maturity_bucket']}"
    return Group(title + sub_set_label(leg["margined_sub_set"]), steps)


def trades(source: Source, figures: Row, trade_id: str | None, book: BookTrades | None) -> Section:
    """The trades that add or take off the most, or the one asked for."""
    set_id = figures["netting_set_id"]
    chosen, others = source.largest(
        "select * from saccr_trade_contributions "
        "where netting_set_id = ? and trade_id = coalesce(?, trade_id)",
        "abs(ead_contribution) desc, abs(addon_contribution) desc, trade_id",
        set_id,
        trade_id,
    )
    legs: dict[str, list[Group]] = {trade["trade_id"]: [] for trade in chosen}
    found = read_legs(source, set_id, list(legs), book)
    for leg in found:
        legs[leg.measures["trade_id"]].append(_leg(source, leg, figures))
    for trade in chosen:
        share = Step("The trade's contribution to EAD", trade["ead_contribution"])
        legs[trade["trade_id"]][-1].steps.append(share)
    groups = [group for of_trade in legs.values() for group in of_trade]
    title = f"Trades ({figures['trade_count']:,})"
    if len(runs_of(figures)) > 1:
        title += f", {'margined' if figures['is_margined_run'] else 'unmargined'} run"
    notes = [*shared_notes(source, found), *more(others, "trades"), *book_notes(found, book)]
    return Section(title, groups, notes)
