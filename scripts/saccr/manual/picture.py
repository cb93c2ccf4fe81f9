"""Draws the stages as SVG: a row for each, and an arrow from each stage to those that follow it."""

from html import escape

from saccr.manual.stages import Stage

_WIDTH, _ROW = 880, 44
_BOX_LEFT, _BOX_WIDTH, _BOX_HEIGHT = 60, 190, 28
_INK = "#39424e"


def _middle(row: int) -> int:
    return row * _ROW + _ROW // 2


def _label(stage: Stage, row: int) -> str:
    middle = _middle(row)
    number = stage.folder.partition("_")[0]
    return (
        f'<rect x="{_BOX_LEFT}" y="{middle - _BOX_HEIGHT // 2}" width="{_BOX_WIDTH}" '
        f'height="{_BOX_HEIGHT}" rx="6" fill="{stage.colour}"/>'
        f'<text x="{_BOX_LEFT + 10}" y="{middle + 5}" fill="#fff" font-weight="bold">'
        f"{escape(number)} {escape(stage.title)}</text>"
        f'<text x="{_BOX_LEFT + _BOX_WIDTH + 14}" y="{middle + 5}">{escape(stage.sentence)}</text>'
    )


def _arrow(source: int, target: int) -> str:
    """Straight down to the next row, or round the rows between, further out for a longer way."""
    start, end = _middle(source), _middle(target)
    if target == source + 1:
        centre, tip = _BOX_LEFT + _BOX_WIDTH // 2, end - _BOX_HEIGHT // 2
        line = f"M{centre} {start + _BOX_HEIGHT // 2}V{tip - 6}"
        head = f"M{centre} {tip}l-5 -7h10z"
    else:
        bend = _BOX_LEFT - min(55, 8 + 6 * (target - source))
        line = f"M{_BOX_LEFT} {start + 6}H{bend}V{end - 6}H{_BOX_LEFT - 6}"
        head = f"M{_BOX_LEFT} {end - 6}l-7 -5v10z"
    return f'<path d="{line}" fill="none" stroke="{_INK}" stroke-width="1.5"/><path d="{head}"/>'


def draw(stages: list[Stage], rows: range) -> str:
    """The strip of the picture that holds these rows."""
    folders = [stage.folder for stage in stages]
    top, height = rows.start * _ROW, len(rows) * _ROW
    arrows = [
        _arrow(folders.index(earlier), row)
        for row, stage in enumerate(stages)
        for earlier in stage.follows
        if folders.index(earlier) < rows.stop and row >= rows.start
    ]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{height}" '
            f'viewBox="0 {top} {_WIDTH} {height}" fill="{_INK}" font-size="14" '
            'font-family="Helvetica, Arial, sans-serif">',
            f'<rect y="{top}" width="{_WIDTH}" height="{height}" fill="#fff"/>',
            *(_label(stages[row], row) for row in rows),
            *arrows,
            "</svg>\n",
        ]
    )
