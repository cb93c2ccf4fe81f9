"""Where each step's relation lies while a run is played.

What no published view reads is scratch. It stays out of the result file, and goes once it is read.
"""

import re
import threading
from collections.abc import Sequence
from uuid import uuid4

from saccr.player.plan import Step

SCRATCH = "saccr_scratch"
_RELATION = re.compile(r'"\w+"\."\w+"')
_FEW_ROWS = 10_000


def _lasts(step: Step) -> bool:
    is_published = step.schema == "main" or "saccr_publication" in step.parents
    return is_published or step.kind == "seed" or step.name == "saccr_settings"


class Places:
    def __init__(self, steps: Sequence[Step], catalog: str, has_scratch: bool) -> None:
        self._catalog = catalog
        self._places: dict[str, str] = {}
        self._readers: dict[str, set[str]] = {}
        self._small: set[str] = set()
        self._lock = threading.Lock()
        behind_views: dict[str, set[str]] = {}
        for step in steps:
            reads = set(_RELATION.findall(step.sql))
            reads.update(*[behind_views.get(relation, ()) for relation in reads])
            for table in reads & self._readers.keys():
                self._readers[table].add(step.name)
            if step.materialization == "view":
                behind_views[step.relation] = reads
            if step.is_stored:
                self._places[step.relation] = step.beside(f"__{uuid4().hex[:12]}")
            elif has_scratch and step.kind != "test" and not _lasts(step):
                self._places[step.relation] = f"{SCRATCH}.{step.relation}"
                if step.kind == "model" and step.materialization == "table":
                    self._readers[step.relation] = set()

    def of(self, step: Step) -> str:
        return self._places.get(step.relation, step.relation)

    def is_table(self, step: Step) -> bool:
        """A view is planned again by each reader. On few rows that costs more than to copy them."""
        if step.materialization != "view":
            return True
        return not _lasts(step) and self._small.issuperset(_RELATION.findall(step.sql))

    def note_rows(self, step: Step, count: int) -> None:
        if count <= _FEW_ROWS:
            self._small.add(step.relation)

    def sql(self, step: Step) -> str:
        """The step's query. It reads a stored table itself, whose view is slow to plan."""
        is_scratch = self.of(step).startswith(SCRATCH)

        def place(relation: re.Match[str]) -> str:
            name = self._places.get(relation[0], relation[0])
            return name if name.startswith(SCRATCH) or not is_scratch else f"{self._catalog}.{name}"

        return _RELATION.sub(place, step.sql)

    def spent_after(self, step: Step) -> list[str]:
        """The scratch tables that this step was the last to read."""
        spent = []
        with self._lock:
            for table, readers in self._readers.items():
                if readers == {step.name}:
                    spent.append(self._places[table])
                readers.discard(step.name)
        return spent
