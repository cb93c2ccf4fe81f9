"""Counterparty credit risk under SA-CCR. The rules are dbt models; this package runs them."""

from importlib import import_module
from typing import TYPE_CHECKING

from saccr.errors import GuardFailed, InputErrors, SaccrError, WrongCall

if TYPE_CHECKING:
    from saccr.results.opening import open_result
    from saccr.results.summary import Summary
    from saccr.running.run import run

__all__ = ["GuardFailed", "InputErrors", "SaccrError", "Summary", "WrongCall", "open_result", "run"]

# Imported on first use, so that `saccr --help` does not wait for DuckDB.
_MODULES = {"run": "running.run", "open_result": "results.opening", "Summary": "results.summary"}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'saccr' has no attribute {name!r}")
    return getattr(import_module(f"saccr.{_MODULES[name]}"), name)
