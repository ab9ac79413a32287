"""What a checker sees in a workbook: its formulas, its alarms, and the user's own words."""

import io
import math
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from tcvn_core.catalog import CALCULATORS, calculate
from tcvn_core.render import words
from tcvn_core.render.report import Cover, Report, Section
from tcvn_core.render.xlsx import report_xlsx
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Number, Total, function, greatest, least, sqrt
from tcvn_core.sheet.inputs import NumberInput
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text
from tests.support import workbooks
from tests.support.workbooks import AS_EXPORTED, RECALCULATED, REVIEW, VOID
from tools.office import convert

pytestmark = pytest.mark.filterwarnings("error::UserWarning")  # how XlsxWriter drops something

LABEL = Text.same("label")
X = NumberInput(name="x", symbol="x", unit="", maximum=100, label=LABEL, help=LABEL)
# Each with its value at x = 3, which is typed into a workbook made for x = 2.
FORMULAS = {
    "negated_power": (lambda x: -(x**2), -9),
    "power_of_negative": (lambda x: (-x) ** 2, 9),
    "tower": (lambda x: Number(2) ** (x**2), 512),
    "power_of_power": (lambda x: (Number(2) ** x) ** 2, 64),
    "negative_exponent": (lambda x: x**-1, 1 / 3),
    "differences": (lambda x: 10 - (x - 1) - -2, 10),
    "quotients": (lambda x: 12 / (x * 2) / (1 / x), 6),
    "sine": (lambda x: function("sin", 10 * x), 0.5),
    "cosine": (lambda x: function("cos", 30 * x) * 1e12, 0),
    "tangent": (lambda x: function("tan", 15 * x), 1),
    "angle": (lambda x: function("arctan", sqrt(x)), 60),
    "logarithms": (lambda x: function("lg", 997 + x) + function("ln", function("exp", x)), 6),
    "extremes": (lambda x: greatest(1, x, 2.5) + least(x, 2.5) + function("abs", -x), 8.5),
    "many_terms": (
        lambda x: Total("x", tuple(Number(x.value / 7 * n) for n in range(700))),
        104850,
    ),
    "long": (lambda x: sum((x * 1.23456789012 for _ in range(150)), x), 558.555550554),
    "in_python": (lambda x: Number(x.value**2 / 2), 4.5),
}


def calculator_of(name, formulas):
    calculator = Calculator(
        id=name, title=LABEL, document="", clause=Clause("1"), inputs=(X,), examples={}
    )

    @calculator.define
    def run(*, x):
        sheet = Sheet()
        for result, formula in formulas.items():
            sheet.step(result, formula(X.quantity(x)), "", LABEL, Clause("1"), result)
        return sheet

    return calculator


