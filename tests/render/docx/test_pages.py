"""The Word report as LibreOffice lays it out."""

import json
import re

import pytest
from pypdf import PdfReader

from site_build.paths import PROJECT
from tcvn_core.render.docx import report_docx
from tcvn_core.render.report import Report, Section
from tcvn_core.sheet.sheet import Grid
from tcvn_core.sheet.text import Text
from tests.support import word
from tests.support.projects import parts_of
from tools.office import convert

MM = 72 / 25.4
LONG_WORD = "W" * 150


@pytest.fixture(scope="module")
def report():
    sheets = [word.example(each) for each in ("forklift", "floor-deflection", "build-up")]
    made_up = {"Long": word.long_equations(), "Wide": word.wide_grid(25)}
    sections = word.report_of(*sheets).sections
    sections += tuple(Section(Text.same(title), sheet) for title, sheet in made_up.items())
    return Report(
        sections + word.report_with_text(f"{word.HOSTILE} {LONG_WORD}").sections, word.COVER
    )


@pytest.fixture(scope="module")
def pages(report, tmp_path_factory):
    path = tmp_path_factory.mktemp("word") / "report.docx"
    path.write_bytes(report_docx(report, "en"))
    return PdfReader(convert(path, "pdf", path.parent)).pages


@pytest.fixture(scope="module")
def texts(pages):
    return ["".join(page.extract_text().split()) for page in pages]


def test_every_page_but_the_cover_is_numbered(texts):
    assert "LOADREPORT" in texts[0]
    assert "Page" not in texts[0]
    for number, text in enumerate(texts[1:], 2):
        assert f"Page{number}/{len(texts)}" in text


def test_the_contents_give_the_pages_where_the_headings_are(report, texts):
    titles = [f"{n}.{each.title.en}" for n, each in enumerate(report.sections[:-1], 1)]
    for title in (title.replace(" ", "") for title in titles):
        page = next(n for n, text in enumerate(texts, 1) if n > 2 and title in text)
        assert re.search(rf"{re.escape(title)}\.+{page}\d\.\D", texts[1])


def test_formulas_labels_and_users_text_are_printed(texts):
    text = "".join(texts)
    assert "¿" not in text  # LibreOffice's mark for a formula that it cannot read
    assert re.search(r"5\D?31=155kN", text)
    assert "Fd,h=155kN" in text
    assert word.HOSTILE.replace(" ", "") + LONG_WORD in text


def test_no_number_in_a_wide_grid_is_broken_or_lost(pages):
    printed = {each for page in pages for each in page.extract_text().split()}
    assert {f"−{1000 + 100 * row + at}.125" for row in range(3) for at in range(25)} <= printed


def test_a_long_table_that_starts_at_the_foot_of_a_page_keeps_its_rows(tmp_path):
    example = PROJECT / "docs" / "vi" / "projects" / "apartment-block.tcvn.json"
    sheet = parts_of(json.loads(example.read_bytes()))["combinations"].sheet
    sheet.inputs, sheet.diagram = [], None
    sheet.lines = [line for line in sheet.lines if isinstance(line, Grid) and line.holds_factors]
    # So many lines leave room for just two of the special combinations on their first page.
    section = Section(sheet.header.title, sheet, "x\n" * 37)
    (tmp_path / "report.docx").write_bytes(report_docx(Report((section,)), "vi"))
    pages = PdfReader(convert(tmp_path / "report.docx", "pdf", tmp_path)).pages
    printed = {each for page in pages for each in page.extract_text().split()}
    assert {row.name.vi for grid in sheet.lines for row in grid.rows} <= printed


def extents(page):
    """Where each piece of text starts and ends, from the widths in the PDF's own fonts."""
    fonts = page["/Resources"]["/Font"]
    for operands, operator in page.get_contents().operations:
        if operator == b"Td":
            start = float(operands[0])
        elif operator == b"Tm":
            start = float(operands[4])
        elif operator == b"Tf":
            widths, size = fonts[operands[0]]["/Widths"], float(operands[1])
        elif operator in (b"Tj", b"TJ"):
            shown = operands[0] if operator == b"TJ" else operands
            advance = sum(
                -each
                if isinstance(each, int | float)
                else sum(widths[code] for code in each.original_bytes)
                for each in shown
            )
            yield start, start + advance * size / 1000


def test_nothing_passes_the_margins(pages):
    starts, ends = zip(*(edges for page in pages for edges in extents(page)), strict=True)
    assert min(starts) == pytest.approx(30 * MM, abs=1)
    # A space at the end of a line may hang in the margin.
    assert max(ends) == pytest.approx(195 * MM, abs=4)
