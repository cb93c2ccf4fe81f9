"""Runs saccr and the peer in turn on the same books, and prints medians and ratios."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from benchmark import report
from benchmark.runs import PROJECT, Bench, Run, RunError, Usage
from benchmark.targets import targets

WORK = PROJECT / "build" / "benchmark"


def collect(bench: Bench, runs: Sequence[Run], rounds: int) -> dict[Run, list[Usage]]:
    """Take the runs in turn, so that a busy spell falls on all alike. One that fails is dropped."""
    samples: dict[Run, list[Usage]] = {run: [] for run in runs}
    for round_number in range(rounds + 1):
        for run in list(samples):
            try:
                if round_number == 0:
                    bench.prepare(run)
                else:
                    samples[run].append(bench.measure(run))
                    print(f"{run}: {samples[run][-1].wall:.2f} s", file=sys.stderr)
            except RunError as error:
                print(error, file=sys.stderr)
                del samples[run]
    return samples


def parse_arguments() -> argparse.Namespace:
    """Read and check the command line."""
    names = ", ".join(targets())
    parser = argparse.ArgumentParser(prog="python -m benchmark", description=__doc__)
    add = parser.add_argument
    add("targets", nargs="*", help=f"any of {names} (default: all)")
    add("--runs", type=int, default=3, help="timed runs of each command (default: 3)")
    add("--unit", type=int, default=1_000_000, help="trades that stand for a million, for a trial")
    add("--books", type=Path, default=WORK / "books", help="where books are written, then reused")
    add("--peer", type=Path, default=WORK / "peer", help="the peer's venv; made if absent")
    add("--output", type=Path, default=WORK / "output", help="where logs and results go")
    args = parser.parse_args()
    if unknown := [name for name in args.targets if name not in targets()]:
        parser.error(f"no target named {', '.join(unknown)}; choose from {names}")
    if args.runs < 1 or args.unit < 1000:
        parser.error("--runs must be at least 1, and --unit at least 1000")
    return args


def main() -> int:
    """Exit 1 if a run failed. A missed target is a result, not a failure."""
    args = parse_arguments()
    known = targets(args.unit)
    chosen = {name: known[name] for name in args.targets or known}
    runs = [run for target in chosen.values() for run in (target.run, target.baseline) if run]
    bench = Bench(args.books.resolve(), args.peer.resolve(), args.output.resolve())
    samples = collect(bench, runs, args.runs)
    tables = report.runs_table(samples), report.targets_table(chosen, samples)
    print(report.hardware(), *tables, sep="\n\n")
    return 0 if all(run in samples for run in runs) else 1


if __name__ == "__main__":
    sys.exit(main())
