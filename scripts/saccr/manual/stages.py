"""The stages: one for each folder of models. Its README.md gives its title and its sentence."""

import re
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import pairwise
from math import ceil

from saccr.common.project import PROJECT_DIR
from saccr.errors import SaccrError
from saccr.manual.manifest import Node, folder_of, nodes_of

# What fits on a row of the picture.
_README = re.compile(r"# (.{1,18})\n\n(.{1,85})(\n|$)")
# With more edges than this in a row, dbt docs shrinks the names below 12 pixels at 1600 by 1000.
_LONGEST_PATH = 5


@dataclass(frozen=True)
class Stage:
    folder: str
    title: str
    sentence: str
    colour: str
    models: list[Node]
    # The stages that it reads, less those that it also reaches through another.
    follows: list[str]

    def parts(self) -> list[list[str]]:
        """The models' names, in stretches short enough to read. Each starts where the last ends."""
        names = {model["unique_id"]: model["name"] for model in self.models}
        parents = {
            model["name"]: [names[key] for key in model["depends_on"]["nodes"] if key in names]
            for model in self.models
        }
        depths: dict[str, int] = {}
        for name in TopologicalSorter(parents).static_order():
            depths[name] = max((depths[parent] + 1 for parent in parents[name]), default=0)
        longest = max(depths.values())
        count = max(1, ceil(longest / _LONGEST_PATH))
        cuts = [longest * index // count for index in range(count + 1)]
        return [
            sorted(name for name, depth in depths.items() if first <= depth <= last)
            for first, last in pairwise(cuts)
        ]


def _title_and_sentence(folder: str) -> tuple[str, str]:
    readme = PROJECT_DIR / "models" / folder / "README.md"
    found = _README.match(readme.read_text(encoding="utf-8") if readme.exists() else "")
    if not found:
        raise SaccrError(
            f"models/{folder}/README.md must start with `# Title` (up to 18 characters), "
            "a blank line, and one line on what the stage does (up to 85 characters)."
        )
    return found[1], found[2]


def read_stages() -> list[Stage]:
    models = nodes_of("model")
    stages = []
    reached: dict[str, set[str]] = {}
    for folder in sorted(set(map(folder_of, models.values()))):
        members = [model for _, model in sorted(models.items()) if folder_of(model) == folder]
        parents = {key for model in members for key in model["depends_on"]["nodes"]}
        read = {folder_of(models[key]) for key in parents & models.keys()} - {folder}
        if later := sorted(read - reached.keys()):
            raise SaccrError(f"A model in {folder} reads the later folder {later[0]}.")
        indirect = {earlier for each in read for earlier in reached[each]}
        reached[folder] = read | indirect
        colour = members[0]["config"]["docs"]["node_color"]
        title, sentence = _title_and_sentence(folder)
        stages.append(Stage(folder, title, sentence, colour, members, sorted(read - indirect)))
    return stages
