"""The speed targets: what is run, what it is compared with, and the most it may take."""

from dataclasses import dataclass

from benchmark.book import SCALED_VARIANTS, BookSpec
from benchmark.runs import DBT, FIRST_DBT, PEER, SACCR, Run, Usage


@dataclass(frozen=True)
class Target:
    """A run whose wall time is held to a multiple of a baseline's, to seconds or to finishing,
    or whose peak memory or result file is held to a size."""

    run: Run
    baseline: Run | None = None
    most_ratio: float | None = None
    under_seconds: float | None = None
    less_memory: bool = False
    under_gigabytes: float | None = None
    file_under_gigabytes: float | None = None

    @property
    def goal(self) -> str:
        """The target in words."""
        if self.most_ratio is not None:
            return f"at most {self.most_ratio:g}" + (", less memory" if self.less_memory else "")
        if self.under_gigabytes is not None:
            return f"under {self.under_gigabytes:g} GB"
        if self.file_under_gigabytes is not None:
            return f"a file under {self.file_under_gigabytes:g} GB"
        return f"under {self.under_seconds:g} s" if self.under_seconds else "completes"

    def is_met(self, ours: Usage, baseline: Usage | None) -> bool:
        """Judge the medians of runs that finished."""
        if self.under_gigabytes is not None:
            return ours.gigabytes < self.under_gigabytes
        if self.file_under_gigabytes is not None:
            return ours.file_gigabytes < self.file_under_gigabytes
        if baseline is None or self.most_ratio is None:
            return self.under_seconds is None or ours.wall < self.under_seconds
        is_lean = not self.less_memory or ours.gigabytes < baseline.gigabytes
        return is_lean and ours.wall <= self.most_ratio * baseline.wall


def targets(unit: int = 1_000_000) -> dict[str, Target]:
    """Every target by name, on books of 1, 10 and 50 times `unit` trades."""
    small, large = BookSpec(unit), BookSpec(10 * unit)
    scaling = {
        f"scale-{variant.replace('_', '-')}": Target(
            Run(SACCR, BookSpec(10 * unit, variant)), Run(SACCR, BookSpec(unit, variant)), 11
        )
        for variant in SCALED_VARIANTS
    }
    memory = {
        f"memory-{variant}": Target(Run(SACCR, BookSpec(10 * unit, variant)), under_gigabytes=4)
        for variant in ("errors", "unenforceable")
    }
    history = {
        name: Target(
            Run(engine, small, nth_in_history=250), Run(engine, small, nth_in_history=1), 1.2
        )
        for name, engine in (("history", SACCR), ("history-dbt", DBT))
    }
    return {
        "10m": Target(Run(SACCR, large), Run(PEER, large), 0.67, less_memory=True),
        "1m": Target(Run(SACCR, small), Run(PEER, small), 0.95),
        "dbt": Target(Run(DBT, large), Run(PEER, large), 1.1),
        "dbt-example": Target(Run(DBT, None), Run(FIRST_DBT, None), 0.75),
        "file": Target(Run(SACCR, large), file_under_gigabytes=0.7),
        "example": Target(Run(SACCR, None), under_seconds=1.5),
        "csv": Target(Run(SACCR, BookSpec(unit, file_type="csv")), Run(SACCR, small), 2),
        "caps": Target(Run(SACCR, BookSpec(unit, "caps")), under_gigabytes=2),
        **scaling,
        **memory,
        **history,
        "50m": Target(Run(SACCR, BookSpec(50 * unit), memory_limit="4GB")),
    }
