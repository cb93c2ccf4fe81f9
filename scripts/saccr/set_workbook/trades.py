"""The sheet of trades: from each leg's terms to its risk position in each run."""

from collections import defaultdict

from saccr.explain.legs import Leg
from saccr.explain.source import Source
from saccr.explain.steps import Row, words
from saccr.set_workbook.deltas import delta_cells, delta_columns
from saccr.set_workbook.grid import Cell, Column, Formula, Table, spans
from saccr.set_workbook.rates import Rates

_PERIODS = {
    "start": ("Start", "S", "start_years"),
    "end": ("End", "E", "end_years"),
    "maturity": ("Maturity", "M", "maturity_years"),
    "next_reset": ("Next reset", "", "reset_years"),
    "option_expiry": ("Expiry", "T", "option_years"),
}
_DURATIONS = {
    "sa_ccr": "MAX((EXP(-duration_rate*[start])-EXP(-duration_rate*[end]))/duration_rate,"
    "duration_floor_days/business_days_per_year)",
    "simplified": "[end]-[start]",
    "oem": "[maturity]",
}
_MATURITY_FACTOR = (
    "SQRT(MIN(MAX({},maturity_floor_days/business_days_per_year),maturity_cap_years))"
)
_BUCKET = "IF({0}>{2},3,IF(OR({0}>{1},AND({0}={1},bucket_1_includes_end=0)),2,1))"
_BUCKET_ENDS = ("bucket_1_end_years", "bucket_2_end_years")
_LEAP_DAYS_IN_YEARS = 0.01


def _columns(source: Source, runs: list[str], home: str) -> list[Column]:
    size, days = source.article("adjusted_notional"), source.article("duration_rate")
    columns = [
        Column("trade", "Trade"),
        Column("leg", "Leg"),
        Column("class", "Asset class"),
        Column("hedging_set", "Hedging set"),
        Column("risk_factor", "Risk factor"),
        Column("note", "Note"),
        Column("currency", "Currency"),
        Column("amount", "Notional, as given", "amount"),
        Column("currency_2", "Currency of leg 2"),
        Column("amount_2", "Notional of leg 2, as given", "amount"),
        Column("units", "Units", "factor"),
        Column("unit_price", "Price of a unit", "factor"),
        Column("notional", f"Notional, {home}", "amount", size),
        Column("value_currency", "Currency of the value"),
        Column("stated_value", "Market value, as given", "amount"),
        Column("value", f"Market value, {home}", "amount", is_checked=True),
    ]
    for key, (name, symbol, _) in _PERIODS.items():
        columns.append(Column(f"{key}_date", f"{name} date", "date"))
        columns.append(Column(key, f"{name} {symbol}".strip() + ", in years", "factor", days))
    columns += [
        Column("bucket", "Maturity bucket", "count", source.article("bucket_1_end_years")),
        Column("duration", "Duration SD", "factor", source.method_article("duration_rate")),
        Column("adjusted", "Adjusted notional d", "amount", size),
        *delta_columns(source),
        Column("payoff", "Digital's payoff", "amount"),
        Column("pair_factor", "Its supervisory factor x coefficient", "factor"),
        Column("most", "Most that MF may be", "factor", source.article("caps_digital_pair")),
        Column("sub_set", "Sub-set (MPOR; 0 is unmargined)", "count", source.article("sub_sets")),
    ]
    cited = {"unmargined": "maturity_floor_days", "margined": "margined_maturity_scale"}
    position = source.article("risk_position")
    for run in runs:
        factor = source.method_article(cited[run])
        columns.append(Column(f"{run}_factor", f"Maturity factor MF, {run}", "factor", factor))
        columns.append(Column(run, f"Risk position, {run}", "amount", position, True))
    average = source.article("irb_maturity_cap")
    return [
        *columns,
        Column("number", "Trade number", "count"),
        Column("weight", "Whole trade's notional, for IRB", "amount", average),
        Column("life", "Whole trade's maturity, for IRB", "factor", average),
    ]


