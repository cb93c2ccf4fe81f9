"""Writes the page of findings: python -m saccr.manual.findings > docs/findings.md"""

import sys

from saccr.results.finding_codes import finding_codes

_INTRODUCTION = """\
<!-- Generated from seeds/saccr_findings.csv by: python -m saccr.manual.findings -->

# Findings

`saccr_diagnostics` has a row for each finding, with its table, row, column and value. An error is
whatever would make a figure wrong or a guess. A warning leaves the figure standing, unless you
[refuse it](night-job.md#refusing-warnings).
"""

_STOPPING = """\
## Errors that always stop the run

Nobody can tell which netting sets these touch."""

_ERRORS = """\
## Other errors

These stop the run too, unless you ask for [quarantine](night-job.md#quarantine)."""

_TOO_LOW = """\
## Warnings that can leave a figure too low

These put a banner on the summary and the reports. CCR050 to CCR067 mark a value that can be used,
but looks like a slip. Their thresholds are judgements, set in `macros/checks/saccr_doubts.sql`."""

_WARNINGS = "## Other warnings"

_HEADER = "| Code | Meaning | How to mend it | Article |\n|---|---|---|---|\n"


def _listed(names: str) -> str:
    return ", ".join(f"`{name}`" for name in names.split())


def _section_of(finding: dict[str, str]) -> str:
    if finding["severity"] == "ERROR":
        return _STOPPING if finding["always_stops"] == "true" else _ERRORS
    return _TOO_LOW if finding["may_understate"] == "true" else _WARNINGS


def _row(finding: dict[str, str]) -> str:
    meaning = finding["summary"]
    if finding["regimes"]:
        meaning += f" Only under {_listed(finding['regimes'])}."
    if finding["is_error_when_strict"] == "true":
        meaning += " An error under `saccr_strict`."
    if finding["harmless_fields"]:
        meaning += f" It cannot lower a figure on {_listed(finding['harmless_fields'])}."
    cells = [finding["code"], meaning, finding["remedy"], finding["regulatory_reference"]]
    return f"| {' | '.join(cells)} |\n"


def findings_page() -> str:
    rows = dict.fromkeys((_STOPPING, _ERRORS, _TOO_LOW, _WARNINGS), "")
    for finding in finding_codes():
        rows[_section_of(finding)] += _row(finding)
    sections = [f"{lead}\n\n{_HEADER}{table}" for lead, table in rows.items()]
    return "\n".join([_INTRODUCTION, *sections])


if __name__ == "__main__":
    sys.stdout.write(findings_page())
