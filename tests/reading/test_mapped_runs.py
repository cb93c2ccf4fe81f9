"""A mapping under each command and under dbt, and what `saccr init` writes to start from."""

import json
import re

import duckdb
import openpyxl
import pytest
import yaml

import saccr
from reading.books import TABLES, as_workbook, read_folder
from reading.extracts import ROWS, STATIC, deals, mapping, save
from reading.test_input_models import BOOK, build_inputs
from saccr.commands.init import STARTER_BOOK
from saccr.commands.main import main
from saccr.reading.mapping.usual import usual_column, usual_names
from support import CASES, calculate, read_book

DATE = ["--date", "2026-09-30"]
PLAIN = (
    "trade_id,netting_set_id,asset_class,is_long,mtm_value,currency,notional,maturity_date\n"
    "1,N1,interest_rate,true,12500,GBP,1000000,2031-03-31\n"
    "2,N1,interest_rate,false,-1250,GBP,500000,2028-03-31\n"
)
SCALED = mapping(mtm_value="{from: MTM, scale: 1000}")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def ead(book, **settings):
    return calculate(book, **settings).one("saccr_totals")["ead"]


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return ead(save(tmp_path_factory.mktemp("plain"), {**STATIC, "trades.csv": PLAIN}))


@pytest.mark.slow
def test_run_and_what_if_give_the_figures_of_the_plain_book(folder, plain, capsys):
    save(folder, {"m.yml": SCALED, "new.txt": deals(ROWS[1]), "add/deals.csv": deals(ROWS[1])})
    save(folder / "book", {**STATIC, "deals.csv": deals()})
    saccr.run("book", date=DATE[1], out="r.duckdb", mapping=folder / "m.yml")
    with duckdb.connect("r.duckdb") as result:
        assert result.sql("select ead, mapping from saccr_totals, saccr_run").fetchall() == [
            (pytest.approx(plain), str(folder / "m.yml"))
        ]
        assert result.sql(
            "select len(sha256) from saccr_inputs where table_name = 'mapping'"
        ).fetchall() == [(64,)]

    save(folder / "book", {"deals.csv": deals(ROWS[0])})
    for additions in ("new.txt", "add"):
        assert main(["what-if", "book", additions, *DATE, "--mapping", "m.yml", "--json"]) == 0
        assert json.loads(capsys.readouterr().out)["totals"]["ead_after"] == pytest.approx(plain)
    save(folder, {"new.txt": deals(ROWS[1].replace("500000", "x"))})
    assert main(["what-if", "book", "new.txt", *DATE, "--mapping", "m.yml"]) == 1
    assert "new.txt or deals.csv, row 2, Nominal (notional)" in capsys.readouterr().err
    assert main(["what-if", "book", "new.txt", *DATE, "--mapping", "none.yml"]) == 1
    assert "none.yml cannot be opened" in capsys.readouterr().err


def test_row_checks_name_the_banks_file_and_heading(folder, capsys):
    rows = (ROWS[0].replace("1000000", "-5"), ROWS[1].replace(",R,", ",X,"))
    save(folder, {**STATIC, "deals.csv": deals(*rows), "m.yml": SCALED})
    assert main(["check", ".", *DATE, "--mapping", "m.yml", "--json"]) == 1
    code, row = json.loads(capsys.readouterr().out)["errors"]
    assert 'deals.csv, line 3, has the code "X" in Dir (is_long)' in code["message"]
    assert (row["table_name"], row["field_name"]) == ("trades", "notional")
    assert row["message"].startswith("deals.csv, row 1, Nominal (notional): ")


@pytest.mark.slow
@pytest.mark.parametrize("plugin", [True, False])
def test_under_dbt(folder, plugin):
    files = {**STATIC, "deals.csv": deals(), "m.yml": SCALED}
    encoded = {name: text.encode() for name, text in files.items()}
    rows = build_inputs(folder, encoded, plugin=plugin, mapping=f"{BOOK}/m.yml")
    values = [row["mtm_value"] for row in rows("from saccr_book_trades order by trade_id")]
    faults = [row["detail"][:44] for row in rows("from saccr_book_faults")]
    refusal = "saccr_mapping needs DuckDB with saccr.plugin"
    assert (values, faults) == (([12500, -1250], []) if plugin else ([], [refusal]))


def drafted(book):
    assert main(["init", "--from", str(book), "draft.yml"]) == 0
    with open("draft.yml", encoding="utf-8") as file:  # noqa: PTH123
        text = file.read()
    return text, yaml.load(text, yaml.BaseLoader)


def test_a_draft_guesses_no_direction_or_unit_and_fails_until_finished():
    book = CASES / "own_extract" / "book"
    text, draft = drafted(book)
    assert {name: table["file"] for name, table in draft.items()} == {
        "trades": "DERIV_POS_*.csv",
        "counterparties": "Client Static.csv",
        "netting_sets": "Legal Agreements.csv",
        "fx_rates": "Spot.csv",
    }
    columns = draft["trades"]["columns"]
    assert (columns["trade_id"], columns["maturity_date"]) == ("Deal No", "Maturity")
    direction = columns.get("side") or columns["is_long"]
    assert direction["values"] == dict.fromkeys(("Buy", "Pay", "Rec"), "TODO")
    assert columns["mtm_value"] == {"from": "MTM (000s)", "scale": "TODO"}
    assert columns["mtm_currency"] == "TODO"
    marked = [n for n, line in enumerate(text.splitlines(), 1) if re.match("[^#]*: TODO", line)]
    faults = read_folder(book, mapping="draft.yml").faults
    assert [int(fault["row_key"]) for fault in faults] == marked
    assert main(["init", "--from", str(book), "draft.yml"]) == 2


