"""Settles a date or number format from a whole column, or else its file, never cell by cell."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from saccr.reading.faults import excerpt
from saccr.reading.options import CHOICES, setting_name

_DESCRIPTIONS = {
    "day_first": "the day first",
    "month_first": "the month first",
    "point": "a decimal point",
    "comma": "a decimal comma",
}


class OpenFormatError(Exception):
    """A column's values do not settle its format. The message follows the column's name."""

    def __init__(self, problem: str, value: str, setting: str) -> None:
        super().__init__(problem)
        self.value = value
        self.expected = " or ".join(CHOICES[setting])


@dataclass
class Evidence:
    """For each format, a value that reads in it alone; and a value that reads two ways."""

    proofs: dict[str, str] = field(default_factory=dict)
    ambiguous: str | None = None
    doubt: str | None = None

    def settle(
        self, setting: str, given: str | None, in_file: "Evidence", presumed: str | None = None
    ) -> str:
        first, second = CHOICES[setting]
        fix = f"{setting_name(setting)} to {first} or {second}"
        if self.ambiguous and not self.proofs and in_file.proofs:
            return in_file._settle_for(self.ambiguous, setting, given)
        if given and (given in self.proofs or not self.proofs):
            return given
        if len(self.proofs) > 1:
            raise OpenFormatError(
                f"mixes formats: {self._proof(first)}, and {self._proof(second)}. Write the column "
                f"in one format, or set {fix} to have the other values reported row by row.",
                self.proofs[second],
                setting,
            )
        proven = next(iter(self.proofs), None)
        if self.ambiguous is None:
            return proven or first
        if proven and given:
            raise OpenFormatError(
                f"contradicts {setting_name(setting)}, which is {given}: {self._proof(proven)}, so "
                f"{excerpt(self.ambiguous)} is in doubt. Correct the setting or the column.",
                self.proofs[proven],
                setting,
            )
        if settled := proven or presumed:
            return settled
        doubt = self.doubt or f"{_DESCRIPTIONS[first]} or {_DESCRIPTIONS[second]}"
        raise OpenFormatError(
            f"is ambiguous: {excerpt(self.ambiguous)} could have {doubt}, and no other value "
            f"settles it. Set {fix}.",
            self.ambiguous,
            setting,
        )

    def _settle_for(self, value: str, setting: str, given: str | None) -> str:
        """What a file's other columns say of a value that its own column leaves open."""
        if given in self.proofs or (given is None and len(self.proofs) == 1):
            return given or next(iter(self.proofs))
        proofs = ", and ".join(map(self._proof, self.proofs))
        problem = (
            f"holds {excerpt(value)}, which is in doubt: in another column {proofs}, which "
            f"contradicts {setting_name(setting)}. Correct the setting or the file."
            if given
            else f"is ambiguous: {excerpt(value)} reads two ways, and the other columns disagree: "
            f"{proofs}. Set {setting_name(setting)} to {' or '.join(CHOICES[setting])}."
        )
        raise OpenFormatError(problem, value, setting)

    def _proof(self, choice: str) -> str:
        return f"{excerpt(self.proofs[choice])} has {_DESCRIPTIONS[choice]}"


def pooled(columns: Iterable[Evidence]) -> Evidence:
    return Evidence({choice: text for column in columns for choice, text in column.proofs.items()})
