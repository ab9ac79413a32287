"""The project page: its header, its site, and the frame of its list of calculations."""

import json
from collections.abc import Iterable
from html import escape

from site_build.bridge.fields import field_html
from site_build.bridge.forms import MESSAGES, button_html, engine_bar_html, report_buttons_html
from tcvn_core.catalog import CALCULATORS
from tcvn_core.projects.fields import DESCRIPTION, HEADER, SITE
from tcvn_core.projects.model import LONGEST_LINE, LONGEST_REMARK, SUFFIX
from tcvn_core.render.report import INTRODUCTION
from tcvn_core.sheet.inputs import ChoiceInput, Input
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.text import Text

_NEEDS_SCRIPT = Text("Cần bật JavaScript để làm việc với dự án.", "Projects need JavaScript.")
_CHOOSE = Text("Dự án đang mở", "Current project")
_HEADER = Text("Thông tin chung", "Header")
_SITE = Text("Địa điểm tính gió", "Site, for wind")
_CALCULATIONS = Text("Các bảng tính", "Calculations")
_REPORT = Text("Xuất thuyết minh", "Export the report")
_TITLE = Text("Tên bảng tính", "Title of the calculation")
_REMARK = Text("Ghi chú, in dưới tên bảng tính", "Remark, printed under the title")
_FILE_ACTIONS = {
    "new": Text("Dự án mới", "New project"),
    "open": Text("Mở tệp…", "Open a file…"),
    "save": Text("Lưu ra tệp", "Save to a file"),
    "delete": Text("Xóa dự án", "Delete the project"),
}
_LIST_ACTIONS = {"undo": Text("Hoàn tác", "Undo"), "redo": Text("Làm lại", "Redo")}
_CLOSE = Text("Sửa xong", "Done")
_START = Text("Thêm", "Add")
_ACCEPT = Text("Đã xem, ghi nhận kết quả mới", "Seen: keep the new results")
_ACCEPT_ALL = Text("Ghi nhận mọi kết quả mới", "Keep all the new results")
_PART_ACTIONS = {"edit": Text("Sửa", "Edit"), "copy": Text("Nhân bản", "Copy")}
_PART_SIGNS = {
    "up": ("↑", Text("Chuyển lên", "Move up")),
    "down": ("↓", Text("Chuyển xuống", "Move down")),
    "remove": ("×", Text("Xóa bảng tính", "Remove the calculation")),
}
_PICKER = ChoiceInput(
    name="calculator",
    label=Text("Thêm bảng tính", "Add a calculation"),
    help=Text(
        "Bảng tính mới bắt đầu từ số liệu của ví dụ: hãy thay bằng số liệu của công trình.",
        "A new calculation starts from an example's inputs: replace them with your own.",
    ),
    choices={name: each.title for name, each in CALCULATORS.items()},
)
_MESSAGES = MESSAGES | {
    "ready": Text("Tự động lưu trong trình duyệt này.", "Saved in this browser as you go."),
    "failed": Text(
        "Không nạp được bộ tính. Dự án vẫn còn nguyên và vẫn lưu được ra tệp.",
        "The calculator could not be loaded. The project is kept, and can be saved to a file.",
    ),
    "opened": Text("Đã mở thành một dự án mới.", "Opened as a new project."),
    "unopened": Text(
        "Không mở được; các dự án hiện có không thay đổi.",
        "It could not be opened; your projects are unchanged.",
    ),
    "confirm": Text(
        "Xóa “{name}” khỏi trình duyệt này? Tệp đã lưu không bị ảnh hưởng.",
        "Delete “{name}” from this browser? Saved files stay as they are.",
    ),
    "removed": Text("Đã xóa. Bấm Hoàn tác để lấy lại.", "Removed. Undo brings it back."),
    "duplicate": Text("{name} (bản sao)", "{name} (copy)"),
    "changed": Text(
        "Số mục có kết quả khác lần xem trước: {n}.",
        "Sections whose results differ from those last seen: {n}.",
    ),
    "linked": Text("Theo dự án: {value}", "From the project: {value}"),
    "empty": Text(
        "Chưa có bảng tính nào. Chọn một công cụ bên dưới, hoặc bấm “Thêm vào dự án” ở bất kỳ "
        "công cụ tính nào.",
        "No calculations yet. Pick a calculator below, or press “Add to project” on any "
        "calculator.",
    ),
}


