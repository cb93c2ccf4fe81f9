"""From value, collateral and add-on to the EAD of each run, and what decided between them."""

from saccr.explain.amounts import Amount
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, number
from saccr.results.opening import WORK

_POOL = f"""
    select count(*) as sets, sum(greatest(v_net, 0)) as gains, sum(least(v_net, 0)) as losses
    from {WORK}.saccr_exposure_values where is_shared and margin_agreement_id = ?
"""
_SHARING = f"""
    select netting_set_id, v_net from {WORK}.saccr_exposure_values
    where is_shared and margin_agreement_id = ?
"""
_OVERRIDES = {
    "agency_cleared": ("agency_cleared", "Cleared for a client whom the bank need not make whole."),
    "sold_options": ("sold_options_may_net", "The set holds only sold options, all paid for."),
    "unpaid_premium": ("unpaid_premium", "Sold protection is capped at its unpaid premium."),
    "shared_agreement": ("shared_rc", "The set shares its agreement, so no cap applies."),
}


def runs_of(figures: Row) -> list[str]:
    return [run for run in ("margined", "unmargined") if figures[f"ead_{run}"] is not None]


def _shared_cost(source: Source, figures: Row) -> list[Step]:
    [pool] = source.rows(_POOL, figures["margin_agreement_id"])
    operands = pool | {
        "pool": figures["shared_c_net"],
        "whole": figures["shared_rc"],
        "V": figures["v_net"],
    }
    cited = source.article("shared_rc")
    sets, others = source.largest(
        _SHARING, "abs(v_net) desc, netting_set_id", figures["margin_agreement_id"]
    )
    values = "; ".join(f"{row['netting_set_id']} {number(row['v_net'])}" for row in sets)
    note = "Gains and losses sum its sets' positive and negative values; pool is its collateral."
    return [
        Step(
            "RC of the whole agreement",
            figures["shared_rc"],
            cited,
            "max(gains - max(pool, 0), 0) + max(losses - min(pool, 0), 0)",
            operands,
            " ".join([note, f"The values are: {values}.", *more(others, "sets")]),
        ),
        Step(
            "Replacement cost RC",
            figures["rc_margined"],
            cited,
            "whole * max(V, 0) / gains" if pool["gains"] > 0 else "whole / sets",
            operands,
        ),
    ]


def _replacement_cost(source: Source, figures: Row, run: str, operands: Row) -> list[Step]:
    is_full, value = source.method == "sa_ccr", figures[f"rc_{run}"]
    note = "The floor of zero binds." if value == 0 else None
    cited = source.method_article(f"{run}_rc")
    if run == "margined" and figures["is_shared"] and is_full:
        return _shared_cost(source, figures)
    if run == "unmargined" or figures["is_shared"]:
        formula = "max(V - C, 0)" if is_full else "max(V, 0)"
    elif figures["is_qualifying"] and not is_full:
        formula, note = "TH + MTA", "The set is exchange-traded, cleared or margined under EMIR."
    else:
        formula, cited = "max(V - C, TH + MTA - NICA, 0)", source.article("margined_rc")
        if value > max(operands["V"] - operands["C"], 0):
            note = "TH + MTA - NICA binds: the most that can be owed without a margin call."
    return [Step("Replacement cost RC", value, cited, formula, operands, note)]


def _multiplier(source: Source, operands: Row) -> Step:
    value, cited = operands["multiplier"], source.method_article("multiplier_floor")
    if source.method != "sa_ccr":
        return Step("Multiplier", value, cited, note="This method has none.")
    if operands["A"] == 0:
        return Step("Multiplier", value, cited, note="There is no add-on to reduce.")
    if operands["V"] >= operands["C"]:
        return Step("Multiplier", value, cited, note="Its cap binds, as V - C is not negative.")
    formula = "min(1, f + (1 - f) * exp((V - C) / (2 * (1 - f) * A)))"
    note = "Its floor binds." if value == operands["f"] else None
    return Step("Multiplier", value, cited, formula, operands, note)


def _alpha(source: Source, figures: Row) -> list[Step]:
    """Where it is not the usual one alone."""
    rules, steps = source.rules, []
    if figures["alpha"] != rules["original_exposure_alpha" if source.method == "oem" else "alpha"]:
        note = "The counterparty is non-financial, or a pension scheme."
        steps.append(
            Step("alpha", figures["alpha"], source.article("alpha_non_financial"), note=note)
        )
    if figures["alpha_addon"] and figures.get("alpha_addon_base") is not None:
        operands = {"share": rules["alpha_addon_share"], "base": figures["alpha_addon_base"]}
        cited, note = source.article("alpha_addon_share"), "The year's share of the book's amount."
        steps.append(
            Step("alpha_addon", figures["alpha_addon"], cited, "share * base", operands, note)
        )
    return steps


def exposure(source: Source, figures: Row, run: str) -> Section:
    operands = {
        "V": figures["v_net"],
        "C": figures[f"c_{run}"],
        "NICA": figures[f"nica_{run}"],
        "TH": Amount(figures["margin_threshold"] or 0),
        "MTA": Amount(figures["minimum_transfer_amount"] or 0),
        "A": figures[f"addon_{run}"],
        "RC": figures[f"rc_{run}"],
        "multiplier": figures[f"multiplier_{run}"],
        "f": source.rules["multiplier_floor"],
        "alpha": figures["alpha"],
        "alpha_addon": figures["alpha_addon"],
    }
    formula, alpha = "alpha * (RC + multiplier * A)", "alpha"
    if source.method == "oem":
        alpha = "original_exposure_alpha"
    elif figures["alpha_addon"]:
        formula, alpha = f"{formula} + alpha_addon", "alpha_addon_share"
    steps = [
        Step("Market value V", operands["V"]),
        Step("Net collateral C", operands["C"], source.article("collateral")),
        *([Step("of which independent, NICA", operands["NICA"])] if operands["NICA"] else []),
        *_replacement_cost(source, figures, run, operands),
        _multiplier(source, operands),
        *_alpha(source, figures),
        Step(f"EAD, {run}", figures[f"ead_{run}"], source.article(alpha), formula, operands),
    ]
    return Section(f"Exposure, {run} run", [Group(None, steps)])


def decision(source: Source, figures: Row) -> Section:
    basis, formula = figures["ead_basis"], None
    operands = {
        "margined": figures["ead_margined"],
        "unmargined": figures["ead_unmargined"],
        "jump_to_default": figures["jump_to_default_exposure"],
        "premium": figures["unpaid_premium"],
        "alpha_addon": figures["alpha_addon"],
    }
    if basis in _OVERRIDES:
        cited, note = _OVERRIDES[basis]
        formula = "min(premium, unmargined)" if basis == "unpaid_premium" else None
    elif basis == "jump_to_default":
        cited, note = "wrong_way", "The jump-to-default amount replaces the figure above."
        formula = "jump_to_default + alpha_addon" if figures["alpha_addon"] else None
    elif len(runs_of(figures)) > 1:
        cited, formula = "cap_keeps_variation_margin", "min(margined, unmargined)"
        note = "The cap binds." if basis == "capped" else "The cap does not bind."
    else:
        cited, note = "oem" if source.method == "oem" else "alpha", "Nothing displaces that figure."
    step = Step("EAD", figures["ead_ccr"], source.article(cited), formula, operands, note)
    return Section(f"What decided the EAD: {basis}", [Group(None, [step])])
