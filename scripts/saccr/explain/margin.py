"""The gates that a netting set went through, its margin periods and its collateral."""

from saccr.explain.kept import converted, floor_parameter, haircut_choice
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK

# The pattern lets a file of release 0.1.0 lack the book's own values.
_ITEMS = f"""
    select * from saccr_collateral
    inner join (
        select columns(
            '^(collateral_id|stated_value|issuer_cqs|.*maturity_(date|years)|is_eligible)$'
        )
        from {WORK}.saccr_collateral_values
    ) using (collateral_id)
    where netting_set_id = ? or margin_agreement_id = ?
"""
_NOT_COUNTED = {
    "segregated": "Left out: posted, segregated and bankruptcy remote.",
    "ineligible": "Left out: not eligible.",
    "unenforceable": "Left out: netting is not enforceable.",
}


def gates(source: Source, figures: Row) -> Section:
    original = figures["original_netting_set_id"]
    ending = figures["netting_set_id"].removeprefix(original)
    notes = []
    if ending.startswith("__split__"):
        notes.append(
            f"The legal gate took this trade out of {original}: netting is not confirmed as "
            f"enforceable [{source.article('legal_gate')}]."
        )
    if figures.get("is_wrong_way"):
        notes.append(
            f"The wrong-way gate took this trade out of {original}: it has specific wrong-way "
            f"risk [{source.article('wrong_way')}]."
        )
    if not ending:
        notes.append("This is the set as the book states it, less any trade that a gate took out.")
    elif "ead_basis" in figures:
        notes.append("It stands alone, unmargined and with no collateral.")
    return Section("Gates", notes=notes)


_FLOORS = {
    "mpor_floor_days": "The ordinary floor.",
    "mpor_illiquid_days": "Raised: the set is illiquid, or has many trades.",
}


def period_step(source: Source, name: str, terms: Row, days: float, floor: str) -> Step:
    """A margin or liquidation period, from its floor F and the agreement's terms."""
    rules = source.rules
    formula, note, article = "F + N - 1", "Margin is called every N business days.", floor
    if terms["dispute_count"] > rules["dispute_limit"]:
        formula = "k * (F + N - 1)" if rules["dispute_multiplies_interval"] else "k * F + N - 1"
        note += f" Lengthened after {terms['dispute_count']:.0f} disputes."
        article = "dispute_multiple"
    if terms["own_mpor_days"] is not None:
        formula = f"max({formula}, own)"
        if terms["own_mpor_days"] == days:
            note += " The bank's own period binds."
    operands = {
        "F": terms["floor_days"],
        "N": terms["remargining_frequency_days"],
        "k": rules["dispute_multiple"],
        "own": terms["own_mpor_days"],
    }
    return Step(name, days, source.article(article), formula, operands, note)


def _period(source: Source, terms: Row) -> Group:
    rules, floor = source.rules, floor_parameter(source, terms)
    reason = _FLOORS.get(floor, "Lowered: the set is between a clearing member and its client.")
    steps = [
        Step("Floor F, in business days", terms["floor_days"], source.article(floor), note=reason),
        period_step(source, "MPOR", terms, terms["mpor_days"], floor),
        *(
            converted(source, name, terms[column], terms.get(stated), terms.get("currency"))
            for name, column, stated in (
                ("Threshold TH", "margin_threshold", "stated_threshold"),
                (
                    "Minimum transfer amount MTA",
                    "minimum_transfer_amount",
                    "stated_transfer_amount",
                ),
            )
        ),
    ]
    operands = {
        "scale": rules["margined_maturity_scale"],
        "MPOR": terms["mpor_days"],
        "year": rules["business_days_per_year"],
    }
    if source.method == "sa_ccr" and terms["maturity_factor"] is not None:
        cited = source.article("margined_maturity_scale")
        formula = "scale * sqrt(MPOR / year)"
        steps.append(Step("Margined MF", terms["maturity_factor"], cited, formula, operands))
    return Group(f"Agreement {terms['margin_agreement_id']}", steps)


def margin(source: Source, figures: Row) -> Section:
    periods = source.rows(
        f"select * from {WORK}.saccr_margin_periods where netting_set_key = ? "
        "order by margin_agreement_id",
        figures["netting_set_key"],
    )
    notes = []
    if source.method == "oem":
        kinds = "exchange-traded, cleared or wholly margined under EMIR"
        notes.append(
            f"This method takes a set as margined only where it is {kinds}. This one "
            f"{'qualifies' if figures['is_qualifying'] else 'does not qualify'} "
            f"[{source.article('oem')}]."
        )
    elif not periods:
        notes.append("The bank receives no variation margin, so the set is unmargined.")
    if figures["is_divided"]:
        notes.append(
            "In the margined run the set is divided by margin period, and nothing offsets between "
            f"the sub-sets [{source.article('sub_sets')}]."
        )
    if len(periods) > 1:
        notes.append("The set's TH and MTA are the sums of its agreements'.")
    if figures["is_shared"]:
        notes.append(f"The agreement covers other sets too [{source.article('shared_rc')}].")
        if source.method == "sa_ccr":
            notes.append(
                "They share one replacement cost, with no TH or MTA. Each has the maturity factors "
                "of an unmargined set, and its C is its own independent collateral alone."
            )
    return Section("Margin", [_period(source, terms) for terms in periods], notes)


