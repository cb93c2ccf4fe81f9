"""The steps from a derivative set's value, collateral and add-ons to its exposure value."""

from itertools import combinations

from saccr.explain.source import Source
from saccr.explain.steps import Row
from saccr.results.opening import WORK
from saccr.set_workbook.grid import Foreign, Formula, Line, Steps, Table
from saccr.set_workbook.margin import simple_factor

_OTHER_SETS = f"""
    select count(*) as sets, sum(greatest(v_net, 0)) as gains, sum(least(v_net, 0)) as losses,
        (
            select max(mpor_days) from {WORK}.saccr_margin_periods
            where is_shared and margin_agreement_id = $1 and netting_set_key <> $2
        ) as days,
        (
            select coalesce(sum(margined_value), 0) from {WORK}.saccr_collateral_values
            where is_shared and margin_agreement_id = $1 and stated_set_key <> $2
        ) as collateral
    from {WORK}.saccr_exposure_values
    where is_shared and margin_agreement_id = $1 and netting_set_key <> $2
"""
_MULTIPLIER = (
    "IF(OR(addon_{0}=0,market_value>=collateral_{0}),1,MIN(1,multiplier_floor+(1-multiplier_floor)"
    "*EXP(MAX(-700,(market_value-collateral_{0})/(2*(1-multiplier_floor)*addon_{0})))))"
)
_CONVERTED = "In the reporting currency, at the run's rate. It does not follow the sheet of rates."


