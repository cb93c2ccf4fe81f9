"""From the exposure value to RWA."""

from saccr.explain.amounts import Amount
from saccr.explain.kept import (
    counterparty_terms,
    irb_class,
    lgd_choice,
    other_sets_ead,
    rate_of,
    takes_own_lgd,
    weight_article,
    weight_choice,
)
from saccr.explain.other_exposures import other_exposure
from saccr.explain.source import Source
from saccr.explain.steps import Group, Row, Section, Step, number, summed, words
from saccr.results.opening import WORK

_IRB = "k * scalar * MA * LGD * (N((G(PD) + sqrt(R) * G(confidence)) / sqrt(1 - R)) - PD)"
_WHOLE_TRADES = """
    select trade_id, max(notional) as notional, max(maturity_years) as years
    from saccr_trades where netting_set_id = ? group by trade_id
"""


def _probability(source: Source, weights: Row, terms: Row | None) -> Step:
    name, value = "PD, after any floor", weights["pd"]
    if terms is None or weights["is_in_default"]:
        return Step(name, value)
    row = irb_class(source, terms)
    operands = {"given": terms["pd"], "floor": row["pd_floor"]}
    return Step(name, value, row["article"], "max(given, floor)", operands)


def _loss(source: Source, weights: Row, terms: Row | None, is_wrong_way: bool) -> Step:
    note, value = lgd_choice(weights, terms, is_wrong_way), weights["lgd"]
    if terms is None or is_wrong_way:
        return Step("LGD", value, source.article("wrong_way_lgd") if terms else None, note=note)
    formula = "max(given, floor)" if takes_own_lgd(weights, is_wrong_way) else None
    operands = {"given": terms["lgd"], "floor": terms["own_lgd_floor"]}
    return Step("LGD", value, irb_class(source, terms)["article"], formula, operands, note)


def _sales(source: Source, terms: Row | None) -> list[Step]:
    """Where the book gives them in another currency than the rule's."""
    if terms is None:
        return []
    rate = rate_of(source, terms["annual_sales_currency"])
    wanted = rate_of(source, source.rules["sales_currency"])
    if not rate or not wanted or rate == wanted:
        return []
    operands = {
        "given": Amount(terms["annual_sales"]),
        "rate1": rate["rate"],
        "rate2": wanted["rate"],
    }
    note = f"From {rate['currency']} to {wanted['currency']}."
    return [Step("sales", terms["sales"], None, "given * rate1 / rate2", operands, note)]


def _size_adjustment(source: Source, weights: Row, terms: Row | None) -> Step:
    rules, cited = source.rules, source.article("irb_size_adjustment")
    if terms is None:
        return Step("size", weights["size_adjustment"], cited)
    operands = {
        "most": rules["irb_size_adjustment"],
        "high": rules["irb_sales_high"],
        "low": rules["irb_sales_low"],
        "sales": terms["sales"],
    }
    formula = "most * (high - max(sales, low)) / (high - low)"
    note = f"Annual sales are in {rules['sales_currency']}."
    return Step("size", weights["size_adjustment"], cited, formula, operands, note)


def _mean_maturity(source: Source, figures: Row, cited: str | None) -> Step:
    note = (
        f"The trades' maturities, weighted by notionals of {number(figures['gross_notional'])} "
        "in all. A trade counts once, at its largest leg and its longest life."
    )
    if source.top is not None and figures["trade_count"] > source.top:
        return Step("base", figures["average_maturity"], cited, note=f"{note} --all shows the sum.")
    trades = source.rows(f"{_WHOLE_TRADES} order by trade_id", figures["netting_set_id"])
    total, operands = summed("N", [trade["notional"] for trade in trades])
    operands |= summed("M", [trade["years"] for trade in trades])[1]
    weighted = " + ".join(f"N{place} * M{place}" for place in range(1, len(trades) + 1))
    formula = f"({weighted}) / ({total})" if len(trades) > 1 and figures["gross_notional"] else None
    return Step("base", figures["average_maturity"], cited, formula, operands, note)


