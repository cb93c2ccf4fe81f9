"""Turns the cells of a run into the lines of xBRL-CSV tables."""

import re
from collections import defaultdict
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from saccr.errors import WrongCall

Cell = dict[str, Any]
"""A row of saccr_filing_cells."""

DECIMALS = {
    "m": ("decimalsMonetary", 0),
    "i": ("decimalsInteger", 0),
    "p": ("decimalsPercentage", 4),
}
"""By data type: the accuracy that parameters.csv declares. More places than that are written."""
_PLACES = {"m": Decimal("0.01"), "i": Decimal(1), "p": Decimal("0.000001")}
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


def is_lei(code: str) -> bool:
    """ISO 17442: twenty characters that leave 1 over 97, with A as 10 and Z as 35."""
    if not re.fullmatch(r"[A-Z0-9]{18}[0-9]{2}", code):
        return False
    return int("".join(str(int(character, 36)) for character in code)) % 97 == 1


def _place(cell: Cell) -> str:
    return f"{cell['template']}, row {cell['row_code']}, column {cell['column_code']}"


def _written(cell: Cell) -> str:
    if cell["data_type"] in _PLACES:
        rounded = _ROUNDING.quantize(Decimal(repr(cell["value"])), _PLACES[cell["data_type"]])
        return f"{rounded if rounded else abs(rounded):f}"
    if cell["item"]:
        return str(cell["item"])
    text: str = cell["text_value"]
    if cell["data_type"] == "e":
        raise WrongCall(
            f'{_place(cell)}: the EBA has no code for "{text}". Correct the book, or give '
            "it the code that your supervisor expects in the seed saccr_filing_codes."
        )
    # In xBRL-CSV one leading # starts a special value, such as #nil.
    return f"#{text}" if text.startswith("#") else text


def _row_keys(cells: list[Cell]) -> dict[str, dict[str, str]]:
    """In a table with open rows, some cells of each row are its key."""
    keys: dict[str, dict[str, str]] = defaultdict(dict)
    key_cells = [cell for cell in cells if cell["data_type"] == "key"]
    by_lei = {
        cell["row_code"] for cell in key_cells if cell["text_value"] == "lei" and cell["item"]
    }
    for cell in key_cells:
        if cell["row_code"] in by_lei and not cell["item"] and not is_lei(cell["text_value"]):
            raise WrongCall(
                f'{_place(cell)}: "{cell["text_value"]}" is no LEI. '
                "Correct the column lei of counterparties."
            )
        keys[cell["row_code"]][cell["datapoint"]] = _written(cell)
    return keys


def table_lines(cells: list[Cell]) -> list[dict[str, str]]:
    """The facts of one table, each with its keys."""
    keys = _row_keys(cells)
    return [
        {"datapoint": cell["datapoint"], "factValue": _written(cell)}
        | dict(sorted(keys[cell["row_code"]].items()))
        | ({cell["sheet_key"]: cell["filed_sheet"]} if cell["sheet_key"] else {})
        for cell in cells
        if cell["data_type"] != "key"
    ]
