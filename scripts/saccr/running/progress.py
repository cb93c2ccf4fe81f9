"""Tells the user, on standard error, what a long run is doing. A short run stays silent."""

import sys
import threading
import time
from typing import Self

from saccr.player import Step

_QUIET_SECONDS = 2.0
_TERMINAL_SECONDS = 0.2
_LOG_SECONDS = 10.0
_WIDTH = 79


class Progress:
    """On a terminal it rewrites one line; into a log it adds a line now and then."""

    def __init__(self, shown: bool = True) -> None:
        self._shown = shown
        self._doing = "reading the book"
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._report, daemon=True)

    def __enter__(self) -> Self:
        if self._shown:
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        if self._shown:
            self._thread.join()

    def compiling(self) -> None:
        self._doing = "compiling the models with dbt, for this run and later ones"

    def step(self, step: Step, number: int, count: int) -> None:
        self._doing = f"step {number} of {count}: {step.name}"

    def _report(self) -> None:
        started = time.monotonic()
        on_terminal = sys.stderr.isatty()
        pause = _QUIET_SECONDS
        while not self._done.wait(pause):
            line = f"{time.monotonic() - started:4.0f} s  {self._doing}"
            sys.stderr.write(f"\r{line:{_WIDTH}.{_WIDTH}}" if on_terminal else f"{line}\n")
            sys.stderr.flush()
            pause = _TERMINAL_SECONDS if on_terminal else _LOG_SECONDS
        if pause == _TERMINAL_SECONDS:
            sys.stderr.write(f"\r{'':{_WIDTH}}\r")
