"""Where the bars and points of the page's charts go. assets/charts.html draws them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from math import ceil, floor, log10

_MOST_STEPS = 5


@dataclass(frozen=True)
class Bars:
    """One row of a bar chart."""

    label: str
    amounts: Mapping[str, float]
    """By the name of the series."""
    link: str | None = None


@dataclass(frozen=True)
class Lines:
    """Each x and y is a percentage of the plot, from its top left."""

    levels: list[tuple[float, float]]
    """An amount and its y."""
    days: list[tuple[date, float]]
    """A date and its x."""
    series: dict[str, list[tuple[date, float, float, float]]]
    """A date, an amount, and their x and y."""


def short_amount(amount: float) -> str:
    for size, suffix in ((1e12, "tn"), (1e9, "bn"), (1e6, "m"), (1e3, "k")):
        if abs(amount) >= size:
            return f"{amount / size:,.4g}{suffix}"
    return f"{amount:.4g}"


def _round_levels(highest: float) -> list[float]:
    """From zero, in steps of 1, 2 or 5 times a power of ten, until `highest` is covered."""
    least = highest / _MOST_STEPS
    power = 10.0 ** floor(log10(least))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= least)
    return [step * count for count in range(ceil(highest / step) + 1)]


def line_chart(dates: Sequence[date], series: Mapping[str, Sequence[float]]) -> Lines:
    """Amounts on two or more rising dates, from zero up."""
    levels = _round_levels(max(1, *(max(amounts) for amounts in series.values())))
    span = (dates[-1] - dates[0]).days

    def x(day: date) -> float:
        return round(100 * (day - dates[0]).days / span, 2)

    def y(amount: float) -> float:
        return round(100 * (1 - amount / levels[-1]), 2)

    marks = sorted({dates[0] + timedelta(span * step // 2) for step in range(3)})
    return Lines(
        [(level, y(level)) for level in levels],
        [(day, x(day)) for day in (marks if len(dates) > 2 else dates)],
        {
            name: [(day, at, x(day), y(at)) for day, at in zip(dates, amounts, strict=True)]
            for name, amounts in series.items()
        },
    )
