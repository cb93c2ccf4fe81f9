"""Dates as people write them."""

import re
from collections.abc import Collection
from datetime import date, timedelta

from saccr.reading.formats import Evidence
from saccr.reading.names import SPACES

# Arrow and DuckDB cut off all but the group before a date is looked up: a day counts as written.
TIME_OF_DAY = (
    r"(?i)(\d)(?:T|,? +)(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)? ?(?:[AP]M)?"
    r" ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?\s*$"
)

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    spelling: number
    for number, name in enumerate(_MONTH_NAMES.split(), 1)
    for spelling in (name, name[:3], name[:4])
}
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_CERTAIN = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})[-/. ](?P<month>\d\d?|[a-z]+)[-/. ](?P<day>\d\d?)",
        r"(?P<year>(?:19|20|21)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
        rf"{_DAY}[-/. ]*(?P<month>[a-z]+)[-/., ]*(?P<year>\d{{4}}|\d\d)",
        rf"(?P<month>[a-z]+)[-/. ]+{_DAY}[-/., ]+(?P<year>\d{{4}}|\d\d)",
    )
]
_EITHER_ORDER = re.compile(r"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)", re.ASCII)
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d*)?", re.ASCII)
_SERIAL_EPOCH = date(1899, 12, 30)
# 1 January 1990. A smaller number is more likely a count of days from 1970, or no date at all.
_FIRST_SERIAL = 32_874
# From '80 on, a short year could be a start in the last century or a maturity in this one.
_LAST_SHORT_YEAR = 79


def read_dates(texts: Collection[str], date_order: str | None) -> dict[str, date | None]:
    """The date of each of a column's different values; none where it is unreadable."""
    dates: dict[str, date | None] = {}
    numeric: dict[str, tuple[str, ...]] = {}
    for text in texts:
        tidy = text.strip(SPACES).replace("\xa0", " ").lower()
        if found := _EITHER_ORDER.fullmatch(tidy):
            numeric[text] = found.groups()
        else:
            dates[text] = _certain_date(tidy)
    readings = {
        text: {"day_first": _date(year, second, first), "month_first": _date(year, first, second)}
        for text, (first, second, year) in numeric.items()
    }
    evidence = Evidence()
    for text, reading in readings.items():
        valid = [order for order, day in reading.items() if day]
        if len(valid) == 1:
            evidence.proofs.setdefault(valid[0], text)
        elif len(set(reading.values())) > 1:
            evidence.ambiguous = evidence.ambiguous or text
    # 27/12/31 proves no order while the whole column could also have the year first.
    if numeric and all(len(p[0]) == len(p[2]) == 2 and _date(*p) for p in numeric.values()):
        evidence = Evidence(ambiguous=next(iter(numeric)), doubt="its year first or last")
    order = evidence.settle("date_order", date_order)
    return dates | {text: reading[order] for text, reading in readings.items()}


def _certain_date(text: str) -> date | None:
    for pattern in _CERTAIN:
        if found := pattern.fullmatch(text):
            return _date(found["year"], found["month"], found["day"])
    if (found := _SERIAL.fullmatch(text)) and int(found[1]) >= _FIRST_SERIAL:
        return _SERIAL_EPOCH + timedelta(int(found[1]))
    return None


def _date(year: str, month: str, day: str) -> date | None:
    if len(year) == 2 and int(year) > _LAST_SHORT_YEAR:
        return None
    try:
        full_year = f"20{year}" if len(year) == 2 else year
        return date(int(full_year), int(_MONTHS.get(month, month)), int(day))
    except ValueError:
        return None
