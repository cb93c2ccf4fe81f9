"""The page's charts, as inline SVG."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from typing import Any

import pygal
from markupsafe import Markup
from pygal.style import Style

_FONT = "system-ui, sans-serif"
_LONGEST_LABEL = 32
_STYLE = Style(
    background="transparent",
    plot_background="transparent",
    foreground="#3c4858",
    foreground_strong="#3c4858",
    foreground_subtle="#e3e8ef",
    guide_stroke_color="#e3e8ef",
    major_guide_stroke_color="#e3e8ef",
    colors=("#1f5fa8", "#e39b35"),
    opacity="1",
    opacity_hover=".8",
    font_family=_FONT,
    label_font_size=13,
    major_label_font_size=13,
)


def short_amount(amount: float) -> str:
    for size, suffix in ((1e12, "tn"), (1e9, "bn"), (1e6, "m"), (1e3, "k")):
        if abs(amount) >= size:
            return f"{amount / size:,.4g}{suffix}"
    return f"{amount:.4g}"


_LAYOUT = {
    "style": _STYLE,
    "width": 620,
    "margin": 8,
    "margin_right": 24,
    "js": [],
    "disable_xml_declaration": True,
    "show_legend": False,
    "truncate_label": -1,
    "min_scale": 3,
    "max_scale": 6,
    "value_formatter": short_amount,
}


def _shortened(label: str) -> str:
    """pygal can cut a label, but leaves room for the whole of it, and so none for the bars."""
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _without_scripts(root: Any) -> Any:
    for parent in list(root.iter()):
        for script in parent.findall("script"):
            parent.remove(script)
    return root


def _svg(chart: Any) -> Markup:
    chart.add_xml_filter(_without_scripts)
    # The SVG is serialised from an element tree, which escapes the labels.
    return Markup(chart.render(is_unicode=True))


def line_chart(dates: Sequence[date], series: Mapping[str, Sequence[float]]) -> Markup:
    """Amounts over time, from zero up."""
    chart = pygal.DateLine(
        **_LAYOUT, height=300, include_x_axis=True, dots_size=3 if len(dates) < 40 else 1
    )
    days = (dates[-1] - dates[0]).days
    marks = {dates[0] + timedelta(days * step // 4) for step in range(5)}
    chart.x_labels = sorted(marks) if len(dates) > 2 else dates
    chart.config.margin_right = 48
    for name, values in series.items():
        points = [
            {"value": (day, value), "label": f"{day}, {name}: {value:,.0f}"}
            for day, value in zip(dates, values, strict=True)
        ]
        chart.add(name, points)
    return _svg(chart)


def bar_chart(
    labels: Sequence[str],
    series: Mapping[str, Sequence[float]],
    links: Sequence[str] = (),
    height: int = 380,
) -> Markup:
    """Horizontal bars, the first label at the top. Empty when there is nothing to draw."""
    if not any(any(values) for values in series.values()):
        return Markup()
    chart = pygal.HorizontalBar(**_LAYOUT, height=height)
    # pygal draws from the bottom up.
    chart.x_labels = [_shortened(label) for label in reversed(labels)]
    for name, values in series.items():
        bars: list[dict[str, Any]] = [
            {"value": value, "label": f"{label}, {name}: {value:,.0f}"}
            for label, value in zip(labels, values, strict=True)
        ]
        for bar, link in zip(bars, links, strict=False):
            bar["xlink"] = {"href": link, "target": "_self"}
        chart.add(name, bars[::-1])
    return _svg(chart)
