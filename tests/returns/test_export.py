"""`saccr export` of the returns. The public checkers pass a wrong datapoint, type or currency."""

import csv
import json
import re
import shutil
from operator import itemgetter

import duckdb
import pytest
from dpmxbrl import read_report

from returns.filing_book import BANK_LEI, EU, FILING_BOOK, identified, lei
from returns.small_book import in_set, tables
from returns.test_cells import nonzero, row
from rules import rows
from saccr import run
from saccr.commands.main import main
from saccr.filing.facts import is_lei, table_lines
from support import REPORTING_DATE, ROOT, Result, write_book

XBRL = ("--format", "xbrl-csv", "--lei", BANK_LEI)
CELLS = ("--format", "cells")
FORMS = {"m": r"-?\d+\.\d\d", "i": r"\d+", "p": r"\d+\.\d{6}", "s": r"(##|[^#]).*"}


def read(file):
    with file.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))


def seed(name):
    return read(ROOT / "seeds" / "reports" / f"saccr_{name}.csv")


def result_of(folder, book=FILING_BOOK, date=REPORTING_DATE, **settings):
    file = folder / "result.duckdb"
    run(write_book(folder / "book", book), date=date, out=file, **EU | settings)
    return file


def export(file, out, *flags):
    return main(["export", str(file), "--out", str(out), *flags])


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return result_of(tmp_path_factory.mktemp("eu"))


@pytest.fixture(scope="module")
def written(result):
    assert export(result, result.parent / "out", *XBRL) == 0
    return result.parent / "out"


def facts(written, table):
    [file] = written.glob(f"*/reports/{table.lower()}.csv")
    return read(file)


def test_every_datapoint_type_and_code_is_in_the_seeds(result, written):
    types = {
        (row["table_code"].lower(), row["datapoint"]): row["data_type"]
        for row in seed("filing_datapoints")
    }
    items = {row["item"] for row in seed("filing_codes")}
    classes = {row["filed_sheet"] for row in seed("return_sheets") if row["sheet_key"]}
    count = 0
    for file in written.glob("*/reports/[ck]_*.csv"):
        lines = read(file)
        count += len(lines)
        assert len({tuple((line | {"factValue": ""}).values()) for line in lines}) == len(lines)
        for line in lines:
            data_type, value = types[file.stem, line["datapoint"]], line["factValue"]
            assert value in items if data_type == "e" else re.fullmatch(FORMS[data_type], value)
            assert "qEEA" not in line or line["qEEA"] in classes
            assert "qCCR" not in line or line["qCCR"] in items
    with duckdb.connect(result, read_only=True) as client:
        [(filled,)] = client.sql(
            "select count(*) from saccr_returns "
            "where coalesce(value::text, text_value) is not null and sheet <> 'with_ccp' "
            "and not (template = 'C 34.06' and column_code in ('0020', '0030'))"
        ).fetchall()
    assert count == filled


def test_every_filled_cell_exists_in_the_ebas_model(result):
    with duckdb.connect(result, read_only=True) as client:
        cells = Result(client).rows("saccr_filing_cells")
    assert len(cells) > 900
    assert [cell for cell in cells if not cell["datapoint"]] == []


def test_known_facts(result, written):
    with duckdb.connect(result, read_only=True) as client:
        [(rwa,)] = client.sql(
            "select value from saccr_corep_c34_02 "
            "where (sheet, row_code, column_code) = ('0001', '0110', '0200')"
        ).fetchall()
    assert {"datapoint": "dp457918", "factValue": f"{rwa:.2f}"} in facts(written, "C_34.02.b")
    currencies = [f["factValue"] for f in facts(written, "C_34.03") if "eba_" in f["factValue"]]
    assert currencies == ["eba_CU:GBP", "eba_CU:EUR", "eba_CU:GBP", "eba_CU:USD"]
    assert [f["factValue"] for f in facts(written, "K_02.00")].count("1.40") == 3
    names = {(f["factValue"], f["qCPT"], f["qCCR"]) for f in facts(written, "C_34.06")}
    assert names >= {
        ("A Bank", lei("SACCR0EXAMPLE0PEER"), "eba_qCO:qx2000"),
        ('=Agency, "North"', "N-AGENCY", "eba_qCO:qx2001"),
        ("##nil", "N-OWN_LGD", "eba_qCO:qx2001"),
        ("eba_GA:DE", "N-QCCP", "eba_qCO:qx2001"),
        ("eba_qTE:qx2057", "N-QCCP", "eba_qCO:qx2001"),
    }


def test_an_independent_reader_takes_each_module(written):
    for module in ("saccr_corep_of", "saccr_codis"):
        report = read_report(written / module)
        assert (report.entity_id, str(report.reference_date)) == (f"{BANK_LEI}.IND", REPORTING_DATE)
        assert len(report.facts) > 300
        assert [found for found in report.filing if found.severity == "error"] == []
    notes = (written / "saccr_notes.txt").read_text()
    assert notes.startswith("This is not a complete filing.")
    assert "C 25.01 was left out" in notes
    assert "The legal entities in them: all." in notes
    assert "C 34.06 has no name in 6 of its rows" in notes
    assert not re.search("last day of a month|calendar quarter", notes)


