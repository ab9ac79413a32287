"""The three documents, and how a sheet that holds them all says which one it cites."""

from dataclasses import dataclass, replace
from typing import Any, TypeVar, cast

from tcvn_core.documents import STANDARD
from tcvn_core.editions.factors_1995 import EDITION_1995
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Comparison, Constant, Operation, Step, Total, constant
from tcvn_core.sheet.inputs import Input
from tcvn_core.sheet.sheet import Branch, Grid, GridRow, Note, Sheet
from tcvn_core.sheet.text import Text
from tcvn_core.wind.marks import marked

Part = TypeVar("Part")
AnyInput = TypeVar("AnyInput", bound=Input)


@dataclass(frozen=True)
class Edition:
    """``year`` ends the edition's symbols and result names."""

    year: str
    name: Text
    work: Text

    def clause(self, number: str = "", table: str = "", row: str = "", formula: str = "") -> Clause:
        return Clause(number, table, row, formula=formula, work=self.work)

    def symbol(self, symbol: str) -> str:
        return marked(symbol, self.year)

    def label(self, label: Text) -> Text:
        return Text.same("{label}, {edition}").format(label=label, edition=self.name)

    def constant(
        self, symbol: str, value: float, label: Text, clause: Clause | None = None, unit: str = ""
    ) -> Constant:
        return constant(self.symbol(symbol), value, unit, label, clause or self.clause())


OLD = Edition(
    "1995",
    Text("bản 1995 (đã bị thay thế)", "1995 (superseded)"),
    Text("{name} (đã bị thay thế)", "{name} (superseded)").format(name=EDITION_1995),
)
DRAFT = Edition(
    "2020",
    Text("dự thảo 2020 (chưa từng có hiệu lực)", "2020 draft (never in force)"),
    Text("Dự thảo 2020 (chưa từng có hiệu lực)", "2020 draft (never in force)"),
)
CURRENT = Edition("2023", Text("bản 2023 (hiện hành)", "2023 (in force)"), Text.same(STANDARD))
EDITIONS = (OLD, DRAFT, CURRENT)

PAPER = Clause(
    work=Text("Bản 1995, theo Nguyễn Ngọc Phúc (2021)", "1995, after Nguyễn Ngọc Phúc (2021)")
)
COMPARISON = Clause(work=Text("So sánh của sổ tay", "Our comparison"))

DOCUMENTS = f"{EDITION_1995} / 2020 / 2023"
STATUS = Text(
    "bản 1995 đã bị thay thế; dự thảo 2020 chưa từng có hiệu lực",
    "1995 is superseded; the 2020 draft was never in force",
)
NOT_FOR_DESIGN = Text(
    "Chỉ để so sánh. {old} đã bị thay thế và dự thảo 2020 chưa từng có hiệu lực: không thiết kế "
    "theo các giá trị của chúng. Tiêu chuẩn hiện hành là {current}. Số liệu bản 1995 lấy từ nguồn "
    "không chính thức.",
    "For comparison only. {old} is superseded and the 2020 draft was never in force: do not "
    "design with their values. The standard in force is {current}. The 1995 figures are from "
    "secondary sources.",
).format(old=EDITION_1995, current=STANDARD)


def of_standard(declared: AnyInput) -> AnyInput:
    """An input of the core, whose clause now names its document."""
    return replace(declared, clause=_Credit().of(declared.clause))


def finished(sheet: Sheet) -> Sheet:
    """Put the warning first, and name the standard wherever the core cites a bare clause."""
    credit = _Credit()
    sheet.lines = [Note("warning", NOT_FOR_DESIGN), *map(credit.of, sheet.lines)]
    return sheet


# The fields of each part of a sheet that can lead to a clause.
_CITING: dict[type, tuple[str, ...]] = {
    Clause: (),
    Constant: ("clause",),
    Step: ("clause", "formula"),
    Operation: ("operands",),
    Total: ("terms",),
    Comparison: ("left", "right"),
    Branch: ("clause", "conditions"),
    Note: ("clause",),
    Grid: ("rows",),
    GridRow: ("cells", "working"),
    Sheet: ("lines",),
}


class _Credit:
    """Copies each part once, so that a step stays the same object in every formula that uses it."""

    def __init__(self) -> None:
        self._copies: dict[int, Any] = {}

    def of(self, part: Part) -> Part:
        if type(part) not in _CITING:
            return part
        twin: Part | None = self._copies.get(id(part))
        if twin is None:
            twin = self._copies[id(part)] = cast("Part", self._copy(part))
        return twin

    def _copy(self, part: object) -> object:
        if isinstance(part, Clause):
            return part if part.work else replace(part, work=CURRENT.work)
        # `copy` and `replace` take several times as long, over some thousand parts.
        twin, fields = object.__new__(type(part)), vars(part).copy()
        for name in _CITING[type(part)]:
            held = fields[name]
            if type(held) is tuple or type(held) is list:
                fields[name] = type(held)([self.of(each) for each in held])
            else:
                fields[name] = self.of(held)
        vars(twin).update(fields)
        return twin
