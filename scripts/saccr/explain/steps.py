"""The pieces of an explanation. Nothing is calculated here: each value is a column of the file."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from saccr.explain.amounts import Amount

Row = dict[str, Any]

_SYMBOL = re.compile(r"[A-Za-z]\w*")


def _in_full(value: float) -> str:
    """Enough digits to redo the step on a calculator."""
    return f"{value:,.2f}" if abs(value) >= 100_000 else f"{value:z,.8g}"


def number(value: float) -> str:
    """For people: an amount always has two decimals."""
    return f"{value:z,.2f}" if isinstance(value, Amount) else _in_full(value)


@dataclass
class Step:
    name: str
    value: float
    article: str | None = None
    formula: str | None = None
    operands: dict[str, float] = field(default_factory=dict)
    """The value of each symbol in the formula."""
    note: str | None = None
    working: str | None = field(init=False)
    """The formula with its numbers filled in, each to eight digits or more."""

    def __post_init__(self) -> None:
        used = _SYMBOL.findall(self.formula or "")
        self.operands = {name: self.operands[name] for name in used if name in self.operands}
        self.working = self.filled(_in_full)

    def filled(self, style: Callable[[float], str] = number) -> str | None:
        def fill(symbol: re.Match[str]) -> str:
            if symbol[0] not in self.operands:
                return symbol[0]
            text = style(self.operands[symbol[0]])
            return f"({text})" if text[0] == "-" else text

        return self.formula and _SYMBOL.sub(fill, self.formula)


@dataclass
class Group:
    """The steps of one trade, hedging set or item, or with no title those of the whole set."""

    title: str | None
    steps: list[Step]


@dataclass
class Section:
    title: str
    groups: list[Group] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def summed(symbol: str, values: list[float], term: str = "{}") -> tuple[str, dict[str, float]]:
    """A formula that adds up the values, as symbol1 + symbol2 + ..., and its operands."""
    operands = {f"{symbol}{place}": value for place, value in enumerate(values, 1)}
    return " + ".join(map(term.format, operands)) or "0", operands


def sub_set_label(days: int | None) -> str:
    """The end of a title, in a set that is divided by margin period."""
    if days is None:
        return ""
    return f", sub-set with an MPOR of {days} days" if days else ", unmargined sub-set"


def words(name: str) -> str:
    return name.replace("_", " ")
