"""Writes the page of findings: python -m saccr.manual.findings > docs/findings.md"""

import csv
import sys

from saccr.common.project import PROJECT_DIR

_INTRODUCTION = """\
<!-- Generated from seeds/saccr_findings.csv by: python -m saccr.manual.findings -->

# Findings

`saccr_diagnostics` has a row for each finding, with its table, row, column and value. An error is
whatever would make a figure wrong or a guess; [settings](settings.md#when-the-book-has-errors) says
what it does to a run. A warning leaves the figure standing.

| Code | Severity | Meaning | How to mend it | Article |
|---|---|---|---|---|
"""


def _row(finding: dict[str, str]) -> str:
    severity = finding["severity"].capitalize()
    if finding["is_error_when_strict"] == "true":
        severity += "; an error under `saccr_strict`"
    if finding["always_stops"] == "true":
        severity += "; always stops the run"
    words = [finding[name] for name in ("summary", "remedy", "regulatory_reference")]
    return f"| {' | '.join([finding['code'], severity, *words])} |\n"


def findings_page() -> str:
    with (PROJECT_DIR / "seeds" / "saccr_findings.csv").open(encoding="utf-8") as seed:
        return _INTRODUCTION + "".join(map(_row, csv.DictReader(seed)))


if __name__ == "__main__":
    sys.stdout.write(findings_page())
