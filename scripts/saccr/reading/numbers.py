"""Numbers as people write them. Arrow surveys a column with the patterns that DuckDB then reads."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from saccr.common.sql import literal
from saccr.reading.faults import excerpt
from saccr.reading.formats import Evidence, OpenFormatError
from saccr.reading.options import setting_name
from saccr.reading.text import SPACE_CLASS, are_null_words, trimmed_sql

_MARKS = {"point": (".", ","), "comma": (",", ".")}
_MINUS = r"\-\x{2212}\x{2013}"
_PAD = f"{SPACE_CLASS}*"
# These read the same under either mark.
_SCIENTIFIC = rf"(?i)^{_PAD}[+-]?(?:(?:\d+[.,]?\d*|[.,]\d+)e[+-]?\d+|nan|inf|infinity){_PAD}$"


def _written(choice: str) -> str:
    mark, thousands = _MARKS[choice]
    groups = (f"[{thousands}]", r"[ \x{a0}\x{202f}\x{2009}]", r"['\x{2019}]")
    grouped = "|".join(rf"[1-9]\d{{0,2}}(?:{group}\d{{3}})+" for group in groups)
    lakhs = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if choice == "point" else ""
    amount = rf"(?:(?:\d+|{grouped}{lakhs})(?:[{mark}]\d*)?|[{mark}]\d+)"
    share = f"{amount}(?:{_PAD}%)?"
    signed = (
        rf"(?:[+{_MINUS}]{_PAD})?{share}|{share}{_PAD}[{_MINUS}]"
        rf"|\({_PAD}{share}{_PAD}\)|\({amount}\)%"
    )
    return f"^{_PAD}(?:{signed}){_PAD}$"


_WRITTEN = {choice: _written(choice) for choice in _MARKS}


@dataclass
class NumberSurvey:
    is_plain: bool = True
    has_null_words: bool = False
    evidence: Evidence = field(default_factory=Evidence)

    def add(self, texts: pa.Array) -> None:
        is_plain = _is_plain(texts)
        if not is_plain and pc.any(is_null := are_null_words(texts, "number")).as_py():
            self.has_null_words = True
            texts = texts.filter(pc.invert(is_null))
            is_plain = _is_plain(texts)
        if is_plain:
            # Compiling the full patterns would cost more than all the rest of a small clean file.
            if "point" not in self.evidence.proofs:
                pointed = texts.filter(pc.match_substring_regex(texts, r"^[^eE]*\.[^eE]*$"))
                comma = pc.match_substring_regex(pointed, r"^[+-]?[1-9]\d{0,2}\.\d{3}$")
                self._note(pointed, pc.is_valid(pointed), comma)
            return
        self.is_plain = False
        marked = texts.filter(pc.match_substring_regex(texts, "[.,]"))
        self._note(marked, *(pc.match_substring_regex(marked, p) for p in _WRITTEN.values()))

    def _note(self, texts: pa.Array, point: pa.Array, comma: pa.Array) -> None:
        for choice, fits, other in (("point", point, comma), ("comma", comma, point)):
            if proofs := texts.filter(pc.and_not(fits, other)):
                self.evidence.proofs.setdefault(choice, proofs[0].as_py())
        # 1,234 is kept before 1.234, since a point may be presumed and a comma never is.
        both = texts.filter(pc.and_(point, comma))
        if with_comma := both.filter(pc.match_substring(both, ",")):
            if "," not in (self.evidence.ambiguous or ""):
                self.evidence.ambiguous = with_comma[0].as_py()
        elif both and self.evidence.ambiguous is None:
            self.evidence.ambiguous = both[0].as_py()

    def settle(
        self, given: str | None, in_file: Evidence, separator: str | None, is_hinted: bool
    ) -> str:
        """1.234 alone is a plain decimal, unless semicolons or another file hint at commas."""
        ambiguous = self.evidence.ambiguous or ""
        presumed = None if is_hinted or separator == ";" or "," in ambiguous else "point"
        # The setting may be meant for another file, and must not make 1275 of a rate of 1.275.
        is_in_doubt = "." in ambiguous and not in_file.proofs
        if given == "comma" and is_in_doubt and presumed and separator == ",":
            raise OpenFormatError(
                f"holds {excerpt(ambiguous)} in a file that seems to have decimal points, which "
                f"contradicts {setting_name('decimal_mark')}. Add a zero if the point is decimal, "
                "or remove the point if it marks thousands.",
                ambiguous,
                "decimal_mark",
            )
        return self.evidence.settle("decimal_mark", given, in_file, presumed)


def survey_numbers(chunks: Iterable[pa.Array]) -> NumberSurvey:
    survey = NumberSurvey()
    for chunk in chunks:
        survey.add(chunk)
    return survey


def _is_plain(texts: pa.Array) -> bool:
    try:
        numbers = texts.cast(pa.float64())
    except pa.ArrowInvalid:
        return False
    # Arrow knows spellings of NaN that DuckDB does not.
    return not pc.any(pc.is_nan(numbers)).as_py()


def number_sql(text: str, choice: str) -> str:
    mark = _MARKS[choice][0]
    digits = f"replace(regexp_replace({text}, '[^0-9{mark}]', '', 'g'), ',', '.')"
    sign = f"if(regexp_matches({text}, '[({_MINUS}]'), '-', '')"
    # An exponent, not a division, so that 1.1% is the very double that 0.011 is.
    scale = f"if(contains({text}, '%'), 'e-2', '')"
    return (
        f"try_cast(case when regexp_matches({text}, {literal(_WRITTEN[choice])}) "
        f"then {sign} || {digits} || {scale} "
        f"when regexp_matches({text}, {literal(_SCIENTIFIC)}) "
        f"then replace({trimmed_sql(text)}, ',', '.') end as double)"
    )
