"""What the player needs of dbt's manifest: the steps in order, each with its compiled SQL."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from typing import Literal, Self

from saccr.common.sql import identifier

INPUT_GATE = "saccr_input_gate"
PUBLISHED_SCHEMA = "main"
REPORTS_TAG = "saccr_reports"


@dataclass(frozen=True)
class Step:
    name: str
    kind: Literal["input", "seed", "model", "test"]
    materialization: str
    schema: str
    tags: list[str]
    parents: list[str]
    sql: str
    """A select; empty for an input, which the caller supplies. Names carry no catalog."""

    @property
    def relation(self) -> str:
        return f"{identifier(self.schema)}.{identifier(self.name)}"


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

    def select(self, until: Iterable[str] = (), reports: bool = False) -> list[Step]:
        """The steps that `until` needs (by default, a whole run), with their guard tests."""
        until = list(until)
        optional = {step.name for step in self.steps.values() if REPORTS_TAG in step.tags}
        steps = self.steps
        if not reports and optional.isdisjoint(until):
            # The plan is compiled with the returns on, when the guard gate waits for them.
            steps = {
                name: replace(step, parents=[p for p in step.parents if p not in optional])
                for name, step in steps.items()
                if name not in optional
            }
        needed = lineage(steps, until or [name for name in steps if steps[name].kind != "test"])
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
