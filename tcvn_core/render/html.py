"""A sheet as an HTML fragment with MathML. All text is escaped."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape

from tcvn_core.render import words
from tcvn_core.render.citation import cited_parts
from tcvn_core.render.grid_html import cells_html, grid_html, numeric_columns
from tcvn_core.render.mathml import math, symbol
from tcvn_core.render.notation import Writer
from tcvn_core.render.remembering import RememberingWriter
from tcvn_core.render.svg import diagram_svg
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Comparison, Constant, Step
from tcvn_core.sheet.inputs import NumberInput, TableEntry
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.sheet import (
    Branch,
    Check,
    Grid,
    Heading,
    Line,
    Note,
    Result,
    Sheet,
    is_warning,
)
from tcvn_core.sheet.text import Text
from tcvn_core.sheet.units import display_unit

# Two buttons, since only the user knows which decimal mark the other program expects.
_COPY = Text("Chép bảng, số dạng {example}", "Copy, with numbers as {example}")
_COPIED = Text("Đã chép.", "Copied.")
_SIGN_OFF = (
    Text("Công trình", "Project"),
    Text("Cấu kiện", "Member"),
    Text("Người tính, ngày", "Calculated by, date"),
    Text("Người kiểm tra, ngày", "Checked by, date"),
)


def sheet_html(sheet: Sheet, lang: Lang) -> str:
    """The whole sheet, results first, each marked with ``data-result``."""
    sign_off = "".join(f"<span>{label[lang]}</span>" for label in _SIGN_OFF)
    diagram = diagram_svg(sheet.diagram, lang) if sheet.diagram else ""
    return (
        f'<div class="sheet"><p class="sheet-title">{escape(sheet.header.title[lang])}</p>'
        f"{_basis(sheet, lang)}"
        f'<div class="sheet-sign-off">{sign_off}</div>'
        f"{results_html(sheet, lang, named=True)}{inputs_html(sheet, lang)}{diagram}"
        f"{working_html(sheet, lang)}</div>"
    )


def results_html(sheet: Sheet, lang: Lang, *, named: bool = False) -> str:
    """The results with every warning, so that nobody reads one without the other."""
    rows = "".join(
        _row(result.label[lang], result.symbol, _result(result, name if named else "", lang))
        for name, result in sheet.results.items()
    )
    warnings = "".join(note_html(note, lang) for note in sheet.notes if is_warning(note))
    return _section(sheet, words.RESULTS[lang], f'<dl class="sheet-results">{rows}</dl>{warnings}')


def inputs_html(sheet: Sheet, lang: Lang) -> str:
    if not sheet.inputs:
        return ""
    rows = "".join(
        _row(
            entry.field.label[lang],
            entry.field.symbol if isinstance(entry.field, NumberInput) else "",
            escape(words.entry_value(entry, lang)),
        )
        for entry in sheet.inputs
        if not isinstance(entry, TableEntry)
    )
    tables = "".join(
        _grid(words.input_grid(entry), lang)
        for entry in sheet.inputs
        if isinstance(entry, TableEntry)
    )
    preset = (
        f'<p class="sheet-preset">{escape(sheet.preset_label[lang])}</p>'
        if sheet.preset_label
        else ""
    )
    return _section(sheet, words.INPUTS[lang], f"{preset}<dl>{rows}</dl>{tables}")


def working_html(sheet: Sheet, lang: Lang) -> str:
    lines = [line for line in sheet.lines if not is_warning(line)]
    return _working(sheet, lines, lang)


def summary_html(sheet: Sheet, steps: Sequence[Step], lang: Lang) -> str:
    """Only the chosen steps, with every verdict and warning, and the grids without working."""
    if not steps:
        return results_html(sheet, lang)
    lines = [
        replace(line, rows=tuple(replace(row, working=None) for row in line.rows))
        if isinstance(line, Grid)
        else line
        for line in sheet.lines
        if line in steps or isinstance(line, Check | Grid) or is_warning(line)
    ]
    return _working(sheet, lines, lang)


def equation_html(parts: list[str]) -> str:
    """An equation in pieces, so that it can wrap at its equals signs."""
    return "".join([math(part, "=" if index else "") for index, part in enumerate(parts)])


def clause_html(clause: Clause | None, lang: Lang) -> str:
    """Each place that it cites is marked, and left for the site's script to link."""
    if not clause:
        return ""
    work = document_attribute(clause.work.en) if clause.work else ""
    return f'<cite class="clause"{work}>{_marked(clause, lang)}</cite>'


def document_attribute(document: str) -> str:
    """Says whose clauses an element cites."""
    return f' data-document="{escape(document)}"'


