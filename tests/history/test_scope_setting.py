"""A scope has one spelling, since it is part of the history's key."""

import pytest

from processes import EXAMPLE_BOOK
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
    result = calculate(EXAMPLE_BOOK, until=["saccr_rules"], legal_entities=given)
    assert result.one("saccr_rules")["legal_entities"] == recorded


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ({"legal_entities": []}, "--legal-entities: found ''"),
        ({"history": "nightly"}, "--history: found 'nightly'"),
    ],
)
def test_an_empty_scope_and_an_unreadable_switch_are_wrong_settings(setting, said):
    assert said in str(calculate(EXAMPLE_BOOK, **setting).error)
