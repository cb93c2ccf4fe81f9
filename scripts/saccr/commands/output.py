"""Printing, for people and for programs."""

import json
import re

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def print_json(value: object) -> None:
    """Dates and paths become text."""
    print(json.dumps(value, indent=2, default=str))


def printable(text: str) -> str:
    """Text from a book, with the characters that would steer a terminal spelt out."""
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)
