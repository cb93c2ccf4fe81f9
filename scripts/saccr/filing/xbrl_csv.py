"""Writes the EU returns as xBRL-CSV, in a folder for each of the EBA's modules."""

import csv
import json
import shutil
from collections.abc import Iterable, Mapping
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

from saccr.common.project import PROJECT_DIR
from saccr.common.sql import fetch_dicts
from saccr.errors import WrongCall
from saccr.filing.cells import Written, fileable_run, scratch_in, shortfalls
from saccr.filing.facts import DECIMALS, Cell, is_lei, table_lines
from saccr.results.opening import open_run

LEVELS = {"individual": "IND", "consolidated": "CON"}

_NOTES_FILE = "saccr_notes.txt"
_PACKAGE = "META-INF/reportPackage.json"
_REPORT = "reports/report.json"
_PARAMETERS = "reports/parameters.csv"
_INDICATORS = "reports/FilingIndicators.csv"


def _module_folder(module: str) -> str:
    return f"saccr_{module.lower()}"


def _table_file(table: str) -> str:
    return f"reports/{table.lower()}.csv"


def _write_csv(file: Path, lines: Iterable[Mapping[str, object]]) -> None:
    rows = list(lines)
    with file.open("w", encoding="utf-8", newline="") as out:
        writer = csv.DictWriter(out, rows[0])
        writer.writeheader()
        writer.writerows(rows)


def _write_document(file: Path, **information: object) -> None:
    file.parent.mkdir(parents=True)
    file.write_text(json.dumps({"documentInfo": information}, indent=2) + "\n", encoding="utf-8")


def _write_module(folder: Path, cells: list[Cell], run: dict[str, Any], entity: str) -> None:
    _write_document(folder / _PACKAGE, documentType="https://xbrl.org/report-package/2023")
    _write_document(
        folder / _REPORT,
        documentType="https://xbrl.org/2021/xbrl-csv",
        extends=[cells[0]["entry_point"]],
    )
    types = {cell["data_type"] for cell in cells}
    parameters = [
        ("entityID", entity),
        ("refPeriod", run["reporting_date"]),
        ("baseCurrency", f"iso4217:{run['reporting_currency']}"),
        *(accuracy for data_type, accuracy in DECIMALS.items() if data_type in types),
    ]
    _write_csv(folder / _PARAMETERS, ({"name": name, "value": value} for name, value in parameters))
    # C_34.02.a and C_34.02.b are the tables of the template C_34.02.
    templates = dict.fromkeys(".".join(cell["table_code"].split(".")[:2]) for cell in cells)
    _write_csv(folder / _INDICATORS, ({"templateID": t, "reported": "true"} for t in templates))
    for table, of_table in groupby(cells, itemgetter("table_code")):
        _write_csv(folder / _table_file(table), table_lines(list(of_table)))


def _earlier_export(folder: Path) -> list[Path]:
    """The module folders to replace. One that the bank has added to is not ours to remove."""
    seed = PROJECT_DIR / "seeds" / "reports" / "saccr_filing_datapoints.csv"
    with seed.open(encoding="utf-8", newline="") as file:
        datapoints = list(csv.DictReader(file))
    ours = {_PACKAGE, _REPORT, _PARAMETERS, _INDICATORS}
    ours |= {_table_file(row["table_code"]) for row in datapoints}
    modules = sorted({folder / _module_folder(row["module"]) for row in datapoints})
    for module in modules:
        for path in (module, *module.rglob("*")):
            is_ours = path.is_dir() or path.relative_to(module).as_posix() in ours
            if path.is_symlink() or (path.exists() and not is_ours):
                raise WrongCall(f"saccr did not write {path}. Export into another folder.")
    return [module for module in modules if module.exists()]


def _entity(lei: str, level: str | None, run: dict[str, Any]) -> str:
    if level is None and "," in run["legal_entities"]:
        raise WrongCall(
            f"The run covers several legal entities: {run['legal_entities']}. "
            "Give --level consolidated, or --level individual if they report as one bank."
        )
    return f"rs:{lei}.{LEVELS[level or 'individual']}"


def _notes(cells: list[Cell], run: dict[str, Any], entity: str) -> list[str]:
    written = {cell["template"] for cell in cells if cell["datapoint"]}
    unserved = sorted({cell["template"] for cell in cells} - written)
    notes = [
        "This is not a complete filing. Merge these tables, and their lines of "
        "FilingIndicators.csv, into your own package for each module.",
        f"They are for {entity} at {run['reporting_date']}, in {run['reporting_currency']}.",
        f"The legal entities in them: {run['legal_entities']}.",
    ]
    if unserved:
        notes.append(
            f"Not written, as saccr knows no version of their module for this date: "
            f"{', '.join(unserved)}. --format cells has them."
        )
    return notes


def export_xbrl_csv(
    file: Path, folder: Path, lei: str, level: str | None = None, schema: str | None = None
) -> Written:
    if not is_lei(lei):
        raise WrongCall(
            f'--lei "{lei}" is no LEI. Expected 20 capitals and digits, with valid check digits.'
        )
    with open_run(file, schema) as connection:
        run = fileable_run(connection, file)
        cells = fetch_dicts(
            connection,
            "from saccr_filing_cells "
            "order by module, table_code, filed_sheet, row_position, column_code",
        )
        facts = [cell for cell in cells if cell["datapoint"]]
        missing = shortfalls(connection, run, {fact["template"] for fact in facts})
    if not facts:
        raise WrongCall(
            f"saccr knows no xBRL-CSV module for {run['regime']} at {run['reporting_date']}. "
            "--format cells lists the returns by table, row and column."
        )
    entity = _entity(lei, level, run)
    notes = _notes(cells, run, entity) + missing
    with scratch_in(folder) as scratch:
        for module, of_module in groupby(facts, itemgetter("module")):
            _write_module(scratch / _module_folder(module), list(of_module), run, entity)
        (scratch / _NOTES_FILE).write_text("\n".join(notes) + "\n", encoding="utf-8")
        files = [folder / new.relative_to(scratch) for new in scratch.rglob("*") if new.is_file()]
        for earlier in _earlier_export(folder):
            shutil.rmtree(earlier)
        for new in list(scratch.iterdir()):
            new.replace(folder / new.name)
    return Written(sorted(files), notes)
