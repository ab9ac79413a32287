"""A report as the reply that a page saves."""

from typing import Any

from tcvn_core.files.reports import file_stem, report_bytes
from tcvn_core.render.report import Report, Section, title_or
from tcvn_core.sheet.sheet import Sheet


def report_file(report: Report, asked: dict[str, Any]) -> dict[str, object]:
    file_format, lang = asked["report"], asked["reportLang"]
    name = f"{file_stem(report.name[lang])}.{file_format}"
    return {"file": report_bytes(report, file_format, lang), "fileName": name}


def sheet_file(sheet: Sheet, asked: dict[str, Any]) -> dict[str, object]:
    """Within a project, the sheet goes under its own title and remark."""
    own = asked["within"]["calculations"][0] if "within" in asked else {}
    title = title_or(sheet.header.title, own.get("title", ""))
    return report_file(Report((Section(title, sheet, own.get("remark", "")),)), asked)
