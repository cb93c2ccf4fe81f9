"""The change that dealing or amending would make, from the counterparties touched alone."""

from saccr.what_if.change import Change, run_what_if, what_if
from saccr.what_if.edits import Edit

__all__ = ["Change", "Edit", "run_what_if", "what_if"]