def project_app_html(lang: Lang) -> str:
    messages = json.dumps({name: text[lang] for name, text in _MESSAGES.items()})
    return (
        f'<div class="project" data-project data-search-exclude data-messages="{escape(messages)}">'
        f"<noscript><p>{_NEEDS_SCRIPT[lang]}</p></noscript>"
        f'<div class="needs-script">{_shelf(lang)}{engine_bar_html("", lang)}'
        '<p class="project-notice" data-notice="storage" role="alert"></p>'
        '<p class="project-notice" data-notice="action" role="alert"></p>'
        '<div class="project-adding" aria-live="polite"></div><fieldset class="project-body">'
        f"{_form('header', _HEADER, HEADER, lang)}{_form('site', _SITE, SITE, lang)}"
        '<div class="project-site"><p class="part-number"></p>'
        f"{_summary(lang)}</div>"
        f'<p class="project-title">{_REPORT[lang]}</p>{report_buttons_html(lang)}'
        '<p class="project-notice" data-notice="report" role="alert"></p>'
        f"{_list(lang)}</fieldset></div></div>"
    )


def _buttons(actions: dict[str, Text], lang: Lang, kind: str = "action") -> str:
    return "".join(button_html(name, label, lang, kind=kind) for name, label in actions.items())


def _shelf(lang: Lang) -> str:
    return (
        f'<div class="project-shelf"><div class="field"><label for="project-current">'
        f'{_CHOOSE[lang]}</label><select id="project-current"></select></div>'
        f'<span class="calculator-actions">{_buttons(_FILE_ACTIONS, lang)}</span>'
        f'<input type="file" accept="{SUFFIX},.json" hidden></div>'
    )


def _form(name: str, title: Text, inputs: Iterable[Input], lang: Lang) -> str:
    fields = "".join(
        field_html(f"project-{name}", each, "", {}, lang, optional=True) for each in inputs
    )
    if name == "header":
        fields += (
            f'<div class="field project-description"><label>{INTRODUCTION[lang]}<textarea rows="2" '
            f'name="{DESCRIPTION}" maxlength="{LONGEST_REMARK}"></textarea></label>'
            '<p class="field-problem"></p></div>'
        )
    return (
        f'<p class="project-title" id="project-{name}-title">{title[lang]}</p>'
        f'<div class="calculator"><form data-form="{name}" autocomplete="off" novalidate '
        f'aria-labelledby="project-{name}-title"><fieldset disabled>{fields}</fieldset>'
        "</form></div>"
    )


def _summary(lang: Lang) -> str:
    accept = button_html("accept", _ACCEPT, lang, hidden=True, kind="part")
    return f'<div class="part-summary"></div>{accept}'


def _list(lang: Lang) -> str:
    picker = field_html("project-add", _PICKER, "", {}, lang, optional=True)
    return (
        f'<div class="project-list-head"><p class="project-title">{_CALCULATIONS[lang]}</p>'
        f'<span class="calculator-actions">{button_html("close", _CLOSE, lang, hidden=True)}'
        f"{_buttons(_LIST_ACTIONS, lang)}</span></div>"
        '<p class="project-changes" hidden><span></span> '
        f"{button_html('accept-all', _ACCEPT_ALL, lang)}</p>"
        f'<p class="project-empty" hidden>{_MESSAGES["empty"][lang]}</p>'
        f'<ol class="project-parts"></ol><template>{_part(lang)}</template>'
        f'<div class="calculator"><form data-form="add" autocomplete="off" '
        f'aria-label="{_PICKER.label[lang]}"><fieldset disabled>{picker}'
        f"{button_html('start', _START, lang)}</fieldset></form></div>"
        '<p class="project-notice" data-notice="add" role="alert"></p>'
    )


def _part(lang: Lang) -> str:
    signs = "".join(
        f'<button type="button" class="md-button" data-part="{name}" title="{label[lang]}" '
        f'aria-label="{label[lang]}">{sign}</button>'
        for name, (sign, label) in _PART_SIGNS.items()
    )
    return (
        '<li class="part"><div class="part-head"><span class="part-number"></span>'
        f'<span class="field"><input type="text" data-text="title" maxlength="{LONGEST_LINE}" '
        f'aria-label="{_TITLE[lang]}"></span><span class="calculator-actions">'
        f"{_buttons(_PART_ACTIONS, lang, 'part')}{signs}</span></div>{_summary(lang)}"
        f'<div class="part-editor" hidden><div class="field"><label>{_REMARK[lang]}'
        f'<textarea data-text="remark" rows="2" maxlength="{LONGEST_REMARK}"></textarea></label>'
        '</div><div class="part-calculator"></div></div></li>'
    )
