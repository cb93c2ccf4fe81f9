"""Columns of few different values: currencies, ratings, choices and flags."""

import re
import unicodedata
from collections.abc import Callable

from saccr.reading.declarations import Column
from saccr.reading.names import word_key

# Excel writes a flag in the language that it runs in.
TRUE_WORDS = ("true", "t", "yes", "y", "1", "wahr", "vrai")
FALSE_WORDS = ("false", "f", "no", "n", "0", "falsch", "faux")

_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")
# GBp is pence, and must reach the checks as it is.
_MINOR_UNIT = re.compile("[A-Z]{2}[a-z]")
_DASHES = str.maketrans("\u2010\u2011\u2013\u2212", "----")


def word_reader(column: Column) -> Callable[[str], str | bool | None]:
    """Reads a trimmed, non-blank value. Only a flag can be unreadable, and is then none."""
    if column.type == "flag":
        flags = dict.fromkeys(TRUE_WORDS, True) | dict.fromkeys(FALSE_WORDS, False) | column.words
        return lambda text: flags.get(word_key(_code(text)))
    if column.type == "choice":
        choices = {
            word_key(spelling): choice
            for choice, spellings in column.allowed.items()
            for spelling in (choice, *spellings)
        }
        return lambda text: choices.get(word_key(text), text)
    if column.type == "currency":
        return lambda text: text if _MINOR_UNIT.fullmatch(text) else _code(text)
    return _code


def _code(text: str) -> str:
    code = unicodedata.normalize("NFKC", text).upper().translate(_DASHES)
    return whole[1] if (whole := _WHOLE_NUMBER.fullmatch(code)) else code
