"""The rows of saccr_book_origins: the bank's own words for each mapped table and column."""

from collections.abc import Mapping, Sequence

from saccr.common.sql import select_rows
from saccr.reading.discovery import Location
from saccr.reading.mapping.header import shown_as
from saccr.reading.mapping.rules import BookMapping

_FILES_LISTED = 4


def origins_sql(mapping: BookMapping | None, parts: Mapping[str, Sequence[Location]]) -> str:
    rows: list[tuple[str, str | None, str]] = []
    for table, rule in mapping.tables.items() if mapping else ():
        if labels := [part.label for part in parts.get(table, ())]:
            files = labels if len(labels) <= _FILES_LISTED else (rule.files or rule.sheets)
            rows.append((table, None, " or ".join(files)))
            rows += [(table, name, shown_as(name, given)) for name, given in rule.columns.items()]
    return select_rows(dict.fromkeys(("table_name", "field_name", "label"), "varchar"), rows)
