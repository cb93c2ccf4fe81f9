"""Runs steps side by side, each as soon as its parents are done."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from saccr.player.plan import Step


def run_in_order(
    steps: Sequence[Step], run: Callable[[Step], None], interrupt: Callable[[], None], lanes: int
) -> None:
    """Of the steps that are ready, the earliest starts first. The first failure ends the rest."""
    unfinished = {step.name for step in steps}
    waiting = list(steps)
    running: dict[Future[None], Step] = {}
    with ThreadPoolExecutor(lanes) as pool:
        try:
            while unfinished:
                ready = [step for step in waiting if unfinished.isdisjoint(step.parents)]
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
