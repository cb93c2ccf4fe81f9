"""Writes the picture of the stages, and the pages of dbt docs that show it.

scripts/run python -m saccr.manual.overview
"""

import sys
from base64 import b64encode
from pathlib import Path
from urllib.parse import quote

from saccr.common.project import PROJECT_DIR
from saccr.errors import SaccrError
from saccr.manual.picture import draw
from saccr.manual.stages import Stage, read_stages

COMMAND = "scripts/run python -m saccr.manual.overview"

_PAGE = """\
# saccr

Counterparty credit risk, from a bank's book to exposure at default and risk-weighted assets.
Each stage is a folder of models. **Click a stage to open its lineage.**

{picture}

A long stage is easier to read in parts.
{parts}

A stage may read any stage from which a path of arrows leads to it.
"Art." is the article of the Capital Requirements Regulation, whose numbers the PRA Rulebook keeps.
A stage that is switched off has no lineage: give `dbt docs generate` the vars that you run with.
"""


def _link(text: str, view: str, selector: str) -> str:
    # dbt docs reads the selector only as it loads. Another query string makes it load again.
    return f"[{text}](?{view}#!/overview/saccr?g_v=1&g_i={quote(selector)})"


def _strip(stages: list[Stage], row: int) -> str:
    """dbt docs allows no HTML, and its static page no second file: a row is an inline image."""
    stage = stages[row]
    image = b64encode(draw(stages, range(row, row + 1)).encode()).decode()
    text = f"![{stage.title}](data:image/svg+xml;base64,{image})"
    return _link(text, stage.folder, f"saccr.{stage.folder}")


def _links_to_parts(stage: Stage) -> str:
    links = [
        _link(f"part {number}", f"{stage.folder}-{number}", " ".join(names))
        for number, names in enumerate(stage.parts(), start=1)
    ]
    return f"{stage.title}, {' and '.join(links)}."


def _docs_block(name: str, page: str) -> str:
    return f"{{# Written by: {COMMAND} #}}\n{{% docs {name} %}}\n{page}{{% enddocs %}}\n"


def overview_files() -> dict[Path, str]:
    stages = read_stages()
    picture = "\n".join(_strip(stages, row) for row in range(len(stages)))
    parts = "\n".join(_links_to_parts(stage) for stage in stages if len(stage.parts()) > 1)
    page = _PAGE.format(picture=picture, parts=parts)
    return {
        PROJECT_DIR / "docs" / "stages.svg": draw(stages, range(len(stages))),
        PROJECT_DIR / "docs" / "front_page" / "overview.md": _docs_block("__overview__", page),
        PROJECT_DIR / "models" / "overview.md": _docs_block("__saccr__", page),
    }


if __name__ == "__main__":
    try:
        for path, text in overview_files().items():
            path.write_text(text, encoding="utf-8", newline="\n")
    except SaccrError as error:
        sys.exit(str(error))
