"""A run's settings: the dbt vars without their prefix. SQL validates them and fills defaults."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path
from uuid import uuid4

from saccr.common.sql import select_rows
from saccr.reading import ReadOptions

_TRUE = ("true", "t", "yes", "y", "1")


@dataclass(frozen=True)
class Settings:
    """None means not given. The order is that of the columns of saccr_settings."""

    reporting_date: date | str | None = None
    regime: str | None = None
    reporting_currency: str | None = None
    method: str | None = None
    on_error: str | None = None
    strict: bool | None = None
    reports: bool | None = None
    cap_keeps_variation_margin: bool | None = None
    date_order: str | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    day_count: str | None = None
    fail_on: str | Sequence[str] | None = None
    history: bool | None = None
    legal_entities: str | Sequence[str] | None = None
    mapping: str | Path | None = None
    cva: bool | None = None
    cva_method: str | None = None
    cva_opening_capital: float | str | None = None
    cva_opening_capital_old_scope: float | str | None = None
    leverage: bool | None = None
    tier1: float | str | None = None
    is_gsii: bool | None = None
    total_assets: float | str | None = None

    def switches(self) -> list[str]:
        """The settings that are on and add models to the project."""
        return self._flags("reports", "history") + self.measures()

    def measures(self) -> list[str]:
        """Those of the switches that ask for a measure: by a flag, or by giving an amount."""
        amounts = [name for name in ("tier1", "total_assets") if getattr(self, name) is not None]
        return self._flags("cva", "leverage") + amounts

    def _flags(self, *names: str) -> list[str]:
        return [name for name in names if str(getattr(self, name)).lower() in _TRUE]

    def read_options(self) -> ReadOptions:
        day, mapping = _as_text(self.reporting_date), _as_text(self.mapping)
        return ReadOptions(self.date_order, self.decimal_mark, self.encoding, day, mapping)

    def as_sql(self, book: Path, version: str) -> str:
        """The one row of saccr_settings."""
        run = {"run_id": uuid4(), "run_at": f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%S.%fZ}"}
        values = {"book": book, **vars(self), **run, "version": version}
        row = [_as_text(value) for value in values.values()]
        return select_rows(dict.fromkeys(values, "varchar"), [row])


def _as_text(value: object) -> str | None:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime):  # Schedulers and pandas hand out their dates as these.
        return value.date().isoformat()
    if isinstance(value, Sequence) and not isinstance(value, str):
        return ",".join(map(str, value))
    return None if value is None else str(value)
