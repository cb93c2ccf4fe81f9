"""What can be wrong with a book's files: the rows of saccr_book_faults."""

from dataclasses import dataclass

MISSING_TABLE = "CCR100"
UNREADABLE = "CCR101"
MISSING_COLUMN = "CCR102"
OPEN_FORMAT = "CCR103"
UNKNOWN_COLUMN = "CCR104"
UNKNOWN_TABLE = "CCR105"
CONTROL_TOTAL = "CCR107"
BAD_MAPPING = "CCR108"
UNKNOWN_CODE = "CCR109"

FAULT_COLUMNS = (
    "code",
    "table_name",
    "row_key",
    "field_name",
    "expected_value",
    "actual_value",
    "detail",
)


@dataclass(frozen=True)
class Fault:
    code: str
    detail: str
    table_name: str | None = None
    row_key: str | None = None
    field_name: str | None = None
    expected_value: str | None = None
    actual_value: str | None = None


class UnreadableError(Exception):
    """A file cannot be read whole. The message continues a sentence that starts with its name."""

    def __init__(self, problem: str, line: int | None = None, value: str | None = None) -> None:
        super().__init__(problem)
        self.line = line
        self.value = value

    def fault(self, table: str | None, origin: str) -> Fault:
        place = origin if self.line is None else f"{origin}, line {self.line},"
        return Fault(
            UNREADABLE,
            f"{place} {self}",
            table_name=table,
            row_key=None if self.line is None else str(self.line),
            actual_value=origin if self.value is None else excerpt(self.value),
        )


class RefusedError(Exception):
    """A table cannot be read, for reasons that are worded already."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(faults[0].detail)
        self.faults = faults


def excerpt(text: str, length: int = 120) -> str:
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:length]).strip()
    return shown + "..." * (len(text) > length)
