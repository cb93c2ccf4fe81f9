"""Runs steps side by side, each as soon as its parents are done."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from saccr.player.plan import Step


def _prerequisites(steps: Sequence[Step]) -> dict[str, set[str]]:
    """A step waits for all that is upstream of it and, as in dbt, for the tests of that."""
    tests = [step for step in steps if step.kind == "test"]
    upstream: dict[str, set[str]] = {}
    for step in steps:
        names = set(step.parents).union(*(upstream.get(parent, ()) for parent in step.parents))
        if step.kind != "test":
            names.update([test.name for test in tests if names.issuperset(test.parents)])
        upstream[step.name] = names
    return upstream


def run_in_order(
    steps: Sequence[Step], run: Callable[[Step], None], interrupt: Callable[[], None], lanes: int
) -> None:
    """Of the steps that are ready, the earliest starts first. The first failure ends the rest."""
    needs = _prerequisites(steps)
    unfinished = {step.name for step in steps}
    waiting = list(steps)
    running: dict[Future[None], Step] = {}
    with ThreadPoolExecutor(lanes) as pool:
        try:
            while unfinished:
                ready = [step for step in waiting if unfinished.isdisjoint(needs[step.name])]
                for step in ready[: lanes - len(running)]:
                    waiting.remove(step)
                    running[pool.submit(run, step)] = step
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    unfinished.remove(running.pop(future).name)
                    future.result()
        finally:
            # A step may be between two queries when the first interrupt comes.
            while wait(running, timeout=0.02).not_done:
                interrupt()
