"""Words a draft mapping. Whatever would be a guess is marked, and a run refuses the mark."""

import re
from collections.abc import Iterator, Sequence

from saccr.reading.dates import dates_in
from saccr.reading.declarations import Column, Table, declared_tables
from saccr.reading.faults import excerpt
from saccr.reading.headings import Header
from saccr.reading.mapping.nodes import UNFINISHED
from saccr.reading.mapping.units import columns_under, states_unit
from saccr.reading.mapping.usual import usual_names
from saccr.reading.words import word_reader
from saccr.starting.choices import choices
from saccr.starting.survey import MOST_CODES, Extract

_INTRODUCTION = f"""\
# A draft by `saccr init --from`. Check every line, and replace each {UNFINISHED}.
# A column takes a heading, or one of these:
#   {{from: Heading, values: {{their code: our value}}}}
#   {{from: Heading, scale: 1000, absolute: true}}
#   {{value: GBP}}
#   {{sql: 'left("Heading", 3)'}}"""
_PLAIN = re.compile(r"[A-Za-z0-9][\w./()*-]*(?: [\w./()*-]+)*", re.ASCII)
# Words that YAML, or this draft, gives a meaning of their own.
_RESERVED = re.compile(rf"(?i)y|n|yes|no|on|off|true|false|null|{UNFINISHED}|[\d.e_-]+")
_NO_VALUE = ("-", "--", "n/a", "#n/a", "none", "nil", "?", ".")
_WITHOUT_A_FILE = {
    "netting_sets": (
        "If the file of trades names the sets, name it here too, and add `distinct: true`.",
        "If no trade is under a netting agreement, delete this table.",
    )
}
_FEW_VALUES = 12
# A number that may not pass this is a fraction, which a bank may well write as a percentage.
_LARGEST_FRACTION = 20


def draft(extracts: Sequence[Extract]) -> str:
    lines = [_INTRODUCTION]
    for table in declared_tables().values():
        if found := [extract for extract in extracts if extract.table is table]:
            lines += ["", f"{table.name}:", *(f"  {line}" for line in _table(table, found))]
        elif table.required:
            lines += ["", f"{table.name}:", f"  file: {UNFINISHED}  # No file looks like it."]
            lines += [f"  # {advice}" for advice in _WITHOUT_A_FILE.get(table.name, ())]
            lines += ["  columns:", *(f"    {line}" for line in _needed(table, set()))]
    if others := [extract for extract in extracts if extract.table is None]:
        advice = "Map each file below, or move it out of the book. Then delete this line."
        lines += ["", f"review: {UNFINISHED}  # {advice}"]
        lines += [_comment(_described(extract)) for extract in others]
    return "\n".join(lines) + "\n"


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text) and not _RESERVED.fullmatch(text):
        return text
    safe = (c if c.isprintable() and c not in '"\\' else f"\\U{ord(c):08x}" for c in text)
    return '"' + "".join(safe).replace("\\U00000022", '\\"').replace("\\U0000000a", "\\n") + '"'


def _comment(text: str) -> str:
    return f"# {excerpt(text, 600)}"


def _unfinished(key: str, advice: str) -> str:
    return f"{key}: {UNFINISHED}  {_comment(advice)}"


def _described(extract: Extract) -> str:
    about = extract.problem or f"has the headings {', '.join(extract.headings)}"
    return f"{extract.location.label} {about}"


def _pattern(name: str) -> str:
    """Tomorrow's file has another date in its name."""
    dates = [found for found, _ in dates_in(name)]
    before, after = (name[: dates[0].start()], name[dates[-1].end() :]) if dates else (name, None)
    if after is None:
        return name
    return "*".join(re.sub(r"[*?\[]", r"[\g<0>]", part) for part in (before, after))


def _table(table: Table, found: Sequence[Extract]) -> Iterator[str]:
    extract = max(found, key=lambda each: len(each.matches))
    sheet = extract.location.sheet
    if len(found) > 1:
        labels = ", ".join(each.location.label for each in found)
        yield _unfinished("file", f"One of these, or a [list] or pattern of its parts: {labels}")
    else:
        yield f"file: {_scalar(_pattern(extract.file_name))}"
    if sheet:
        yield f"sheet: {_scalar(_pattern(sheet))}"
    if extract.problem:
        yield _unfinished("review", f"{_described(extract)} Then delete this line.")
    alike = [each for each in found if each.headings == extract.headings]
    values = {
        heading: sorted({value for each in alike for value in each.values.get(heading, ())})
        for heading in extract.headings
    }
    sure = {name: headings[0] for name, headings in extract.matches.items() if len(headings) == 1}
    seen = {value for heading in sure.values() for value in values[heading]}
    if blanks := sorted(value for value in seen if value.lower() in _NO_VALUE):
        yield f"# blank: [{', '.join(map(_scalar, blanks))}]  # If these mean a blank."
    yield "columns:"
    yield from (f"  {line}" for line in _columns(table, extract, sure, values))
    if spare := [heading for heading in extract.headings if heading not in sure.values()]:
        advice = "Map each heading below that bears on a figure. Then delete this line."
        yield _unfinished("review", advice)
        for heading in spare:
            shown = values[heading] if len(values[heading]) <= _FEW_VALUES else values[heading][:3]
            more = ", ..." * (len(shown) < len(values[heading]))
            yield _comment(f"{heading}: {', '.join(shown)}{more}")


