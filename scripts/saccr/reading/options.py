"""The settings that settle what a file leaves open."""

from dataclasses import dataclass
from datetime import date

from saccr.reading.faults import OPEN_FORMAT, UNREADABLE, Fault

CHOICES = {"date_order": ("day_first", "month_first"), "decimal_mark": ("point", "comma")}


@dataclass(frozen=True)
class ReadOptions:
    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    reporting_date: str | None = None
    """As given, so not always a date: the checks report a bad one."""
    mapping: str | None = None

    @property
    def reporting_day(self) -> date | None:
        try:
            return date.fromisoformat(self.reporting_date or "")
        except ValueError:
            return None

    def faults(self) -> list[Fault]:
        wrong = [
            (OPEN_FORMAT, name, " or ".join(choices))
            for name, choices in CHOICES.items()
            if getattr(self, name) not in (None, *choices)
        ]
        if self.encoding is not None and not _is_text_encoding(self.encoding):
            wrong.append((UNREADABLE, "encoding", "an encoding, such as cp1252"))
        return [
            Fault(
                code,
                f"Set {setting_name(name)} to {expected}.",
                table_name="settings",
                field_name=f"saccr_{name}",
                expected_value=expected,
                actual_value=str(getattr(self, name)),
            )
            for code, name, expected in wrong
        ]


def setting_name(name: str) -> str:
    """A setting as dbt and as the command line call it."""
    return f"saccr_{name} (--{name.replace('_', '-')})"


def _is_text_encoding(name: str) -> bool:
    try:
        "a".encode(name).decode(name, errors="replace")
    except (LookupError, ValueError):
        return False
    return True
