"""The settings that settle what a file leaves open."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
