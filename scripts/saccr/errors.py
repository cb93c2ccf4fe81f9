"""The failures that a caller is told about in plain words, each with its exit status."""

from collections.abc import Mapping, Sequence

Finding = Mapping[str, object]


class SaccrError(Exception):
    """The job could not be done, though the call and the book may be sound."""

    exit_status = 3


class WrongCall(SaccrError):
    """A setting, flag or path cannot be used."""

    exit_status = 2


class InputErrors(SaccrError):
    """The book has errors. `errors` holds the first rows of saccr_input_errors, of `count`."""

    exit_status = 1

    def __init__(self, message: str, errors: Sequence[Finding] = (), count: int = 0) -> None:
        super().__init__(message)
        self.errors = list(errors)
        self.count = count


class GuardFailed(SaccrError):
    """A test that must hold for any book did not, so the figures cannot be trusted."""
