"""Writes the contracts of the history relations, from those of the relations that they keep.

scripts/run python -m saccr.manual.history
"""

from typing import Any

import yaml

from saccr.common.project import PROJECT_DIR

COMMAND = "scripts/run python -m saccr.manual.history"

_MODELS = PROJECT_DIR / "models"
_RUN_COLUMNS = ("run_id", "reporting_date", "regime", "method", "legal_entities")
CONTRACTS = next(_MODELS.rglob("saccr_run_history.sql")).with_name("history.yml")

Model = dict[str, Any]


def _history_of(model: Model, run: Model) -> Model:
    of_run = {column["name"]: column for column in run["columns"]}
    columns = [of_run[name] for name in _RUN_COLUMNS]
    for column in model["columns"]:
        if column["name"] not in _RUN_COLUMNS:
            columns.append(column)
        elif model is not run:
            columns.append(column | {"name": f"{model['name'].split('_')[1]}_{column['name']}"})
    return {
        "name": f"{model['name']}_history",
        "config": {"access": "public", "contract": {"enforced": True}},
        "description": f"`{model['name']}` of each run in the history. In one run: "
        + model["description"][0].lower()
        + model["description"][1:].strip(),
        "columns": [
            {key: column[key].strip() for key in ("name", "data_type", "description")}
            for column in columns
        ],
    }


def history_contracts() -> str:
    described = {
        model["name"]: model
        for path in _MODELS.rglob("*.yml")
        if path != CONTRACTS
        for model in yaml.safe_load(path.read_bytes()).get("models", [])
    }
    kept = sorted(path.stem.removesuffix("_history") for path in _MODELS.rglob("*_history.sql"))
    models = [_history_of(described[name], described["saccr_run"]) for name in kept]
    text = yaml.safe_dump({"models": models}, sort_keys=False, allow_unicode=True, width=100)
    return f"# Written by: {COMMAND}\n{text}"


if __name__ == "__main__":
    CONTRACTS.write_text(history_contracts(), encoding="utf-8", newline="\n")