class Exposure:
    def __init__(
        self, source: Source, figures: Row, trades: Table, margin: Table, collateral: Table
    ) -> None:
        self._source, self._figures = source, figures
        self._trades, self._margin, self._collateral = trades, margin, collateral
        self._is_full = source.method == "sa_ccr"

    def sheet(self, addons: dict[str, str]) -> Steps:
        """`addons` has the formula of each run's aggregate add-on."""
        lines: list[Line | str] = ["The set", *self._terms(list(addons)), *self._alpha()]
        if self._figures["is_shared"]:
            lines += ["The agreement's other sets", *self._other_sets()]
        if "margined" in addons and (same := self._same_sub_sets()):
            lines.append(same)
            addons = addons | {"margined": f"IF({same.name}=1,{addons['margined']},NA())"}
        for run, addon in addons.items():
            lines += [f"The {run} run", *self._run(run, addon)]
        lines += ["What decided", *self._decision(list(addons))]
        return Steps("Exposure", "From value, collateral and add-ons to the exposure value.", lines)

    def _formula(self, text: str, column: str) -> Formula:
        return Formula(text, self._figures[column] or 0)

    def _same_sub_sets(self) -> Line | None:
        """Trades offset only within one margin period, and the sheets cannot regroup them."""
        periods = [
            (self._margin.cell("days", place), row["days"].figure)
            for place, row in enumerate(self._margin.rows)
            if isinstance(row["days"], Formula)
        ]
        if len(periods) < 2 or self._source.method == "oem":
            return None
        heads = {days: cell for cell, days in periods}
        tests = [f"{cell}={heads[days]}" for cell, days in periods if cell != heads[days]]
        tests += [f"{one}<>{other}" for one, other in combinations(heads.values(), 2)]
        return Line(
            "same_sub_sets",
            "The agreements form the run's sub-sets (1) or not (0)",
            Formula(f"IF(AND({','.join(tests)}),1,0)", 1),
            "count",
            self._source.article("sub_sets"),
            "If a new margin period joins or parts them, the EAD is #N/A: use `saccr what-if`.",
        )

    def _terms(self, runs: list[str]) -> list[Line]:
        source, margin = self._source, self._margin
        value = self._formula(f"SUM({self._trades.span('value')})", "v_net")
        lines = [
            Line("market_value", "Market value V", value, article=source.article("unmargined_rc"))
        ]
        if "margined" in runs:
            cited = source.method_article("margined_rc")
            for name, label, column in (
                ("threshold", "Threshold TH", "margin_threshold"),
                ("transfer", "Minimum transfer amount MTA", "minimum_transfer_amount"),
            ):
                total = self._formula(f"SUM({margin.span(name)})", column)
                lines.append(Line(f"total_{name}", label, total, article=cited))
        if (factor := self._figures["margined_maturity_factor"]) is not None:
            text = (
                f"MAX({margin.span('factor')})" if self._is_full else simple_factor(source, factor)
            )
            cited = source.method_article("margined_maturity_scale")
            label = "Margined maturity factor"
            lines.append(Line("margined_factor", label, Formula(text, factor), "factor", cited))
        return lines + self._horizons(runs)

    def _horizons(self, runs: list[str]) -> list[Line]:
        source, figures = self._source, self._figures
        items = source.rows(
            f"from {WORK}.saccr_collateral_values where stated_set_key = ? limit 1",
            figures["netting_set_key"],
        )
        if not items:
            return []
        longest = "unmargined_horizon_cap_days"
        if self._trades.rows:
            longest = f"MIN(MAX({self._trades.span('maturity')})*business_days_per_year,{longest})"
        added = "+unmargined_horizon_added_days" * ("unmargined_horizon_added_days" in source.rules)
        formulas = {
            "margined": f"MAX({self._margin.span('days')}{',others_days' * figures['is_shared']})",
            "unmargined": f"MAX({longest}{added},unmargined_horizon_floor_days)",
        }
        # The original exposure method shares no cost, but an agreement's period is still one.
        own_days = [
            row["days"].figure for row in self._margin.rows if isinstance(row["days"], Formula)
        ]
        is_borrowed = not figures["is_shared"] and figures["mpor_days"] not in own_days
        return [
            Line(
                f"horizon_{run}",
                f"Horizon of haircuts, {run}, in business days",
                Foreign(days)
                if is_borrowed and run == "margined"
                else Formula(formulas[run], days),
                "factor",
                source.article("collateral"),
            )
            for run in runs
            if (days := items[0][f"{run}_horizon_days"]) is not None
        ]

    def _alpha(self) -> list[Line]:
        source, figures = self._source, self._figures
        name = "alpha" if figures["alpha"] == source.rules["alpha"] else "alpha_non_financial"
        name = "original_exposure_alpha" if source.method == "oem" else name
        alpha = Formula(name, figures["alpha"])
        lines = [Line("set_alpha", "Alpha", alpha, "factor", source.article(name))]
        if addon := figures["alpha_addon"]:
            cited, base = source.article("alpha_addon_share"), figures.get("alpha_addon_base")
            if base is not None:
                lines.append(Line("alpha_addon_base", "Alpha add-on, as given", base))
                addon = Formula("alpha_addon_share*alpha_addon_base", addon)
            lines.append(Line("alpha_addon", "Alpha add-on of the year", addon, article=cited))
        return lines

    def _other_sets(self) -> list[Line]:
        source, figures = self._source, self._figures
        cited = source.article("shared_rc")
        [others] = source.rows(
            _OTHER_SETS, figures["margin_agreement_id"], figures["netting_set_key"]
        )
        lines = [
            Line("others_days", "Their longest MPOR", Foreign(others["days"]), "count", cited),
            Line("others_count", "How many they are", Foreign(others["sets"]), "count", cited),
            *(
                Line(f"others_{key}", label, Foreign(others[key]), article=cited)
                for key, label in (
                    ("gains", "Their positive values"),
                    ("losses", "Their negative values"),
                    ("collateral", "The agreement's collateral that is filed under them"),
                )
            ),
        ]
        if not self._is_full:
            return lines[:1]
        pool = f"others_collateral+SUM({self._collateral.span('margined_value')})"
        cost = (
            "MAX(others_gains+MAX(market_value,0)-MAX(pool,0),0)"
            "+MAX(others_losses+MIN(market_value,0)-MIN(pool,0),0)"
        )
        return [
            *lines,
            Line("pool", "All its collateral", self._formula(pool, "shared_c_net"), article=cited),
            Line("whole_cost", "Its RC", self._formula(cost, "shared_rc"), article=cited),
        ]

    def _net_collateral(self, run: str) -> list[Line]:
        items, cited = self._collateral, self._source.article("collateral")
        values = items.span(f"{run}_value")
        kinds, owners = items.span("margin_type"), items.span("owner")
        own = f'SUMIFS({values},{kinds},"independent",{owners},"set")' if items.rows else "0"
        is_pooled = self._figures["is_shared"] and run == "margined"
        net = self._formula(own if is_pooled else f"SUM({values})", f"c_{run}")
        note = (
            "Under a shared agreement, the set's own independent collateral." if is_pooled else None
        )
        lines = [Line(f"collateral_{run}", "Net collateral C", net, article=cited, note=note)]
        if run == "margined":
            nica = self._formula(own, "nica_margined")
            lines.append(Line("nica_margined", "of which independent, NICA", nica, article=cited))
        return lines

    def _cost(self, run: str) -> Line:
        source, figures = self._source, self._figures
        cited = source.method_article(f"{run}_rc")
        if run == "unmargined" or (figures["is_shared"] and not self._is_full):
            text = "MAX(market_value" + "-collateral_unmargined" * self._is_full + ",0)"
        elif figures["is_shared"]:
            gains, cited = "(others_gains+MAX(market_value,0))", source.article("shared_rc")
            text = f"whole_cost*IF({gains}>0,MAX(market_value,0)/{gains},1/(others_count+1))"
        elif figures["is_qualifying"] and not self._is_full:
            text = "total_threshold+total_transfer"
        else:
            cited = source.article("margined_rc")
            text = (
                "MAX(market_value-collateral_margined,"
                "total_threshold+total_transfer-nica_margined,0)"
            )
        cost = self._formula(text, f"rc_{run}")
        return Line(f"cost_{run}", "Replacement cost RC", cost, article=cited)

    def _run(self, run: str, addon: str) -> list[Line]:
        source = self._source
        ead = f"set_alpha*(cost_{run}+multiplier_{run}*addon_{run})"
        return [
            *self._net_collateral(run),
            self._cost(run),
            Line(
                f"addon_{run}",
                "Aggregate add-on A",
                self._formula(addon, f"addon_{run}"),
                article=source.method_article("aggregate_addon"),
            ),
            Line(
                f"multiplier_{run}",
                "Multiplier",
                self._formula(
                    _MULTIPLIER.format(run) if self._is_full else "1", f"multiplier_{run}"
                ),
                "factor",
                source.method_article("multiplier_floor"),
            ),
            Line(
                f"ead_{run}",
                f"EAD, {run}",
                self._formula(ead + self._plus_addon(), f"ead_{run}"),
                article=source.method_article("alpha"),
            ),
        ]

    def _plus_addon(self) -> str:
        return "+alpha_addon" * bool(self._figures["alpha_addon"])

    def _decision(self, runs: list[str]) -> list[Line]:
        source, figures, lines = self._source, self._figures, []
        basis = figures["ead_basis"]
        text, cited, note = f"ead_{runs[0]}", source.method_article("alpha"), None
        if basis == "agency_cleared":
            text, cited = "0", source.article(basis)
            note = "Cleared for a client whom the bank need not make whole."
        elif basis == "jump_to_default":
            text, cited = "jump_to_default" + self._plus_addon(), source.article("wrong_way")
            amount = figures["jump_to_default_exposure"]
            lines = [Line(basis, "Jump-to-default amount", amount, article=cited, note=_CONVERTED)]
            note = "The jump-to-default amount replaces the figure above."
        elif basis == "sold_options":
            text, cited = f"IF(market_value<0,0,{text})", source.article("sold_options_may_net")
            note = "The set holds only sold options, all paid for."
        elif "unpaid_premium" in (basis, figures.get("relief")):
            text, cited = f"MIN(unpaid_premium,{text})", source.article("unpaid_premium")
            amount = figures["unpaid_premium"]
            lines = [
                Line("unpaid_premium", "Unpaid premium", amount, article=cited, note=_CONVERTED)
            ]
            note = "Sold protection is capped at its unpaid premium."
        elif len(runs) > 1:
            text, note = "MIN(ead_margined,ead_unmargined)", "The unmargined run caps the margined."
            cited = source.article("cap_keeps_variation_margin")
        ead = self._formula(text, "ead_ccr")
        return [*lines, Line("ead", "Exposure value, EAD", ead, article=cited, note=note)]
