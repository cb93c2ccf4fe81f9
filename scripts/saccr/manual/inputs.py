"""Writes the column reference: python -m saccr.manual.inputs > docs/inputs.md"""

import sys

from saccr.reading.declarations import Column, Table, declared_tables

_INTRODUCTION = """\
<!-- Generated from models/01_inputs by: python -m saccr.manual.inputs > docs/inputs.md -->

# Input tables

A book is a set of these tables, as [files](files.md) or as [models of your own dbt project](host-project.md).
[Your own book](own-book.md#which-tables-you-need) says which you need.
**Bold** columns are required in every row. Any other may be blank or absent, and then takes its default.
Rates and probabilities are fractions: 0.025 is 2.5%.

| Type | Holds |
|---|---|
| id | Text, matched exactly, with its case. `007` stays `007` |
| text | A name |
| number, integer | A finite number, within the range shown |
| date | A day, such as `2027-12-31` |
| flag | `true` or `false` |
| currency | A code of three letters |
| rating | A credit quality step from 1 to 6, or an agency rating such as `AA-` or `Baa2` |
| choice | One of the values shown. Those in brackets are other spellings |
"""  # noqa: E501


def reference() -> str:
    return "\n".join([_INTRODUCTION, *map(_section, declared_tables().values())])


def _section(table: Table) -> str:
    need = "Every book needs this table." if table.required else "Optional."
    rows = "".join(map(_row, table.columns.values()))
    return (
        f"## {table.name}\n\n{table.description} {need}\n\n"
        f"| Column | Type | Default | Meaning |\n|---|---|---|---|\n{rows}"
    )


def _row(column: Column) -> str:
    name = f"**{column.name}**" if column.required else column.name
    default = "" if column.default is None else f"`{str(column.default).lower()}`"
    meaning = " ".join(column.description.split()).replace("|", r"\|")
    return f"| {name} | {_type(column)} | {default} | {meaning} |\n"


def _type(column: Column) -> str:
    details = [
        f"`{choice}`" + (f" ({', '.join(spellings)})" if spellings else "")
        for choice, spellings in column.allowed.items()
    ]
    bounds = (("from", column.min), ("up to" if column.min is None else "to", column.max))
    if span := " ".join(f"{word} {bound:g}" for word, bound in bounds if bound is not None):
        details.append(span)
    for lead, words in (("also", column.words), ("for an option also", column.option_words)):
        if words:
            details.append(f"{lead} {'/'.join(words)}")
    return f"{column.type}: {', '.join(details)}" if details else column.type


if __name__ == "__main__":
    sys.stdout.buffer.write(reference().encode())
