"""Writes one netting set as live spreadsheet formulas, for a validator to redo its figures.

The formulas restate the models' arithmetic on purpose. No figure of a run comes from them.
"""

from saccr.set_workbook.assembly import SetWorkbook, write_set_workbook

__all__ = ["SetWorkbook", "write_set_workbook"]
