"""A calculator's form, generated from its declared inputs."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from html import escape

from site_build.bridge.fields import field_html, form_values, select_html
from site_build.bridge.project_messages import PROJECT_MESSAGES
from tcvn_core.files.exports import EXPORTS
from tcvn_core.files.reports import REPORT_FORMATS
from tcvn_core.render.html import sheet_html
from tcvn_core.sheet.calculator import PRESET, Calculator
from tcvn_core.sheet.inputs import TableInput, Value
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.text import Text

_NEEDS_SCRIPT = Text(
    "Cần bật JavaScript để đổi số liệu. Bảng tính dưới đây ứng với các giá trị đang hiện.",
    "Changing the inputs needs JavaScript. The sheet below is for the values shown.",
)
_PRINT = Text("In bảng tính", "Print the sheet")
_ADD = Text("Thêm vào dự án", "Add to project")
_PAGE_ACTIONS = {"link": Text("Chép liên kết", "Copy link"), "reset": Text("Đặt lại", "Reset")}
_EXPORT = Text("Xuất Word, Excel…", "Word, Excel…")
_LANGUAGE = Text("Ngôn ngữ của tệp", "Language of the file")
_LANGUAGES = {"vi": Text.same("Tiếng Việt"), "en": Text.same("English")}
_RETRY = Text("Thử lại", "Retry")
# What the script says; it holds no wording of its own.
MESSAGES = PROJECT_MESSAGES | {
    "loading": Text("Đang nạp bộ tính…", "Loading the calculator…"),
    "ready": Text("Kết quả cập nhật ngay khi gõ.", "Results update as you type."),
    "failed": Text(
        "Không nạp được bộ tính. Số liệu đã nhập vẫn còn nguyên.",
        "The calculator could not be loaded. Your inputs are kept.",
    ),
    "waiting": Text(
        "Kết quả sẽ hiện khi bộ tính sẵn sàng.", "The result appears once the calculator is ready."
    ),
    "refused": Text("Chưa có kết quả. Hãy sửa số liệu:", "No result yet. Correct the inputs:"),
    "crashed": Text(
        "Bộ tính gặp lỗi với số liệu này nên không có kết quả.",
        "The calculator failed on these inputs, so there is no result.",
    ),
    "pasted": Text("Đã dán {n} dòng.", "Rows pasted: {n}."),
    "remaining": Text("Bên dưới vẫn còn {n} dòng cũ.", "Earlier rows that remain below: {n}."),
    "unpasted": Text(
        "Chưa dán được vì bộ tính chưa sẵn sàng. Hãy dán lại sau.",
        "Nothing was pasted: the calculator is not ready. Paste again once it is.",
    ),
    "unmatched": Text("Không có mục nào phù hợp.", "Nothing matches."),
    "loose": Text(
        "Không có mục nào mang tên này. Các mục dưới đây chỉ chứa những từ đã gõ.",
        "Nothing has this name. The entries below merely hold its words.",
    ),
    "exporting": Text("Đang xuất…", "Exporting…"),
    "exported": Text("Đã xuất.", "Exported."),
    "unexported": Text("Không xuất được.", "The export failed."),
    "copied": Text("Đã chép liên kết.", "Link copied."),
    "uncopied": Text(
        "Hãy chép liên kết trên thanh địa chỉ.", "Copy the link from the address bar."
    ),
}


@dataclass(frozen=True)
class Settings:
    """What the script needs to know of a form."""

    defaults: dict[str, str]
    start: dict[str, str]
    presets: dict[str, dict[str, str]]
    messages: dict[str, str]


def _start(calculator: Calculator) -> Mapping[str, Value]:
    return next(iter(calculator.examples.values()))


def form_settings(calculator: Calculator, messages: Mapping[str, Text], lang: Lang) -> Settings:
    given = {name: value for name, value in calculator.defaults.items() if value is not None}
    defaults = form_values(calculator, given, lang)
    return Settings(
        defaults,
        defaults | form_values(calculator, _start(calculator), lang),
        {preset.id: form_values(calculator, preset.values, lang) for preset in calculator.presets},
        {name: message[lang] for name, message in messages.items()},
    )


def button_html(
    action: str, label: Text, lang: Lang, *, hidden: bool = False, kind: str = "action"
) -> str:
    attributes = f'data-{kind}="{action}"{" hidden" if hidden else ""}'
    return f'<button type="button" class="md-button" {attributes}>{escape(label[lang])}</button>'


def engine_bar_html(buttons: str, lang: Lang) -> str:
    return (
        '<div class="calculator-bar needs-script"><span role="status"></span>'
        f'<progress hidden aria-label="{MESSAGES["loading"][lang]}"></progress>'
        f"{button_html('retry', _RETRY, lang, hidden=True)}{buttons}</div>"
    )


def report_buttons_html(lang: Lang) -> str:
    language = select_html(_LANGUAGES, f'aria-label="{_LANGUAGE[lang]}"', lang, lang)
    buttons = "".join(
        button_html(name, Text.same(label), lang, kind="report")
        for name, label in REPORT_FORMATS.items()
    )
    return f'<div class="report-buttons"><span class="field">{language}</span>{buttons}</div>'


def calculator_html(calculator: Calculator, lang: Lang) -> str:
    """The form and the sheet of the first example. The script enables the form."""
    last = "".join(button_html(name, label, lang) for name, label in _PAGE_ACTIONS.items())
    return _calculator_html(calculator, button_html("add", _ADD, lang), last, lang)


def editor_html(calculator: Calculator, lang: Lang) -> str:
    """The same for a calculation that is in a project already."""
    return _calculator_html(calculator, "", "", lang)


def _calculator_html(calculator: Calculator, first: str, last: str, lang: Lang) -> str:
    """``first`` and ``last`` are buttons around those that every calculator has."""
    sheet = calculator.run(_start(calculator))
    settings = form_settings(calculator, MESSAGES, lang)
    accepted = {entry.field.name: entry.value for entry in sheet.inputs}
    fields = "".join(
        field_html(
            calculator.id,
            declared,
            settings.start.get(declared.name, ""),
            accepted,
            lang,
            optional=declared.name == PRESET or calculator.is_optional(declared.name),
        )
        for declared in ([calculator.preset_input] if calculator.presets else [])
        + list(calculator.inputs)
    )
    exports = EXPORTS.get(calculator.id, {})
    actions = "".join(
        button_html(name, each.label, lang, kind="export") for name, each in exports.items()
    )
    actions += button_html("print", _PRINT, lang) + button_html("reports", _EXPORT, lang)
    bar = engine_bar_html(f'<span class="calculator-actions">{first}{actions}{last}</span>', lang)
    bar += f'<div class="calculator-reports" hidden>{report_buttons_html(lang)}</div>'
    bar += '<div class="project-adding" aria-live="polite"></div>'
    wide = " with-table" if any(isinstance(each, TableInput) for each in calculator.inputs) else ""
    return (
        f'<div class="calculator{wide}" id="calculator-{calculator.id}" data-search-exclude '
        f'data-calculator="{calculator.id}" data-settings="{escape(json.dumps(asdict(settings)))}">'
        f'<div class="calculator-layout"><form autocomplete="off" novalidate '
        f'aria-label="{escape(calculator.title[lang])}">'
        f"<noscript><p>{_NEEDS_SCRIPT[lang]}</p></noscript><fieldset disabled>{fields}</fieldset>"
        f'</form><div class="calculator-output">{bar}'
        f'<div class="calculator-sheet">{sheet_html(sheet, lang)}</div></div></div></div>'
    )