def _amounts(leg: Leg, rates: Rates) -> dict[str, Cell]:
    measures, sizes = leg.measures, leg.sizes()
    if leg.given is None or sizes is None:
        return {"notional": measures["notional"], "value": measures["mtm_value"]}
    row: dict[str, Cell] = {"currency": measures["currency"]}
    if sizes["number_of_units"] is not None:
        row |= {"units": sizes["number_of_units"], "unit_price": sizes["market_price"]}
        sides = [
            rates.converted("[units]*[unit_price]", measures["currency"], measures["unit_rate"])
        ]
    else:
        sides = []
        for key, name, currency, rate in (
            ("amount", "notional", measures["currency"], measures["leg1_rate"]),
            ("amount_2", "notional_leg2", measures["currency_leg2"], measures["leg2_rate"]),
        ):
            if sizes[name] is not None:
                row |= {key: sizes[name], key.replace("amount", "currency"): currency}
                sides += [] if rate is None else [rates.converted(f"[{key}]", currency, rate)]
    size = sides[0] if len(sides) == 1 else f"MAX({','.join(sides)})"
    value = rates.converted("[stated_value]", measures["mtm_currency"], measures["mtm_rate"])
    return row | {
        "notional": Formula(size, measures["notional"]),
        "value_currency": measures["mtm_currency"] or rates.home,
        "stated_value": leg.given["mtm_value"] if leg.carries_value else 0,
        "value": Formula(value, measures["mtm_value"]),
    }


def _periods(leg: Leg, is_joined: bool) -> dict[str, Cell]:
    row: dict[str, Cell] = {}
    for key, (_, _, column) in _PERIODS.items():
        years = leg.measures.get(column)
        if years is None or (key in ("start", "end") and not _has_duration(leg)):
            continue
        row[key], period = years, None if is_joined else leg.period(key)
        if key == "end" and period and period == leg.period("maturity"):
            row[key] = Formula("[maturity]", years)
        elif period and period.day:
            count = f"([{key}_date]-reporting_date)/days_per_year"
            row[key] = Formula(
                f"MAX({count},0)" if key in ("start", "end", "maturity") else count, years
            )
            row[f"{key}_date"] = period.day
    return row


def _has_duration(leg: Leg) -> bool:
    return leg.measures["supervisory_duration"] is not None


def _bucket(source: Source, leg: Leg, row: dict[str, Cell], is_joined: bool) -> Cell:
    """A date is set against anniversaries, so near a bound the years alone cannot tell."""
    bucket: int = leg.measures["maturity_bucket"]
    period = None if is_joined else leg.period("end")
    if period and period.day and "bucket_1_end_days" in source.rules:
        day = "[end_date]" if "end_date" in row else "[maturity_date]"
        bounds = (f"EDATE(reporting_date,12*{name})" for name in _BUCKET_ENDS)
        return Formula(_BUCKET.format(day, *bounds), bucket)
    gap = min(abs(leg.measures["end_years"] - source.rules[name]) for name in _BUCKET_ENDS)
    if (period and period.day is None) or gap > _LEAP_DAYS_IN_YEARS:
        return Formula(_BUCKET.format("[end]", *_BUCKET_ENDS), bucket)
    return bucket


def _note(leg: Leg, is_joined: bool) -> str | None:
    if is_joined:
        return "One position with the trade's other legs: its periods and sign are the run's."
    if leg.is_remade:
        return "Made from a product: `saccr explain --trade` shows how it got its size and periods."
    return None


def _measures(source: Source, leg: Leg, rates: Rates) -> dict[str, Cell]:
    measures = leg.measures
    is_joined = source.method != "sa_ccr" and bool(measures.get("is_leg"))
    labels = {"leg": measures["leg_id"], "note": _note(leg, is_joined)}
    row: dict[str, Cell] = {
        "trade": measures["trade_id"],
        "class": words(measures["asset_class"]),
        "hedging_set": measures["hedging_set"],
        "risk_factor": measures["risk_factor"],
        **{key: text for key, text in labels.items() if text},
        **_amounts(leg, rates),
        **_periods(leg, is_joined),
        **delta_cells(source, leg, is_joined),
        "adjusted": Formula("[notional]", measures["adjusted_notional"]),
    }
    if _has_duration(leg):
        row["duration"] = Formula(_DURATIONS[source.method], measures["supervisory_duration"])
        row["adjusted"] = Formula("[notional]*[duration]", measures["adjusted_notional"])
    if measures["asset_class"] == "interest_rate" and source.method != "oem":
        row["bucket"] = _bucket(source, leg, row, is_joined)
    return row


