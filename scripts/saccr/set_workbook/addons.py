"""The sheets of net positions and of hedging sets' add-ons."""

from collections import defaultdict
from itertools import groupby

from saccr.explain.kept import factor_article, factor_choice
from saccr.explain.legs import Leg, net_positions
from saccr.explain.source import Source
from saccr.explain.steps import Row, words
from saccr.results.opening import WORK
from saccr.set_workbook.grid import Cell, Column, Formula, Table, spans

_BUCKETS = (
    "SQRT({0}^2+{1}^2+{2}^2+adjacent_bucket_weight*({0}*{1}+{1}*{2})+distant_bucket_weight*{0}*{2})"
)
_ROOTS = {
    "net": "ABS(SUM({x}))",
    "gross": "SUMPRODUCT(ABS({x}))",
    "single_factor": "SQRT(SUMPRODUCT({rho},{x})^2+SUMPRODUCT(1-{rho}^2,{x}^2))",
}
_ADDONS = f"""
    select asset_class, hedging_set, sub_set, addon_margined, addon_unmargined
    from {WORK}.saccr_hedging_set_addons as addons
    inner join {WORK}.saccr_risk_drivers as drivers on addons.hedging_set_key = drivers.profile_key
    where netting_set_key = ?
"""


def netting_key(row: Row) -> tuple[str, str, str, str]:
    """Legs are sorted by this, so each net position sums one run of rows and matches no text."""
    return row["asset_class"], row["hedging_set"], row["risk_factor"], row["subclass"]


class AddOns:
    def __init__(self, source: Source, figures: Row, legs: list[Leg], trades: Table) -> None:
        self._source, self._figures, self._trades = source, figures, trades
        self._legs = spans([netting_key(leg.measures) for leg in legs])
        self._stored = {
            (row["asset_class"], row["hedging_set"], row["sub_set"]): row
            for row in source.rows(_ADDONS, figures["netting_set_key"])
        }
        self._articles: dict[tuple[str, str], str | None] = {}
        labels = [
            Column("run", "Run"),
            Column("class", "Asset class"),
            Column("hedging_set", "Hedging set"),
            Column(
                "sub_set", "Sub-set (MPOR; 0 is unmargined)", "count", source.article("sub_sets")
            ),
        ]
        self.positions = Table(
            "Positions",
            "The net position in each maturity bucket, name or other risk factor.",
            [
                *labels,
                Column("risk_factor", "Risk factor"),
                Column("bucket", "Maturity bucket", "count", source.article("bucket_1_end_years")),
                Column("net", "Net position D", "amount"),
                Column("kind", "What chose its factor"),
                Column("factor", "Supervisory factor SF", "factor"),
                Column("rho", "Correlation", "factor"),
                Column("x", "X = SF x D", "amount", is_checked=True),
                Column("article", "Article"),
            ],
        )
        self.hedging_sets = Table(
            "AddOns",
            "The add-on of each hedging set.",
            [
                *labels,
                Column("coefficient", "Coefficient", "factor", source.article("basis_coefficient")),
                Column("addon", "Add-on", "amount", is_checked=True),
                Column("article", "Article"),
            ],
        )

    def add_run(self, run: str) -> str:
        """Gives the formula of the run's aggregate add-on."""
        first = len(self.hedging_sets.rows)
        for key, rows in groupby(
            net_positions(self._source, self._figures, run),
            lambda row: (row["asset_class"], row["hedging_set"], row["sub_set_mpor_days"]),
        ):
            self._hedging_set(run, list(rows), self._stored[key][f"addon_{run}"])
        added = range(first, len(self.hedging_sets.rows))
        return f"SUM({self.hedging_sets.span('addon', added)})"

    def _position(self, run: str, factor: Row, labels: dict[str, Cell], net: float) -> None:
        legs, kind = self._legs[netting_key(factor)], (factor["asset_class"], factor["subclass"])
        tests = "".join(
            f",{self._trades.span(key, legs)},[{key}]"
            for key in ("sub_set", "bucket")
            if key in labels
        )
        total = f"{'SUMIFS' if tests else 'SUM'}({self._trades.span(run, legs)}{tests})"
        if kind not in self._articles:
            self._articles[kind] = factor_article(self._source, *kind)
        row = labels | {
            "risk_factor": factor["risk_factor"],
            "net": Formula(total, net),
            "kind": factor_choice(*kind),
            "factor": factor["supervisory_factor"],
            "x": Formula("[factor]*[net]", factor["supervisory_factor"] * net),
            "article": self._articles[kind],
        }
        if factor["aggregation"] == "single_factor":
            row["rho"] = factor["correlation"]
        self.positions.rows.append(row)

    def _hedging_set(self, run: str, factors: list[Row], addon: float) -> None:
        first, start, source = factors[0], len(self.positions.rows), self._source
        labels: dict[str, Cell] = {
            "run": run,
            "class": words(first["asset_class"]),
            "hedging_set": first["hedging_set"],
        }
        if first["sub_set_mpor_days"] is not None:
            labels["sub_set"] = first["sub_set_mpor_days"]
        has_buckets = first["asset_class"] == "interest_rate" and source.method != "oem"
        nets: dict[object, float] = defaultdict(float)
        for factor in factors:
            key = factor["maturity_bucket"] if has_buckets else netting_key(factor)
            nets[key] += factor["effective_notional"]
        if has_buckets:
            # All three, so that a changed date can move a trade into an empty one.
            for bucket in (1, 2, 3):
                self._position(run, first, labels | {"bucket": bucket}, nets[bucket])
        else:
            for key, factor in {netting_key(factor): factor for factor in factors}.items():
                self._position(run, factor, labels, nets[key])

        rows = range(start, len(self.positions.rows))
        if first["aggregation"] == "buckets":
            root = _BUCKETS.format(*(self.positions.cell("x", row) for row in rows))
        else:
            columns = {key: self.positions.span(key, rows) for key in ("x", "rho")}
            root = _ROOTS[first["aggregation"]].format(**columns)
        self.hedging_sets.rows.append(
            labels
            | {
                "coefficient": self._coefficient(first["coefficient"]),
                "addon": Formula(f"[coefficient]*{root}", addon),
                "article": source.method_article(f"addon_{first['asset_class']}"),
            }
        )

    def _coefficient(self, value: float) -> Cell:
        for name in ("basis_coefficient", "volatility_coefficient"):
            if value == self._source.rules[name] != 1:
                return Formula(name, value)
        return value
