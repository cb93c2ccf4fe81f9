"""Writes the page of findings: python -m saccr.manual.findings > docs/findings.md"""

import sys

from saccr.results.finding_codes import finding_codes

_INTRODUCTION = """\
<!-- Generated from seeds/saccr_findings.csv by: python -m saccr.manual.findings -->

# Findings

`saccr_diagnostics` has a row for each finding, with its table, row, column and value. An error is
whatever would make a figure wrong or a guess; [settings](settings.md#when-the-book-has-errors) says
what it does to a run. A warning leaves the figure standing.

A warning that can leave a figure too low puts a banner on the summary and the reports.
[`saccr_fail_on`](settings.md#refusing-warnings) refuses those, or any other code.

CCR050 to CCR067 are doubts: the value can be used, but looks like a slip. Their thresholds are
judgements, and stand in `macros/checks/saccr_doubts.sql`.

| Code | Severity | Can be too low | Meaning | How to mend it | Article |
|---|---|---|---|---|---|
"""


def _listed(names: str) -> str:
    return ", ".join(f"`{name}`" for name in names.split())


def _row(finding: dict[str, str]) -> str:
    severity = finding["severity"].capitalize()
    if finding["is_error_when_strict"] == "true":
        severity += "; an error under `saccr_strict`"
    if finding["always_stops"] == "true":
        severity += "; always stops the run"
    if finding["regimes"]:
        severity += f", under {_listed(finding['regimes'])}"
    too_low = "Yes" if finding["may_understate"] == "true" else ""
    if finding["harmless_fields"]:
        too_low += f", except on {_listed(finding['harmless_fields'])}"
    words = [finding[name] for name in ("summary", "remedy", "regulatory_reference")]
    return f"| {' | '.join([finding['code'], severity, too_low, *words])} |\n"


def findings_page() -> str:
    return _INTRODUCTION + "".join(map(_row, finding_codes()))


if __name__ == "__main__":
    sys.stdout.write(findings_page())
