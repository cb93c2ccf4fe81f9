"""Ids and names: trimmed and with one spelling of each accent, but only if the column needs it."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from saccr.common.sql import literal
from saccr.reading.blanks import LAST_BYTES, null_pattern
from saccr.reading.names import SPACES

_SPACES = "".join(rf"\x{{{ord(space):x}}}" for space in SPACES)
SPACE_CLASS = rf"[\x00{_SPACES}]"
_EDGES = f"^{SPACE_CLASS}+|{SPACE_CLASS}+$"
_NO_BREAK = r"[\x{a0}\x{202f}]"
_MAY_END_A_NULL_WORD = np.isin(np.arange(256), list(LAST_BYTES))


def trimmed_sql(text: str) -> str:
    return f"nullif(regexp_replace({text}, '{_EDGES}', '', 'g'), '')"


def _padded_null(declared_type: str) -> str:
    return f"^{SPACE_CLASS}*{null_pattern(declared_type)}{SPACE_CLASS}*$"


def are_null_words(texts: pa.Array, declared_type: str) -> pa.Array:
    return pc.match_substring_regex(texts, _padded_null(declared_type))


def without_null_words_sql(text: str, declared_type: str) -> str:
    return f"if(regexp_matches({text}, {literal(_padded_null(declared_type))}), null, {text})"


def tidy_sql(text: str, chunks: Iterable[pa.Array]) -> str:
    has_empty = has_padding = has_variants = has_null_words = False
    for chunk in chunks:
        _, offset_buffer, data_buffer = chunk.buffers()
        offsets = np.frombuffer(offset_buffer, np.int32, len(chunk) + 1, 4 * chunk.offset)
        is_filled = offsets[1:] > offsets[:-1]
        filled = np.count_nonzero(is_filled)
        has_empty = has_empty or filled < len(chunk) - chunk.null_count
        if not filled:
            continue
        data = np.frombuffer(data_buffer, np.uint8)
        used = data[offsets[0] : offsets[-1]]
        if used.max() > ord("~"):
            chunk.validate(full=True)
            has_variants = has_variants or _has_variants(chunk)
            has_padding = has_padding or pc.any(pc.match_substring_regex(chunk, _EDGES)).as_py()
        elif used.min() <= ord(" ") and not has_padding:
            first, last = data[offsets[:-1][is_filled]], data[offsets[1:][is_filled] - 1]
            has_padding = min(first.min(), last.min()) <= ord(" ")
        if not has_null_words:
            # Few ids end as a null word does, so few need the pattern.
            may_be = is_filled & _MAY_END_A_NULL_WORD[data[offsets[1:] - 1]]
            if has_padding or may_be.any():
                suspects = chunk if has_padding else chunk.filter(may_be)
                has_null_words = pc.any(are_null_words(suspects, "id")).as_py()
    if has_null_words:
        text = without_null_words_sql(text, "id")
    if has_variants:
        text = f"nfc_normalize(regexp_replace({text}, '{_NO_BREAK}', ' ', 'g'))"
    if has_padding:
        return trimmed_sql(text)
    return f"nullif({text}, '')" if has_empty else text


def _has_variants(texts: pa.Array) -> bool:
    """No-break spaces, or letters that Unicode can write in two ways."""
    variants = rf"{_NO_BREAK}|\pM|[\x{{1100}}-\x{{11ff}}\x{{2126}}-\x{{212b}}\x{{f900}}-\x{{faff}}]"
    return bool(pc.any(pc.match_substring_regex(texts, variants)).as_py())
