"""Presents measurements as Markdown tables, with the hardware they came from."""

import os
import platform
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple
from importlib.metadata import version
from pathlib import Path
from statistics import median

from benchmark.runs import PEER_PACKAGES, Run, Usage
from benchmark.targets import Target

Samples = Mapping[Run, Sequence[Usage]]


def hardware() -> str:
    """The machine and the versions under test."""
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", cpuinfo.read_text()) if cpuinfo.exists() else None
    gigabytes = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {gigabytes:.0f} GB, "
        f"{platform.system()}; Python {platform.python_version()}, DuckDB {version('duckdb')}, "
        f"dbt-core {version('dbt-core')}; peer {', '.join(PEER_PACKAGES)}"
    )


def medians(usages: Sequence[Usage]) -> Usage:
    """The median of each measure."""
    return Usage(
        wall=median(usage.wall for usage in usages),
        cpu=median(usage.cpu for usage in usages),
        gigabytes=median(usage.gigabytes for usage in usages),
        file_gigabytes=median(usage.file_gigabytes for usage in usages),
    )


def runs_table(samples: Samples) -> str:
    """Each run's medians, and the spread of its wall time."""
    rows = []
    for run, usages in samples.items():
        middle, walls = medians(usages), [usage.wall for usage in usages]
        figures = [f"{figure:.2f}" for figure in astuple(middle)]
        rows.append([str(run), *figures, f"{min(walls):.2f} to {max(walls):.2f}", str(len(walls))])
    return _table(["Run", "Wall s", "CPU s", "Peak GB", "File GB", "Wall range s", "Runs"], rows)


def targets_table(chosen: Mapping[str, Target], samples: Samples) -> str:
    """Each target's ratios and verdict. A run that failed is absent from the samples."""
    rows = []
    for name, target in chosen.items():
        ratios, verdict = ["", ""], "FAILED"
        if all(run in samples for run in (target.run, target.baseline) if run):
            ours = medians(samples[target.run])
            other = medians(samples[target.baseline]) if target.baseline else None
            if other:
                ratios = [
                    f"{ours.wall / other.wall:.2f}",
                    f"{ours.gigabytes / other.gigabytes:.2f}",
                ]
            verdict = "met" if target.is_met(ours, other) else "missed"
        rows.append(
            [name, str(target.run), str(target.baseline or ""), *ratios, target.goal, verdict]
        )
    return _table(
        ["Target", "Run", "Against", "Time ratio", "Memory ratio", "Goal", "Result"], rows
    )


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, *rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)
