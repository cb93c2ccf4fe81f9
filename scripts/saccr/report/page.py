"""Writes the page: one HTML file that asks for nothing outside itself."""

import base64
import hashlib
from pathlib import Path

from duckdb import DuckDBPyConnection
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from saccr.report.charts import Bars, Lines, line_chart, short_amount
from saccr.report.overview import Overview
from saccr.report.page_data import BLOCK_ROWS, blocks, prepare_lists
from saccr.report.trend import Trend
from saccr.report.words import code_words, counted, vocabulary
from saccr.results.measures import shown

_ASSETS = Path(__file__).with_name("assets")
_CHARTED_COUNTERPARTIES = 10


def _counterparty_chart(connection: DuckDBPyConnection) -> list[Bars]:
    rows = connection.execute(
        "select n, coalesce(name, counterparty_reference), ead, rwa from page_counterparties "
        f"order by n limit {_CHARTED_COUNTERPARTIES}"
    ).fetchall()
    return [
        Bars(name, {"EAD": ead, "RWA": rwa}, f"#counterparty/{n}") for n, name, ead, rwa in rows
    ]


def _addon_chart(connection: DuckDBPyConnection) -> list[Bars]:
    rows = connection.execute(
        "select asset_class, sum(addon) from saccr_hedging_sets group by all order by 2 desc, 1"
    ).fetchall()
    return [
        Bars(code_words(asset_class, "asset_class"), {"add-on": addon})
        for asset_class, addon in rows
    ]


def _trend_chart(trend: Trend) -> Lines:
    series = {name.upper(): [run[name] for run in trend.runs] for name in ("ead", "rwa")}
    return line_chart([run["reporting_date"] for run in trend.runs], series)


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")


def write_page(
    connection: DuckDBPyConnection, overview: Overview, file: Path, most_trades: int
) -> list[str]:
    """Returns a sentence for each list that was cut."""
    notes = prepare_lists(connection, most_trades)
    script = "\n".join(_asset(name) for name in ("lists.js", "table.js", "exposure.js", "views.js"))
    templates = Environment(
        loader=FileSystemLoader(_ASSETS), autoescape=True, undefined=StrictUndefined
    )
    templates.filters |= {
        "highest": lambda amounts: max(amounts.values()),
        "counted": counted,
        "words": code_words,
        "short": short_amount,
        "shown": shown,
        "whole": "{:,.0f}".format,
        "signed": "{:+z,.0f}".format,
    }
    parts = templates.get_template("page.html").generate(
        **vars(overview),
        notes=notes,
        about=overview.about(),
        terms=vocabulary()["terms"],
        settings={"codes": vocabulary()["codes"], "blockRows": BLOCK_ROWS},
        counterparty_chart=_counterparty_chart(connection),
        addon_chart=_addon_chart(connection),
        trend_chart=overview.trend and _trend_chart(overview.trend),
        blocks=blocks(connection),
        style=Markup(_asset("page.css")),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    with file.open("w", encoding="utf-8", newline="\n") as page:
        page.writelines(parts)
    return notes
