"""The sections of the measures that a run has, beside default risk."""

from saccr.explain.cva import cva
from saccr.explain.leverage import leverage
from saccr.explain.source import Source
from saccr.explain.steps import Group, Row, Section, Step, words
from saccr.results.opening import WORK


def _limit(source: Source, exposure: Row) -> Section:
    [own] = source.rows(
        f"from {WORK}.saccr_limit_exposures where exposure_reference = ?",
        exposure["exposure_reference"],
    )
    [group] = source.rows("from saccr_large_exposures where group_id = ?", own["group_id"])
    operands = {"exposure": group["exposure"], "tier1": group["tier1"]}
    exempt = own["exemption"] and f"Exempt from the limit: {words(own['exemption'])}."
    steps = [
        Step(
            "This exposure, with no risk weight",
            own["exposure"],
            source.article("limit_exempts_by_weight") if exempt else None,
            note=exempt,
        ),
        Step(
            "The group's share of Tier 1",
            group["share_of_tier1"],
            source.article("large_share"),
            "exposure / tier1",
            operands,
            "A large exposure." if group["is_large"] else None,
        ),
        Step("What is not exempt", group["limited_exposure"]),
        Step("Of that, with no institution", group["non_institution_exposure"]),
        Step(
            "Limit",
            group["limit_amount"],
            source.article("limit_share"),
            note="The group is in breach." if group["is_breach"] else None,
        ),
    ]
    title = f"Group {group['group_id']}"
    return Section("Large exposures", [Group(title, steps)], [group["caveat"]])


def _size(source: Source) -> Section:
    [test] = source.rows("from saccr_size_test")
    cited = source.article("size_adds_up_each_side")
    operands = {"long": test["long_value"], "short": test["short_value"]}
    operands |= {"size": test["size"], "assets": test["total_assets"]}
    size = Step("size", test["size"], cited, note="The sum of each trade's absolute value.")
    if source.measures["size_adds_up_each_side"]:
        size = Step("size", test["size"], cited, "abs(long) + abs(short)", operands)
    steps = [
        size,
        Step("Share of assets", test["share_of_assets"], None, "size / assets", operands),
    ]
    for method, name in (("simplified", "simplified SA-CCR"), ("oem", "original exposure")):
        verdict = "Met on this date." if test[f"may_use_{method}"] else "Not met."
        cited = source.article(f"{method}_size_share")
        steps.append(Step(f"Limit for {name}", test[f"{method}_limit"], cited, note=verdict))
    return Section("Size tests, on the whole book", [Group(None, steps)])


def measures(source: Source, exposure: Row) -> list[Section]:
    """For a row of saccr_exposures."""
    has, sections = source.published, []
    if exposure["source_netting_set_id"] is not None:
        if "saccr_cva_totals" in has:
            sections.append(cva(source, exposure))
        if "saccr_leverage_totals" in has:
            sections.append(leverage(source, exposure))
    if "saccr_large_exposures" in has:
        sections.append(_limit(source, exposure))
    if "saccr_size_test" in has and exposure["risk_type"] == "CCR_DERIVATIVE":
        sections.append(_size(source))
    if sections and not source.rows("select is_complete from saccr_run")[0]["is_complete"]:
        sections[-1].notes.append("INCOMPLETE: these measures lack all that is in quarantine.")
    return sections
