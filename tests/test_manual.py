"""The manual and dbt docs describe the project as it is."""

import re

import pytest
import yaml

from measures.books import ALL_FOUR
from saccr.manual.findings import findings_page
from saccr.manual.overview import COMMAND, overview_files
from saccr.player import load_plan
from support import ROOT, calculate

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODELS = {path.stem: path for path in (ROOT / "models").rglob("*.sql")}
DESCRIBED = {
    model["name"]: model
    for path in (ROOT / "models").rglob("*.yml")
    for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", [])
}


@pytest.fixture(scope="module")
def example():
    return calculate(ROOT / "examples" / "book", reports=True, **ALL_FOUR | {"tier1": 6e7})


def test_every_model_is_described():
    assert [name for name in MODELS if not DESCRIBED.get(name, {}).get("description")] == []


def test_every_published_column_is_described(example):
    columns = example.sql(
        "select table_name, column_name from information_schema.columns where table_schema = 'main'"
    )
    described = {
        (name, column["name"])
        for name, model in DESCRIBED.items()
        for column in model.get("columns", [])
        if column.get("description")
    }
    assert columns
    assert set(columns) - described == set()


def test_the_page_of_findings_is_current():
    assert (ROOT / "docs" / "findings.md").read_text(encoding="utf-8") == findings_page()


def test_the_picture_of_the_stages_is_current():
    stale = [path for path, text in overview_files().items() if path.read_text("utf-8") != text]
    assert not stale, f"Run: {COMMAND}"


def test_every_code_that_a_model_gives_has_a_remedy():
    compiled = "".join(step.sql for step in load_plan().steps.values() if step.kind == "model")
    codes = set(re.findall(r"'(CCR\d{3})'", compiled))
    assert "CCR001" in codes
    assert codes <= set(re.findall(r"CCR\d{3}", findings_page()))


def test_the_coverage_page_names_real_models():
    named = set(re.findall(r"`(saccr_\w+)`", (ROOT / "docs" / "coverage.md").read_text("utf-8")))
    assert named
    assert named - set(MODELS) == set()


@pytest.mark.parametrize("page", ["analysis.md", "results.md", "coverage.md", "measures.md"])
def test_the_queries_give_rows_on_the_example_book(example, page):
    queries = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)
    assert queries
    assert all(example.sql(query) for query in queries)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_no_model_names_a_regime():
    pattern = re.compile(r"'(uk_crr|uk_basel31|eu_crr3|bcbs)'")
    assert [name for name, path in MODELS.items() if pattern.search(path.read_text("utf-8"))] == []
