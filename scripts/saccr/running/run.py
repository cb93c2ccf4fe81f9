"""What `saccr run` does, for notebooks and schedulers."""

import datetime
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from duckdb import DuckDBPyConnection

from saccr.common.machine_failures import plain_failures
from saccr.common.paths import expand_home
from saccr.errors import InputErrors, WrongCall
from saccr.player import Plan, Step, book_inputs, connect, load_plan, play
from saccr.player.engine import CATALOG
from saccr.player.history import history_steps
from saccr.results.export import write_csv
from saccr.results.summary import Summary, read_summary
from saccr.running.file_replacement import replacing, scratch_for
from saccr.running.long_history import has_long_history, move_run
from saccr.running.progress import Progress
from saccr.running.settings import Settings


def run(
    book: str | os.PathLike[str],
    *,
    date: datetime.date | str,
    out: str | os.PathLike[str],
    regime: str | None = None,
    currency: str | None = None,
    method: str | None = None,
    on_error: Literal["stop", "quarantine"] | None = None,
    strict: bool | None = None,
    reports: bool | None = None,
    cap_keeps_variation_margin: bool | None = None,
    date_order: Literal["day_first", "month_first"] | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    day_count: Literal["act_365_25", "act_365"] | None = None,
    fail_on: str | Sequence[str] | None = None,
    history: bool | None = None,
    legal_entities: str | Sequence[str] | None = None,
    mapping: str | os.PathLike[str] | None = None,
    cva: bool | None = None,
    cva_method: Literal["basic", "simplified"] | None = None,
    cva_opening_capital: float | None = None,
    cva_opening_capital_old_scope: float | None = None,
    leverage: bool | None = None,
    tier1: float | None = None,
    is_gsii: bool | None = None,
    total_assets: float | None = None,
    memory_limit: str | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> Summary:
    """Calculate the book in a folder, and replace the DuckDB file `out` with the results.

    The arguments are the flags of `saccr run`; None takes the default. Raises InputErrors,
    WrongCall or another SaccrError, and then leaves `out` as it was.
    """
    settings = Settings(
        reporting_date=date,
        regime=regime,
        reporting_currency=currency,
        method=method,
        on_error=on_error,
        strict=strict,
        reports=reports,
        cap_keeps_variation_margin=cap_keeps_variation_margin,
        date_order=date_order,
        decimal_mark=decimal_mark,
        encoding=encoding,
        day_count=day_count,
        fail_on=fail_on,
        history=history,
        legal_entities=legal_entities,
        mapping=None if mapping is None else os.fspath(mapping),
        cva=cva,
        cva_method=cva_method,
        cva_opening_capital=cva_opening_capital,
        cva_opening_capital_old_scope=cva_opening_capital_old_scope,
        leverage=leverage,
        tier1=tier1,
        is_gsii=is_gsii,
        total_assets=total_assets,
    )
    folder, file = expand_home(Path(book)), expand_home(Path(out))
    with plain_failures(), Progress(progress) as shown:
        return run_book(folder, settings, file, shown, memory_limit, threads)


def require_book(book: Path) -> None:
    if not book.exists():
        raise WrongCall(
            f"There is no book at {book}. `saccr init FOLDER` writes one to start from."
        )


@contextmanager
def saving_errors(connection: DuckDBPyConnection, file: Path | None) -> Iterator[None]:
    """Write saccr_input_errors to a CSV file after a play, whether or not the errors stopped it."""

    def save() -> None:
        if file is not None:
            write_csv(connection, "select * from saccr_input_errors order by all", file)

    try:
        yield
    except InputErrors:
        save()
        raise
    save()


def run_book(
    book: Path,
    settings: Settings,
    out: Path,
    progress: Progress,
    memory_limit: str | None = None,
    threads: int | None = None,
    errors_file: Path | None = None,
) -> Summary:
    require_book(book)
    target = out.resolve()

    def calculate(connection: DuckDBPyConnection, plan: Plan, steps: list[Step]) -> Summary:
        with book_inputs(plan, book, settings) as inputs, saving_errors(connection, errors_file):
            play(connection, steps, inputs, progress.step)
        return read_summary(connection, out)

    with scratch_for(target) as scratch:
        plan = load_plan(settings.switches(), on_compile=progress.compiling)
        steps = plan.select()
        if has_long_history(target):
            history = history_steps(steps)
            with connect(scratch / "run.duckdb", memory_limit, threads) as connection:
                summary = calculate(connection, plan, [s for s in steps if s not in history])
                move_run(connection, history, target, scratch)
        else:
            with (
                replacing(target, scratch) as new,
                connect(new, memory_limit, threads) as connection,
            ):
                summary = calculate(connection, plan, steps)
                # Closing would write the last blocks too, but would not tell us of a full disk.
                connection.execute(f"checkpoint {CATALOG}")
    return summary
