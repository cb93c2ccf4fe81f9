"""Refuses a file whose titles say that its figures are in another unit, or for another day."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from saccr.reading.closing import Closing
from saccr.reading.dates import MONTH, MONTH_NAMES, dates_in, months_in
from saccr.reading.faults import UnreadableError, excerpt
from saccr.reading.file_names import table_named
from saccr.reading.options import ReadOptions, setting_name

_IN_ANY_CASE = (
    "gbp usd eur jpy chf cad aud nzd sek nok dkk pln czk huf cny hkd sgd inr zar brl mxn krw ccy "
    "euros? sterling pounds? dollars? yen francs? rupees? yuan renminbi rand pesos? zlotys? "
    "kron[ae]r? kronor"
)
# The rest of ISO 4217. In small letters, several are words.
_IN_CAPITALS = (
    "AED AFN ALL AMD ANG AOA ARS AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BSD BTN BWP BYN BZD "
    "CDF CLF CLP CNH COP CRC CUP CVE DJF DOP DZD EGP ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ GYD "
    "HNL HRK HTG IDR ILS IQD IRR ISK JMD JOD KES KGS KHR KMF KPW KWD KYD KZT LAK LBP LKR LRD LSL "
    "LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MYR MZN NAD NGN NIO NPR OMR PAB PEN PGK PHP "
    "PKR PYG QAR RMB RON RSD RUB RWF SAR SBD SCR SDG SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS "
    "TMT TND TOP TRY TTD TWD TZS UAH UGX UYU UZS VES VND VUV WST XAF XCD XCG XDR XOF XPF YER ZMW "
    "ZWG"
)
_CURRENCY = (
    f"(?:[£$€¥₹]|(?<![a-z])(?:{'|'.join(_IN_ANY_CASE.split())}"
    f"|(?-i:{'|'.join(_IN_CAPITALS.split())})(?-i:(?![A-Z]))))"
)
_SCALE = (
    r"(?:k|m|mm|mn|mln|mio|mil|mill|mrd|bn|bln|bil|tsd|ths|thsd|thou|thous|thousand|million"
    r"|billion|lakh|crore)"
)
# No digit stands before a unit: "over £5m" and "10'000" are amounts.
_UNIT = re.compile(
    rf"""
    {_CURRENCY}[ ]?[('\u2018\u2019`]?(?:{_SCALE}|000)s?\b(?![&/-]\w)
    | (?<![\d\w])(?<!\d[ ,.])(?:['\u2018\u2019`]000|000['\u2019]?s\b|[(]000[)]|^000$)
    | (?<!\d)(?<!\d[ ])\b(?:
        thousands|millions|billions|lakhs|crores|tausend|millionen|milliers|milliards
        | (?:k|m|t|mn|mio[.]?[ ]?|tsd[.]?[ ]?)(?:eur|usd|gbp|chf)
        | (?:in|en|(?:units?|scale|multiplier):?)[ ]+(?:{_SCALE}|000
            |1[,.' ]?000s?|pence|cents|per[ ]?cent|percentages?|basis[ ]points|bps?)(?![&/-]\w)
        | (?:amounts?|figures|values?|numbers)[ ]?[:=]?[ ]{_SCALE}(?![&/-]\w)
        | x[ ]?1[,.' ]?000
    )\b
    | (?<![\w.,])(?<!\d[ ]){_SCALE}[.]?[ ]?{_CURRENCY}(?![a-z])
    | \bin[ ]%|[(](?:%|bps?|{_SCALE})[)]|^(?:%|bps?|{_SCALE})$
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LABEL_END = r"(?:[\W_]*(?:date|time|on|at|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*))*[\W_]*$"
_AS_AT = re.compile(
    r"(?<!previous )(?<!prior )\b(?:as[ _]?(?:at|of)|cob|eod|reporting|valuation|business|position"
    r"|snapshot|(?<!market )(?<!static )data)" + _LABEL_END,
    re.IGNORECASE,
)
_PRODUCED = re.compile(
    r"\b(?:run|generated|printed|created|extract(?:ed)?|export(?:ed)?|produced|prepared|saved"
    rf"|downloaded|refreshed|timestamp)(?: (?:by|from) \S+(?: \S+)?)?{_LABEL_END}",
    re.IGNORECASE,
)
# Q2 2026/27 is of a financial year, whose quarters cannot be placed.
_QUARTER = re.compile(
    r"\b(?:Q(?P<a>[1-4])[ /'-]?(?P<y>20\d\d)|(?P<b>[1-4])Q[ ']?(?P<z>(?:20)?\d\d)"
    r"|(?<!FY )(?P<x>20\d\d)[ -]?Q(?P<c>[1-4]))\b(?![/-]\d)",
    re.IGNORECASE,
)
# With a capital, since "may" and "march" are words too.
_DAY_AND_MONTH = re.compile(
    rf"(?<![\w.,/-])(?P<a>\d\d?)(?:st|nd|rd|th)?[ -](?=[A-Z])(?P<m>(?i:{MONTH}))\b"
    rf"|\b(?=[A-Z])(?P<n>(?i:{MONTH})) (?P<b>\d\d?)(?:st|nd|rd|th)\b"
)


class SheetDatedError(UnreadableError):
    """A sheet's name gives another day, which a mapping may say is of no account."""


class UnitStatedError(UnreadableError):
    """A line states a unit, which only a mapping's scale can answer."""


def unit_stated(row: Sequence[str], line: int) -> UnreadableError | None:
    # A label and its value may stand in two cells.
    for cell in (*row, " ".join(row)):
        if _UNIT.search(" ".join(cell.split())):
            return UnitStatedError(
                f'states a unit: "{excerpt(cell)}". Figures are read as they stand. Write amounts '
                "in whole units and rates as 0.005 or 0.5%, then delete the line. Or give each "
                "column its scale in a mapping file.",
                line,
                cell,
            )
    return None


def stated_problems(
    titles: Sequence[Sequence[str]], closing: Sequence[Closing], options: ReadOptions
) -> list[UnreadableError]:
    units = [error for line, row in enumerate(titles, 1) if (error := unit_stated(row, line))]
    day = options.reporting_day
    if day is None:
        return units
    # A trailer may give the day of the job, which cannot be before the reporting date.
    earlier = [
        (last.line, found[0])
        for last in closing
        if not any(figure.column for figure in last.figures)
        for found, days in dates_in(last.text, options.date_order)
        if max(days) < day and found[0] not in (figure.text for figure in last.figures)
    ]
    return units + [
        UnreadableError(
            f"is dated {written}, but the reporting date is {day}. Put that day's file in its "
            f"place, or correct {setting_name('reporting_date')} or the line.",
            line,
            written,
        )
        for line, written in [*_other_days(titles, day, options.date_order), *earlier]
    ]


def sheet_problems(sheet: str, options: ReadOptions) -> list[UnreadableError]:
    """A sheet's name is a title too."""
    name, day = sheet.replace("_", " "), options.reporting_day
    problems: list[UnreadableError] = []
    if unit_stated([name], 0):
        problems.append(
            UnitStatedError(
                "states a unit in its name. Figures are read as they stand. Write them in whole "
                "units and rename the sheet, or give each column its scale in a mapping file.",
                value=sheet,
            )
        )
    # The date in a table's own name has been checked, by stricter rules.
    if day and not table_named(sheet):
        problems += [
            SheetDatedError(
                f"is dated {written}, but the reporting date is {day}. Put that day's file in its "
                f"place, or correct {setting_name('reporting_date')} or the sheet's name.",
                value=written,
            )
            for _, written in _other_days([[name]], day, options.date_order)
        ]
    return problems


def _periods(text: str, day: date, order: str | None) -> Iterator[tuple[re.Match[str], int, bool]]:
    """Each day or period in a line, with its place and whether it can vouch for the file.

    The place is -1 before the reporting date, 0 at it and 1 after it.
    """

    def without(found: re.Match[str]) -> str:
        return text[: found.start()] + "?" * len(found[0]) + text[found.end() :]

    dated = dates_in(text, order)
    for found, days in dated:
        yield found, 0 if day in days else _sign((max(days) - day).days), True
        text = without(found)
    for found, month in months_in(text):
        yield found, _sign((month - day.replace(day=1)).days), not dated
        text = without(found)
    for found in _QUARTER.finditer(text):
        year = 2000 + int(found["x"] or found["y"] or found["z"]) % 100
        quarter = int(found["a"] or found["b"] or found["c"])
        yield found, _sign(4 * (year - day.year) + quarter - (day.month + 2) // 3), False
    for found in _DAY_AND_MONTH.finditer(text):
        is_the_month = MONTH_NAMES[day.month - 1].startswith((found["m"] or found["n"]).lower())
        # With no year, any other day may be a later one.
        yield found, int(not (is_the_month and int(found["a"] or found["b"]) == day.day)), False


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)


def _other_days(
    titles: Sequence[Sequence[str]], day: date, order: str | None
) -> Iterator[tuple[int, str]]:
    """A file may be produced after its day, and may name other days beside its own."""
    unlabelled, names_the_day = [], False
    for line, row in enumerate(titles, 1):
        text = " ".join(" ".join(row).split())
        for found, position, is_exact in _periods(text, day, order):
            label = text[max(found.start() - 60, 0) : found.start()]
            if _PRODUCED.search(label):
                if position < 0:
                    yield line, found[0]
            elif position == 0:
                names_the_day = names_the_day or is_exact
            elif _AS_AT.search(label):
                yield line, found[0]
            else:
                unlabelled.append((line, found[0]))
    if not names_the_day:
        yield from unlabelled