def _cap_digitals(table: Table, legs: list[Leg], rates: Rates) -> None:
    pairs = defaultdict(list)
    for place, leg in enumerate(legs):
        if leg.made and leg.measures.get("most_maturity_factor") is not None:
            pairs[leg.made["product_key"], leg.made["period"]].append((place, leg.made))
    for pair in pairs.values():
        (first, made), measures = pair[0], legs[pair[0][0]].measures
        table.rows[first] |= {
            "payoff": made["multiple"] * made["digital_payoff"],
            "pair_factor": measures["supervisory_factor"] * measures["coefficient"],
        }
        currency = measures["currency_leg2" if made["made_asset_class"] == "fx" else "currency"]
        net = "+".join(f"{table.cell('delta', at)}*{table.cell('adjusted', at)}" for at, _ in pair)
        payoff = rates.converted(table.cell("payoff", first), currency)
        most = f"{payoff}/(ABS({net})*{table.cell('pair_factor', first)})"
        for place, _ in pair:
            table.rows[place]["most"] = Formula(most, measures["most_maturity_factor"])


def _maturity_factor(source: Source, row: dict[str, Cell], margined: str | None) -> str:
    years = "MIN([next_reset],[maturity])" if "next_reset" in row else "[maturity]"
    factor = margined or (_MATURITY_FACTOR.format(years) if source.method == "sa_ccr" else "1")
    return f"MIN({factor},[most])" if "most" in row else factor


def weigh_whole_trades(table: Table, legs: list[Leg]) -> None:
    """For IRB's maturity, a trade counts once: at its largest leg and its longest life."""
    trade_ids: list[object] = [leg.measures["trade_id"] for leg in legs]
    for number, (trade_id, rows) in enumerate(spans(trade_ids).items(), 1):
        own = [place for place in rows if trade_ids[place] == trade_id]
        for place in own:
            table.rows[place] |= {"number": number, "weight": 0, "life": 0}
        for key, of, column in (
            ("weight", "notional", "notional"),
            ("life", "maturity", "maturity_years"),
        ):
            largest = (
                f"SUMPRODUCT(MAX(({table.span('number', rows)}=[number])*{table.span(of, rows)}))"
            )
            figure = max(legs[place].measures[column] for place in own)
            table.rows[rows[0]][key] = Formula(largest if len(own) > 1 else f"[{of}]", figure)


def trades(
    source: Source, figures: Row, runs: list[str], legs: list[Leg], margin: Table, rates: Rates
) -> Table:
    table = Table(
        "Trades",
        "Risk position = delta x adjusted notional x maturity factor, for each leg.",
        _columns(source, runs, rates.home),
        [_measures(source, leg, rates) for leg in legs],
    )
    _cap_digitals(table, legs, rates)
    factors = {
        terms["id"]: margin.cell("factor", place)
        for place, terms in enumerate(margin.rows)
        if "factor" in terms
    }
    of_set = None if figures["margined_maturity_factor"] is None else "margined_factor"
    for row, leg in zip(table.rows, legs, strict=True):
        measures, margined = leg.measures, of_set
        if figures["is_divided"]:
            margined = factors.get(measures["margin_agreement_id"])
            row["sub_set"] = measures["margined_sub_set"]
        for run in runs:
            factor = _maturity_factor(source, row, margined if run == "margined" else None)
            row[f"{run}_factor"] = Formula(factor, measures[f"{run}_maturity_factor"])
            row[run] = Formula(f"[delta]*[adjusted]*[{run}_factor]", measures[f"{run}_position"])
    return table
