"""The sheets of margin agreements and of collateral."""

from saccr.explain.kept import floor_parameter, haircut_choice
from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.results.opening import WORK
from saccr.set_workbook.grid import Cell, Column, Formula, Table
from saccr.set_workbook.rates import Rates

_PERIOD = (
    "MAX(IF([disputes]<=dispute_limit,[floor]+[every]-1,IF(dispute_multiplies_interval=1,"
    "dispute_multiple*([floor]+[every]-1),dispute_multiple*[floor]+[every]-1)),[own_days])"
)


def period_columns(source: Source, heading: str, cited: str) -> list[Column]:
    return [
        Column("floor", "Floor, in business days", "count", source.article(cited)),
        Column("every", "Margin is called every (days)", "count"),
        Column("disputes", "Disputes", "count", source.article("dispute_limit")),
        Column("own_days", "The bank's own period", "count"),
        Column("days", heading, "count", source.article(cited), True),
    ]


def period_cells(terms: Row, floor: str, days: float) -> dict[str, Cell]:
    return {
        "floor": Formula(floor, terms["floor_days"]),
        "every": terms["remargining_frequency_days"],
        "disputes": terms["dispute_count"],
        "own_days": terms["own_mpor_days"],
        "days": Formula(_PERIOD, days),
    }


def scaled_haircut(source: Source, haircut: str, days: str, is_handed_over: bool) -> str:
    scaled = f"{haircut}*SQRT({days}/haircut_base_days)"
    if is_handed_over and "caps_posted_haircut" in source.rules:
        return f"IF(caps_posted_haircut=1,MIN({scaled},1),{scaled})"
    return f"MIN({scaled},1)"


def value_cells(rates: Rates, item: Row) -> dict[str, Cell]:
    """A file of release 0.1.0 keeps only the value in the reporting currency."""
    if "stated_value" not in item:
        return {"market": item["market_value"]}
    market = Formula(rates.converted("[stated]", item["currency"]), item["market_value"])
    return {"stated": item["stated_value"], "market": market}


def simple_factor(source: Source, value: float) -> str:
    is_usual = value == source.rules["simple_margined_factor"]
    return "simple_margined_factor" if is_usual else "simple_facing_client_factor"


def agreements(source: Source, figures: Row, rates: Rates) -> Table:
    cited = source.method_article("margined_rc")
    table = Table(
        "Margin",
        "Each margin agreement: its margin period of risk, and the maturity factor that follows.",
        [
            Column("id", "Agreement"),
            Column("currency", "Currency"),
            Column("stated_threshold", "Threshold, as given", "amount"),
            Column("stated_transfer", "Minimum transfer amount, as given", "amount"),
            Column("threshold", f"Threshold TH, {rates.home}", "amount", cited),
            Column("transfer", f"Minimum transfer amount MTA, {rates.home}", "amount", cited),
            *period_columns(source, "Margin period of risk", "mpor_floor_days"),
            Column(
                "factor",
                "Margined maturity factor",
                "factor",
                source.method_article("margined_maturity_scale"),
                True,
            ),
        ],
    )
    for terms in source.rows(
        f"from {WORK}.saccr_margin_periods where netting_set_key = ? order by margin_agreement_id",
        figures["netting_set_key"],
    ):
        row = period_cells(terms, floor_parameter(source, terms), terms["mpor_days"])
        row["id"] = terms["margin_agreement_id"]
        for key, stated, value in (
            ("threshold", "stated_threshold", terms["margin_threshold"]),
            ("transfer", "stated_transfer_amount", terms["minimum_transfer_amount"]),
        ):
            row[key] = value
            if stated in terms:
                row[key] = Formula(rates.converted(f"[stated_{key}]", terms["currency"]), value)
                row |= {f"stated_{key}": terms[stated], "currency": terms["currency"] or rates.home}
        if (factor := terms["maturity_factor"]) is not None:
            formula = "margined_maturity_scale*SQRT([days]/business_days_per_year)"
            is_full = source.method == "sa_ccr"
            row["factor"] = Formula(formula if is_full else simple_factor(source, factor), factor)
        table.rows.append(row)
    return table


def _item(source: Source, item: Row, runs: list[str], rates: Rates) -> dict[str, Cell]:
    row: dict[str, Cell] = {
        "id": item["collateral_id"],
        "kind": haircut_choice(item),
        "margin_type": item["margin_type"],
        "owner": "agreement" if item["is_pooled"] else "set",
        "treatment": item["treatment"],
        "side": "posted" if item["is_posted"] else "held",
        "currency": item["currency"],
        **value_cells(rates, item),
    }
    if item["treatment"] != "counted":
        return row | {f"{run}_value": Formula("0", item[f"{run}_value"]) for run in runs}
    row["table"], row["own"] = item["asset_haircut"], item["own_haircut"]
    row["fx"] = (
        Formula("currency_haircut", item["currency_haircut"]) if item["currency_haircut"] else 0
    )
    for run in runs:
        if item[f"{run}_haircut"] is None:
            row[f"{run}_value"] = Formula("0", item[f"{run}_value"])
            continue
        scaled = scaled_haircut(source, "([table]+[fx])", f"horizon_{run}", item["is_posted"])
        row[f"{run}_haircut"] = Formula(f"MAX({scaled},[own])", item[f"{run}_haircut"])
        value = "-[market]*(1+[{}_haircut])" if item["is_posted"] else "[market]*(1-[{}_haircut])"
        if run == "unmargined" and item["is_margined"] and item["margin_type"] == "variation":
            value = f"is_variation_margin_in_cap*({value})"
        row[f"{run}_value"] = Formula(value.format(run), item[f"{run}_value"])
    return row


def collateral(source: Source, figures: Row, runs: list[str], rates: Rates) -> Table:
    cited, scaled = source.article("collateral"), source.article("haircut_base_days")
    columns = [
        Column("id", "Item"),
        Column("kind", "What chose its haircut"),
        Column("margin_type", "Margin type"),
        Column("owner", "Booked to"),
        Column("treatment", "Treatment", article=cited),
        Column("side", "Side"),
        Column("currency", "Currency"),
        Column("stated", "Market value, as given", "amount"),
        Column("market", f"Market value, {rates.home}", "amount"),
        Column("table", "Table haircut Hc", "factor", scaled),
        Column("fx", "Currency haircut Hfx", "factor", source.article("currency_haircut")),
        Column("own", "The bank's own haircut", "factor"),
    ]
    for run in runs:
        columns.append(Column(f"{run}_haircut", f"Haircut, {run}", "factor", scaled))
        columns.append(Column(f"{run}_value", f"Value, {run}", "amount", cited, True))
    items = source.rows(
        f"from {WORK}.saccr_collateral_values where stated_set_key = ? order by collateral_id",
        figures["netting_set_key"],
    )
    rows = [_item(source, item, runs, rates) for item in items]
    purpose = "Each item after haircuts. What the bank has posted is negative."
    return Table("Collateral", purpose, columns, rows)
