"""A scope has one spelling, since it is part of the history's key."""

import pytest

from saccr.commands.init import STARTER_BOOK
from support import calculate


@pytest.mark.parametrize(
    ("given", "recorded"),
    [
        (None, "all"),
        ("all", "all"),
        (["BROKER", "BANK", "BROKER"], "BANK,BROKER"),
        (" BROKER , BANK,", "BANK,BROKER"),
        ("O'Hare plc", "O'Hare plc"),
    ],
)
def test_members_are_sorted_and_counted_once(given, recorded):
    result = calculate(STARTER_BOOK, until=["saccr_rules"], legal_entities=given)
    assert result.one("saccr_rules")["legal_entities"] == recorded


def test_an_empty_scope_and_an_unreadable_switch_are_wrong_settings():
    said = str(calculate(STARTER_BOOK, legal_entities=[], history="nightly").error)
    assert "--legal-entities: found ''" in said
    assert "--history: found 'nightly'" in said
