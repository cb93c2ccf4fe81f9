"""From net positions to the add-on of each hedging set."""

from itertools import groupby

from saccr.explain.amounts import Amount
from saccr.explain.kept import factor_choice
from saccr.explain.legs import net_positions
from saccr.explain.source import Source, more
from saccr.explain.steps import Group, Row, Section, Step, sub_set_label, summed, words
from saccr.results.opening import WORK

_BUCKETS = "sqrt(D1^2 + D2^2 + D3^2 + near * (D1 * D2 + D2 * D3) + far * D1 * D3)"

# A divided set has rows for the unmargined run, with no sub-set, and others for the margined run.
_HEDGING_SETS = f"""
    select drivers.asset_class, drivers.hedging_set, addons.sub_set, addons.addon_{{run}} as addon
    from {WORK}.saccr_hedging_set_addons as addons
    inner join {WORK}.saccr_risk_drivers as drivers on addons.hedging_set_key = drivers.profile_key
    where addons.netting_set_key = ? and (addons.sub_set is not null) = ?
"""


def _label(hedging_set: Row) -> str:
    kind, name, days = (hedging_set[key] for key in ("asset_class", "hedging_set", "sub_set"))
    return (words(kind) if name == kind else f"{words(kind)}, {name}") + sub_set_label(days)


def _interest_rate(source: Source, factors: list[Row]) -> tuple[list[Step], str, Row]:
    cited = source.article("bucket_1_end_years")
    positions = {f"D{row['maturity_bucket']}": row["effective_notional"] for row in factors}
    steps = [Step(f"Net position {name}", value, cited) for name, value in positions.items()]
    root = _BUCKETS if factors[0]["aggregation"] == "buckets" else "(abs(D1) + abs(D2) + abs(D3))"
    operands = {
        "SF": factors[0]["supervisory_factor"],
        "near": source.rules["adjacent_bucket_weight"],
        "far": source.rules["distant_bucket_weight"],
    }
    return (
        steps,
        f"SF * {root}",
        operands | dict.fromkeys(("D1", "D2", "D3"), Amount(0)) | positions,
    )


def _by_name(factors: list[Row], shown: list[Row]) -> tuple[list[Step], str | None, Row]:
    steps = [
        Step(
            f"X{place}, {row['risk_factor']}",
            row["weighted_position"],
            formula="SF * D",
            operands={"SF": row["supervisory_factor"], "D": row["effective_notional"]},
            note=f"SF is that for {factor_choice(row['asset_class'], row['subclass'])}.",
        )
        for place, row in enumerate(shown, 1)
    ]
    first, is_whole = factors[0], len(shown) == len(factors)
    positions = [row["weighted_position"] for row in shown]
    if first["aggregation"] != "single_factor":
        is_net = first["aggregation"] == "net"
        total, operands = summed("X", positions, "{}" if is_net else "abs({})")
        return steps, f"{'abs' * is_net}({total})" if is_whole else None, operands

    operands = summed("X", positions)[1] | summed("rho", [row["correlation"] for row in shown])[1]
    for name, term in (
        ("systematic", "rho{0} * X{0}"),
        ("idiosyncratic", "(1 - rho{0}^2) * X{0}^2"),
    ):
        operands[name] = first[f"{name}_component"]
        formula = " + ".join(term.format(place) for place in range(1, len(shown) + 1))
        note = None if is_whole else f"The sum of {term.format('')} over every name."
        steps.append(
            Step(
                name.capitalize(),
                operands[name],
                None,
                formula if is_whole else None,
                operands,
                note,
            )
        )
    return steps, "sqrt(systematic^2 + idiosyncratic)", operands


def _hedging_set(source: Source, hedging_set: Row, factors: list[Row]) -> Group:
    formula: str | None
    hidden: list[str] = []
    if hedging_set["asset_class"] == "interest_rate":
        steps, formula, operands = _interest_rate(source, factors)
    else:
        shown = factors[: source.top]
        steps, formula, operands = _by_name(factors, shown)
        hidden = more(len(factors) - len(shown), "names")
    if formula and (coefficient := factors[0]["coefficient"]) != 1:
        formula, operands = f"coefficient * {formula}", operands | {"coefficient": coefficient}
    cited = source.method_article(f"addon_{hedging_set['asset_class']}")
    steps.append(
        Step("Add-on", hedging_set["addon"], cited, formula, operands, next(iter(hidden), None))
    )
    return Group(_label(hedging_set), steps)


def addons(source: Source, figures: Row, run: str) -> Section:
    hedging_sets, others = source.largest(
        _HEDGING_SETS.format(run=run),
        "addon desc, asset_class, hedging_set, sub_set",
        figures["netting_set_key"],
        figures["is_divided"] and run == "margined",
    )
    factors = {
        key: list(rows)
        for key, rows in groupby(
            net_positions(source, figures, run),
            lambda row: (row["asset_class"], row["hedging_set"], row["sub_set_mpor_days"]),
        )
    }
    groups = [
        _hedging_set(source, row, factors[row["asset_class"], row["hedging_set"], row["sub_set"]])
        for row in hedging_sets
    ]
    formula, operands = summed("A", [row["addon"] for row in hedging_sets])
    total = Step(
        "Aggregate add-on A",
        figures[f"addon_{run}"],
        source.method_article("aggregate_addon"),
        formula if len(hedging_sets) > 1 and not others else None,
        operands,
    )
    return Section(
        f"Add-ons, {run} run", [*groups, Group(None, [total])], more(others, "hedging sets")
    )
