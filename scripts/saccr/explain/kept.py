"""What a run keeps of its small tables. A file of release 0.1.0 lacks these, and gives None."""

from weakref import WeakKeyDictionary

from saccr.explain.source import Source
from saccr.explain.steps import Row, Step, number, words
from saccr.results.opening import WORK

_TABLES = f"""
    select table_name from information_schema.tables
    where table_catalog = current_database() and table_schema = '{WORK}'
        and (select format_version from saccr_run) > 1
"""
_WEIGHT_PARAMETERS = {
    "Art. 153": "irb_confidence",
    "Art. 305(2)": "qccp_weight",
    "Art. 305(3)": "qccp_client_weight",
    "Art. 306(1)(a)": "qccp_weight",
    "Art. 308": "default_fund_floor_weight",
    "Art. 378": "free_delivery_days",
    "Art. 379": "free_delivery_days",
}
_tables_of: WeakKeyDictionary[Source, set[str]] = WeakKeyDictionary()


def kept_rows(source: Source, table: str, condition: str, *values: object) -> list[Row]:
    if source not in _tables_of:
        _tables_of[source] = {row["table_name"] for row in source.rows(_TABLES)}
    if table not in _tables_of[source]:
        return []
    return source.rows(f"select * from {WORK}.{table} where {condition}", *values)


def kept_row(source: Source, table: str, column: str, value: object) -> Row | None:
    return next(iter(kept_rows(source, table, f"{column} = ?", value)), None)


def counterparty_terms(source: Source, reference: str) -> Row | None:
    return kept_row(source, "saccr_counterparty_terms", "counterparty_reference", reference)


def rate_of(source: Source, currency: str | None) -> Row | None:
    """A blank currency is the reporting one."""
    code = currency or source.rules["reporting_currency"]
    return kept_row(source, "saccr_rates", "currency", code)


def crossing(source: Source, rate: Row | None) -> Row | None:
    """The rate of the currency that this one was crossed through, if it was."""
    through = rate and rate.get("crossed_through")
    return rate_of(source, through) if through else None


def crossing_note(source: Source, currency: str | None) -> str | None:
    rate = rate_of(source, currency)
    if rate is None or (via := crossing(source, rate)) is None:
        return None
    return (
        f"The {currency} rate is crossed through {via['currency']}: "
        f"{number(rate['rate'] / via['rate'])} * {number(via['rate'])} = {number(rate['rate'])}."
    )


def converted(
    source: Source, name: str, value: float, stated: float | None, currency: str | None
) -> Step:
    """An amount, from the currency that the book gives it in."""
    rate = rate_of(source, currency)
    if stated is None or rate is None or rate["currency"] == source.rules["reporting_currency"]:
        return Step(name, value)
    code, note = rate["currency"], crossing_note(source, currency)
    return Step(name, value, None, f"{code} * rate", {code: stated, "rate": rate["rate"]}, note)


def irb_class(source: Source, terms: Row) -> Row:
    condition, regime = "regime = ? and entity_type = ?", source.rules["regime"]
    return kept_rows(source, "saccr_irb_classes", condition, regime, terms["entity_type"])[0]


def other_sets_ead(source: Source, weights: Row) -> float:
    """Of the counterparty's other derivative sets, which share its incurred CVA."""
    [others] = source.rows(
        f"select coalesce(sum(ead_ccr), 0) as ead from {WORK}.saccr_exposure_values "
        "where counterparty_reference = ? and netting_set_id <> ?",
        weights["counterparty_reference"],
        weights["netting_set_id"],
    )
    ead: float = others["ead"]
    return ead


def factor_article(source: Source, asset_class: str, subclass: str) -> str | None:
    rows = kept_rows(
        source,
        "saccr_supervisory_factors",
        "regime = ? and asset_class = ? and subclass = ?",
        source.rules["regime"],
        asset_class,
        subclass,
    )
    return rows[0]["article"] if rows else source.method_article(f"addon_{asset_class}")


