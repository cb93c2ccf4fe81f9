"""Reads what an explanation needs from a result file."""

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.explain.amounts import with_amounts
from saccr.explain.steps import Row
from saccr.results.opening import WORK, published_relations

_PARAMETERS = f"""
    select parameters.parameter, arg_max(parameters.article, parameters.valid_from)
    from {WORK}.{{}} as parameters
    inner join {WORK}.saccr_regimes as regimes using (regime)
    inner join saccr_run as run using (regime)
    where parameters.valid_from <= greatest(run.reporting_date, regimes.starts_on)
    group by all
"""
_STEPS = f"select step, article from {WORK}.saccr_articles inner join saccr_run using (regime)"


class Source:
    def __init__(self, connection: DuckDBPyConnection, top: int | None) -> None:
        self._connection = connection
        self.top = top
        self.rules = self.rows(f"select * from {WORK}.saccr_rules")[0]
        self.method: str = self.rules["method"]
        [(catalog,)] = connection.execute("select current_database()").fetchall()
        self.published = published_relations(connection, catalog)
        cited = [_PARAMETERS.format("saccr_parameters"), _STEPS]
        self.measures: Row = {}
        """The settings and parameters of the other measures, if the run has any."""
        if "saccr_measures" in self.published:
            [self.measures] = self.rows(f"select * from {WORK}.saccr_measure_rules")
            cited.append(_PARAMETERS.format("saccr_measure_parameters"))
        self._articles: dict[str, str] = dict(
            connection.execute(" union all ".join(cited)).fetchall()
        )

    def rows(self, query: str, *values: object) -> list[Row]:
        return list(map(with_amounts, fetch_dicts(self._connection, query, *values)))

    def largest(self, query: str, order: str, *values: object) -> tuple[list[Row], int]:
        """The first `top` rows, and how many are left out."""
        limit = "" if self.top is None else f"limit {self.top:d}"
        rows = self.rows(
            f"select *, count(*) over () as row_count from ({query}) order by {order} {limit}",
            *values,
        )
        counts = [row.pop("row_count") for row in rows]
        return rows, max(counts, default=0) - len(rows)

    def article(self, name: str) -> str | None:
        """That of a parameter or a step, in the run's regime."""
        return self._articles.get(name)

    def method_article(self, name: str) -> str | None:
        """The same, for a step that the simpler methods replace."""
        return self.article(name if self.method == "sa_ccr" else self.method)


def more(count: int, things: str) -> list[str]:
    return [f"Not shown: {count:,} smaller {things}. --all shows them."] if count else []
