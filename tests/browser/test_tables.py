"""Table inputs, searched choices and searched reference tables."""

from playwright.sync_api import expect

from tests.support.pages import CalculatorOnPage

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}


def cell(form, row, column):
    return form.root.locator(f"tbody [data-column={column}]").nth(row)


def paste(form, target, text):
    form.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.press("Control+V")


def test_rows_are_added_moved_removed_and_restored(open_site):
    form = open_site().calculator("build-up", "en/").ready()
    table = form.root.locator(".table-field").first
    total = form.result("characteristic_load")
    table.locator("[data-rows=add]").click()
    expect(cell(form, 4, "name")).to_be_focused()
    cell(form, 4, "material").press_sequentially("kinh tam")
    form.page.keyboard.press("Enter")
    cell(form, 4, "factor").click()
    form.page.get_by_role("option", name="1.05 · Metal").click()
    expect(cell(form, 4, "thickness")).to_have_attribute("aria-invalid", "true")
    expect(form.results).to_have_count(0)
    cell(form, 4, "thickness").fill("10")
    expect(total).to_have_text("4.348")

    table.locator("[data-row=up]").nth(4).click()
    expect(form.sheet).to_contain_text("4. Sheet glass")
    table.locator("[data-row=remove]").nth(2).click()
    expect(total).to_have_text("1.348")
    table.locator("[data-rows=undo]").click()
    expect(total).to_have_text("4.348")


def test_paste_from_a_spreadsheet(open_site):
    form = open_site(**CLIPBOARD).calculator("build-up").ready()
    report = form.root.locator(".table-actions span").first
    paste(form, cell(form, 0, "thickness"), "20\r\n40\r\n")
    expect(form.result("characteristic_load")).to_have_text("4,496")
    expect(report).to_have_text("Đã dán 2 dòng. Bên dưới vẫn còn 2 dòng cũ.")

    header = "STT\tTên lớp\tChiều dày (cm)\tTrọng lượng đơn vị\tHệ số theo Bảng 1\tChịu lực\r\n"
    paste(
        form,
        cell(form, 2, "name"),
        f"{header}1\t<i>Vữa</i>\t3\t18\t1,3\t\r\n2\tSàn\t10\t25\t1b\tx\r\n",
    )
    expect(form.result("design_load")).to_have_text("3,452")
    expect(form.result("design_finishes")).to_have_text("0,702")
    expect(report).to_contain_text("Không dùng đến: “STT”")
    expect(form.sheet).to_contain_text("1. <i>Vữa</i>")

    paste(form, cell(form, 0, "factor"), "1b\tx\tthừa")
    expect(report).to_contain_text("nhiều hơn 2 cột")
    expect(form.result("design_load")).to_have_text("3,452")


def test_a_long_table_survives_a_link_and_the_language_switch(open_site):
    form = open_site(**CLIPBOARD).calculator("column-load").ready()
    rows = "".join(f"Tầng {n}\t1\tphòng ngủ\t36\t5\t6\t20,5\r\n" for n in range(40))
    paste(form, cell(form, 0, "name"), rows)
    expect(form.result("reduced_imposed_load")).to_have_text("1080")
    assert "#?" in form.page.url
    results = form.exact_results()

    other = open_site().page
    other.goto(form.page.url)
    linked = CalculatorOnPage(other, "column-load").ready()
    assert linked.exact_results() == results
    other.locator(".language-switch").click()
    expect(other.locator("html")).to_have_attribute("lang", "en")
    assert linked.ready().exact_results() == results
    expect(cell(linked, 39, "frame_weight")).to_have_value("20.5")


def test_a_damaged_table_in_a_link_gives_no_result(open_site):
    query = '?build-up.layers=[{"area_weight":"1","factor":"1b","colour":"red"}]'
    form = open_site().calculator("build-up", "en/", query).ready()
    expect(form.sheet).to_contain_text("“colour”: no such column")
    expect(form.results).to_have_count(0)


def test_a_zone_is_found_by_room(open_site, transport):
    form = open_site(transport).calculator("imposed-load").ready()
    search = form.root.locator(".choice-search")
    search.press_sequentially("hanh lang")
    options = form.page.locator(".choices [role=option]")
    expect(options).to_have_count(6)
    search.press("Enter")
    expect(form.field("category")).to_have_value("A1a")
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        search.press(key)
    expect(form.field("category")).to_have_value("B4")
    search.press_sequentially("phòng ngủ")
    options.first.click()
    expect(form.result("characteristic_load")).to_have_text("1,5")


def test_a_district_with_no_row_is_not_taken_for_one_that_shares_its_words(open_site):
    form = open_site().calculator("wind-site").ready()
    search = form.root.locator(".choice-search")
    search.press_sequentially("An Dương")  # in Hải Phòng
    caveat, other = form.page.locator(".choices [role=option]").all()
    expect(caveat).to_contain_text("Không có mục nào mang tên này")
    expect(caveat).to_contain_text("tìm theo tên tỉnh")
    expect(other).to_contain_text("Tương Dương")
    search.press("Enter")
    expect(form.field("place")).to_have_value("ha-noi-1")
    for key in ("ArrowDown", "Enter"):
        search.press(key)
    expect(form.field("place")).to_have_value("nghe-an-23")
    search.press_sequentially("Hà Đông")
    search.press("Tab")
    expect(search).to_have_value("")


def test_the_choice_with_the_very_name_comes_first(open_site):
    form = open_site().calculator("build-up").ready()
    box = form.root.locator("[data-column=material]").first
    box.fill("")
    box.press_sequentially("vữa xi măng")
    expect(form.page.locator(".choices [role=option]").first).to_contain_text("Vữa xi măng: 20")


def test_a_province_of_several_zones_offers_its_rows(open_site):
    form = open_site().calculator("wind-site").ready()
    form.field("place").select_option("ha-noi")
    form.root.get_by_role("button", name="Huyện Phú Xuyên (các địa danh").click()
    expect(form.result("zone")).to_have_text("III")


def test_a_reference_table_is_searched(open_site):
    table = open_site().visit("loads/imposed.html").locator("[data-table=table-4]")
    codes = table.locator("tbody tr:visible td:first-child")
    for query, found in (
        ("phong ngu", ["A1a"]),
        ("SIÊU THỊ", ["D2"]),
        ("grandstand", ["C5.1"]),
        ("zzz", []),
    ):
        table.get_by_role("searchbox").fill(query)
        expect(codes).to_have_text(found)
    expect(table.locator(".table-empty")).to_be_visible()


def test_a_grid_is_copied_with_the_chosen_decimal_mark_and_no_formulas(open_site):
    form = open_site(**CLIPBOARD).calculator("build-up").ready()
    cell(form, 0, "name").fill("=1+1")
    expect(form.sheet).to_contain_text("=1+1")
    form.sheet.locator('[data-copy][data-mark="."]').click()
    expect(form.sheet.locator(".grid-actions span")).to_have_text("Đã chép.")
    first = form.page.evaluate("navigator.clipboard.readText()").splitlines()[1].split("\t")
    assert first[:3] + first[4:] == ["1", "'=1+1", "10", "0.198", "1.2", "0.2376"]
