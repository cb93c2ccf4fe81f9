"""Turns the failure of a gate into the exception that a caller sees."""

from duckdb import DuckDBPyConnection, InvalidInputException

from saccr.common.sql import fetch_dicts, identifier
from saccr.errors import Finding, InputErrors, WrongCall
from saccr.player.plan import INPUT_GATE, Step

_ERRORS_RETURNED = 1000
_REFUSAL = "saccr_fail_on refuses"
"""How the message of saccr_findings_gate opens."""
_FLAGS = {"reporting_date": "date", "reporting_currency": "currency"}


def _wrong_setting(error: Finding) -> str:
    name = str(error["field_name"]).removeprefix("saccr_")
    flag = "--" + _FLAGS.get(name, name).replace("_", "-")
    if error["expected_value"] is None:
        return str(error["message"])
    return f"{flag}: found {error['actual_value']!r}; expected {error['expected_value']}."


def raise_for_errors(
    connection: DuckDBPyConnection, step: Step, failure: InvalidInputException
) -> None:
    """Raise if the step failed at a gate, whose message has a heading and a line for each cause."""
    heading, *causes = str(failure).split("\n")
    if _REFUSAL in heading:
        connection.execute(
            "insert into saccr_input_errors by name select * exclude (is_from_calculation) "
            f"from {identifier(step.schema)}.saccr_run_findings "
            "where is_from_calculation and severity = 'ERROR'"
        )
    elif step.name != INPUT_GATE:
        return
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
        lines += [f"  {cause}" for cause in causes]
        if count > len(causes):
            lines.append("--errors FILE writes a row for each error.")
        raise InputErrors("\n".join(lines), errors, count)
