"""The steps from the exposure value to RWA."""

from saccr.explain.kept import (
    counterparty_terms,
    irb_class,
    lgd_choice,
    other_sets_ead,
    takes_own_lgd,
    weight_article,
    weight_choice,
)
from saccr.explain.source import Source
from saccr.explain.steps import Row, words
from saccr.set_workbook.grid import Cell, Foreign, Formula, Line, Steps, Table
from saccr.set_workbook.rates import Rates

_IRB_STEPS = {
    "correlation_blend": (
        "Weight of the low correlation",
        "(1-EXP(-irb_correlation_decay*default_rate))/(1-EXP(-irb_correlation_decay))",
    ),
    "correlation": (
        "Correlation R",
        "(irb_correlation_low*correlation_blend+irb_correlation_high*(1-correlation_blend)"
        "-size_adjustment)",
    ),
    "maturity_slope": ("Slope b", "(irb_slope_intercept-irb_slope_per_log_pd*LN(default_rate))^2"),
    "maturity_adjustment": (
        "Maturity adjustment MA",
        "MAX(1+(maturity-irb_central_maturity)*maturity_slope,0)"
        "/(1+(1-irb_central_maturity)*maturity_slope)",
    ),
    "risk_weight": (
        "Risk weight RW",
        "rwa_per_capital*irb_scalar*maturity_adjustment*loss_rate*(NORMSDIST((NORMSINV(default_rate)"
        "+SQRT(correlation)*NORMSINV(irb_confidence))/SQRT(1-correlation))-default_rate)",
    ),
}
_SIZE = (
    "irb_size_adjustment*(irb_sales_high-MIN(MAX(sales,irb_sales_low),irb_sales_high))"
    "/(irb_sales_high-irb_sales_low)"
)
_SME = (
    "IF(sme_debt<=sme_debt_threshold,sme_lower_factor,"
    "sme_upper_factor-(sme_upper_factor-sme_lower_factor)*sme_debt_threshold/sme_debt)"
)


def takes_average_maturity(weights: Row) -> bool:
    """A file of release 0.1.0 does not say, and its maturity is an input."""
    return (
        weights["approach"] != "standardised"
        and not weights["is_financing"]
        and weights.get("effective_maturity", 0) is None
        and weights["fixed_maturity"] is None
    )


def _exposure(source: Source, weights: Row, terms: Row | None) -> list[Line]:
    cited, text, lines = source.article("incurred_cva"), "ead", []
    if terms and terms["incurred_cva"] and not weights["is_financing"]:
        others = Foreign(other_sets_ead(source, weights))
        lines = [
            Line(
                "incurred_cva",
                "The counterparty's incurred CVA",
                terms["incurred_cva"],
                article=cited,
            ),
            Line("others_ead", "EAD of its other derivative sets", others, article=cited),
        ]
        text = "IF(ead=0,0,ead*(1-MIN(incurred_cva/(ead+others_ead),1)))"
    elif share := weights["exposure_value"] - weights["drawn_amount"]:
        lines = [Line("incurred_cva", "This set's incurred CVA", Foreign(share), article=cited)]
        text = "MAX(ead-incurred_cva,0)"
    exposure = Formula(text, weights["drawn_amount"])
    return [*lines, Line("exposure", "Exposure, after any incurred CVA", exposure, article=cited)]


def _maturity(source: Source, weights: Row, figures: Row, trades: Table | None) -> list[Line]:
    cited, value = source.article("irb_maturity_cap"), weights["maturity"]
    if "effective_maturity" not in weights:
        return [Line("maturity", "Maturity M, after any floor or cap", value, "factor", cited)]
    cap = "irb_cva_maturity_cap" if weights["bears_cva_capital"] else "irb_maturity_cap"
    floor, lines = "irb_maturity_floor", []
    if (days := weights["maturity_floor_days"]) is not None:
        lines.append(
            Line("floor_days", "The floor that the set may claim, in days", days, "count", cited)
        )
        floor = "floor_days/days_per_year"
    text = f"MIN(MAX(base_maturity,{floor}),{cap})"
    base: Cell = 0
    based = cited
    if weights["effective_maturity"] is not None:
        label, base = "Effective maturity, as given", weights["effective_maturity"]
    elif weights["fixed_maturity"] is not None:
        label, base = "The fixed maturity of foundation IRB", weights["fixed_maturity"]
        text, lines = f"MIN(base_maturity,{cap})", []
        based = source.article("irb_fixed_maturity")
    else:
        label = "The trades' maturity, weighted by notional"
        if trades and trades.rows:
            sizes, lives = trades.span("weight"), trades.span("life")
            mean = f"IF(SUM({sizes})=0,0,SUMPRODUCT({sizes},{lives})/SUM({sizes}))"
            base = Formula(mean, figures["average_maturity"] or 0)
    return [
        Line("base_maturity", label, base, "factor", based),
        *lines,
        Line(
            "maturity", "Maturity M, after any floor or cap", Formula(text, value), "factor", cited
        ),
    ]


def _probability(source: Source, weights: Row, terms: Row | None) -> list[Line]:
    cited, lines, value = source.article("irb_confidence"), [], weights["pd"]
    if terms and not weights["is_in_default"]:
        row = irb_class(source, terms)
        cited, value = row["article"], Formula("MAX(given_pd,pd_floor)", value)
        lines = [
            Line("given_pd", "PD, as given", terms["pd"], "factor"),
            Line("pd_floor", "The floor of its class", row["pd_floor"], "factor", cited),
        ]
    return [*lines, Line("default_rate", "PD", value, "factor", cited)]