def _maturity(source: Source, weights: Row, figures: Row | None) -> list[Step]:
    rules, cited, value = source.rules, source.article("irb_maturity_cap"), weights["maturity"]
    name = "Maturity M, after any floor or cap"
    cap = rules["irb_cva_maturity_cap" if weights.get("bears_cva_capital") else "irb_maturity_cap"]
    notes = ["At the cap."] * (value == cap)
    if "effective_maturity" not in weights:  # A file of release 0.1.0.
        return [Step(name, value, cited, note=next(iter(notes), None))]
    operands = {"cap": cap, "floor": rules["irb_maturity_floor"], "year": rules["days_per_year"]}
    formula = "min(max(base, floor), cap)"
    if weights["maturity_floor_days"] is not None:
        formula, operands["days"] = (
            "min(max(base, days / year), cap)",
            weights["maturity_floor_days"],
        )
        notes.append("The set takes the short floor that it claims.")
    if weights["effective_maturity"] is not None:
        base = Step("base", weights["effective_maturity"], note="The book's effective maturity.")
    elif weights["fixed_maturity"] is not None:
        fixed = source.article("irb_fixed_maturity")
        base = Step("base", weights["fixed_maturity"], fixed, note="Foundation IRB fixes it.")
        formula, notes = "min(base, cap)", notes[: value == cap]
    elif figures and figures["average_maturity"] is not None:
        base = _mean_maturity(source, figures, cited)
    else:
        base = Step("base", 0, note="The book gives no maturity for this set.")
    operands["base"] = base.value
    return [base, Step(name, value, cited, formula, operands, " ".join(notes) or None)]


def _irb(source: Source, weights: Row, terms: Row | None) -> list[Step]:
    rules, cited = source.rules, source.article("irb_confidence")
    operands = {
        "PD": weights["pd"],
        "LGD": weights["lgd"],
        "ELBE": weights["elbe"],
        "M": weights["maturity"],
        "w": weights["correlation_blend"],
        "size": weights["size_adjustment"],
        "R": weights["correlation"],
        "b": weights["maturity_slope"],
        "MA": weights["maturity_adjustment"],
        "k": rules["rwa_per_capital"],
        "scalar": rules["irb_scalar"],
        "confidence": rules["irb_confidence"],
        "decay": rules["irb_correlation_decay"],
        "low": rules["irb_correlation_low"],
        "high": rules["irb_correlation_high"],
        "financial": rules["irb_financial_multiple"],
        "b0": rules["irb_slope_intercept"],
        "b1": rules["irb_slope_per_log_pd"],
        "M0": rules["irb_central_maturity"],
    }
    weight = weights["risk_weight"]
    query = f"from {WORK}.saccr_exposure_values where netting_set_id = ?"
    figures = next(iter(source.rows(query, weights["netting_set_id"])), None)
    is_wrong_way = bool(figures and figures["is_wrong_way"])
    steps = [_probability(source, weights, terms), _loss(source, weights, terms, is_wrong_way)]
    if weights["is_in_default"] and weights["approach"] == "advanced_irb":
        formula = "k * max(LGD - ELBE, 0)"
        return [*steps, Step("Risk weight RW", weight, cited, formula, operands, "In default.")]
    if weights["is_in_default"] or weights["pd"] == 0:
        return [*steps, Step("Risk weight RW", weight, cited, note="No loss is unexpected.")]
    correlation = "low * w + high * (1 - w)" + " - size" * bool(weights["size_adjustment"])
    correlated = cited
    if weights["is_large_financial"]:
        correlation = f"financial * ({correlation})"
        correlated = source.article("irb_financial_multiple")
    if weights["size_adjustment"]:
        steps += [*_sales(source, terms), _size_adjustment(source, weights, terms)]
    adjustment = "max(1 + (M - M0) * b, 0) / (1 + (1 - M0) * b)"
    return [
        *steps,
        *_maturity(source, weights, figures),
        Step("w", operands["w"], cited, "(1 - exp(-decay * PD)) / (1 - exp(-decay))", operands),
        Step("Correlation R", operands["R"], correlated, correlation, operands),
        Step("b", operands["b"], cited, "(b0 - b1 * ln(PD))^2", operands),
        Step("Maturity adjustment MA", operands["MA"], cited, adjustment, operands),
        Step("Risk weight RW", weight, cited, _IRB, operands),
    ]


