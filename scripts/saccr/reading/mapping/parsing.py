"""Reads a mapping file, and names the line of each mistake in it."""

import codecs
import hashlib
import math
import re
from datetime import date
from pathlib import Path, PureWindowsPath

from yaml import Node, ScalarNode

from saccr.common.paths import expand_home
from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.faults import BAD_MAPPING, Fault, excerpt
from saccr.reading.mapping import nodes
from saccr.reading.mapping.expressions import headings_in
from saccr.reading.mapping.nodes import MistakeError, line_of, noting
from saccr.reading.mapping.rules import BookMapping, ColumnRule, Place, Stated, TableRule
from saccr.reading.options import setting_name
from saccr.reading.words import word_reader

_TABLE_KEYS = ("file", "sheet", "blank", "columns", "ignore", "distinct", "check_name_date")
_SOURCES = ("from", "sql", "value")
_COLUMN_KEYS = (*_SOURCES, "values", "scale", "absolute")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:_\d{3})*(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)


def load_mapping(name: str) -> tuple[BookMapping | None, list[Fault]]:
    """The mapping, or else its faults."""
    path = expand_home(Path(name)).absolute()
    try:
        content = path.read_bytes()
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        detail = f"{path} cannot be opened ({reason}). Correct {setting_name('mapping')}."
        return None, [Fault(BAD_MAPPING, detail, "mapping", actual_value=name)]
    parser, tables = _Parser(path.name), {}
    with noting(parser.mistakes):
        tables = parser.tables(_decoded(content))
    if mistakes := sorted(parser.mistakes, key=lambda mistake: mistake.line):
        return None, [Place(path.name, each.line).fault(str(each)) for each in mistakes]
    return BookMapping(path, hashlib.sha256(content).hexdigest(), tables), []


def _decoded(content: bytes) -> str:
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise MistakeError(line, "is not UTF-8. Save the mapping as UTF-8.") from error


class _Parser:
    def __init__(self, file_name: str) -> None:
        self._file_name = file_name
        self.mistakes: list[MistakeError] = []

    def tables(self, source: str) -> dict[str, TableRule]:
        root = nodes.compose(source)
        if root is None:
            raise MistakeError(1, "maps no table. `saccr init --from FOLDER` drafts a mapping.")
        if unfinished := nodes.unfinished_lines(root):
            lines = source.splitlines()
            for line in unfinished:
                problem = f"is not finished: {excerpt(lines[line - 1].strip(), 300)}"
                self.mistakes.append(MistakeError(line, problem))
            return {}
        declared, rules = declared_tables(), {}
        given = nodes.entries(root, "the tables", self.mistakes, declared)
        for name, (line, node) in given.items():
            with noting(self.mistakes):
                rules[name] = self._table(declared[name], line, node)
        return rules

    def _table(self, table: Table, line: int, node: Node) -> TableRule:
        given = nodes.entries(node, f"the keys of {table.name}", self.mistakes, _TABLE_KEYS)
        columns = {}
        if "columns" in given:
            what = f"the columns of {table.name}"
            listed = nodes.entries(given["columns"][1], what, self.mistakes, table.columns)
            for name, (column_line, value) in listed.items():
                with noting(self.mistakes):
                    columns[name] = self._column(table.columns[name], column_line, value)

        def texts(key: str) -> tuple[str, ...]:
            is_blank = key == "blank"
            return nodes.texts(given[key][1], key, may_be_empty=is_blank) if key in given else ()

        def flag(key: str, default: bool) -> bool:
            return nodes.flag(given[key][1], key) if key in given else default

        for pattern in map(PureWindowsPath, texts("file")):
            if pattern.anchor or ".." in pattern.parts or not pattern.parts:
                raise MistakeError(given["file"][0], "names no file within the book. Move it in.")
        return TableRule(
            Place(self._file_name, given.get("file", given.get("sheet", (line, node)))[0]),
            tuple(PureWindowsPath(pattern).as_posix() for pattern in texts("file")),
            texts("sheet"),
            texts("blank"),
            texts("ignore"),
            flag("distinct", False),
            flag("check_name_date", True),
            columns,
        )

    def _column(self, column: Column, line: int, node: Node) -> ColumnRule:
        place, name = Place(self._file_name, line), column.name
        if isinstance(node, ScalarNode):
            given: dict[str, Node] = {"from": node}
        else:
            keys = nodes.entries(node, f"the keys of {name}", self.mistakes, _COLUMN_KEYS)
            given = {key: value for key, (_, value) in keys.items()}
        if sum(key in given for key in _SOURCES) != 1:
            raise MistakeError(line, f"must give {name} exactly one of from, value and sql.")
        if "value" in given:
            if len(given) > 1:
                raise MistakeError(line, f"gives {name} a constant, which takes no other key.")
            return ColumnRule(place, constant=_stated(column, given["value"]))
        if column.sql_type != "double" and given.keys() & {"scale", "absolute"}:
            raise MistakeError(line, f"gives scale or absolute to {name}, which is no number.")
        heading = nodes.text(given["from"], name) if "from" in given else None
        sql = nodes.text(given["sql"], "sql") if "sql" in given else None
        try:
            headings = (heading,) if heading else headings_in(sql or "")
        except ValueError as error:
            raise MistakeError(line_of(given["sql"]), f"has faulty sql: {error}.") from error
        return ColumnRule(
            place,
            heading,
            sql,
            headings=headings,
            values=self._values(column, given["values"]) if "values" in given else None,
            scale=_scale(given["scale"]) if "scale" in given else None,
            absolute="absolute" in given and nodes.flag(given["absolute"], "absolute"),
        )

    def _values(self, column: Column, node: Node) -> dict[str, Stated]:
        values = {}
        codes = nodes.entries(node, f"the values of {column.name}", self.mistakes)
        for code, (line, value) in codes.items():
            with noting(self.mistakes):
                if nodes.is_null(value) and not value.value:
                    problem = f'gives nothing for the code "{excerpt(code)}". A blank is null.'
                    raise MistakeError(line, problem)
                values[code] = _stated(column, value)
        if not codes:
            raise MistakeError(line_of(node), f"lists no code in the values of {column.name}.")
        return values


def _number(node: Node, what: str) -> float:
    text = nodes.text(node, what)
    if not (_NUMBER.fullmatch(text) and math.isfinite(float(text))):
        problem = f'gives "{excerpt(text)}" for {what}. Write a plain number, as 1000 or 0.01.'
        raise MistakeError(line_of(node), problem)
    return float(text)


def _scale(node: Node) -> float:
    if scale := _number(node, "scale"):
        return scale
    raise MistakeError(line_of(node), "gives a scale of 0, which would wipe out the column.")


def _stated(column: Column, node: Node) -> Stated:
    text = nodes.text(node, column.name, may_be_empty=True)
    if nodes.is_null(node) or not text:
        return None
    if column.sql_type == "double":
        return _number(node, column.name)
    wrong = f'gives "{excerpt(text)}" for {column.name}. Write'
    if column.type == "date":
        try:
            return date.fromisoformat(text)
        except ValueError as error:
            raise MistakeError(line_of(node), f"{wrong} a date, as 2027-12-31.") from error
    read = word_reader(column)(text)
    if column.type == "flag" and read is None and text.lower() not in column.option_words:
        words = ", ".join(("true", "false", *column.words))
        raise MistakeError(line_of(node), f"{wrong} one of {words}.")
    if column.allowed and read not in column.allowed:
        raise MistakeError(line_of(node), f"{wrong} one of {', '.join(column.allowed)}.")
    return text
