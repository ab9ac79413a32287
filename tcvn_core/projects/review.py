"""Calculates a project again, and says of each part what it gives and what has changed."""

from dataclasses import dataclass, replace

from tcvn_core.catalog import CALCULATORS
from tcvn_core.files.errors import file_error
from tcvn_core.projects.changes import Change, changes
from tcvn_core.projects.fields import WIND_SITE
from tcvn_core.projects.model import MOST_IN_A_REPORT, Calculation, Project, Seen
from tcvn_core.projects.shared import Shared, shared_by, sheet_of
from tcvn_core.render.report import TITLE, title_or
from tcvn_core.sheet.errors import InputError, Problem
from tcvn_core.sheet.sheet import Grid, Sheet
from tcvn_core.sheet.text import Text

SITE_ID = ""
_TOO_LARGE = Text(
    "đến mục {n} đã có hơn {most} dòng tính và ô bảng. Hãy chia dự án, hoặc xuất riêng từng mục.",
    "by section {n} it has more than {most} lines and cells. Split the project, or export its "
    "sections one at a time.",
)


@dataclass(frozen=True)
class Part:
    """The site or a calculation, with a sheet or else the problems that prevent one."""

    id: str
    title: Text
    remark: str
    last_seen: Seen | None
    sheet: Sheet | None
    problems: tuple[Problem, ...] = ()

    @property
    def changes(self) -> list[Change]:
        return changes(self.last_seen, self.sheet) if self.last_seen and self.sheet else []


def review(project: Project) -> list[Part]:
    """In the order of the report, which opens with the site if the project has one."""
    shared = shared_by(project)
    parts, size = site_part(project, shared), 0
    for calculation in project.calculations:
        parts.append(part := part_of(calculation, shared))
        size += _size(part.sheet)
        if size > MOST_IN_A_REPORT:
            reason = _TOO_LARGE.format(most=MOST_IN_A_REPORT, n=len(parts))
            raise InputError(Problem("", TITLE, reason))
    return parts


def review_section(project: Project, number: int) -> Part:
    """By its number in the report. No other is calculated, so a project of any size will do."""
    shared = shared_by(project)
    sections: list[Part | Calculation] = [*site_part(project, shared), *project.calculations]
    if not 1 <= number <= len(sections):
        reason = Text("dự án chỉ có {n} mục.", "the project has sections 1 to {n} only.")
        raise file_error(str(number), reason.format(n=len(sections)))
    section = sections[number - 1]
    return section if isinstance(section, Part) else part_of(section, shared)


def _size(sheet: Sheet | None) -> int:
    lines = sheet.lines if sheet else []
    rows = (row for line in lines if isinstance(line, Grid) for row in line.rows)
    return len(lines) + sum(len(row.cells) + _size(row.working) for row in rows)


def site_part(project: Project, shared: Shared) -> list[Part]:
    sheet, problems = shared.site_sheet, shared.site_problems
    part = Part(SITE_ID, WIND_SITE.title, "", project.site_last_seen, sheet, problems)
    return [part] if sheet or problems else []


def part_of(calculation: Calculation, shared: Shared) -> Part:
    known = CALCULATORS.get(calculation.calculator)
    usual = known.title if known else Text.same(calculation.calculator)
    title = title_or(usual, calculation.title)
    part = Part(calculation.id, title, calculation.remark, calculation.last_seen, None)
    try:
        return replace(part, sheet=sheet_of(calculation, shared))
    except InputError as error:
        return replace(part, problems=error.problems)