def _exposure(source: Source, exposure: Row, weights: list[Row], terms: Row | None) -> list[Step]:
    if not exposure["incurred_cva"]:
        return [Step("Exposure", exposure["drawn_amount"])]
    cited = source.article("incurred_cva")
    operands = {"EAD": weights[0]["exposure_value"], "CVA": exposure["incurred_cva"]}
    share = Step("CVA", operands["CVA"], cited, note="This set's share of the incurred CVA.")
    if terms:
        operands |= {"whole": terms["incurred_cva"], "others": other_sets_ead(source, weights[0])}
        note = "The counterparty's whole incurred CVA is spread over this set and its others."
        share = Step(
            "CVA", share.value, cited, "EAD * min(whole / (EAD + others), 1)", operands, note
        )
    return [share, Step("Exposure", exposure["drawn_amount"], cited, "EAD - CVA", operands)]


def _standardised(source: Source, exposure: Row, weights: list[Row]) -> Step:
    note = f"Class: {words(exposure['exposure_class'])}."
    if exposure["clearing_role"] not in (None, "bilateral"):
        note += f" Role in clearing: {words(exposure['clearing_role'])}."
    if weights and not weights[0].get("has_qccp_weight"):
        note = f"{note} {weight_choice(weights[0])}".strip()
    return Step(
        "Risk weight RW", exposure["risk_weight"], weight_article(source, exposure), note=note
    )


def _sme_factor(source: Source, terms: Row) -> list[Step]:
    rules, cited = source.rules, source.article("sme_lower_factor")
    rate = rate_of(source, rules["sales_currency"]) or {}
    operands = {
        "owed": terms["sme_total_owed"],
        "rate": rate["rate"],
        "debt": terms["sme_debt"],
        "threshold": rules["sme_debt_threshold"],
        "lower": rules["sme_lower_factor"],
        "upper": rules["sme_upper_factor"],
    }
    formula = "(lower * min(debt, threshold) + upper * max(debt - threshold, 0)) / debt"
    note = f"All that the SME owes, in {rules['sales_currency']}."
    return [
        Step("debt", terms["sme_debt"], cited, "owed / rate", operands, note),
        Step(
            "SME factor",
            terms["supporting_factor"],
            cited,
            formula if terms["sme_debt"] else "lower",
            operands,
        ),
    ]


def _floor_weight(source: Source, weights: Row) -> str | None:
    """What chose the standardised weight of an IRB set."""
    lower = source.rules.get("floor_investment_grade_weight", 0)
    if weights.get("ladder") == "corporate" and weights["standardised_weight"] == lower > 0:
        cited = source.article("floor_investment_grade_weight")
        return f"An unrated corporate of investment grade, in the floor alone [{cited}]."
    return weight_choice(weights) or None


def capital(source: Source, exposure: Row) -> Section:
    """For a row of saccr_exposures."""
    weights = source.rows(
        f"select * from {WORK}.saccr_weighted_sets where netting_set_id = ?",
        exposure["source_netting_set_id"],
    )
    terms = counterparty_terms(source, exposure["counterparty_reference"])
    operands = {
        "exposure": exposure["drawn_amount"],
        "RW": exposure["risk_weight"],
        "SME": exposure["supporting_factor"],
    }
    is_irb = exposure["approach"] != "standardised"
    steps = other_exposure(source, exposure) or [
        *_exposure(source, exposure, weights, terms),
        *(
            _irb(source, weights[0], terms)
            if is_irb
            else [_standardised(source, exposure, weights)]
        ),
    ]
    has_factor = exposure["supporting_factor"] != 1
    cited = source.article("sme_lower_factor") if has_factor else None
    if has_factor and terms:
        steps += _sme_factor(source, terms)
    steps.append(
        Step("RWA", exposure["rwa"], cited, "exposure * RW" + " * SME" * has_factor, operands)
    )
    if is_irb:
        operands["RW"] = weights[0]["standardised_weight"]
        steps.append(
            Step(
                "Standardised RWA",
                exposure["rwa_standardised"],
                source.article("output_floor_factor")
                if source.rules["output_floor_factor"]
                else None,
                steps[-1].formula,
                operands,
                _floor_weight(source, weights[0]),
            )
        )
    return Section(
        f"Capital: {words(exposure['approach']).replace('irb', 'IRB')}", [Group(None, steps)]
    )
