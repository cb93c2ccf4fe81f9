"""A small extract in a bank's own words, and its mapping."""

import textwrap

from reading.books import read_folder

HEADER = "Deal,ISDA,Class,Dir,MTM,Ccy,Nominal,Mat"
ROWS = ["1,N1,IRS,P,12.5,GBP,1000000,2031-03-31", "2,N1,IRS,R,-1.25,GBP,500000,2028-03-31"]
COLUMNS = {
    "trade_id": "Deal",
    "netting_set_id": "ISDA",
    "asset_class": "{from: Class, values: {IRS: interest_rate}}",
    "is_long": "{from: Dir, values: {P: long, R: short}}",
    "mtm_value": "MTM",
    "currency": "Ccy",
    "notional": "Nominal",
    "maturity_date": "Mat",
}
STATIC = {
    "netting_sets.csv": "netting_set_id,counterparty_reference,is_legally_enforceable\nN1,C1,y\n",
    "counterparties.csv": "counterparty_reference,entity_type,cqs\nC1,corporate,2\n",
}


def deals(*rows, header=HEADER, above=(), below=()):
    return "\n".join([*above, header, *(rows or ROWS), *below]) + "\n"


def mapping(keys="file: deals.csv", **columns):
    """Line 1 is the table, then come its keys, `columns:` and the columns in their order."""
    lines = [f"  {name}: {rule}" for name, rule in (COLUMNS | columns).items() if rule]
    return "trades:\n" + textwrap.indent("\n".join([keys, "columns:", *lines]), "  ") + "\n"


def save(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def read_mapped(folder, files, text, **options):
    """The mapping lies in the book's own folder."""
    save(folder, {**STATIC, **files, "mapping.yml": text})
    return read_folder(folder, mapping=str(folder / "mapping.yml"), **options)
