"""Paths as users type them."""

from pathlib import Path


def expand_home(path: Path) -> Path:
    """`~/book` is in the home folder. `~book` is a name like any other."""
    return path.expanduser() if path.parts[:1] == ("~",) else path