@pytest.mark.slow
def test_a_finished_draft_of_a_workbook_runs(folder, plain):
    head = ["Trade Ref", "Netting Set", "Asset Class", "Long/Short", "NPV", "CCY", "Notional Amt"]
    rows = [
        [1, "N1", "Rates", 'L: "#1"\n', 12.5, "GBP", 1000, "2031-03-31", "TODO"],
        [2, "N1", "Rates", "no", -1.25, "GBP", 500, "2028-03-31", "a\nb: c"],
    ]
    workbook = as_workbook(
        Blotter=[["GBP thousands"], [], [*head, "Maturity\nDate", "Desk"], *rows],
        ISDAs=[["ISDA", "Client ID", "Nettable"], ["N1", "C1", "Y"]],
        Clients=[["Client ID", "Sector", "Rating"], ["C1", "Corporate", 2]],
    )
    text, _ = drafted(save(folder, {"x.xlsx": workbook}) / "x.xlsx")
    answers = {
        "scale: TODO": "scale: 1000",
        '#1\\"": TODO': '#1\\"": long',
        '"no": TODO': '"no": short',
        "mtm_currency: TODO": "mtm_currency: {value: GBP}",
        "review: TODO": "",
    }
    for asked, answer in answers.items():
        assert asked in text
        text = text.replace(asked, answer)
    save(folder, {"draft.yml": text})
    assert ead(folder / "x.xlsx", mapping="draft.yml") == pytest.approx(plain)


def test_a_draft_of_a_book_in_our_own_words_needs_no_edit():
    drafted(STARTER_BOOK)
    mapped, plain = read_folder(STARTER_BOOK, mapping="draft.yml"), read_folder(STARTER_BOOK)
    assert mapped.faults == []
    assert all(mapped.declared(table) == plain.declared(table) for table in TABLES)


def test_a_draft_leaves_what_it_cannot_place_to_review(folder):
    files = {
        "x.csv": "Foo,Bar\n1,2\n",
        "y.xls": b"old",
        "clients.csv": "Cpty,PD,Name,Legal Name\nC,2,a,b\n",
    }
    text, draft = drafted(save(folder / "book", files))
    assert draft["review"] == draft["trades"]["file"] == "TODO"
    assert "# x.csv has the headings Foo, Bar\n# y.xls is in a form that is not read" in text
    columns = draft["counterparties"]["columns"]
    assert columns["name"] == columns["pd"]["scale"] == "TODO"


def test_a_draft_looks_past_the_opening_record_of_a_batch(folder):
    files = {
        "CPTY.dat": "HDR|CPTY|20260930\nCPTY_ID|KIND|GRADE\n0071|BK|A\nTRL|1\n",
        "FXRATE.dat": "HDR|FXRATE|20260930\nBASE|QUOTE|MID\nGBP|USD|1.25\nTRL|1\n",
    }
    _, draft = drafted(save(folder / "book", files))
    assert draft["counterparties"]["columns"]["counterparty_reference"] == "CPTY_ID"
    assert draft["fx_rates"]["columns"]["rate"] == "MID"


def test_every_usual_heading_leads_to_a_column_that_lists_it():
    for name, usual in usual_names()["tables"].items():
        declared = {
            c: hs
            for c, hs in usual["columns"].items()
            if name in TABLES and c in TABLES[name].columns
        }
        for heading in {heading for headings in declared.values() for heading in headings}:
            column = usual_column(TABLES[name], heading.title())
            assert heading in (column, *declared.get(column, ())), (name, heading, column)


def test_the_template_has_drop_down_lists_and_runs_once_filled(folder):
    assert main(["init", "--excel"]) == 0
    workbook = openpyxl.load_workbook("book.xlsx")
    for name, rows in read_book(STARTER_BOOK).items():
        headings = [cell.value for cell in workbook[name][1]]
        assert headings == list(TABLES[name].columns)
        for row in rows:
            workbook[name].append([row.get(heading) or None for heading in headings])
    trades = workbook["trades"]
    lists = {
        trades.cell(1, rule.sqref.sorted()[0].min_col).value: rule.formula1.split("!")[1]
        for rule in trades.data_validations.dataValidation
        if rule.type == "list"
    }
    offered = [
        cell.value for cell in workbook["saccr guide"][lists["asset_class"].replace("$", "")][0]
    ]
    assert offered == list(TABLES["trades"].columns["asset_class"].allowed)
    workbook.save("book.xlsx")
    filled, starter = read_folder(folder / "book.xlsx"), read_folder(STARTER_BOOK)
    assert filled.faults == []
    assert all(filled.declared(table) == starter.declared(table) for table in TABLES)
    assert calculate("book.xlsx").rows("saccr_diagnostics") == []
