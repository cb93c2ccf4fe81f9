"""A query written against release 0.1.0 finds its columns, in their places and with their types."""

from saccr.commands.init import STARTER_BOOK
from support import ROOT, calculate


def released_relations():
    """Each line is `relation: column TYPE, column TYPE`. A later change never edits the file."""
    lines = (ROOT / "tests" / "released_columns.txt").read_text(encoding="utf-8").splitlines()
    return {name: columns.split(", ") for name, columns in (line.split(": ") for line in lines)}


def test_each_released_relation_starts_with_its_released_columns():
    result, released = calculate(STARTER_BOOK, reports=True), released_relations()
    assert len(released) == 26
    for relation, columns in released.items():
        described = result.sql(f"describe saccr_result.main.{relation}")
        assert [f"{name} {kind}" for name, kind, *_ in described][: len(columns)] == columns, (
            relation
        )
