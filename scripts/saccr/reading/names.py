"""Matches the names and words that people type to the declared ones."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

# Control characters, every kind of space, and the invisible marks that pasted text carries.
SPACES = "".join(
    map(chr, [*range(1, 0x21), 0x85, 0xA0, *range(0x2000, 0x2010), 0x202F, 0x3000, 0xFEFF])
)

_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_BETWEEN_WORDS = re.compile(r"(?<=[a-z])[ _./-]+(?=[a-z])")


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """`Trade ID`, `tradeId` and `trade_id` share one key."""
    return _NOT_ALPHANUMERIC.sub("", unicodedata.normalize("NFKC", name).casefold())


def word_key(word: str) -> str:
    """Like name_key, but signs count: `A-` is not `A`, nor `-1` `1`."""
    return _BETWEEN_WORDS.sub("", unicodedata.normalize("NFKC", word).casefold())


def nearest(name: str, known: Iterable[str]) -> str:
    by_key = {name_key(candidate): candidate for candidate in known}
    return by_key[get_close_matches(name_key(name)[:100], by_key, n=1, cutoff=0)[0]]
