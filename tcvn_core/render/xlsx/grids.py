"""Lays a grid out over the equal columns of a page."""

from collections.abc import Sequence
from dataclasses import replace

from tcvn_core.render.xlsx import styles
from tcvn_core.render.xlsx.cells import Cells
from tcvn_core.render.xlsx.page import COLUMN_WIDTH, Page, Span
from tcvn_core.render.xlsx.styles import Style
from tcvn_core.render.xlsx.text import Marked, clean, symbol, width_of
from tcvn_core.sheet.expression import Expr, Number, Step
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.sheet import Grid
from tcvn_core.sheet.table import Cell, Column
from tcvn_core.sheet.text import Text, spell
from tcvn_core.sheet.tracing import Traced, plain
from tcvn_core.sheet.units import display_unit

# The columns of a line after its label: symbol, formula, value, unit and clause.
LINE = (1, 3, 1, 1, 2)
# Bare factors mean nothing without their headings, and only the banner repeats on each page.
_ROWS_UNDER_HEADINGS = 14

_TEXT = replace(styles.TEXT, boxed=True)
_NUMBER = replace(styles.NUMBER, boxed=True)


def columns_needed(grid: Grid, lang: Lang) -> int:
    return sum(_least_widths(grid, _wants(grid, lang)))


def _least_widths(grid: Grid, wants: Sequence[float]) -> list[int]:
    """Two columns for long words, and for a combination's name, which must not be broken."""
    widths = [1 + (want > 2 * COLUMN_WIDTH) for want in wants]
    return [2, *widths[1:]] if grid.holds_factors else widths


def start_grid(cells: Cells, grid: Grid) -> list[int]:
    """Write its title and headings, and return the widths for `Page.row`."""
    page = cells.page
    wants, widths = _wants(grid, page.lang), [1] * len(grid.columns)
    least = _least_widths(grid, wants)

    def need(index: int) -> tuple[bool, float]:
        return widths[index] < least[index], wants[index] / widths[index]

    for _ in range(page.columns - len(widths)):
        widths[max(range(len(widths)), key=need)] += 1
    page.gap()
    cells.paragraph(grid.title[page.lang], styles.ROW_HEADING)
    _write_headings(page, grid, widths[1:])
    return widths[1:]


def _write_headings(page: Page, grid: Grid, widths: Sequence[int]) -> None:
    for span, column in zip(page.row(*widths), grid.columns, strict=True):
        page.text(span, _heading(column, page.lang), styles.COLUMN_HEADING)


def write_grid(cells: Cells, grid: Grid) -> None:
    page = cells.page
    widths = start_grid(cells, grid)
    looks = [_number_style(each) for each in zip(*(row.cells for row in grid.rows), strict=True)]
    for index, row in enumerate(grid.rows):
        if grid.holds_factors and index and index % _ROWS_UNDER_HEADINGS == 0:
            _write_headings(page, grid, widths)
        first, *spans = page.row(*widths)
        name = row.name[page.lang]
        (page.text if name.isdigit() else cells.words)(first, name, _TEXT)
        for span, content, style in zip(spans, row.cells, looks, strict=True):
            _write_cell(cells, span, content, style)
    page.gap()


def _write_cell(cells: Cells, span: Span, content: Expr | Cell, style: Style) -> None:
    if content is None:
        cells.page.text(span, "–", replace(_TEXT, align="center"))
    elif isinstance(content, Text | str):
        cells.words(span, spell(content, cells.page.lang), _TEXT)
    else:
        cells.value(span, content if isinstance(content, Expr) else Number(content), style)


def _number_style(column: Sequence[Expr | Cell]) -> Style:
    """A column of computed numbers shares its decimals, so that they line up."""
    values = [cell.value if isinstance(cell, Number) else cell for cell in column]
    if not any(isinstance(each, Step | Traced) for each in (*column, *values)):
        return _NUMBER
    sizes = [abs(plain(v)) for v in values if isinstance(v, int | float | Traced)]
    if not any(isinstance(each, Step) for each in column) and all(v % 1 == 0 for v in sizes):
        return _NUMBER  # a count
    return replace(_NUMBER, decimals=styles.decimals_for(max(sizes)))


def _heading(column: Column, lang: Lang) -> Marked:
    name = f"{clean(column.label[lang])} {symbol(column.symbol)}".strip()
    return Marked(f"{name}, {display_unit(column.unit)}" if column.unit else name)


def _wants(grid: Grid, lang: Lang) -> list[float]:
    """The width that each column would like."""
    wants = [max(width_of(_heading(column, lang)) / 2, 6) for column in grid.columns]
    for row in grid.rows:
        for index, cell in enumerate((row.name, *row.cells)):
            if isinstance(cell, Text | str):
                wants[index] = max(wants[index], min(width_of(spell(cell, lang)), 80))
    if all(row.name[lang].isdigit() for row in grid.rows):
        wants[0] = 1
    return wants