OWN = {
    name: calculator_of(name, formulas)
    for name, formulas in {
        "formulas": {name: formula for name, (formula, _) in FORMULAS.items()},
        "silent-choice": {"y": lambda x: x * (2 if x.value < 5 else 3)},
        "unfollowed": {"y": lambda x: Number(math.gamma(x.value))},
        "untraceable": {"y": lambda x: Number(x.value // 1)},
    }.items()
}
FORKLIFT = calculate("forklift", {"weight": 21, "payload": 10})
OWN_SHEETS = {name: calculator.run({"x": 2}) for name, calculator in OWN.items()}


def example(calculator, name):
    return calculate(calculator, CALCULATORS[calculator].examples[name])


FLAT = example("floor-deflection", "deflection-flat")
WALL = example("build-up", "build-up-wall")
OFFICE = example("wind-storeys", "wind-storeys-office")
OFFICE_DEPTH = CALCULATORS["wind-storeys"].examples["wind-storeys-office"]["depth"]
LOAD_FACTOR = "the cell of the load factor 1.2"
# The sheet, what is typed into which cell, and how the banner then starts.
EDITS = {
    "formulas": (OWN_SHEETS["formulas"], {"input.x": 3}, RECALCULATED),
    "same choice": (OWN_SHEETS["silent-choice"], {"input.x": 4.9}, RECALCULATED),
    "other choice": (OWN_SHEETS["silent-choice"], {"input.x": 5}, VOID),
    "unfollowed": (OWN_SHEETS["unfollowed"], {"input.x": 2.001}, VOID),
    "untraceable": (OWN_SHEETS["untraceable"], {"input.x": 3}, VOID),
    "live": (FORKLIFT, {"input.weight": 30}, RECALCULATED),
    "at the limit": (FORKLIFT, {"input.weight": 1500}, RECALCULATED),
    "too large": (FORKLIFT, {"input.weight": 1501}, VOID),
    "zero": (FORKLIFT, {"input.weight": 0}, VOID),
    "text": (FORKLIFT, {"input.weight": "30"}, VOID),
    "cleared": (FORKLIFT, {"input.payload": None}, VOID),
    "look-up": (FORKLIFT, {LOAD_FACTOR: 1.3}, VOID),
    "verdict": (FLAT, {"input.aesthetic_deflection": 29}, RECALCULATED),
    "on the limit": (FLAT, {"input.aesthetic_deflection": 30}, RECALCULATED),
    "branch": (FLAT, {"input.room_height": 6.5}, VOID),
    "listed span": (FLAT, {"input.span": 6.1}, VOID),
    "table cell": (WALL, {"input.layers.2.thickness": 110}, RECALCULATED),
    "fraction": (WALL, {"input.openings.1.count": 1.5}, VOID),
    "choice": (WALL, {"input.element": "Floor"}, VOID),
    "refusal": (WALL, {"input.openings.1.count": 20}, VOID),
    "quoted": (OFFICE, {"input.depth": OFFICE_DEPTH + 0.25}, RECALCULATED),
    "advice": (OFFICE, {"input.damping": 0.03}, REVIEW),
}


def address_of(worksheet, name):
    if name == LOAD_FACTOR:
        return next(address for address, value in worksheet.values.items() if value == 1.2)
    return worksheet.names[name]


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    sheets = [sheet for sheet, *_ in EDITS.values()]
    content = workbooks.export(sheets, calculators={**CALCULATORS, **OWN})
    stored = workbooks.read(content)
    changes = {
        number: {address_of(stored[number], name): value for name, value in typed.items()}
        for number, (_, typed, _) in enumerate(EDITS.values(), 1)
    }
    typed = workbooks.typed_into(content, changes)
    [book] = workbooks.recalculated([typed], tmp_path_factory.mktemp("edits"))
    return dict(zip(("front", *EDITS), book, strict=True))


@pytest.mark.parametrize("edit", EDITS)
def test_the_banner_says_what_an_edit_did(edited, edit):
    assert edited[edit].banner.startswith(EDITS[edit][2])


def test_the_contents_repeat_each_banner(edited):
    states = [v for v in edited["front"].values.values() if v in (RECALCULATED, REVIEW, VOID)]
    assert states == [state for *_, state in EDITS.values()]


@pytest.mark.parametrize("name", FORMULAS)
def test_a_formula_means_the_same_in_a_spreadsheet(edited, name):
    assert edited["formulas"].named(f"result.{name}") == pytest.approx(FORMULAS[name][1], abs=1e-9)


def test_results_and_verdicts_follow_the_inputs(edited):
    assert edited["live"].named("result.impact_load") == 5 * (30 + 10)
    load = edited["table cell"].named("result.characteristic_load")
    assert load == pytest.approx(2 * 20 * 0.015 + 18 * 0.110)
    assert FLAT.results["aesthetic_satisfied"].value is False
    for edit in ("verdict", "on the limit"):
        assert edited[edit].named("result.aesthetic_satisfied") == "Satisfied"


def test_the_alarm_names_its_cause_and_marks_the_branch(edited):
    assert "Forklift weight" in edited["too large"].banner
    assert "up to 1500" in edited["too large"].banner
    cells = list(edited["branch"].values.values())
    assert cells.index("BROKEN") < cells.index(words.RESULTS.en)


def test_words_that_quote_a_changed_number_are_noticed(edited):
    values = edited["quoted"].values
    heading = next(cell for cell, text in values.items() if str(text).startswith("Wind X: terrain"))
    assert f"d = {OFFICE_DEPTH}" in values[heading]
    cells = list(values.values())
    assert cells[cells.index(f"Change in the numbers quoted in {heading}") + 1] == 0.25


def test_an_input_that_cannot_move_does_not_look_live(edited):
    assert not edited["unfollowed"].live
    assert not edited["untraceable"].live
    flat = edited["verdict"]
    assert flat.names["input.span"] not in flat.live
    assert flat.names["input.aesthetic_deflection"] in flat.live


def test_without_the_catalog_every_input_is_fixed():
    _, worksheet = workbooks.read(report_xlsx(Report.of_sheet(FORKLIFT), "en"))
    assert (worksheet.banner, worksheet.live) == (AS_EXPORTED, set())
    assert not workbooks.wrong_results(worksheet, FORKLIFT)


def test_formulas_are_plain_and_within_excel_s_limits():
    content = workbooks.export(
        [FORKLIFT, WALL, OWN_SHEETS["formulas"]], "en", {**CALCULATORS, **OWN}
    )
    _, forklift, wall, own = workbooks.read(content, formulas=True)
    weight, payload = (forklift.names[f"input.{name}"] for name in ("weight", "payload"))
    assert forklift.values[forklift.named("result.total_weight")[1:]] == f"={weight}+{payload}"
    total = wall.values[wall.named("result.design_load")[1:]]
    assert (total[:5], total.count(":"), total.count(",")) == ("=SUM(", 1, 0)
    formulas = [value for value in own.values.values() if str(value).startswith("=")]
    assert all(len(each) <= 8192 and each.count(",") < 255 for each in formulas)
    assert all(each.count("(") <= 64 for each in formulas)


def test_inputs_are_validated_and_pages_are_a4():
    book = openpyxl.load_workbook(io.BytesIO(workbooks.export([FORKLIFT], "vi")))
    rule = book.worksheets[1].data_validations.dataValidation[0]
    assert f"{rule.sqref}<=1500" in rule.formula1
    assert "không quá 1500" in rule.error
    for sheet in book:
        assert (sheet.page_setup.paperSize, sheet.page_setup.fitToHeight) == (9, 0)
        assert sheet.oddFooter.right.text == "Trang &P / &N"


AWKWARD = [
    "=1+1",
    "+SUM(A1)",
    "@cmd",
    "007",
    "https://example.org",
    "{=A1}",
    "<r><t>x</t></r>",
    "_x0041_",
    "R&G &[Page] &P",
    "'a/b\\c?*[d]:'",
    'SORT(x) "y" #1 100%',
    "History",
    "History",
    "😀" * 40,
]


def awkward_report(texts):
    def section(text):
        layers = [{"name": text, "area_weight": 1, "factor": "1a"}]
        return Section(Text.same(text), calculate("build-up", {"layers": layers}), text)

    facts = tuple((LABEL, text) for text in texts)
    return Report(tuple(map(section, texts)), Cover("R&G &[Page] &P", facts))


def test_the_user_s_words_stay_words(tmp_path):
    content = report_xlsx(awkward_report(AWKWARD), "en", CALCULATORS)
    [(front, *sections)] = workbooks.recalculated([workbooks.typed_into(content, {})], tmp_path)
    assert set(AWKWARD) <= set(front.values.values())
    assert list(front.values.values()).count(AS_EXPORTED) == len(AWKWARD)
    for text, worksheet in zip(AWKWARD, sections, strict=True):
        assert worksheet.named("input.layers.1.name") == text
        assert list(worksheet.values.values()).count(text) == 4  # remark, input, grid, its copy


def test_worksheet_names_are_valid_and_the_contents_link_to_them():
    book = openpyxl.load_workbook(io.BytesIO(report_xlsx(awkward_report(AWKWARD[-6:]), "en")))
    names = book.sheetnames[1:]
    assert all(len(name.encode("utf-16-le")) <= 2 * 31 for name in names)
    assert not set("".join(names)) & set("\\/?*[]:'")
    links = [cell.hyperlink for row in book.worksheets[0] for cell in row if cell.hyperlink]
    assert [(each.location, each.target) for each in links] == [(f"'{n}'!A1", None) for n in names]


def test_text_that_no_cell_can_hold_is_kept_as_far_as_it_can_be():
    broken, long = "a\x00\x0e\ud800\uffffb", "từ " * 20_000
    sections = (Section(Text.same(broken), FORKLIFT, f"{broken}\r\n{long}"),)
    cover = Cover("&G" * 300 + broken, ((LABEL, "😀" * 20_000),))
    content = report_xlsx(Report(sections, cover), "vi")
    front, worksheet = workbooks.read(content)
    assert "😀" * 16_383 + "…" in front.values.values()
    assert "a\ufffd\ufffd\ufffd\ufffdb" in worksheet.values.values()
    assert sum(str(value).count("từ ") for value in worksheet.values.values()) >= 20_000
    assert zipfile.ZipFile(io.BytesIO(content)).testzip() is None


def test_the_printed_pages(tmp_path):
    sections = (Section(Text.same("Tường"), WALL), Section(Text.same("Gió"), OFFICE))
    report = Report(sections, Cover("R&G &[Page] &P", ()))
    (tmp_path / "report.xlsx").write_bytes(report_xlsx(report, "en", CALCULATORS))
    pages = PdfReader(convert(tmp_path / "report.xlsx", "pdf", tmp_path)).pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    for number, (page, text) in enumerate(zip(pages, texts, strict=True), 1):
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert "R&G &[Page] &P" in text
        assert f"Page {number} of {len(pages)}" in text
        assert "###" not in text
        assert "not printed" not in text
    assert words.RELEASE.en in texts[0]
    assert AS_EXPORTED in texts[-1]


def test_a_count_in_a_grid_has_no_decimals():
    floor = {"category": "A1a", "area": 30, "dead_load": 4, "design_dead_load": 5}
    sheet = calculate("column-load", {"floors": [floor | {"count": 17, "frame_weight": 9}]})
    page = openpyxl.load_workbook(io.BytesIO(workbooks.export([sheet])), data_only=True).worksheets[
        1
    ]
    in_grids = [cell for row in page for cell in row if cell.value == 17 and cell.border.left.style]
    assert len(in_grids) > 1  # the input, and the number of floors counted
    assert {cell.number_format for cell in in_grids} == {"General"}


def test_a_long_list_of_combinations_repeats_its_headings_and_has_room_for_names():
    sheet = calculate(
        "load-combinations", CALCULATORS["load-combinations"].examples["combinations-guide"]
    )
    page = openpyxl.load_workbook(io.BytesIO(workbooks.export([sheet]))).worksheets[1]
    first_column = {cell.row: str(cell.value) for cell in page["A"]}
    names = [row for row, text in first_column.items() if text.startswith("CB-")]
    heading = first_column[names[0] - 1]
    assert len(names) > 14
    for row in names:
        assert heading in [first_column[above] for above in range(row - 14, row)]
        assert f"B{row}" in page.merged_cells
