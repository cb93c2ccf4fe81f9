"""The seeds against the EBA's data point model, and the export against its validation rules."""

import os
from collections import Counter, defaultdict

import pytest
from dpmxl import evaluate_rule

from returns import eba_model
from returns.filing_book import FILING_BOOK, MEASURES, identified
from returns.test_export import XBRL, export, read, result_of, seed
from support import ROOT, read_book

pytestmark = pytest.mark.eba

MODULES = {row["module"]: row["module_version"] for row in seed("filing_modules")}
# These two add up all of C 47.00 to its totals, which only the bank has.
WHOLE_LEVERAGE = {"v4457_m", "v4458_m"}


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return eba_model.open_model(os.environ["SACCR_DPM_WHEEL"], tmp_path_factory.mktemp("dpm"))


@pytest.fixture(scope="module")
def points(model):
    return {module: eba_model.datapoints(model, module, MODULES[module]) for module in MODULES}


@pytest.fixture(scope="module")
def rules(model):
    return {module: eba_model.active_rules(model, module, MODULES[module]) for module in MODULES}


def test_each_datapoint_is_the_ebas_for_its_cell(points):
    positions = {
        (r["template"], r["row_code"]): int(r["row_position"]) for r in seed("return_rows")
    }
    for ours in seed("filing_datapoints"):
        if ours["data_type"] == "key":
            continue
        row, column, sheet = ours["row_code"], ours["column_code"], ours["filed_sheet"]
        if ours["module"] == "CODIS":
            row = "0100" if sheet == "total" else f"{10 * positions[ours['template'], row]:04}"
            column = f"{10 * (ord(column) - ord('a') + 1):04}"
        assert points[ours["module"]][ours["table_code"], ours["datapoint"]] == eba_model.Datapoint(
            ours["table_code"],
            None if row == "*" else row,
            column,
            sheet if sheet.isdigit() else None,
            ours["data_type"],
        )


def test_each_code_is_allowed_where_we_write_it(model):
    ours = defaultdict(set)
    for row in seed("filing_codes"):
        ours[row["code_list"]].add(row["item"])
    for row in seed("return_sheets"):
        if row["sheet_key"]:
            ours[row["template"]].add(row["filed_sheet"])
    places = [
        ("currency", "COREP_OF", "C_34.03", "0010"),
        ("currency", "COREP_OF", "C_34.03", "0020"),
        ("code_type", "COREP_OF", "C_34.06", "0030"),
        ("sector", "COREP_OF", "C_34.06", "0040"),
        ("ccp_status", "COREP_OF", "C_34.06", "0050"),
        ("country", "COREP_OF", "C_34.06", "0060"),
        ("C 34.07", "COREP_OF", "C_34.07", "0010"),
        ("CCR4", "CODIS", "K_04.00.a", "0010"),
    ]
    assert {place[0] for place in places} == ours.keys()
    for name, module, *where in places:
        assert ours[name] - eba_model.allowed_items(model, module, MODULES[module], *where) == set()


def outcomes(folder, points, rules):
    """The status of each active rule that reads only templates which were written."""
    found = {}
    for module in MODULES:
        files = folder.glob(f"saccr_{module.lower()}/reports/[ck]_*.csv")
        tables = {file.stem.capitalize(): read(file) for file in files}
        provider = eba_model.provider(points[module], tables)
        templates = set(map(eba_model.template_of, tables))
        for code, expression, precondition, reads in rules[module]:
            is_ours = reads and set(map(eba_model.template_of, reads)) <= templates
            if is_ours and code not in WHOLE_LEVERAGE:
                found[code] = evaluate_rule(expression, provider, precondition=precondition).status
    return found


def test_the_rules_pass_as_the_manual_says(tmp_path, points, rules):
    manual = (ROOT / "docs" / "returns.md").read_text()
    example = identified(read_book(ROOT / "examples" / "book"))
    runs = {
        "The example book": (example, "sa_ccr"),
        "A test book": (FILING_BOOK, "sa_ccr"),
        "The same, simplified": (FILING_BOOK, "simplified"),
        "The same, original exposure": (FILING_BOOK, "oem"),
    }
    lines = []
    for name, (book, method) in runs.items():
        folder = tmp_path / name
        assert export(result_of(folder, book, method=method, **MEASURES), folder, *XBRL) == 0
        found = outcomes(folder, points, rules)
        assert {code: s for code, s in found.items() if s in ("failed", "error")} == {}, name
        passed = Counter(found.values())["passed"]
        lines.append(f"| {name} | {len(found)} | {passed} | {len(found) - passed} | 0 |")
    assert "\n".join(lines) in manual

    # The rules can fail.
    table = folder / "saccr_corep_of" / "reports" / "c_34.02.b.csv"
    table.write_text(table.read_text().replace("dp457918,", "dp457918,9"))
    assert "failed" in outcomes(folder, points, rules).values()
