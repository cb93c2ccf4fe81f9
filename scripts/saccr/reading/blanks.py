"""The words that programs write for a blank. macros/inputs/saccr_typed_select.sql has the same."""

import re

_DATABASES = r"(?i:null|[(<\[{]null[)>\]}])|\\N|<NA>"
# Python, R and pandas. An id or a name may really be None or NA.
_LANGUAGES = "None|NA|NaT"
# The last characters of the words that count in an id or a name.
LAST_BYTES = b"lL)>]}N"


def null_pattern(declared_type: str) -> str:
    """For Python, Arrow and DuckDB alike."""
    return (
        f"(?:{_DATABASES})" if declared_type in ("id", "text") else f"(?:{_DATABASES}|{_LANGUAGES})"
    )


def is_null_word(text: str, declared_type: str) -> bool:
    return re.fullmatch(null_pattern(declared_type), text) is not None