@lru_cache(maxsize=1024)
def _marked(clause: Clause, lang: Lang) -> str:
    return "".join(
        f'<span data-clause="{escape(part.key)}">{escape(part.text[lang])}</span>'
        if part.key
        else escape(part.text[lang])
        for part in cited_parts(clause)
    )


def _basis(sheet: Sheet, lang: Lang) -> str:
    header = sheet.header
    cited = header.clause.work.en if header.clause.work else header.document
    return (
        f'<p class="sheet-basis"{document_attribute(cited)}>{escape(words.document(header)[lang])}'
        f", {_marked(header.clause, lang)} · {words.RELEASE[lang]}</p>"
    )


def _working(sheet: Sheet, lines: list[Line], lang: Lang) -> str:
    writer = RememberingWriter(lang)
    return _section(sheet, words.WORKING[lang], "".join(_line(line, writer) for line in lines))


def _section(sheet: Sheet, title: str, content: str) -> str:
    # A sheet that no calculator ran, such as a grid row's, has no header.
    document = document_attribute(sheet.header.document) if hasattr(sheet, "header") else ""
    return (
        f'<div class="sheet-section"{document}>'
        f'<p class="sheet-section-title">{title}</p>{content}</div>'
    )


def _row(label: str, name: str, value: str) -> str:
    return f"<div><dt>{escape(label)} {symbol(name)}</dt><dd>{value}</dd></div>"


def verdict_class(passed: bool) -> str:
    return f' class="verdict {"passed" if passed else "failed"}"'


def _result(result: Result, name: str, lang: Lang) -> str:
    attributes = verdict_class(result.value) if isinstance(result.value, bool) else ""
    if name:
        exact = str(result.value).lower() if isinstance(result.value, bool) else str(result.value)
        attributes += f' data-result="{escape(name)}" data-value="{escape(exact)}"'
    value = f"<strong{attributes}>{escape(words.result_value(result, lang))}</strong>"
    return f"{value}&nbsp;{escape(display_unit(result.unit))}" if result.unit else value


def note_html(note: Note, lang: Lang) -> str:
    return (
        f'<p class="sheet-note {note.kind}"><strong>{words.NOTE_TITLES[note.kind][lang]}.</strong> '
        f"{escape(note.text[lang])} {clause_html(note.clause, lang)}</p>"
    )


def _comparison(comparison: Comparison, writer: Writer) -> str:
    left, relation, right = writer.comparison(comparison)
    return f'<span class="condition">{math(left)}{math(right, relation)}</span>'


def _grid(grid: Grid, lang: Lang) -> str:
    title = escape(grid.title[lang])
    rows = "".join(f"<tr>{cells_html((row.name, *row.cells), lang)}</tr>" for row in grid.rows)
    buttons = "".join(
        f'<button type="button" class="md-button" data-copy="{grid.copy}" data-mark="{mark}" '
        f'data-done="{_COPIED[lang]}">{_COPY.format(example=f"1{mark}5")[lang]}</button>'
        for mark in ".,"
    )
    copy = f'<p class="grid-actions needs-script">{buttons}<span aria-live="polite"></span></p>'
    numeric = numeric_columns((row.name, *row.cells) for row in grid.rows)
    return (
        f'<div class="grid-block"><p class="sheet-heading">{title}</p>'
        f"{grid_html(title, grid.columns, rows, lang, numeric)}{copy if grid.copy else ''}</div>"
    )


def _line(line: Line, writer: Writer) -> str:
    lang = writer.lang
    if isinstance(line, Heading):
        return f'<p class="sheet-heading">{escape(line.title[lang])}</p>'
    if isinstance(line, Grid):
        worked = "".join(_line(each, writer) for each in line.worked_lines())
        return f'{_grid(line, lang)}<div class="sheet-worked-rows">{worked}</div>'
    if isinstance(line, (Constant, Step)):
        label, working = line.label, equation_html(writer.equation(line))
    elif isinstance(line, Branch):
        label, working = line.conclusion, "".join(_comparison(c, writer) for c in line.conditions)
    elif isinstance(line, Check):
        verdict = f"<strong{verdict_class(line.passed)}>{words.verdict(line.passed, lang)}</strong>"
        label, working = line.label, _comparison(line.condition, writer) + verdict
    else:
        return note_html(line, lang)
    heading = _label(label[lang], line.clause, lang)
    return f'<div class="sheet-line">{heading}<div class="equation">{working}</div></div>'


@lru_cache(maxsize=1024)
def _label(label: str, clause: Clause, lang: Lang) -> str:
    return f'<div class="sheet-label">{escape(label)} {clause_html(clause, lang)}</div>'
