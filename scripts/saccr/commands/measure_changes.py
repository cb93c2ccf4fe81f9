"""Prints how the other measures moved, for `compare` and `what-if`."""

from collections.abc import Iterator

from saccr.commands.columns import left_out, table
from saccr.results.measures import MeasureChanges, caveats, shown

_PARTS = {
    "cva": ("Part of CVA capital", "counterparties"),
    "leverage": ("Leverage exposure", "exposures"),
    "large_exposures": ("Exposure to the group", "groups"),
}


def measure_lines(
    changes: MeasureChanges, first: str, second: str, top: int | None
) -> Iterator[str]:
    """`first` and `second` head the two columns."""
    if not changes.figures:
        return
    sides = {"first": first, "second": second, "change": "Change"}
    rows = [
        {"label": row["label"]}
        | {side: shown(row[side], row["unit"], "+" * (side == "change")) for side in sides}
        for row in changes.figures
    ]
    yield from ("", *table(rows, {"label": "The whole book", **sides}, right=sides))
    if not all(row["is_complete"] for row in changes.figures):
        yield "  INCOMPLETE: these figures lack all that is in quarantine, so it shows as a change."
    for measure, moved in changes.parts.items():
        heading, things = _PARTS[measure]
        if moved:
            yield from ("", *table(moved[:top], {"key": heading, **sides}))
            yield from left_out(len(moved) - len(moved[:top]), things)
    yield from caveats(changes.figures)
