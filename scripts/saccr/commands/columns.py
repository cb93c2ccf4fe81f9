"""Lays figures out for a terminal."""

from collections.abc import Container, Mapping, Sequence

from saccr.commands.output import printable


def money(amount: float, sign: str = "") -> str:
    return f"{amount:{sign}z,.2f}"


def one_line(text: object) -> str:
    return printable(str(text)).replace("\n", "\\n")


def _cell(value: object) -> str:
    if isinstance(value, float):
        return money(value)
    if isinstance(value, int):
        return f"{value:,}"
    return "" if value is None else one_line(value)


def table(
    rows: Sequence[Mapping[str, object]], headings: Mapping[str, str], right: Container[str] = ()
) -> list[str]:
    """The columns that `headings` names, with numbers and those in `right` to the right."""
    columns = []
    for name, heading in headings.items():
        cells = [heading, *(_cell(row[name]) for row in rows)]
        width = max(map(len, cells))
        is_number = name in right or any(isinstance(row[name], int | float) for row in rows)
        columns.append([cell.rjust(width) if is_number else cell.ljust(width) for cell in cells])
    return ["  " + "  ".join(line).rstrip() for line in zip(*columns, strict=True)]


def left_out(count: int, things: str) -> list[str]:
    return [f"  ... and {count:,} more {things}; --all shows them."] if count > 0 else []
