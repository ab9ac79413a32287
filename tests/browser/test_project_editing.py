"""Undo, slips of the hand and impatience cost a user nothing."""

import pytest
from playwright.sync_api import expect

from tests.support.project_page import PROJECT_PAGE, ProjectOnPage
from tests.support.projects import VERSION_1, calculation_in, document, version_1
from tools.host import Held

PAGE = f"en/{PROJECT_PAGE}"
WASM = "runtime/*-wasm-*"


@pytest.fixture
def project(open_site):
    return ProjectOnPage(open_site().visit(PAGE)).open(version_1())


def other_tab(project):
    """In Vietnamese, so that its form spells every decimal differently."""
    page = project.page.context.new_page()
    page.goto(project.page.url.replace("/en/", "/"))
    return ProjectOnPage(page)


def inputs_of(project, name):
    return calculation_in(project.settled().saved(), name)["inputs"]


def test_undo_takes_back_one_field_or_one_row_at_a_time(project):
    form = project.edit("wind", "wind-storeys")
    rows = form.root.locator(".entry tbody tr")
    count, period = rows.count(), form.field("period").input_value()
    form.field("period").fill("")
    form.field("period").press_sequentially("0.55")
    for _ in range(2):
        rows.first.locator("[data-row=remove]").click()
    for left in (count - 1, count):
        project.button("undo").click()
        expect(rows).to_have_count(left)
        expect(form.field("period")).to_have_value("0.55")
    project.button("undo").click()
    expect(form.field("period")).to_have_value(period)
    assert project.settled().saved() == version_1()


def test_undo_keeps_what_another_tab_typed_in_the_same_calculation(open_site):
    own = {"id": "a", "calculator": "forklift", "inputs": {"weight": 31, "payload": 10.5}}
    first = ProjectOnPage(open_site().visit(PAGE)).open(document(own))
    second = other_tab(first)
    form = first.edit("a", "forklift")
    form.field("weight").fill("44")
    other = second.edit("a", "forklift")
    expect(other.field("weight")).to_have_value("44")
    other.field("payload").fill("25")
    expect(form.field("payload")).to_have_value("25")
    first.button("undo").click()
    kept = inputs_of(first, "a")
    assert (kept["weight"], kept["payload"]) == (31, 25)


def test_redo_brings_back_another_tabs_work_that_undo_took_along(project):
    project.act("helipad", "copy")
    copy = project.order()[1]
    other_tab(project).edit(copy, "helicopter").field("mass").fill("700")
    expect(project.part(copy)).to_contain_text("HC1")
    project.button("undo").click()
    project.button("redo").click()
    assert inputs_of(project, copy)["mass"] == 700


def test_a_field_that_depends_on_the_projects_class_is_offered_and_kept(open_site):
    content = version_1()
    content["header"]["consequence"] = "C1"
    calculation_in(content, "combinations")["inputs"]["raise_c1"] = False
    project = ProjectOnPage(open_site().visit(PAGE)).open(content)
    form = project.edit("combinations", "load-combinations")
    expect(form.field("raise_c1")).to_be_visible()
    form.root.locator("[data-column=case]").first.fill("DL")
    assert inputs_of(project, "combinations")["raise_c1"] is False


def test_a_double_click_removes_one_calculation_and_undo_is_in_view(open_site):
    same = {"calculator": "helicopter", "inputs": {"mass": 700}}
    project = ProjectOnPage(open_site().visit(PAGE)).open(document(*[same] * 20))
    project.part("c10").locator("[data-part=remove]").dblclick(delay=50)
    expect(project.parts).to_have_count(19)
    expect(project.button("undo")).to_be_in_viewport()


def test_a_file_opened_again_can_be_told_from_the_first(project):
    project.act("floor", "remove")
    project.open(version_1())
    current = project.root.locator("#project-current")
    expect(current.locator("option:checked")).to_have_text("Văn phòng mẫu (2)")
    current.select_option(label="Văn phòng mẫu")
    expect(project.parts).to_have_count(4)


def test_nothing_of_one_project_shows_in_the_next(project):
    project.field("site", "terrain").select_option("A")
    expect(project.root.locator(".project-changes")).to_be_visible()
    left = """root => {
      root.querySelector("[data-action=new]").click();
      const [site, changes] = root.querySelectorAll(".project-site > div, .project-changes");
      return [site.textContent, changes.hidden];
    }"""
    assert project.root.evaluate(left) == ["", True]


def test_a_calculation_never_lands_in_a_project_chosen_meanwhile(project):
    project.field("add", "calculator").select_option("forklift")
    project.root.evaluate("""root => {
      for (const name of ["start", "new"]) root.querySelector(`[data-action=${name}]`).click();
    }""")
    expect(project.field("add", "calculator")).to_have_value("forklift")
    assert project.order() == []


def test_adding_before_the_engine_is_ready_waits_and_adds_once(open_site, host):
    host.faults[WASM] = held = Held()
    reader = open_site(root=host.root)
    form = reader.calculator("forklift", "en/")
    for _ in range(2):
        form.button("add").click()
    held.release()
    expect(form.ready().root.locator(".project-adding")).to_contain_text("Added to")
    expect(ProjectOnPage(reader.visit(PAGE)).parts).to_have_count(1)


def test_opening_a_file_before_the_engine_is_ready_waits(open_site, host):
    host.faults[WASM] = held = Held()
    page = open_site(root=host.root).visit(PAGE)
    page.locator("[data-project] input[type=file]").set_input_files(VERSION_1)
    held.release()
    expect(ProjectOnPage(page).parts).to_have_count(5)


def test_picking_before_the_engine_is_ready_waits(open_site, host):
    host.faults[WASM] = held = Held()
    page = open_site(root=host.root).visit(PAGE)
    page.locator("[data-form=add] select").select_option("forklift")
    page.locator("[data-action=start]").click()
    expect(page.locator("[data-notice=add]")).to_contain_text("Loading")
    held.release()
    expect(ProjectOnPage(page).parts).to_have_count(1)


def test_from_a_folder_firefox_hands_each_calculation_to_the_projects_tab(open_site):
    reader = open_site("file", user_agent="Mozilla/5.0 Gecko/20100101 Firefox/140.0")
    form = reader.calculator("forklift", "en/").ready()
    with reader.page.expect_popup() as opened:
        form.button("add").click()
    project = ProjectOnPage(opened.value)
    expect(project.parts).to_have_count(1)
    form.field("weight").fill("44")
    form.settled().button("add").click()
    expect(form.root.locator(".project-adding")).to_contain_text("Sent to the project's tab")
    expect(project.parts).to_have_count(2)
    assert project.saved()["calculations"][1]["inputs"]["weight"] == 44


def test_the_site_offers_the_rows_of_a_province_with_several_zones(project):
    project.field("site", "place").select_option("hai-phong")
    project.root.get_by_role("button", name="Huyện Thủy Nguyên: zone III").click()
    expect(project.field("site", "place")).to_have_value("hai-phong-3")
    expect(project.root.locator(".project-site .field-problem button")).to_have_count(0)


def test_a_long_form_is_closed_from_wherever_the_reader_is(project):
    expect(project.button("close")).to_be_hidden()
    form = project.edit("wind", "wind-storeys")
    form.root.locator(".entry tbody tr").last.scroll_into_view_if_needed()
    expect(project.button("close")).to_be_in_viewport()
    project.button("close").click()
    expect(form.root).to_have_count(0)
    expect(project.part("wind").locator("[data-part=edit]")).to_be_focused()
