"""A leg's first steps: from the book's dates and amounts to years and the reporting currency."""

from datetime import timedelta

from saccr.explain.amounts import Amount
from saccr.explain.kept import crossing_note
from saccr.explain.legs import Leg
from saccr.explain.source import Source
from saccr.explain.steps import Row, Step, number, words

_PERIODS = {
    "start": ("Start S", "start_years"),
    "end": ("End E", "end_years"),
    "maturity": ("Maturity M", "maturity_years"),
    "next_reset": ("Next reset", "reset_years"),
    "option_expiry": ("Expiry T", "option_years"),
}
_SHIFTS = {
    "interest_rate": ("rate_shift_multiple", "max(threshold - multiple * min(P, K), 0)"),
    "commodity": ("commodity_shift_multiple", "max(-multiple * min(P, K), 0)"),
}


def period_steps(source: Source, leg: Leg) -> list[Step]:
    """The periods that the book gives as dates. One given in years enters the formulas as it is."""
    measures, rules, steps = leg.measures, source.rules, []
    if source.method != "sa_ccr" and measures.get("is_leg"):
        return []
    cited = source.article(f"days_per_year_{rules.get('day_count')}")
    for key, (name, column) in _PERIODS.items():
        period = leg.period(key)
        is_unused = key in ("start", "end") and measures["supervisory_duration"] is None
        if period is None or period.day is None or is_unused or measures.get(column) is None:
            continue
        if key == "end" and period == leg.period("maturity"):
            continue
        if key == "maturity" and measures["supervisory_duration"] and period == leg.period("end"):
            name = "End E and maturity M"
        operands = {
            "days": (period.day - rules["reporting_date"]).days,
            "year": rules["days_per_year"],
        }
        formula = (
            "days / year" if operands["days"] >= 0 or measures[column] else "max(days / year, 0)"
        )
        note = f"From {rules['reporting_date']} to the {words(period.term)} date, {period.day}."
        steps.append(Step(name, measures[column], cited, formula, operands, note))
    return steps


def value_step(source: Source, leg: Leg) -> Step:
    measures, value = leg.measures, leg.measures["mtm_value"]
    if not leg.carries_value:
        return Step("Market value", value, note="Another leg carries the value of the whole trade.")
    currency = measures["mtm_currency"]
    if leg.given is None or currency in (None, source.rules["reporting_currency"]):
        return Step("Market value", value)
    operands = {currency: Amount(leg.given["mtm_value"]), "rate": measures["mtm_rate"]}
    return Step("Market value", value, None, f"{currency} * rate", operands)


def option_steps(source: Source, leg: Leg) -> list[Step]:
    """The terms of the delta that are not the book's own."""
    measures, given, steps = leg.measures, leg.given, []
    if given is None or source.method != "sa_ccr" or measures["call_put"] is None:
        return []
    price, strike = measures["option_price"], measures["option_strike"]
    if measures["is_pair_reversed"] and strike is not None:
        note = f"The book has a {'put' if measures['call_put'] > 0 else 'call'} on the other pair."
        booked = {"price": given["option_underlying_price"], "strike": leg.strike()}
        steps.append(Step("Price P", price, None, "1 / price", booked))
        steps.append(Step("Strike K", strike, None, "1 / strike", booked, note))
    if shift := measures["option_shift"]:
        rule = _SHIFTS.get(measures.get("stated_asset_class") or measures["asset_class"])
        if rule is None or given["option_shift"] is not None:
            return [*steps, Step("shift", shift, note="The book gives it.")]
        operands = {"threshold": source.rules["rate_shift_threshold"], "P": price, "K": strike}
        operands["multiple"] = source.rules[rule[0]]
        steps.append(Step("shift", shift, source.article(rule[0]), rule[1], operands))
    return steps


def shared_notes(source: Source, legs: list[Leg]) -> list[str]:
    """What holds for several legs: crossed rates, and the bounds of the maturity buckets."""
    columns = ("currency", "currency_leg2", "mtm_currency")
    currencies = {leg.measures[column] for leg in legs for column in columns} - {None}
    notes = [note for code in sorted(currencies) if (note := crossing_note(source, code))]
    if source.method == "oem" or all(
        leg.measures["asset_class"] != "interest_rate" for leg in legs
    ):
        return notes
    rules = source.rules
    note = (
        f"Bucket 1 has E {'up to' if rules['bucket_1_includes_end'] else 'below'} "
        f"{rules['bucket_1_end_years']:g}, and bucket 3 has E above "
        f"{rules['bucket_2_end_years']:g} [{source.article('bucket_1_end_years')}]."
    )
    if "bucket_1_end_days" in rules:
        first, second = (
            rules["reporting_date"] + timedelta(rules[f"bucket_{n}_end_days"]) for n in (1, 2)
        )
        note += f" For an end that is a date, those bounds are {first} and {second}."
    return [*notes, note]


def _sides(measures: Row) -> list[tuple[str, str, float | None]]:
    """Each amount's column and currency, and its rate if it counts."""
    return [
        ("notional", measures["currency"], measures["leg1_rate"]),
        ("notional_leg2", measures["currency_leg2"], measures["leg2_rate"]),
    ]


def conversion(source: Source, measures: Row) -> str | None:
    """Which amount gave the notional, and at what rate."""
    rates = [
        f"the {currency} amount at {number(rate)}"
        for _, currency, rate in _sides(measures)
        if rate is not None and currency != source.rules["reporting_currency"]
    ]
    larger = "the larger of " * (len(rates) > 1)
    return f"The notional is {larger}{' and '.join(rates)}." if rates else None


def notional_steps(source: Source, leg: Leg) -> list[Step]:
    measures, sizes, home = leg.measures, leg.sizes(), source.rules["reporting_currency"]
    name, value, cited = (
        f"Notional in {home}",
        measures["notional"],
        source.article("adjusted_notional"),
    )
    if sizes is None:
        return []
    if sizes["number_of_units"] is not None:
        operands = {
            "units": sizes["number_of_units"],
            "price": sizes["market_price"],
            "rate": measures["unit_rate"],
        }
        formula = "units * price" + " * rate" * (measures["currency"] != home)
        return [
            Step(name, value, cited, formula, operands, f"The price is in {measures['currency']}.")
        ]
    terms, operands, notes = [], {}, [conversion(source, measures)]
    for place, (column, currency, rate) in enumerate(_sides(measures), 1):
        if sizes[column] is None:
            continue
        amount = Amount(sizes[column])
        if rate is None:
            notes.append(f"The leg of {currency} {number(amount)} does not count.")
        else:
            terms.append(f"leg{place}" + f" * rate{place}" * (currency != home))
            operands |= {f"leg{place}": amount, f"rate{place}": rate}
    formula = terms[0] if len(terms) == 1 else f"max({', '.join(terms)})"
    note = " ".join(filter(None, notes)) or None
    if " " not in formula:
        return [Step(name, value, note=note)] if note else []
    return [Step(name, value, cited, formula, operands, note)]