def _columns(
    table: Table, extract: Extract, sure: dict[str, str], values: dict[str, list[str]]
) -> Iterator[str]:
    read = [table.columns[name] for name in sure]
    titled = {name: unit for unit in extract.units for name in columns_under(unit, read)}
    for name, column in table.columns.items():
        if name in sure:
            yield from _column(column, sure[name], values[sure[name]], titled.get(name))
        elif name in extract.matches:
            yield _unfinished(name, f"Which of {', '.join(extract.matches[name])}?")
    asked = set(extract.matches)
    currencies = usual_names()["tables"].get(table.name, {}).get("currency_of", {})
    for amount, name in currencies.items():
        if amount in asked and name not in asked and sure.get(amount) != amount:
            asked.add(name)
            yield _unfinished(name, "The currency of the amounts: a heading, or {value: GBP}.")
    # A counterparty may stand in for the netting set, so its loss would stop no run.
    is_theirs = any(name != heading for name, heading in sure.items())
    is_unasked = "counterparty_reference" in asked and "netting_set_id" not in asked
    if table.name == "trades" and is_theirs and is_unasked:
        advice = "The heading of the netting agreement. Delete this line only if no trade nets."
        yield _unfinished("netting_set_id", advice)
    yield from _needed(table, asked)


def _needed(table: Table, given: set[str]) -> Iterator[str]:
    for name in Header(table, [], dict.fromkeys(given, 0)).missing:
        column = table.columns[name]
        instead = f" Or map {' or '.join(column.stand_ins)} instead." if column.stand_ins else ""
        yield _unfinished(name, _meaning(column) + instead)


def _meaning(column: Column) -> str:
    listed = f"One of {', '.join(choices(column))}. " if choices(column) else ""
    return listed + column.description.replace("`", "")


def _column(column: Column, heading: str, values: list[str], title: str | None) -> Iterator[str]:
    name, source = column.name, _scalar(heading)
    keys = []
    if choices(column) and len(values) > MOST_CODES:
        yield _unfinished(name, f"{heading} has too many values for a code. {_meaning(column)}")
        return
    if choices(column) and values:
        keys = [f"values:  {_comment(_meaning(column))}"]
        keys += [f"  {_scalar(code)}: {_certain(column, heading, code)}" for code in values]
    elif name in usual_names()["directions"] and heading != name:
        keys = [_unfinished("values", f"No code was met. List yours. {_meaning(column)}")]
    elif column.sql_type == "double":
        is_fraction = column.max is not None and column.max <= _LARGEST_FRACTION
        if unit := title or (heading if states_unit(heading) else None):
            advice = "1000 for thousands, 0.01 for percentages, or 1 if it stands as it is"
            keys = [_unfinished("scale", f'The file says "{unit}". For {name}: {advice}.')]
        elif is_fraction and heading != name:
            keys = [_unfinished("scale", f"For {name}: 0.01 if 2.5 means 2.5%, and else 1.")]
        if column.min == 0 and any(re.match(r"[-(]\s*\d", value) for value in values):
            advice = f"{heading} has negative values. True if another column gives the direction."
            keys.append(_unfinished("absolute", advice))
    if keys:
        yield from (f"{name}:", f"  from: {source}", *(f"  {key}" for key in keys))
    else:
        yield f"{name}: {source}"


def _certain(column: Column, heading: str, code: str) -> str:
    """What the reader would make of a code, unless it is a direction or too short to trust."""
    read = word_reader(column)(code)
    is_ours = heading == column.name
    unfinished = f"{UNFINISHED}  # {column.name}"
    if column.name in usual_names()["directions"] and not is_ours:
        return unfinished
    if isinstance(read, bool):
        return str(read).lower()
    is_plain = is_ours or len(code) > 2 or code.lower() == str(read).lower()
    return _scalar(str(read)) if is_plain and read in choices(column) else unfinished
