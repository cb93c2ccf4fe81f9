"""From the exposure value to RWA."""

from saccr.explain.source import Source
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK

_IRB = "k * scalar * MA * LGD * (N((G(PD) + sqrt(R) * G(confidence)) / sqrt(1 - R)) - PD)"


def _irb(source: Source, weights: Row) -> list[Step]:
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
    steps = [Step("PD, after any floor", weights["pd"]), Step("LGD", weights["lgd"])]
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
        steps.append(Step("size", operands["size"], source.article("irb_size_adjustment")))
    is_capped = weights["maturity"] == rules["irb_maturity_cap"]
    adjustment = "max(1 + (M - M0) * b, 0) / (1 + (1 - M0) * b)"
    return [
        *steps,
        Step(
            "Maturity M, after any floor or cap",
            operands["M"],
            source.article("irb_maturity_cap"),
            note="At the cap." if is_capped else None,
        ),
        Step("w", operands["w"], cited, "(1 - exp(-decay * PD)) / (1 - exp(-decay))", operands),
        Step("Correlation R", operands["R"], correlated, correlation, operands),
        Step("b", operands["b"], cited, "(b0 - b1 * ln(PD))^2", operands),
        Step("Maturity adjustment MA", operands["MA"], cited, adjustment, operands),
        Step("Risk weight RW", weight, cited, _IRB, operands),
    ]


def capital(source: Source, exposure: Row) -> Section:
    """For a row of saccr_exposures."""
    weights = source.rows(
        f"select * from {WORK}.saccr_weighted_sets where netting_set_id = ?",
        exposure["source_netting_set_id"],
    )
    operands = {
        "EAD": weights[0]["exposure_value"] if weights else None,
        "CVA": exposure["incurred_cva"],
        "exposure": exposure["drawn_amount"],
        "RW": exposure["risk_weight"],
        "SME": exposure["supporting_factor"],
    }
    drawn = Step("Exposure", exposure["drawn_amount"])
    if exposure["incurred_cva"]:
        note = "CVA is this set's share of the counterparty's incurred CVA."
        drawn = Step(
            "Exposure", drawn.value, source.article("incurred_cva"), "EAD - CVA", operands, note
        )
    steps = [drawn]
    is_irb = exposure["approach"] != "standardised"
    if is_irb:
        steps += _irb(source, weights[0])
    else:
        note = f"Class: {words(exposure['exposure_class'])}."
        if exposure["clearing_role"] not in (None, "bilateral"):
            note += f" Role in clearing: {words(exposure['clearing_role'])}."
        cited = exposure["regulatory_reference"]
        steps.append(Step("Risk weight RW", exposure["risk_weight"], cited, note=note))
    has_factor = exposure["supporting_factor"] != 1
    cited = source.article("sme_lower_factor") if has_factor else None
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
            )
        )
    return Section(
        f"Capital: {words(exposure['approach']).replace('irb', 'IRB')}", [Group(None, steps)]
    )
