"""Walks YAML as text with line numbers. Nothing is typed by its looks: `no` and `007` stay so."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from saccr.reading.faults import excerpt
from saccr.reading.names import SPACES, nearest

UNFINISHED = "TODO"


class MistakeError(Exception):
    """The message continues a sentence that starts with the mapping's name and line."""

    def __init__(self, line: int, problem: str) -> None:
        super().__init__(problem)
        self.line = line


@contextmanager
def noting(mistakes: list[MistakeError]) -> Iterator[None]:
    try:
        yield
    except MistakeError as mistake:
        mistakes.append(mistake)


def line_of(node: Node) -> int:
    return int(node.start_mark.line) + 1


def compose(source: str) -> Node | None:
    try:
        root: Node | None = yaml.compose(source, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        mark, opened = error.problem_mark, error.context_mark
        since = f", {error.context} from line {opened.line + 1}" if opened else ""
        raise MistakeError(
            mark.line + 1 if mark else 1,
            f"is not valid YAML: {error.problem}{since}. Indent with spaces, and put quotes around "
            "text that holds any of : # , [ ] { } or starts with * or %.",
        ) from error
    except yaml.reader.ReaderError as error:
        line = source.count("\n", 0, error.position) + 1
        raise MistakeError(line, "holds a control character. Remove it.") from error
    return root


def unfinished_lines(root: Node) -> list[int]:
    lines, seen, waiting = set(), set(), [root]
    while waiting:
        node = waiting.pop()
        if id(node) in seen:
            continue
        seen.add(id(node))
        if isinstance(node, MappingNode):
            waiting += [value for _, value in node.value]
        elif isinstance(node, SequenceNode):
            waiting += node.value
        elif _is_bare(node, (UNFINISHED,)):
            lines.add(line_of(node))
    return sorted(lines)


def _is_bare(node: Node, words: Collection[str]) -> bool:
    return isinstance(node, ScalarNode) and not node.style and node.value in words


def is_null(node: Node) -> bool:
    return _is_bare(node, ("", "~", "null"))


def text(node: Node, what: str, *, may_be_empty: bool = False) -> str:
    if not isinstance(node, ScalarNode):
        raise MistakeError(
            line_of(node), f"needs plain text for {what}. Put quotes around text with brackets."
        )
    value: str = node.value.strip(SPACES)
    if not (value or may_be_empty):
        raise MistakeError(line_of(node), f"gives nothing for {what}. Fill it in, or remove it.")
    return value


def texts(node: Node, what: str, *, may_be_empty: bool = False) -> tuple[str, ...]:
    items = node.value if isinstance(node, SequenceNode) else [node]
    return tuple(text(item, what, may_be_empty=may_be_empty) for item in items)


def flag(node: Node, what: str) -> bool:
    word = text(node, what).lower()
    if word not in ("true", "false", "yes", "no"):
        raise MistakeError(
            line_of(node), f'gives "{excerpt(word)}" for {what}. Write true or false.'
        )
    return word in ("true", "yes")


def entries(
    node: Node, what: str, mistakes: list[MistakeError], known: Collection[str] | None = None
) -> dict[str, tuple[int, Node]]:
    """Each sound key, with its line and its value."""
    if not isinstance(node, MappingNode):
        raise MistakeError(line_of(node), f"needs lines of the form `name: value` for {what}.")
    found: dict[str, tuple[int, Node]] = {}
    for key, value in node.value:
        with noting(mistakes):
            name, line = text(key, f"a name in {what}", may_be_empty=True), line_of(key)
            if name in found:
                problem = f'repeats "{excerpt(name)}" of line {found[name][0]}. Keep one.'
                raise MistakeError(line, problem)
            if known is not None and name not in known:
                raise MistakeError(
                    line,
                    f'has "{excerpt(name)}", which is unknown in {what}. '
                    f"The nearest known name is {nearest(name, known)}.",
                )
            found[name] = line, value
    return found
