"""What the player needs of dbt's manifest: the steps in order, each with its compiled SQL."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Literal, Self

from saccr.common.sql import identifier

INPUT_GATE = "saccr_input_gate"
STORED, PUBLISH = "saccr_stored", "saccr_publish"
"""The materializations of macros/publishing."""


@dataclass(frozen=True)
class Step:
    name: str
    kind: Literal["input", "seed", "model", "test"]
    materialization: str
    """For a test, its severity: `error` or `warn`."""
    schema: str
    parents: list[str]
    sql: str
    """A select; empty for an input, which the caller supplies. Names carry no catalog."""

    @property
    def relation(self) -> str:
        return self.beside("")

    @property
    def is_stored(self) -> bool:
        return self.materialization in (STORED, PUBLISH)

    def beside(self, ending: str) -> str:
        return f"{identifier(self.schema)}.{identifier(self.name + ending)}"


def lineage(steps: Mapping[str, Step], names: Iterable[str]) -> set[str]:
    """The named steps and all that they depend on."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting += steps[name].parents
    return found


@dataclass(frozen=True)
class Plan:
    version: str
    steps: dict[str, Step]
    """By name, in playing order."""

    def select(self, until: Iterable[str] = ()) -> list[Step]:
        """The steps that `until` needs (by default, a whole run), with their guard tests."""
        steps = self.steps
        needed = lineage(steps, list(until) or [n for n in steps if steps[n].kind != "test"])
        return [
            step
            for step in steps.values()
            if step.name in needed or (step.kind == "test" and needed.issuperset(step.parents))
        ]

    def to_json(self) -> str:
        return json.dumps(asdict(self), indent=1)

    @classmethod
    def from_json(cls, text: str) -> Self:
        saved = json.loads(text)
        return cls(saved["version"], {name: Step(**step) for name, step in saved["steps"].items()})
