"""Tables that fit the page: in smaller type if need be, and at last in several parts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tcvn_core.render.docx.markup import KEEP_WITH_NEXT, aligned, paragraph, run
from tcvn_core.render.docx.measures import TEXT_HEIGHT, TEXT_WIDTH, ems, twips
from tcvn_core.render.docx.styles import CELL_PADDING, TABLE_SIZES, table_style

_BOLD_WIDENING = 1.1
# In ems. A longer word is broken; no printed number is as long.
_LONGEST_WORD = 13
# In ems. Type shrinks before a column of sentences gets narrower than this.
_READABLE = 7
# A table of so few rows stays on one page.
_SHORT = 8
# LibreOffice 7.4 can drop the rest of a long table when one of these first rows may not split
# and just misses the foot of a page.
_OPENING_ROWS = 3
# In points. With more room than this in each column, the eye loses the row.
_MOST_SPARE = 70
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/>'


@dataclass(frozen=True)
class Box:
    """A cell. ``text`` is what ``content`` reads as, by which it is measured."""

    text: str
    content: str
    side: str = "left"
    is_bold: bool = False

    @staticmethod
    def plain(text: str, side: str = "left") -> "Box":
        return Box(text, run(text), side)

    def ems(self, part: str) -> float:
        return ems(part) * (_BOLD_WIDENING if self.is_bold else 1)


Row = Sequence[Box]


def fitted_tables(head: Row, rows: Sequence[Row]) -> list[str]:
    """One table, or several that each repeat the first column."""
    columns = list(zip(head, *rows, strict=True))
    least = [_least_ems(column) for column in columns]
    parts, tables = _parts(least), []
    size = next(size for size in TABLE_SIZES if _fit(least, parts, size))
    for part in parts:
        chosen = [[row[at] for at in part] for row in (head, *rows)]
        widths = _widths([columns[at] for at in part], size)
        tables.append(table(chosen[0], chosen[1:], widths, size))
    return tables


def _least_ems(column: Row) -> float:
    word = max(box.ems(word) for box in column for word in box.text.split(" "))
    return max(min(word, _LONGEST_WORD), min(_most_ems(column[1:]), _READABLE))


def _most_ems(column: Row) -> float:
    return max((box.ems(box.text) for box in column), default=0)


def _points(width_in_ems: float, size: int) -> float:
    return width_in_ems * size + 2 * CELL_PADDING + 2


def _fit(least: list[float], parts: list[list[int]], size: int) -> bool:
    return all(math.fsum(_points(least[at], size) for at in part) <= TEXT_WIDTH for part in parts)


def _parts(least: list[float]) -> list[list[int]]:
    """The columns of each table: as few tables as fit, and about equally wide."""
    others, count = range(1, len(least)), 1
    while True:
        cuts = [math.ceil(len(others) * index / count) for index in range(count + 1)]
        parts = [[0, *others[cuts[index] : cuts[index + 1]]] for index in range(count)]
        if _fit(least, parts, TABLE_SIZES[-1]):
            return parts
        count += 1


def _widths(columns: Sequence[Row], size: int) -> list[float]:
    """Columns that wrap share the room by the root of their text's length, for the fewest lines."""
    least = [_points(_least_ems(column), size) for column in columns]
    most = [_points(_most_ems(column), size) for column in columns]
    if math.fsum(most) <= TEXT_WIDTH:
        spare = min((TEXT_WIDTH - math.fsum(most)) / len(most), _MOST_SPARE)
        return [width + spare for width in most]
    weights = [math.sqrt(math.fsum(box.ems(box.text) for box in column) + 1) for column in columns]

    def scaled(scale: float) -> list[float]:
        limits = zip(least, weights, most, strict=True)
        return [min(max(narrow, scale * weight), wide) for narrow, weight, wide in limits]

    low, high = 0.0, TEXT_WIDTH
    while high - low > 1e-4:
        middle = (low + high) / 2
        low, high = (middle, high) if math.fsum(scaled(middle)) <= TEXT_WIDTH else (low, middle)
    return scaled(low)


def table(
    head: Row,
    rows: Sequence[Row],
    widths: Sequence[float],
    size: int = TABLE_SIZES[0],
    *,
    keep_with_next: bool = False,
) -> str:
    """``head`` is repeated on every page, and no page holds the first or the last row alone."""
    written = [_row(head, widths, size, keep=True, is_head=True)]
    for index, row in enumerate(rows):
        is_joined = len(rows) <= _SHORT or index in (0, len(rows) - 2)
        keep = keep_with_next if index == len(rows) - 1 else is_joined
        is_opening = len(rows) > _SHORT and index < _OPENING_ROWS
        written.append(_row(row, widths, size, keep=keep, stays_whole=not is_opening))
    return framed("".join(written), widths, "TableGrid") + paragraph(
        "", "AfterTable", KEEP_WITH_NEXT if keep_with_next else ""
    )


def framed(rows: str, widths: Sequence[float], style: str, side: str = "left") -> str:
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/>'
        f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>{aligned(side)}'
        f'<w:tblInd w:w="0" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )


def cell(paragraphs: str, width: float, properties: str = "") -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


def _row(
    row: Row,
    widths: Sequence[float],
    size: int,
    *,
    keep: bool,
    is_head: bool = False,
    stays_whole: bool = True,
) -> str:
    boxes = list(zip(row, widths, strict=True))
    lines = max(b.ems(b.text) * size / width + len(b.text.splitlines()) for b, width in boxes)
    # Word cuts off a row that may not split and is taller than the page.
    is_low = lines * size <= TEXT_HEIGHT / 3
    rules = (
        "<w:cantSplit/>" + ("<w:tblHeader/>" if is_head else "") if is_low and stays_whole else ""
    )
    look = (_SHADED if is_head else "") + '<w:vAlign w:val="center"/>'
    joined = KEEP_WITH_NEXT if keep and is_low else ""
    cells = "".join(
        cell(paragraph(box.content, table_style(size), joined + aligned(box.side)), width, look)
        for box, width in boxes
    )
    return f"<w:tr>{f'<w:trPr>{rules}</w:trPr>' if rules else ''}{cells}</w:tr>"
