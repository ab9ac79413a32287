"""Answers the project page. It keeps nothing: each request brings the project with it."""

import json
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from functools import lru_cache
from typing import Any

from site_build.bridge import problems_data
from site_build.bridge.fields import form_values
from site_build.bridge.forms import editor_html
from site_build.bridge.project_html import summary_html
from site_build.bridge.reports import report_file
from tcvn_core.catalog import CALCULATORS, find_calculator
from tcvn_core.files.reports import file_stem
from tcvn_core.projects import shared as sharing
from tcvn_core.projects.changes import record
from tcvn_core.projects.fields import NAME, WIND_SITE
from tcvn_core.projects.model import SUFFIX, Project
from tcvn_core.projects.reading import project_from, read_project
from tcvn_core.projects.reporting import project_report
from tcvn_core.projects.review import Part, part_of, review, site_part
from tcvn_core.projects.writing import calculation_data, project_bytes, project_data
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.sheet import Sheet

Asked = dict[str, Any]
Reply = dict[str, object]
_SOURCE = "tcvn-project"


def handle(asked: Asked, content: bytes | None) -> Reply:
    if asked["project"] == "open":
        return {"document": project_data(read_project(content or b"", asked["name"]))}
    return _REQUESTS[asked["project"]](project_from(asked["document"], _SOURCE), asked)


def sheet_within(document: object, inputs: Mapping[str, object]) -> Sheet:
    """The project's one calculation, on these inputs."""
    project = project_from(document, _SOURCE)
    calculation = replace(project.calculations[0], inputs=inputs)
    return sharing.sheet_of(calculation, sharing.shared_by(project))


def _review(project: Project, asked: Asked) -> Reply:
    document, lang = asked["document"], asked["lang"]
    shared = sharing.shared_by(project)
    rows = [_row(part, lang) for part in site_part(project, shared)]
    # Only what can change a row goes into its key, so that typing a name calculates nothing.
    frame = {
        **document,
        "header": {"consequence": project.header.get("consequence")},
        "site": project.site,
    }
    for each in document["calculations"]:
        alone = frame | {"calculations": [each | {"title": "", "remark": ""}]}
        rows.append(_calculation_row(json.dumps(alone), lang))
    return {"parts": rows}


@lru_cache(maxsize=1024)
def _calculation_row(document: str, lang: Lang) -> Reply:
    project = project_from(json.loads(document), _SOURCE)
    calculation, shared = project.calculations[0], sharing.shared_by(project)
    calculator = CALCULATORS.get(calculation.calculator)
    supplied = {
        each.name: each.show(shared.values[each.name])[lang]
        for each in (sharing.linkable(calculator) if calculator else ())
        if each.name in shared.values
    }
    return _row(part_of(calculation, shared), lang) | {"supplied": supplied}


def _row(part: Part, lang: Lang) -> Reply:
    changes = part.changes
    is_news = part.sheet and (changes or not part.last_seen)
    return {
        "id": part.id,
        "title": part.title[lang],
        "html": summary_html(part, changes, lang),
        "problems": problems_data(part.problems, lang),
        "isChanged": bool(changes),
        "seen": asdict(record(part.sheet)) if part.sheet and is_news else None,
    }


def _save(project: Project, asked: Asked) -> Reply:
    name = file_stem(project.header.get(NAME.name, ""))
    return {"file": project_bytes(project), "fileName": name + SUFFIX}


def _report(project: Project, asked: Asked) -> Reply:
    return report_file(project_report(project, review(project), asked["reportLang"]), asked)


def _form(project: Project, asked: Asked) -> Reply:
    calculation, lang = project.calculations[0], asked["lang"]
    calculator = find_calculator(calculation.calculator)
    return {
        "html": editor_html(calculator, lang),
        "texts": form_values(calculator, calculation.inputs, lang),
        "linkable": [each.name for each in sharing.linkable(calculator)],
    }


def _start(project: Project, asked: Asked) -> Reply:
    """A new calculation: the calculator's first example, following the project."""
    calculator = find_calculator(asked["calculator"])
    example = next(iter(calculator.examples.values()))
    # Presets and defaults are spelt out, so that a later release cannot change them unseen.
    spelt_out = {entry.field.name: entry.value for entry in calculator.run(example).inputs}
    blank = replace(project.calculations[0], inputs={**example, **spelt_out})
    return {"following": calculation_data(sharing.following(blank))}


def _add(project: Project, asked: Asked) -> Reply:
    """Both ways to add a calculation. They differ only where it disagrees with the project."""
    calculation, shared = project.calculations[0], sharing.shared_by(project)
    sheet = sharing.sheet_of(calculation, shared)
    if calculation.calculator == WIND_SITE.id and not (shared.site_sheet or shared.site_problems):
        return {"site": {entry.field.name: entry.value for entry in sheet.inputs}}
    found = sharing.disagreements(sheet, shared)
    own = replace(sharing.following(calculation, but=found), last_seen=record(sheet))
    return {
        "disagreements": [sharing.disagreement(each, shared)[asked["lang"]] for each in found],
        "own": calculation_data(own),
        "following": calculation_data(sharing.following(calculation)),
    }


_REQUESTS: Mapping[str, Callable[[Project, Asked], Reply]] = {
    "review": _review,
    "save": _save,
    "report": _report,
    "form": _form,
    "start": _start,
    "add": _add,
}
