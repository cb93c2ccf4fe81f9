"""From a netting set's exposure to its counterparty's part of CVA capital."""

from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK

_DISCOUNTED = "(1 - exp(-rate * M)) / rate"


def _own_charge(source: Source, own: Row, ending: str) -> list[Step]:
    """`ending` is that of the columns to show: none for a covered set."""
    operands = {
        "RW": own["risk_weight"],
        "alpha": own["alpha"],
        "EAD": own["ead"],
        "M": own[f"maturity{ending}"],
        "rate": source.measures["cva_discount_rate"],
    }
    is_pooled = source.measures["cva_pools_maturity"]
    cited = source.article("cva_discount_rate")
    quality = "unrated" if own["step"] is None else f"step {own['step']}"
    return [
        Step("EAD, before incurred CVA", own["ead"]),
        Step(
            "Maturity M, after its floor",
            operands["M"],
            cited,
            note="One mean for all the counterparty's covered sets." if is_pooled else None,
        ),
        Step(
            "CVA weight RW",
            own["risk_weight"],
            own["weight_article"],
            note=f"Sector: {words(own['sector'])}, {quality}.",
        ),
        Step(
            "SCVA of this set" + ", if it were covered" * bool(ending),
            own[f"scva{ending}"],
            cited,
            f"RW / alpha * EAD * {_DISCOUNTED}",
            operands,
        ),
    ]


def _hedges(source: Source, counterparty: str) -> tuple[list[Group], list[str]]:
    rows, others = source.largest(
        f"from {WORK}.saccr_cva_hedge_values "
        "where treatment = 'counted' and counterparty_reference = ?",
        "hedge_value desc, hedge_id",
        counterparty,
    )
    groups = []
    for row in rows:
        operands = {"RW": row["risk_weight"], "B": row["notional"], "M": row["maturity"]}
        operands["rate"] = source.measures["cva_discount_rate"]
        cited = source.article("cva_related_correlation")
        steps = [
            Step("X", row["hedge_value"], cited, f"RW * B * {_DISCOUNTED}", operands),
            Step("Correlation r", row["correlation"]),
        ]
        groups.append(Group(f"Hedge {row['hedge_id']}, {words(row['relation'])}", steps))
    return groups, more(others, "hedges")


def _shares(source: Source, name: Row, book: Row) -> list[Group]:
    measures, cited = source.measures, source.article("cva_scale")
    operands = {
        "rho": measures["cva_correlation"],
        "scale": measures["cva_scale"],
        "beta": measures["cva_unhedged_share"],
        "scalar": book["transitional_scalar"],
        "sum_SCVA": book["scva"],
        "sum_SNH": book["snh"],
        "sum_HMA": book["hma"],
        "squares": book["scva_squares"],
        "net_squares": book["net_squares"],
        "IH": book["ih"],
        "K_reduced": book["k_reduced"],
        "K_hedged": book["k_hedged"],
        "SCVA": name["scva"],
        "SNH": name["snh"],
        "HMA": name["hma"],
        "own_IH": name["index_share"],
        "of_reduced": name["part_of_reduced"],
        "of_hedged": name["part_of_hedged"],
        "multiple": measures["cva_simplified_multiple"],
        "k": source.rules["rwa_per_capital"],
        "covered_RWA": book["covered_rwa"],
        "own_RWA": name["covered_rwa"],
    }

    def step(title: str, value: float, formula: str, note: str | None = None) -> Step:
        return Step(title, value, cited, formula, operands, note)

    def root(symbol: str, formula: str, part: str, part_formula: str, note: str) -> None:
        whole.append(step(symbol, operands[symbol], formula, note))
        if operands[symbol]:
            own.append(step(part, operands[part], f"{part_formula} / {symbol}"))

    whole: list[Step] = []
    own: list[Step] = []
    if book["method"] == "simplified":
        cited = source.article("cva_simplified_multiple")
        capital, part = "multiple * covered_RWA / k", "multiple * own_RWA / k"
    else:
        own.append(Step("SCVA of all its covered sets", name["scva"]))
        root(
            "K_reduced",
            "sqrt((rho * sum_SCVA)^2 + (1 - rho^2) * squares)",
            "of_reduced",
            "SCVA * (rho^2 * sum_SCVA + (1 - rho^2) * SCVA)",
            "squares is the sum of each counterparty's SCVA^2.",
        )
        capital, part = "scale * K_reduced", "scale * of_reduced"
        if book["snh"] or book["ih"]:
            systematic = "(rho * (sum_SCVA - sum_SNH) - IH)"
            root(
                "K_hedged",
                f"sqrt({systematic}^2 + (1 - rho^2) * net_squares + sum_HMA)",
                "of_hedged",
                f"({systematic} * (rho * (SCVA - SNH) - own_IH) "
                "+ (1 - rho^2) * (SCVA - SNH)^2 + HMA)",
                "SNH is the sum of r * X, HMA that of (1 - r^2) * X^2, IH that of the index "
                "hedges, and net_squares that of (SCVA - SNH)^2.",
            )
            capital = "scale * (beta * K_reduced + (1 - beta) * K_hedged)"
            part = "scale * (beta * of_reduced + (1 - beta) * of_hedged)"
    scaled = ""
    if book["opening_scalar"] is not None:
        scaled = "scalar * "
        whole.append(Step("scalar", operands["scalar"], source.article("cva_transition_cap")))
    whole.append(step("CVA capital", book["capital"], scaled + capital))
    own.append(step("Its part of the capital", name["capital_contribution"], scaled + part))
    return [Group("The whole book", whole), Group("This counterparty", own)]


def cva(source: Source, exposure: Row) -> Section:
    [own] = source.rows(
        f"from {WORK}.saccr_cva_sets where netting_set_id = ?", exposure["source_netting_set_id"]
    )
    [book] = source.rows(f"from {WORK}.saccr_cva_capital")
    section = Section(f"CVA capital: {book['version']}")
    if own["treatment"] != "outside" and book["method"] == "basic":
        ending = "" if own["treatment"] == "covered" else "_with_exempt"
        section.groups.append(Group(None, _own_charge(source, own, ending)))
    if own["exclusion"] == "financing":
        section.notes.append("Financing bears no CVA capital, unless bears_cva_capital is true.")
    elif own["exclusion"]:
        reason = words(own["exclusion"])
        section.notes.append(f"This set bears no CVA capital: {reason} [{own['article']}].")
    else:
        counterparty = own["counterparty_reference"]
        [name] = source.rows(
            f"from {WORK}.saccr_cva_contributions where counterparty_reference = ?", counterparty
        )
        hedges, section.notes = _hedges(source, counterparty)
        section.groups += [*hedges, *_shares(source, name, book)]
    return section