def _loss(weights: Row, terms: Row | None, is_wrong_way: bool, cited: str | None) -> list[Line]:
    value, lines = weights["lgd"], []
    if terms and takes_own_lgd(weights, is_wrong_way):
        value = Formula("MAX(given_lgd,lgd_floor)", value)
        lines = [
            Line("given_lgd", "LGD, as given", terms["lgd"], "factor"),
            Line("lgd_floor", "The floor on an own LGD", terms["own_lgd_floor"], "factor", cited),
        ]
    note = lgd_choice(weights, terms, is_wrong_way)
    return [*lines, Line("loss_rate", "LGD", value, "factor", cited, note)]


def _sales(source: Source, terms: Row, rates: Rates, cited: str | None) -> list[Line]:
    given, wanted = terms["annual_sales_currency"] or rates.home, source.rules["sales_currency"]
    label = f"Annual sales, {wanted}"
    if given == wanted:
        return [Line("sales", label, terms["sales"], article=cited)]
    sales = Formula(f"{rates.converted('given_sales', given)}/{rates.of(wanted)}", terms["sales"])
    return [
        Line("given_sales", f"Annual sales as given, {given}", terms["annual_sales"]),
        Line("sales", label, sales, article=cited),
    ]


def _irb(
    source: Source,
    weights: Row,
    terms: Row | None,
    figures: Row,
    trades: Table | None,
    rates: Rates,
) -> list[Line]:
    cited, lines = source.article("irb_confidence"), _probability(source, weights, terms)
    lines += _loss(weights, terms, bool(figures.get("is_wrong_way")), lines[-1].article)
    if weights["is_in_default"] or weights["pd"] == 0:
        text, note = "0", "No loss is unexpected."
        if weights["is_in_default"] and weights["approach"] == "advanced_irb":
            lines.append(Line("expected_loss", "ELBE", weights["elbe"], "factor"))
            text, note = "rwa_per_capital*MAX(loss_rate-expected_loss,0)", "In default."
        weight = Formula(text, weights["risk_weight"])
        return [*lines, Line("risk_weight", "Risk weight RW", weight, "factor", cited, note)]
    lines += _maturity(source, weights, figures, trades)
    size, sized = weights["size_adjustment"], source.article("irb_size_adjustment")
    if terms and terms["entity_type"] == "corporate" and terms["sales"] is not None:
        lines += _sales(source, terms, rates, sized)
        size = Formula(_SIZE, size)
    lines.append(Line("size_adjustment", "Adjustment for size", size, "factor", sized))
    for name, (label, text) in _IRB_STEPS.items():
        if name == "correlation" and weights["is_large_financial"]:
            text += "*irb_financial_multiple"
        lines.append(Line(name, label, Formula(text, weights[name]), "factor", cited))
    return lines


def _standardised(source: Source, weights: Row) -> Line:
    weight: Cell = weights["risk_weight"]
    note = f"Class: {words(weights['exposure_class'])}. {weight_choice(weights)}"
    if weights.get("has_qccp_weight"):
        name = "qccp_weight" if weight == source.rules["qccp_weight"] else "qccp_client_weight"
        weight = Formula(name, weights["risk_weight"])
        note = f"Role in clearing: {words(weights['clearing_role'])}."
    cited = weight_article(source, weights)
    return Line("risk_weight", "Risk weight RW", weight, "factor", cited, note)


def _sme_factor(source: Source, weights: Row, terms: Row | None, rates: Rates) -> list[Line]:
    cited, factor, lines = source.article("sme_lower_factor"), weights["supporting_factor"], []
    if factor == 1:
        return []
    if terms:
        currency = source.rules["sales_currency"]
        debt = Formula(f"sme_total_owed/{rates.of(currency)}", terms["sme_debt"])
        lines = [
            Line("sme_total_owed", "All that the SME owes, as given", terms["sme_total_owed"]),
            Line("sme_debt", f"The same, {currency}", debt, article=cited),
        ]
        factor = Formula(_SME, factor)
    return [*lines, Line("sme_factor", "SME supporting factor", factor, "factor", cited)]


def capital(
    source: Source, weights: Row, figures: Row, trades: Table | None, rates: Rates
) -> Steps:
    terms = counterparty_terms(source, weights["counterparty_reference"])
    is_irb = weights["approach"] != "standardised"
    sme = _sme_factor(source, weights, terms, rates)
    factor = "*sme_factor" * bool(sme)
    rwa = Formula(f"exposure*risk_weight{factor}", weights["rwa"])
    lines: list[Line | str] = [
        *_exposure(source, weights, terms),
        *(
            _irb(source, weights, terms, figures, trades, rates)
            if is_irb
            else [_standardised(source, weights)]
        ),
        *sme,
        Line("rwa", "RWA", rwa, article=weight_article(source, weights)),
    ]
    if is_irb:
        cited = source.article("output_floor_factor")
        rwa = Formula(f"exposure*standardised_weight{factor}", weights["rwa_standardised"])
        weight = weights["standardised_weight"]
        lines += [
            "For the output floor",
            Line("standardised_weight", "Standardised weight", weight, "factor", cited),
            Line("rwa_standardised", "Standardised RWA", rwa, article=cited),
        ]
    approach = words(weights["approach"]).replace("irb", "IRB")
    return Steps("Capital", f"From the exposure value to RWA: {approach}.", lines)
