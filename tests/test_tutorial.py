"""The tutorial's commands print what the page shows, and its figure is that of the formulas."""

import re
import shlex
import shutil
from math import sqrt
from pathlib import Path

import openpyxl
import pytest
import yaml

import saccr
from rules.formulas import duration
from saccr.commands.main import main
from support import ROOT

PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
EXTRACT = Path("examples", "extract")

PAYER, RECEIVER = 10_000_000 * duration(8), -4_000_000 * duration(4)
RATES = 0.005 * sqrt(PAYER**2 + RECEIVER**2 + 1.4 * PAYER * RECEIVER)
FX, VALUE = 0.04 * 2_500_000 * 0.8, 120_000 - 45_000 + 25_000
NETTED, ALONE = 1.4 * (VALUE + RATES + FX), 1.4 * (10_000 + 0.04 * 1_250_000 * 0.8)
EAD, RWA = NETTED + ALONE, 0.2 * NETTED + ALONE


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


def follow(block, capsys):
    """A line of three dots stands for any lines."""
    command, *shown = block.splitlines()
    assert main(shlex.split(command.removeprefix("$ saccr"))) == 0
    pattern = "".join("(?:.*\n)*?" if line == "..." else re.escape(line) + "\n" for line in shown)
    printed = capsys.readouterr().out.replace("\\", "/")
    assert re.fullmatch(pattern, printed), printed


def answered(draft, finished):
    """The draft, with no change but answers to what it asks."""
    if isinstance(draft, dict):
        return {key: answered(draft[key], finished[key]) for key in draft if key != "review"}
    return finished if draft == "TODO" else draft


@pytest.mark.slow
def test_the_commands_lead_to_the_figure_and_its_report(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / EXTRACT, tmp_path / EXTRACT)
    monkeypatch.chdir(tmp_path)
    init, *later = blocks("console")
    follow(init, capsys)

    mapping, (text,) = Path("tutorial", "mapping.yml"), blocks("yaml")
    draft = yaml.load(mapping.read_text(encoding="utf-8"), yaml.BaseLoader)
    finished = yaml.load(text, yaml.BaseLoader)
    assert answered(draft, finished) == finished
    mapping.write_text(text, encoding="utf-8")
    for block in later:
        follow(block, capsys)

    with saccr.open_result(Path("tutorial", "results.duckdb")) as results:
        (totals,) = results.sql("select ead, rwa from saccr_totals").fetchall()
    assert totals == pytest.approx((EAD, RWA), rel=1e-9)
    first_sheet = openpyxl.load_workbook(Path("tutorial", "report", "report.xlsx")).worksheets[0]
    assert pytest.approx(EAD) in [cell for row in first_sheet.values for cell in row]


def test_the_page_shows_the_extract_and_the_arithmetic():
    positions = ROOT / EXTRACT / "positions_20260930.csv"
    assert blocks("csv") == [positions.read_text(encoding="utf-8")]
    shown = re.findall(r"\| \u2212?([\d,]+) \|$", PAGE, re.MULTILINE)
    figures = (PAYER, -RECEIVER, RATES, FX, VALUE, NETTED, ALONE, EAD, RWA)
    assert shown == [f"{figure:,.0f}" for figure in figures]
