"""The FX rates that a set uses, each in one cell."""

from saccr.explain.kept import crossing, rate_of
from saccr.explain.source import Source
from saccr.set_workbook.grid import Column, Formula, Table


class Rates:
    def __init__(self, source: Source) -> None:
        self._source = source
        self.home: str = source.rules["reporting_currency"]
        self._rows: dict[str, int] = {}
        self.table = Table(
            "Rates",
            f"What one unit of each currency is worth in {self.home}.",
            [
                Column("currency", "Currency"),
                Column("rate", "Rate", "factor", source.article("adjusted_notional")),
                Column("through", "Crossed through"),
                Column("quote", "One unit, in that currency", "factor"),
            ],
        )

    def of(self, currency: str | None, rate: float | None = None) -> str:
        """The rate's cell. `rate` serves where the file keeps no table of rates."""
        code = currency or self.home
        if code == self.home:
            return "1"
        if code not in self._rows:
            kept = rate_of(self._source, code) or {"rate": rate}
            row = {"currency": code, "rate": kept["rate"]}
            if via := crossing(self._source, kept):
                row |= {"through": via["currency"], "quote": kept["rate"] / via["rate"]}
                row["rate"] = Formula(f"[quote]*{self.of(via['currency'])}", kept["rate"])
            self._rows[code] = len(self.table.rows)
            self.table.rows.append(row)
        return self.table.cell("rate", self._rows[code])

    def converted(self, amount: str, currency: str | None, rate: float | None = None) -> str:
        cell = self.of(currency, rate)
        return amount if cell == "1" else f"{amount}*{cell}"
