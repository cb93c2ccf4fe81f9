"""Plays dbt's compiled SQL straight on DuckDB, which spares each run dbt's start-up.

compiler.py has dbt make a plan, cache.py keeps it, and play.py runs it on engine.py's connection.
"""

from saccr.player.cache import load_plan
from saccr.player.engine import connect
from saccr.player.plan import INPUT_GATE, Plan, Step
from saccr.player.play import book_inputs, play, play_book

__all__ = [
    "INPUT_GATE",
    "Plan",
    "Step",
    "book_inputs",
    "connect",
    "load_plan",
    "play",
    "play_book",
]
