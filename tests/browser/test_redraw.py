"""A sheet that is redrawn in place is the sheet that the core wrote."""

import re

import pytest
from playwright.sync_api import expect

from site_build.paths import WEB
from tcvn_core.catalog import CALCULATORS
from tcvn_core.render.html import sheet_html
from tests.support.extremes import extreme_sheets

EACH_IN_TURN = """sheets => {
  const [patched, replaced] = [document.createElement("div"), document.createElement("div")];
  const drawing = new Drawing(patched);
  return sheets.map((sheet) => {
    drawing.redraw(sheet);
    replaced.innerHTML = sheet;
    return patched.isEqualNode(replaced);
  });
}"""


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        page = context.new_page()
        source = (WEB / "scripts" / "redraw.js").read_text(encoding="utf-8")
        page.add_script_tag(content=re.sub(r"^export ", "", source, flags=re.MULTILINE))
        yield page


def test_from_each_example_to_the_next(page):
    sheets = [
        sheet_html(calculator.run(inputs), "vi")
        for calculator in CALCULATORS.values()
        for inputs in calculator.examples.values()
    ]
    sheets += ["", "text", "<p>text</p>", '<p class="a">text</p><p></p>', "<p></p>"]
    assert page.evaluate(EACH_IN_TURN, sheets) == [True] * len(sheets)


def test_from_each_extreme_to_the_next(page):
    sheets = [
        sheet_html(sheet, "en")
        for calculator in CALCULATORS.values()
        for sheet in extreme_sheets(calculator, 10)
    ]
    assert page.evaluate(EACH_IN_TURN, sheets) == [True] * len(sheets)


def test_text_that_holds_markup_stays_text(page):
    texts = ["a", "&lt;b&gt;", "a &amp; b", "", "1&nbsp;m", "a/", "b"]
    sheets = [f'<p title="{text}">{text}</p><p>{text}<b>x</b>{text}</p>{text}' for text in texts]
    assert page.evaluate(EACH_IN_TURN, sheets) == [True] * len(sheets)


def test_a_sheet_that_a_translator_has_rewritten_is_drawn_afresh(open_site):
    form = open_site().calculator("forklift").ready()
    form.field("payload").fill("21")
    expect(form.result("impact_load")).to_have_text("210")
    # Translators move numbers into text that the next sheet would not have touched.
    form.sheet.locator(".sheet-title").evaluate("title => { title.firstChild.data = 'was 210' }")
    form.field("payload").fill("22")
    expect(form.result("impact_load")).to_have_text("215")
    expect(form.sheet).not_to_contain_text("was 210")


def test_keys_faster_than_answers_end_on_the_last_one(open_site):
    form = open_site().calculator("forklift").ready()
    form.field("payload").evaluate("""field => {
      for (const text of ["21", "x", "23", "22"]) {
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }""")
    expect(form.result("impact_load")).to_have_text("215")
    expect(form.page).to_have_url(re.compile(r"forklift\.payload=22"))


def test_a_long_sheet_is_laid_out_whole_once_typing_pauses(open_site):
    form = open_site().calculator("wind-storeys").ready()
    form.field("basic_pressure").fill("185")
    # 0.852 × 185 / 100, in a line that is out of view.
    expect(form.sheet).to_contain_text("1,5762", use_inner_text=True)
    expect(form.sheet).not_to_have_attribute("data-is-typing", "")


def test_a_keystroke_leaves_the_rest_of_the_sheet_in_place(open_site):
    form = open_site().calculator("forklift").ready()
    form.field("payload").fill("21")
    expect(form.result("impact_load")).to_have_text("210")
    assert form.sheet.locator("[data-clause]").count() == 0
    link = form.sheet.locator("a.clause-link").first.element_handle()
    form.field("payload").fill("22")
    expect(form.result("impact_load")).to_have_text("215")
    assert link.evaluate("link => link.isConnected")