def factor_choice(asset_class: str, subclass: str) -> str:
    """The row of the table of supervisory factors."""
    kind, _, step = subclass.partition("_")
    if subclass == "basket":
        return "credit, a basket with the book's own factor"
    if asset_class in ("credit", "equity"):
        rating = f", step {step}" if step.isdigit() else f", {step}" * bool(step)
        return f"{asset_class}, {'single name' if kind == 'single' else kind}{rating}"
    return words(asset_class) + f", {words(subclass)}" * (subclass != "all")


def haircut_choice(item: Row) -> str:
    """What picked the row of the table of haircuts, for collateral or a financing position."""
    terms = [words(item["collateral_type"])]
    if item.get("issuer_cqs") is not None:
        terms.append(f"rated {item['issuer_cqs']}")
    if item.get("residual_maturity_years") is not None:
        terms.append(f"{number(item['residual_maturity_years'])} years left")
    if item.get("maturity_date") is not None:
        terms.append(f"maturing on {item['maturity_date']}")
    if not item.get("is_eligible", True):
        terms.append("not eligible, so taken as other listed equity")
    return ", ".join(terms)


def weight_article(source: Source, row: Row) -> str | None:
    """The results cite the CRR under every regime for a weight that no table of weights gives."""
    cited: str | None = row["regulatory_reference"]
    if not cited or not cited.startswith("Art.") or "Art." in (source.article("alpha") or ""):
        return cited
    name = _WEIGHT_PARAMETERS.get(cited)
    return (name and source.article(name)) or f"CRR {cited}"


def weight_choice(row: Row) -> str:
    """What picked the standardised weight of a set or a free delivery."""
    ladder, step = row.get("ladder"), row.get("ladder_step")
    if ladder is None:
        return ""
    if ladder == "own":
        return "The book gives this counterparty's weight."
    place = "" if step == "any" else f", {step}" if step == "unrated" else f", at step {step}"
    if step and step.isalpha() and step not in ("any", "unrated"):
        place = f", at grade {step}"
    raised = " In a foreign currency, it is raised to its sovereign's."
    return f"From the weights for {words(ladder)}{place}." + raised * bool(
        row.get("is_raised_to_sovereign")
    )


def takes_own_lgd(weights: Row, is_wrong_way: bool) -> bool:
    return weights["approach"] == "advanced_irb" and not is_wrong_way


def lgd_choice(weights: Row, terms: Row | None, is_wrong_way: bool) -> str:
    if is_wrong_way:
        return "The set has specific wrong-way risk."
    if takes_own_lgd(weights, is_wrong_way):
        return "The bank's own, after any floor."
    if weights.get("is_subordinated"):
        return "The supervisory LGD of a subordinated claim."
    if terms is None:
        return "The supervisory LGD."
    sector = "financial" if terms["is_financial_entity"] else "non-financial"
    return f"The supervisory LGD of a senior claim on a {sector} counterparty."


def floor_parameter(source: Source, terms: Row) -> str:
    """The parameter that a margin period starts from."""
    if terms["floor_days"] == source.rules["mpor_illiquid_days"]:
        return "mpor_illiquid_days"
    if terms["floor_days"] == source.rules["mpor_floor_days"]:
        return "mpor_floor_days"
    return "mpor_facing_client_days" if terms["is_facing_client"] else "mpor_client_days"


def liquidation_parameter(source: Source, position: Row) -> str:
    """The parameter that a financing position's liquidation period starts from."""
    is_lengthened = position["has_margin_loan"] and source.rules["sft_takes_longest_period"]
    if position.get("is_hard_to_close"):
        return "mpor_illiquid_days"
    if is_lengthened or position["transaction_type"] == "margin_loan":
        kind = "margin_loan" if position.get("is_margined_daily", True) else "secured_lending"
    else:
        kind = "commodity_repo" if position.get("moves_commodities") else "repo"
    return f"{kind}_liquidation_days"
