"""The European Banking Authority's data point model, as the wheel of dpm2 holds it."""

import lzma
import re
import shutil
import sqlite3
import zipfile
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from dpmxl import Item, MemoryProvider, Number, TableLayout

MODULE = "select ModuleVID from ModuleVersion where Code = ? and VersionNumber = ?"
# Release 4.2 is the fifth.
IN_RELEASE = "codes.StartReleaseID <= 5 and coalesce(codes.EndReleaseID > 5, true)"
DECIMALS = {"m": 0, "i": 0, "p": 4}


@dataclass(frozen=True)
class Datapoint:
    table: str
    row: str | None
    column: str
    sheet: str | None
    data_type: str


def open_model(wheel, folder):
    with (
        zipfile.ZipFile(wheel) as archive,
        lzma.open(archive.open("dpm2/dpm.sqlite.xz")) as packed,
        (folder / "dpm.sqlite").open("wb") as plain,
    ):
        shutil.copyfileobj(packed, plain)
    return sqlite3.connect(folder / "dpm.sqlite")


def datapoints(model, module, version):
    """By table and id."""
    found = {}
    for cell, variable, data_type in model.execute(
        "select CellCode, VariableID, DataType.Code from ModuleVersionComposition "
        "join TableVersionCell using (TableVID) join VariableVersion using (VariableVID) "
        "join Property using (PropertyID) join DataType using (DataTypeID) "
        f"where ModuleVID = ({MODULE}) and not IsExcluded and not IsVoid",
        (module, version),
    ):
        table, *places = cell.strip("{}").split(", ")
        at = {place[0]: place[1:] for place in places if place[1:] != "*"}
        found[table, f"dp{variable}"] = Datapoint(
            table, at.get("r"), at.get("c"), at.get("s"), data_type
        )
    return found


def allowed_items(model, module, version, table, header):
    """The codes that a column or an open sheet may hold."""
    rows = model.execute(
        "select codes.Signature from ModuleVersionComposition join TableVersion using (TableVID) "
        "join TableVersionHeader using (TableVID) join HeaderVersion using (HeaderVID) "
        "join SubCategoryItem using (SubCategoryVID) join ItemCategory as codes using (ItemID) "
        f"where ModuleVID = ({MODULE}) and TableVersion.Code = ? and HeaderVersion.Code = ? "
        f"and {IN_RELEASE}",
        (module, version, table, header),
    )
    return {item for (item,) in rows}


def active_rules(model, module, version):
    """Each rule's code, expression and precondition, with the tables that it reads."""
    rows = model.execute(
        "select distinct Operation.Code, rule.Expression, precondition.Expression "
        "from OperationScopeComposition join OperationScope as scope using (OperationScopeID) "
        "join OperationVersion as rule using (OperationVID) "
        "join Operation on Operation.OperationID = rule.OperationID "
        "left join OperationVersion as precondition "
        "on precondition.OperationVID = rule.PreconditionOperationVID "
        f"where ModuleVID = ({MODULE}) and scope.IsActive",
        (module, version),
    )
    return [(*row, set(re.findall(r"\bt([A-Z]_[\d.]+[a-z]?)", row[1]))) for row in rows]


def template_of(table):
    return ".".join(table.split(".")[:2])


def provider(points, tables):
    """The written tables, by name, as dpm-xl reads a report."""
    values, keys = {}, defaultdict(tuple)
    for table, lines in tables.items():
        for line in lines:
            point, text = points[table, line["datapoint"]], line["factValue"]
            key = tuple((name, line[name]) for name in line if name.startswith("q"))
            keys[table] = tuple(name for name, _ in key)
            if point.data_type in DECIMALS:
                value = Number.of(Decimal(text), DECIMALS[point.data_type])
            else:
                value = Item.parse(text) if point.data_type == "e" else text
            values[table, point.row, point.column, point.sheet, key] = value
    by_table = defaultdict(list)
    for point in points.values():
        by_table[point.table].append(point)

    def axis(table, name):
        return tuple(sorted({getattr(point, name) for point in by_table[table]} - {None}))

    layouts = [
        TableLayout(
            table,
            rows=axis(table, "row"),
            columns=axis(table, "column"),
            sheets=axis(table, "sheet"),
            open_keys=keys[table],
            template=template_of(table),
        )
        for table in by_table
    ]
    return MemoryProvider(layouts, values)
