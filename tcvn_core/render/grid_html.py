"""The rows and columns that reference tables and tables on a sheet share."""

from collections.abc import Container, Iterable
from functools import lru_cache
from html import escape

from tcvn_core.render import words
from tcvn_core.render.mathml import symbol
from tcvn_core.sheet.expression import Expr, Number
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.table import Cell, Column
from tcvn_core.sheet.units import display_unit

# Text longer than this gets a column wide enough to read on a phone.
_LONG_TEXT = 20
_NUMERIC = (Number, float, int, type(None))


def grid_html(
    escaped_title: str,
    columns: Iterable[Column],
    rows_html: str,
    lang: Lang,
    numeric: Container[int] = (),
) -> str:
    head = "".join(_heading(column, lang, at in numeric) for at, column in enumerate(columns))
    return (
        f'<div class="table-scroll" role="group" tabindex="0" aria-label="{escaped_title}">'
        f'<table class="values"><thead><tr>{head}</tr></thead><tbody>{rows_html}</tbody></table>'
        "</div>"
    )


def numeric_columns(rows: Iterable[Iterable[Expr | Cell]]) -> set[int]:
    """Those that are mostly numbers, whose headings then stand over the digits."""
    columns = enumerate(zip(*rows, strict=True))
    return {at for at, cells in columns if 2 * sum(map(_is_number, cells)) > len(cells)}


def cells_html(cells: Iterable[Expr | Cell], lang: Lang) -> str:
    return "".join([_cell(cell, lang) for cell in cells])


def _is_number(cell: Expr | Cell) -> bool:
    return isinstance(cell, _NUMERIC)


@lru_cache(maxsize=512)
def _heading(column: Column, lang: Lang, is_numeric: bool) -> str:
    name = f"{escape(column.label[lang])} {symbol(column.symbol)}".rstrip()
    unit = f", {escape(display_unit(column.unit))}" if column.unit else ""
    kind = ' class="number"' if is_numeric else ""
    return f'<th scope="col"{kind}>{name}{unit}</th>'


def _cell(cell: Expr | Cell, lang: Lang) -> str:
    shown = words.cell(cell, lang)
    if _is_number(cell):
        return f'<td class="number">{shown}</td>'
    kind = ' class="long"' if len(shown) > _LONG_TEXT else ""
    return f"<td{kind}>{escape(shown)}</td>"