def haircut_formula(source: Source, table: str, is_handed_over: bool) -> str:
    """A file of release 0.1.0 has no such parameter, and capped every haircut."""
    scaled = f"{table} * sqrt(T / base)"
    is_capped = not is_handed_over or source.rules.get("caps_posted_haircut", 1)
    return f"min({scaled}, 1)" if is_capped else scaled


def _unmargined_horizon(source: Source) -> str:
    rules = source.rules
    floor, added = (
        rules["unmargined_horizon_floor_days"],
        rules.get("unmargined_horizon_added_days"),
    )
    if added:
        return f"T is the longest maturity, up to a year, plus {added:.0f} days."
    if floor >= rules["unmargined_horizon_cap_days"]:
        return f"T is {floor:.0f} business days, whatever the trades' maturity."
    return f"T is the longest maturity in business days, from {floor:.0f} up to a year."


def _item(source: Source, item: Row, runs: list[str]) -> Group:
    held = "posted" if item["is_posted"] else "held"
    title = (
        f"{item['collateral_id']}: {item['margin_type']}, {held}, "
        f"{words(item['collateral_type'])} in {item['currency']}"
        + (", for the whole agreement" if item["is_pooled"] else "")
    )
    cited = source.article("collateral")
    stated = item.get("stated_value")
    steps = [converted(source, "Market value MV", item["market_value"], stated, item["currency"])]
    if reason := _NOT_COUNTED.get(item["treatment"]):
        return Group(title, [*steps, Step("Value", item["adjusted_value"], cited, note=reason)])
    if item["asset_haircut"] or item["collateral_type"] != "cash":
        article, row = source.article("haircut_base_days"), f"For {haircut_choice(item)}."
        steps.append(Step("Table haircut Hc", item["asset_haircut"], article, note=row))
    if item["currency_haircut"]:
        article, why = source.article("currency_haircut"), "It is not in the settlement currency."
        steps.append(Step("Currency haircut Hfx", item["currency_haircut"], article, note=why))
    for run in runs:
        name, value = f"Value, {run}", item[f"value_{run}"]
        if (
            run == "unmargined"
            and item["value_margined"] is not None
            and item["margin_type"] == "variation"
            and not source.rules["is_variation_margin_in_cap"]
        ):
            article = source.article("cap_keeps_variation_margin")
            steps.append(Step(name, value, article, note="The cap leaves variation margin out."))
            continue
        haircut = item[f"haircut_{run}"]
        operands = {
            "Hc": item["asset_haircut"],
            "Hfx": item["currency_haircut"],
            "T": item[f"horizon_days_{run}"],
            "base": source.rules["haircut_base_days"],
            "own": item["own_haircut"],
            "MV": item["market_value"],
            "H": haircut,
        }
        formula = haircut_formula(source, "(Hc + Hfx)", item["is_posted"])
        note = "Held to 100%." if haircut == 1 and formula.startswith("min") else None
        if run == "unmargined" and haircut:
            note = f"{_unmargined_horizon(source)} {note or ''}".strip()
        if item["own_haircut"] is not None:
            formula = f"max({formula}, own)"
            note = "The bank's own haircut binds." if haircut == item["own_haircut"] else note
        article = source.article("haircut_base_days")
        steps += [
            Step(f"Haircut H, {run}", haircut, article, formula, operands, note),
            Step(
                name,
                value,
                cited,
                "-MV * (1 + H)" if item["is_posted"] else "MV * (1 - H)",
                operands,
            ),
        ]
    return Group(title, steps)


def collateral(source: Source, figures: Row, runs: list[str]) -> Section:
    """Under a shared agreement every set's items enter the replacement cost, so all are shown."""
    items, others = source.largest(
        _ITEMS,
        "market_value desc, collateral_id",
        figures["netting_set_id"],
        figures["margin_agreement_id"] if figures["is_shared"] else None,
    )
    notes = more(others, "items") if items else ["None."]
    is_counted = source.method == "sa_ccr" or (
        "margined" in runs and not (figures["is_qualifying"] or figures["is_shared"])
    )
    if items and not is_counted:
        notes.append("Under this method, none of it enters the set's figure.")
    groups = [
        _item(source, item, [run for run in runs if item[f"value_{run}"] is not None])
        for item in items
    ]
    return Section("Collateral", groups, notes)
