"""Writes the published relations as Parquet or CSV files."""

import tempfile
from pathlib import Path

from duckdb import DuckDBPyConnection

from saccr.common.project import PROJECT_DIR
from saccr.common.sql import identifier, literal
from saccr.errors import WrongCall
from saccr.results.opening import open_run, published_relations

FORMATS = ("parquet", "csv")

_FORMULA = r"^(\s*[=+\-@]|[\t\r])"
_NUMBER = r"[+-]?[0-9]+(\.[0-9]+)?"


def _inert(column: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    return (
        f"case when regexp_matches({column}, '{_FORMULA}') "
        f"and not regexp_full_match({column}, '{_NUMBER}') "
        f"then '''' || {column} else {column} end as {column}"
    )


def write_csv(connection: DuckDBPyConnection, query: str, file: Path) -> None:
    described = connection.execute(f"describe {query}").fetchall()
    columns = ", ".join(
        _inert(identifier(name)) if kind == "VARCHAR" else identifier(name)
        for name, kind, *_ in described
    )
    destination = literal(str(file.absolute()))
    connection.execute(f"copy (select {columns} from ({query})) to {destination} (format csv)")


def export(file: Path, folder: Path, file_format: str, schema: str | None = None) -> list[Path]:
    """One file per published relation. None is moved into the folder until all are written."""
    with open_run(file, schema) as connection:
        if folder.exists() and not folder.is_dir():
            raise WrongCall(f"{folder} is a file. Name a folder to export into.")
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".saccr-export-", dir=folder) as scratch:
            for relation in published_relations(connection):
                query = f"select * from main.{identifier(relation)}"
                new = Path(scratch, f"{relation.replace('/', '_')}.{file_format}").absolute()
                if file_format == "csv":
                    write_csv(connection, query, new)
                else:
                    connection.execute(f"copy ({query}) to {literal(str(new))} (format parquet)")
            # An earlier run's returns must not be left beside this run's totals.
            for model in (PROJECT_DIR / "models").rglob("saccr_*.sql"):
                (folder / f"{model.stem}.{file_format}").unlink(missing_ok=True)
            return [new.replace(folder / new.name) for new in sorted(Path(scratch).iterdir())]
