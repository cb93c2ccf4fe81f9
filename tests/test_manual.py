"""The manual and dbt docs describe the project as it is."""

import re
import shlex
from dataclasses import fields

import pytest
import yaml

from measures.books import ALL_FOUR
from saccr.commands.main import _parser, main
from saccr.manual.findings import findings_page
from saccr.manual.overview import COMMAND, overview_files
from saccr.player import load_plan
from saccr.running.settings import Settings
from support import ROOT, calculate
from test_tutorial import follow

pytestmark = pytest.mark.xdist_group("manifest")

README = ROOT / "README.md"
PAGES = [README, ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
MODELS = {path.stem: path for path in (ROOT / "models").rglob("*.sql")}
DESCRIBED = {
    model["name"]: model
    for path in (ROOT / "models").rglob("*.yml")
    for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", [])
}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    texts = (re.sub(r"\]\(.*?\)", "", heading).lower() for heading in headings)
    return {re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in texts}


def links(page):
    """The file and the anchor of each relative link."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / (file or page.name)).resolve(), anchor) for file, anchor in found]


@pytest.fixture(scope="module")
def example():
    return calculate(ROOT / "examples" / "book", reports=True, **ALL_FOUR | {"tier1": 6e7})


def test_every_model_is_described():
    assert [name for name in MODELS if not DESCRIBED.get(name, {}).get("description")] == []


@pytest.mark.slow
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


@pytest.mark.slow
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


@pytest.mark.parametrize(
    "name",
    [
        "analysis",
        "checking",
        "coverage",
        "first-run",
        "measures",
        "night-job",
        "results",
        "returns",
    ],
)
def test_the_queries_give_rows_on_the_example_book(example, name):
    queries = blocks(ROOT / "docs" / f"{name}.md", "sql")
    assert queries
    assert all(example.sql(query) for query in queries)


@pytest.mark.slow
def test_the_outputs_shown_are_those_of_the_example_book(tmp_path, monkeypatch, capsys):
    """test_dbt_build.py holds that `dbt build` prints the README's lines too."""
    monkeypatch.chdir(tmp_path)
    book = str(ROOT / "examples" / "book")
    assert main(["run", book, "--date", "2026-09-30", "--out", "results.duckdb"]) == 0
    assert blocks(README, "text") == [capsys.readouterr().out]
    (walk,) = blocks(ROOT / "docs" / "checking.md", "console")
    follow(walk, capsys)


def test_every_saccr_command_shown_has_real_flags(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = "".join(block for page in PAGES for block in blocks(page, "(?:sh|console)"))
    lines = re.findall(r"^[ $]*saccr ([^>|\n]*)", shown.replace("\\\n", ""), re.MULTILINE)
    assert lines
    for line in lines:
        arguments = shlex.split(line, comments=True)
        _parser(arguments[0]).parse_args(arguments)


def test_the_page_of_settings_has_every_one():
    named = set(re.findall(r"`saccr_(\w+)`", prose(ROOT / "docs" / "settings.md")))
    assert named == {"book", *(field.name for field in fields(Settings))}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_the_readme_links_to_every_page():
    assert set(PAGES) - {file for file, _ in links(README)} == {README}


def test_no_model_names_a_regime():
    pattern = re.compile(r"'(uk_crr|uk_basel31|eu_crr3|bcbs)'")
    assert [name for name, path in MODELS.items() if pattern.search(path.read_text("utf-8"))] == []
