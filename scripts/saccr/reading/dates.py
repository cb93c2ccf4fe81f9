"""Dates as people write them."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

from saccr.reading.formats import Evidence
from saccr.reading.names import SPACES
from saccr.reading.options import CHOICES

# Arrow and DuckDB cut off all but the group before a date is looked up: a day counts as written.
TIME_OF_DAY = (
    r"(?i)(\d)(?:T|,? +)(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)? ?(?:[AP]M)?"
    r" ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?\s*$"
)

MONTH_NAMES = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_MONTHS = {
    spelling: number
    for number, name in enumerate(MONTH_NAMES, 1)
    for spelling in (name, name[:3], name[:4])
}
MONTH = f"(?:{'|'.join(sorted(_MONTHS, key=len, reverse=True))})"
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
_IN_TEXT = re.compile(
    rf"""(?<!\d)(?:
        20\d\d([-/._])(?:\d\d?|{MONTH})\1\d\d? | 20\d{{6}}(?:\d{{6}})?
        | \d\d?([-/._])\d\d?\2(?:20\d\d) | \d\d([-/.])\d\d\3\d\d | \d\d?/\d\d?/\d\d
        | \d\d?(?:st|nd|rd|th)?[-/._ ]*{MONTH}[-/.,_ ]*(?:20)?\d\d(?!:)
        | (?<![a-z]){MONTH}[-/._ ]+\d\d?(?:st|nd|rd|th)?[-/.,_ ]+20\d\d
    )(?!\d)""",
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)
_MONTH_IN_TEXT = re.compile(rf"\b({MONTH})[- ](20\d\d)\b", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True)
class DateSurvey:
    """A column's different values. One that is unreadable has no date."""

    evidence: Evidence
    certain: dict[str, date | None]
    by_order: dict[str, dict[str, date | None]]

    def dates(self, order: str) -> dict[str, date | None]:
        return self.certain | {text: reading[order] for text, reading in self.by_order.items()}


def dates_in(text: str, order: str | None = None) -> list[tuple[re.Match[str], set[date]]]:
    """Each date in a title or a name, with the days that it could be."""
    dates = []
    for found in _IN_TEXT.finditer(text):
        written = found[0][:8] if found[0].isdigit() else found[0].replace("_", "-")
        survey = survey_dates([written])
        readings = {choice: survey.dates(choice)[written] for choice in CHOICES["date_order"]}
        given = readings.get(order or "")
        if days := {given} if given else {day for day in readings.values() if day}:
            dates.append((found, days))
    return dates


def months_in(text: str) -> list[tuple[re.Match[str], date]]:
    """Each month such as June 2026, with its first day."""
    months = _MONTH_IN_TEXT.finditer(text)
    return [(found, date(int(found[2]), _MONTHS[found[1].lower()], 1)) for found in months]


def survey_dates(texts: Collection[str]) -> DateSurvey:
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
    return DateSurvey(evidence, dates, readings)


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
