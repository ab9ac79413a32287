"""What the project page shows of each calculation while it is closed."""

from collections.abc import Iterable, Sequence
from html import escape

from tcvn_core.projects.changes import Change
from tcvn_core.projects.review import Part
from tcvn_core.release import VERSION
from tcvn_core.render import words
from tcvn_core.render.html import note_html
from tcvn_core.render.mathml import symbol
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.sheet import Result, Sheet, is_warning
from tcvn_core.sheet.text import Text
from tcvn_core.sheet.units import display_unit

_REFUSED = Text("Chưa có kết quả.", "No result yet.")
_CHANGED = Text("Kết quả đã khác lần xem trước.", "Results differ from those last seen.")
_CHANGED_SINCE = Text(
    "Kết quả đã khác lần xem trước (phiên bản {release}).",
    "Results differ from those last seen (release {release}).",
)
_WARNINGS = Text("Cảnh báo: {n}", "Warnings: {n}")
_MORE = Text("Xem thêm {n} mục", "{n} more")
_MOST_SHOWN = 6


def summary_html(part: Part, changes: Sequence[Change], lang: Lang) -> str:
    if part.sheet is None:
        messages = (each.message(lang, with_name=False) for each in part.problems)
        return _box("refused", _REFUSED[lang], messages, lang)
    changed = ""
    if changes and part.last_seen:
        release = part.last_seen.release
        title = (_CHANGED if release == VERSION else _CHANGED_SINCE.format(release=release))[lang]
        changed = _box("changed", title, (each.text[lang] for each in changes), lang)
    return _results(part.sheet, lang) + _warnings(part.sheet, lang) + changed


def _box(kind: str, title: str, lines: Iterable[str], lang: Lang) -> str:
    items = [f"<li>{escape(line)}</li>" for line in lines]
    listed = _folded(items[:_MOST_SHOWN], items[_MOST_SHOWN:], "part-lines", lang)
    return f'<div class="part-{kind}"><strong>{escape(title)}</strong>{listed}</div>'


def _results(sheet: Sheet, lang: Lang) -> str:
    """Design values and failed checks come first, and what is beyond a few is folded away."""
    ranked = sorted(
        sheet.results.items(),
        key=lambda each: (each[1].value is not False, "design" not in each[0]),
    )
    count = max(_MOST_SHOWN, sum(each.value is False for each in sheet.results.values()))
    first = {name for name, _ in ranked[:count]}
    shown, rest = (
        [_result(each, lang) for name, each in sheet.results.items() if (name in first) == is_first]
        for is_first in (True, False)
    )
    status = f"<p>{escape(words.document(sheet.header)[lang])}</p>" if sheet.header.status else ""
    return status + _folded(shown, rest, "part-results", lang)


def _folded(shown: Sequence[str], rest: Sequence[str], kind: str, lang: Lang) -> str:
    first, more = (f'<ul class="{kind}">{"".join(items)}</ul>' for items in (shown, rest))
    summary = f"<summary>{_MORE.format(n=len(rest))[lang]}</summary>"
    return first + (f'<details class="part-more">{summary}{more}</details>' if rest else "")


def _result(result: Result, lang: Lang) -> str:
    value = f"{words.result_value(result, lang)}\u00a0{display_unit(result.unit)}".rstrip()
    failed = ' class="verdict failed"' if result.value is False else ""
    name = f"{escape(result.label[lang])} {symbol(result.symbol)}".rstrip()
    return f"<li>{name}: <strong{failed}>{escape(value)}</strong></li>"


def _warnings(sheet: Sheet, lang: Lang) -> str:
    warnings = [note_html(note, lang) for note in sheet.notes if is_warning(note)]
    if not warnings:
        return ""
    title = _WARNINGS.format(n=len(warnings))[lang]
    return f'<details class="sheet warning"><summary>{title}</summary>{"".join(warnings)}</details>'
