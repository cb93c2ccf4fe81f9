"""Turns the rows of saccr_input_errors into the exception that a caller sees."""

from duckdb import DuckDBPyConnection

from saccr.errors import Finding, InputErrors, WrongCall
from saccr.sql import fetch_dicts

_ERRORS_PRINTED = 20
_ERRORS_RETURNED = 1000


def describe(finding: Finding) -> str:
    labels = {"table_name": "table", "row_key": "row", "field_name": "column"}
    place = [f"{label} {finding[name]}" for name, label in labels.items() if finding[name]]
    if finding["actual_value"] is not None:
        place.append(f"value {finding['actual_value']!r}")
    return f"{finding['code']} {', '.join(place)}: {finding['message']}"


def raise_for_errors(connection: DuckDBPyConnection) -> None:
    errors = fetch_dicts(
        connection,
        "select * from saccr_input_errors "
        "order by table_name is distinct from 'settings', code, table_name, row_key, field_name "
        f"limit {_ERRORS_RETURNED}",
    )
    if wrong := [error for error in errors if error["table_name"] == "settings"]:
        raise WrongCall("\n".join(map(describe, wrong)))
    if errors:
        [(count,)] = connection.execute("select count(*) from saccr_input_errors").fetchall()
        lines = [f"The book has {count:,} error{'s' if count > 1 else ''}."]
        lines += [f"  {describe(error)}" for error in errors[:_ERRORS_PRINTED]]
        if count > _ERRORS_PRINTED:
            lines.append(f"  ... and {count - _ERRORS_PRINTED:,} more.")
        raise InputErrors("\n".join(lines), errors, count)
