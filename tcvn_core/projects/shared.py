"""Feeds a project's site and consequence class to the calculations that use them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tcvn_core.catalog import find_calculator
from tcvn_core.foundations.importance import CONSEQUENCE
from tcvn_core.projects.fields import WIND_SITE, WIND_TERRAIN
from tcvn_core.projects.model import Calculation, Project
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.errors import InputError, Problem, quoted
from tcvn_core.sheet.inputs import Entry, Input, NumberInput
from tcvn_core.sheet.inputs.base import Scalar
from tcvn_core.sheet.sheet import Note, Sheet
from tcvn_core.sheet.text import Text
from tcvn_core.wind.inputs import BASIC_PRESSURE, SPEED, TERRAIN

# By the name of the input, the result of `wind-site` that gives it.
_FROM_SITE = {BASIC_PRESSURE.name: "basic_pressure", SPEED.name: "speed", "wind_zone": "zone"}
_SITE_IS_REFUSED = Text(
    "lấy theo dự án, nhưng số liệu địa điểm của dự án chưa hợp lệ.",
    "follows the project, whose site is not valid yet.",
)
_ANOTHER_SITE = Text(
    "Số liệu gió ở đây khác với địa điểm của dự án. Các bảng tính lấy theo dự án không dùng số "
    "liệu này.",
    "This wind differs from that of the project's site. Calculations that follow the project do "
    "not use it.",
)
_ANOTHER_TERRAIN = Text(
    "Bảng tính này cho địa hình dạng {own}, còn dự án dùng dạng {shared}. Các bảng tính lấy theo "
    "dự án không dùng kết quả này.",
    "This sheet finds terrain {own}, and the project uses {shared}. Calculations that follow the "
    "project do not use this result.",
)


@dataclass(frozen=True)
class Shared:
    """``values`` are by the name of the input that takes them."""

    values: Mapping[str, Scalar]
    site_sheet: Sheet | None = None
    site_problems: tuple[Problem, ...] = ()


def shared_by(project: Project) -> Shared:
    chosen = {
        CONSEQUENCE.name: project.header.get(CONSEQUENCE.name),
        TERRAIN.name: project.site.get(TERRAIN.name),
    }
    values: dict[str, Scalar] = {name: str(code) for name, code in chosen.items() if code}
    located = {name: raw for name, raw in project.site.items() if name != TERRAIN.name}
    if not located:
        return Shared(values)
    try:
        sheet = WIND_SITE.run(located)
    except InputError as error:
        return Shared(values, None, error.problems)
    found = {
        name: sheet.results[of].value for name, of in _FROM_SITE.items() if of in sheet.results
    }
    return Shared(values | found, sheet)


def linkable(calculator: Calculator) -> list[Input]:
    """None for another document, whose zones, terrains and classes are not the standard's."""
    if calculator.status:
        return []
    return [
        each
        for each in calculator.inputs
        if each.name in (*_FROM_SITE, TERRAIN.name, CONSEQUENCE.name)
        # A crane has a speed too.
        and (
            each.name != SPEED.name
            or (isinstance(each, NumberInput) and each.symbol == SPEED.symbol)
        )
    ]


def disagreements(sheet: Sheet, shared: Shared) -> list[Entry]:
    """The sheet's inputs for which the project has another value."""
    fields = linkable(find_calculator(sheet.header.calculator))
    return [
        entry
        for entry in sheet.inputs
        if entry.field in fields and shared.values.get(entry.field.name, entry.value) != entry.value
    ]


def disagreement(entry: Entry, shared: Shared) -> Text:
    return Text(
        "{label}: bảng tính này dùng {own}, còn dự án dùng {shared}.",
        "{label}: this sheet uses {own}, and the project {shared}.",
    ).format(
        label=entry.field.label,
        own=entry.text,
        shared=entry.field.show(shared.values[entry.field.name]),
    )


def sheet_of(calculation: Calculation, shared: Shared) -> Sheet:
    """The sheet says what it took from the project, and warns where it departs from it."""
    calculator = find_calculator(calculation.calculator)
    supplied = _supplied(calculator, calculation.linked, shared)
    sheet = _run(calculator, calculation.inputs, supplied)
    notes = [Note("warning", disagreement(each, shared)) for each in disagreements(sheet, shared)]
    if calculator is WIND_SITE and _is_another_site(sheet, shared):
        notes.append(Note("warning", _ANOTHER_SITE))
    if calculator is WIND_TERRAIN:
        found = sheet.results[TERRAIN.name].value
        if (used := shared.values.get(TERRAIN.name, found)) != found:
            notes.append(Note("warning", _ANOTHER_TERRAIN.format(own=found, shared=used)))
    if taken := [each.field.label for each in sheet.inputs if each.field.name in supplied]:
        text = Text(
            "Lấy theo số liệu chung của dự án: {names}.", "Taken from the project: {names}."
        )
        notes.append(Note("info", text.format(names=Text.same("; ").join(taken))))
    sheet.lines[:0] = notes
    return sheet


def _is_another_site(sheet: Sheet, shared: Shared) -> bool:
    return any(
        of in sheet.results and shared.values.get(name) not in (None, sheet.results[of].value)
        for name, of in _FROM_SITE.items()
    )


def _supplied(calculator: Calculator, linked: tuple[str, ...], shared: Shared) -> dict[str, Scalar]:
    fields = {each.name: each for each in linkable(calculator)}
    for name in linked:
        if name not in fields:
            reason = Text("không lấy được từ dự án.", "cannot be taken from the project.")
            raise InputError(Problem("", Text.same(quoted(name)), reason))
        if shared.site_problems and name in _FROM_SITE:
            raise fields[name].refuse(_SITE_IS_REFUSED)
    return {name: shared.values[name] for name in linked if name in shared.values}


def _run(
    calculator: Calculator, own: Mapping[str, object], supplied: Mapping[str, Scalar]
) -> Sheet:
    """An input that only some cases take, such as the speed, goes in only where it is asked for."""
    on_demand = {name for name in supplied if calculator.defaults.get(name, "") is None}
    inputs = {**own, **supplied}
    try:
        return calculator.run(inputs | dict.fromkeys(on_demand))
    except InputError as error:
        if not any(problem.field in on_demand for problem in error.problems):
            raise
    return calculator.run(inputs)


def following(calculation: Calculation, but: Sequence[Entry] = ()) -> Calculation:
    """With every input linked that can be, ``but`` for these."""
    kept = {entry.field.name for entry in but}
    names = (each.name for each in linkable(find_calculator(calculation.calculator)))
    return replace(calculation, linked=tuple(name for name in names if name not in kept))
