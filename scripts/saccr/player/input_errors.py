"""Turns the rows of saccr_input_errors into the exception that a caller sees."""

from duckdb import DuckDBPyConnection

from saccr.common.sql import fetch_dicts
from saccr.errors import Finding, InputErrors, WrongCall

_ERRORS_PRINTED = 20
_ERRORS_RETURNED = 1000


_FLAGS = {"reporting_date": "date", "reporting_currency": "currency"}


def _wrong_setting(error: Finding) -> str:
    name = str(error["field_name"]).removeprefix("saccr_")
    flag = "--" + _FLAGS.get(name, name).replace("_", "-")
    if error["expected_value"] is None:
        return str(error["message"])
    return f"{flag}: found {error['actual_value']!r}; expected {error['expected_value']}."


def raise_for_errors(connection: DuckDBPyConnection) -> None:
    errors = fetch_dicts(
        connection,
        "select * from saccr_input_errors "
        "order by table_name is distinct from 'settings', code, table_name, row_key, field_name "
        f"limit {_ERRORS_RETURNED}",
    )
    if wrong := [error for error in errors if error["table_name"] == "settings"]:
        raise WrongCall("\n".join(map(_wrong_setting, wrong)))
    if errors:
        [(count,)] = connection.execute("select count(*) from saccr_input_errors").fetchall()
        lines = [f"The book has {count:,} error{'s' if count > 1 else ''}."]
        lines += [f"  {error['code']} {error['message']}" for error in errors[:_ERRORS_PRINTED]]
        if count > _ERRORS_PRINTED:
            lines.append(
                f"  ... and {count - _ERRORS_PRINTED:,} more. --errors FILE writes them all."
            )
        raise InputErrors("\n".join(lines), errors, count)
