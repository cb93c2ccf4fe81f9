"""A netting set's part of the leverage exposure measure."""

from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK

_RUNS = {
    "capped": "The unmargined run is the lower, and caps the exposure.",
    "shared_agreement": "This is the set's share of the one RC of its margin agreement.",
}


def _derivatives(source: Source, own: Row, parts: Row) -> list[Step]:
    cited = source.article("leverage_keeps_margin_terms")
    operands = {
        "V": own["v_net"],
        "C": own["c_net"],
        "NICA": own["nica"],
        "uncalled": own["uncalled_amount"],
        "alpha": own["alpha"],
        "RC": own["rc"],
        "multiplier": own["multiplier"],
        "addon": own["addon"],
    }
    formula, note = None, _RUNS.get(own["basis"])
    if source.method != "sa_ccr":
        note = "Under the simpler methods margin received reduces nothing, so RC is at least V."
    elif own["basis"] == "margined":
        formula, note = "max(V - C, uncalled - NICA, 0)", "uncalled is TH + MTA, where it counts."
    elif own["basis"] != "shared_agreement":
        formula = "max(V - C, 0)"
    counted = (
        "A client cleared at a QCCP: its margin counts, and the multiplier applies."
        if own["has_client_relief"]
        else "Of what is held, only eligible cash variation margin counts."
    )
    pfe = "alpha * multiplier * addon"
    return [
        Step("Collateral C", own["c_net"], cited, note=counted),
        Step("RC", own["rc"], cited, formula, operands, note),
        Step("replacement", parts["replacement_cost"], cited, "alpha * RC", operands),
        Step("potential", parts["potential_exposure"], cited, pfe, operands),
    ]


def _protection(source: Source, set_id: str) -> tuple[list[Group], list[str]]:
    rows, others = source.largest(
        f"from {WORK}.saccr_leverage_protection where is_written and netting_set_id = ?",
        "amount desc, trade_id",
        set_id,
    )
    cited, formula = source.article("leverage_protection"), "max(notional + min(value, 0), 0)"
    groups = []
    for row in rows:
        operands = {"notional": row["notional"], "value": row["mtm_value"]}
        steps = [
            Step("Written", row["amount"], cited, formula, operands),
            Step("Left after protection bought", row["amount_left"]),
        ]
        groups.append(Group(f"Protection {row['trade_id']} on {row['reference_entity']}", steps))
    return groups, more(others, "sales of protection")


def _financing(source: Source, parts: Row) -> list[Step]:
    operands = {
        "lent": parts["cash_lent"],
        "netted": parts["cash_netted"],
        "given": parts["value_given"],
        "received": parts["value_received"],
    }
    cited = source.article("leverage_financing")
    addon = Step("addon", parts["sft_addon"], cited, "max(given - received, 0)", operands)
    if parts["is_lone_cash_loan"]:
        addon = Step("addon", addon.value, cited, note="A lone loan of cash has none.")
    return [Step("assets", parts["sft_assets"], cited, "lent - netted", operands), addon]


def leverage(source: Source, exposure: Row) -> Section:
    set_id = exposure["source_netting_set_id"]
    query = f"from {WORK}.{{}} where netting_set_id = ?"
    [parts] = source.rows(query.format("saccr_leverage_sets"), set_id)
    section = Section("Leverage exposure")
    if exposure["risk_type"] == "CCR_SFT":
        formula = "assets + addon"
        section.groups.append(Group(None, _financing(source, parts)))
    else:
        [own] = source.rows(query.format("saccr_leverage_derivatives"), set_id)
        written, section.notes = _protection(source, set_id)
        formula = "replacement + potential" + " + written - bought" * bool(written)
        section.groups += [Group(None, _derivatives(source, own, parts)), *written]
    operands = {
        "assets": parts["sft_assets"],
        "addon": parts["sft_addon"],
        "replacement": parts["replacement_cost"],
        "potential": parts["potential_exposure"],
        "written": parts["protection_written"],
        "bought": parts["protection_offset"],
        "exempt": parts["exempt_exposure"],
    }
    cited = note = None
    if parts["exemption"]:
        formula += " - exempt"
        cited, note = source.article("leverage_exemption"), f"Exempt: {words(parts['exemption'])}."
    total = Step("Leverage exposure", parts["exposure"], cited, formula, operands, note)
    section.groups.append(Group(None, [total]))
    return section