def test_a_second_export_replaces_its_own_files_and_no_others(result, written, tmp_path, capsys):
    out = shutil.copytree(written, tmp_path / "out")
    stale = out / "saccr_corep_of" / "reports" / "c_34.04.csv"
    stale.touch()
    assert export(result, out, *XBRL, "--level", "consolidated", "--json") == 0
    assert not stale.exists()
    assert len(json.loads(capsys.readouterr().out)["files"]) == len(list(out.rglob("*.*")))
    assert read_report(out / "saccr_codis").entity_id.endswith(".CON")

    theirs = stale.with_name("c_01.00.csv")
    theirs.touch()
    assert export(result, out, *XBRL) == 2
    assert theirs.exists()


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (XBRL[:2], "needs --lei"),
        ((*XBRL[:3], BANK_LEI[:-2] + "00"), "is no LEI"),
        (XBRL[2:], "for --format xbrl-csv alone"),
    ],
)
def test_a_wrong_call_is_refused(result, tmp_path, capsys, flags, said):
    assert export(result, tmp_path, *flags) == 2
    assert said in capsys.readouterr().err


def assert_refused(file, capsys, said, *formats):
    for flags in formats:
        assert export(file, file.parent / "out", *flags) == 2
        assert said in capsys.readouterr().err
        assert list(file.parent.glob("out/*")) == []


def test_a_quarantined_row_is_in_no_return_every_cell_says_so_and_none_is_filed(tmp_path, capsys):
    broken = [
        trade | {"notional": -1} if trade["netting_set_id"] == "HOUSE" else trade
        for trade in FILING_BOOK["trades"]
    ]
    file = result_of(tmp_path, FILING_BOOK | {"trades": broken}, on_error="quarantine")
    with duckdb.connect(file, read_only=True) as client:
        result = Result(client)
        assert row(result, "corep_c34_10", "0030") == {"0010": 0, "0020": 0}
        assert ("0020", "0050") not in nonzero(result, "corep_c34_08")
        assert result.sql("select distinct is_complete from saccr_returns") == [(False,)]
    assert_refused(file, capsys, "incomplete run", XBRL, CELLS)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"reports": False}, "holds no returns"),
        ({"date": "2025-12-31"}, "no xBRL-CSV module for eu_crr3 at 2025-12-31"),
        ({"book": identified(FILING_BOOK, CORP={"country_code": "UK"})}, 'no code for "UK"'),
        ({"book": identified(FILING_BOOK, CORP={"lei": "123"})}, '"123" is no LEI'),
    ],
)
def test_a_run_that_cannot_be_filed_writes_nothing(tmp_path, capsys, settings, said):
    formats = (XBRL, CELLS) if said == "holds no returns" else (XBRL,)
    assert_refused(result_of(tmp_path, **settings), capsys, said, *formats)


def test_a_run_of_several_members_must_be_given_its_level(tmp_path, capsys):
    book = tables(
        rows.party("corporate", "CORP"),
        *in_set("FIRST", "CORP", rows.swap(), legal_entity="A"),
        *in_set("SECOND", "CORP", rows.swap(), legal_entity="B"),
    )
    file = result_of(tmp_path, book, date="2026-10-31", legal_entities=["A", "B"])
    assert export(file, tmp_path / "out", *XBRL) == 2
    assert "Give --level consolidated" in capsys.readouterr().err
    assert export(file, tmp_path / "out", *XBRL, "--level", "consolidated") == 0
    assert "2026-10-31 ends no calendar quarter" in capsys.readouterr().out


def test_the_uk_has_cells_and_no_xbrl(tmp_path, capsys):
    file = result_of(tmp_path, date="2027-03-15", regime="uk_basel31")
    assert export(file, tmp_path / "out", *XBRL) == 2
    assert "--format cells" in capsys.readouterr().err
    assert export(file, tmp_path / "out", *CELLS) == 0
    notes = capsys.readouterr().out
    assert "not a complete filing" in notes
    assert "Compare them with the current templates" in notes
    assert "2027-03-15 is not the last day of a month" in notes
    lines = read(tmp_path / "out" / "saccr_cells.csv")
    cells = {(c["table"], c["sheet"], c["row"], c["column"]): c for c in lines}
    assert len(cells) == len(lines)
    of_run = itemgetter("legal_entities", "reporting_date", "regime", "reporting_currency")
    assert set(map(of_run, lines)) == {("all", "2027-03-15", "uk_basel31", "GBP")}
    assert float(cells["C 34.08", "", "0010", "0040"]["value"]) == 950
    assert cells["C 34.03", "0001", "0070", "0010"]["text_value"] == "GBP"
    assert float(cells["OF 34.07", "0001", "0180", "0030"]["value"]) == 1
    assert '\'=Agency, "North"' in {cell["text_value"] for cell in lines}


def test_check_digits():
    # The LEI that ISO 17442's registrar, GLEIF, holds for itself.
    assert is_lei("506700GE1G29325QX363")
    assert not is_lei("506700GE1G29325QX336")


@pytest.mark.parametrize(
    ("data_type", "value", "text"),
    [
        ("m", -0.001, "0.00"),
        ("m", 1e16, "10000000000000000.00"),
        ("i", 2.5, "3"),
        ("p", 1e-7, "0.000000"),
    ],
)
def test_numbers_are_plain(data_type, value, text):
    cell = {
        "datapoint": "dp1",
        "data_type": data_type,
        "value": value,
        "row_code": "",
        "sheet_key": None,
    }
    assert table_lines([cell]) == [{"datapoint": "dp1", "factValue": text}]
