"""The axial load on a column under many floors of different use: 6.7 and 6.8."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tcvn_core.documents import STANDARD
from tcvn_core.loads import takedown_inputs as declared
from tcvn_core.loads.imposed_inputs import BRIEF_LOAD, remark_on_load, uniform_load
from tcvn_core.loads.occupancy import E2_MAIN_MEMBERS, IMPOSED_LOAD, OCCUPANCIES, Occupancy
from tcvn_core.loads.reduction import REDUCTION, REDUCTIONS, Reduction, no_reduction, reduction_for
from tcvn_core.loads.self_weight import TABLE_1
from tcvn_core.loads.takedown_diagram import takedown_diagram
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Constant, Expr, Number, Quantity, Step, Total, constant
from tcvn_core.sheet.inputs import Row
from tcvn_core.sheet.sheet import GridRow, Sheet
from tcvn_core.sheet.table import Column
from tcvn_core.sheet.text import Text

_FLOORS = Clause("6.8")
_DESIGN = Clause("4.2")
_LEAST_FACTOR = min(factor for _, factor in TABLE_1.rows.values())
_COUNTED = Text("Số sàn được đếm", "Floors counted")
_PERMANENT = Text("Tĩnh tải tiêu chuẩn", "Characteristic dead load")
_DESIGN_PERMANENT = Text("Tĩnh tải tính toán", "Design dead load")
_IMPOSED = Text("Hoạt tải tiêu chuẩn chưa giảm", "Imposed load before reduction")
_REDUCED = Text("Hoạt tải tiêu chuẩn đã giảm", "Reduced imposed load")
_DESIGN_IMPOSED = Text("Hoạt tải tính toán", "Design imposed load")
# The columns that are summed: symbol, label and result.
_SUMS = (
    ("G_k", _PERMANENT, "permanent_load", Clause("7.1")),
    ("G_d", _DESIGN_PERMANENT, "design_permanent_load", Clause("7.2")),
    ("Q_k", _IMPOSED, "imposed_load", _FLOORS),
    ("Q_φ", _REDUCED, "reduced_imposed_load", _FLOORS),
    ("Q_d", _DESIGN_IMPOSED, "design_imposed_load", _FLOORS),
)

_TOWER = (
    ("T13", 1, "H", 6.5, 7.5, 70),
    ("T4–T12", 9, "A1a", 6, 6.9, 95),
    ("T2–T3", 2, "D2", 5.5, 6.3, 90),
    ("T1", 1, "Fa", 6.5, 7.3, 85),
)
CALCULATOR = Calculator(
    id="column-load",
    title=Text("Lực dọc của cột theo diện tích chịu tải", "Column load take-down"),
    document=STANDARD,
    clause=Clause("6.2; 6.7; 6.8"),
    inputs=(declared.FLOORS, declared.FRAME, declared.COUNT_TOGETHER),
    examples={
        "column-mixed-tower": {
            "floors": [
                {
                    "name": name,
                    "count": count,
                    "category": category,
                    "area": 48,
                    "dead_load": dead,
                    "design_dead_load": design,
                    "frame_weight": frame,
                }
                for name, count, category, dead, design, frame in _TOWER
            ]
        }
    },
)


@dataclass(frozen=True)
class _Group:
    """Identical floors."""

    name: Text
    count: Quantity
    zone: Occupancy
    area: Quantity
    dead: Quantity
    design_dead: Quantity
    frame: Quantity
    imposed: Quantity
    reduction: Reduction | None


class _Share(NamedTuple):
    """What a group adds at the foot. ``forces`` are in the order of `_SUMS`."""

    group: _Group
    row: GridRow
    by_area: Step
    forces: tuple[Step, ...]


@dataclass(frozen=True)
class _Rules:
    frame_factor: Constant
    count_together: bool


@CALCULATOR.define
def column_load(*, floors: Sequence[Row], frame: str = "1b", count_together: bool = False) -> Sheet:
    """The axial force in kN under each group of floors, listed from the top down."""
    sheet = Sheet()
    groups = [_group(index, row) for index, row in enumerate(floors)]
    rules = _Rules(replace(TABLE_1.factor(frame), symbol="γ_f,P"), count_together)

    counted = _counted(groups, rules)
    shares = [_share(group, counted, rules) for group in groups]
    columns = [
        Column(declared.NAME.label),
        Column(IMPOSED_LOAD, "kN/m2", "q_k,t"),
        Column(_COUNTED, symbol="n"),
        Column(REDUCTION, symbol="φ"),
    ]
    columns += [Column(label, "kN", symbol) for symbol, label, *_ in _SUMS]
    sheet.grid(
        Text("Lực dọc do từng nhóm sàn, tại chân cột", "Each group's share, at the foot"),
        columns,
        [share.row for share in shares],
    )
    sheet.heading(Text("Tại chân cột", "At the foot of the column"))
    _section(sheet, [share.forces for share in shares])

    levels = [
        _section(Sheet(), _down_to(shares[:depth], rules), named=False)
        for depth in range(1, len(groups) + 1)
    ]
    sheet.grid(
        Text(
            "Lực dọc ngay dưới mỗi nhóm sàn, tính như trên", "Below each group, found the same way"
        ),
        [columns[0], *(Column(force.label, force.unit, force.symbol) for force in levels[0])],
        [GridRow(group.name, forces) for group, forces in zip(groups, levels, strict=True)],
        "with-headings",
    )
    _notes(sheet, groups, rules)
    sheet.diagram = takedown_diagram(
        [
            (group.name, group.count, forces[-1])
            for group, forces in zip(groups, levels, strict=True)
        ]
    )
    return sheet


def _group(index: int, row: Row) -> _Group:
    code = str(row["category"])
    zone = E2_MAIN_MEMBERS if code == "E2" else OCCUPANCIES[code]
    dead = declared.DEAD_LOAD.required_cell(row)
    design_dead = declared.DESIGN_DEAD_LOAD.required_cell(row)
    brief = BRIEF_LOAD.cell(row)
    with declared.FLOORS.at_row(index):
        if design_dead < dead:
            raise declared.DESIGN_DEAD_LOAD.refuse(
                Text(
                    "không được nhỏ hơn giá trị tiêu chuẩn ({dead}); xem Bảng 1.",
                    "must be at least the characteristic value ({dead}); see Table 1.",
                ).format(dead=dead.text)
            )
        imposed = uniform_load(zone, brief.value if brief else None)
    return _Group(
        Text.same(f"{row.get('name', index + 1)} ({code})"),
        declared.COUNT.cell(row) or constant("m", 1, "", declared.COUNT.label, _FLOORS),
        zone,
        declared.AREA.required_cell(row),
        dead,
        design_dead,
        declared.FRAME_WEIGHT.required_cell(row),
        imposed,
        reduction_for(zone.code),
    )


def _counted(groups: Sequence[_Group], rules: _Rules) -> dict[Reduction, Constant]:
    """The n of formulas (5) and (6)."""
    own = {
        each: sum(group.count.value for group in groups if group.reduction is each)
        for each in REDUCTIONS
    }
    together = sum(own.values())
    return {
        each: constant("n", together if rules.count_together else count, "", _COUNTED, _FLOORS)
        for each, count in own.items()
    }


def _share(group: _Group, counted: Mapping[Reduction, Constant], rules: _Rules) -> _Share:
    row, m, area, reduction = Sheet(), group.count, group.area, group.reduction
    if reduction:
        n, by_area = counted[reduction], reduction.by_area(row, area)
        phi = reduction.over_floors(row, by_area, n)
    else:
        n, by_area = None, no_reduction(row, group.zone.code)
        phi = by_area
    weight = group.dead * area + group.frame
    design_weight = group.design_dead * area + rules.frame_factor * group.frame
    g_k = row.step("G_k", m * weight, "kN", _PERMANENT, Clause("7.1"))
    g_d = row.step("G_d", m * design_weight, "kN", _DESIGN_PERMANENT, Clause("7.2"))
    q_k = row.step("Q_k", m * group.imposed * area, "kN", _IMPOSED, group.zone.clause)
    forces = (g_k, g_d, q_k, *_reduced(row, group, phi, q_k))
    return _Share(
        group, GridRow(group.name, (group.imposed, n, phi, *forces), row), by_area, forces
    )


def _reduced(sheet: Sheet, group: _Group, phi: Step, q_k: Step) -> tuple[Step, Step]:
    q_phi = sheet.step("Q_φ", phi * q_k, "kN", _REDUCED, _FLOORS)
    return q_phi, sheet.step("Q_d", group.zone.load_factor * q_phi, "kN", _DESIGN_IMPOSED, _DESIGN)


def _down_to(shares: Sequence[_Share], rules: _Rules) -> list[tuple[Step, ...]]:
    """The forces of these groups just below the last of them, where fewer floors are counted."""
    counted = _counted([share.group for share in shares], rules)
    found: list[tuple[Step, ...]] = []
    for share in shares:
        group, by_area, forces = share.group, share.by_area, share.forces
        if group.reduction:
            sheet, (g_k, g_d, q_k, *_) = Sheet(), forces
            phi = group.reduction.over_floors(sheet, by_area, counted[group.reduction])
            found.append((g_k, g_d, q_k, *_reduced(sheet, group, phi, q_k)))
        else:
            found.append(forces)
    return found


def _section(
    sheet: Sheet, rows: Sequence[tuple[Step, ...]], *, named: bool = True
) -> tuple[Step, ...]:
    """The totals under these rows, ending with the design force. If ``named``, they are results."""

    def force(symbol: str, formula: Expr, label: Text, clause: Clause, result: str) -> Step:
        return sheet.step(symbol, formula, "kN", label, clause, result if named else "")

    g_k, g_d, _, q_phi, q_d = (
        force(f"N_{symbol.replace('_', ',')}", Total(symbol, terms), label, clause, result)
        for (symbol, label, result, clause), terms in zip(
            _SUMS, zip(*rows, strict=True), strict=True
        )
    )
    label = Text("Lực dọc tiêu chuẩn", "Characteristic axial force")
    service = force("N_k", g_k + q_phi, label, Clause("4.2b"), "characteristic_force")
    label = Text("Lực dọc tính toán", "Design axial force")
    design = force("N_d", g_d + q_d, label, Clause("6.2", formula="1"), "design_force")
    return g_d, q_d, service, design


def _notes(sheet: Sheet, groups: Sequence[_Group], rules: _Rules) -> None:
    counting = (
        Text(
            "Số sàn n gồm mọi sàn thuộc A, B, C và D phía trên tiết diện.",
            "The number n takes in every floor of A, B, C and D above the section.",
        )
        if rules.count_together
        else Text(
            "Số sàn n được đếm riêng cho nhóm A, B và nhóm C, D, thiên về an toàn.",
            "The number n is counted apart for A and B and for C and D, which is on the safe side.",
        )
    )
    sheet.reading(
        Text(
            "{counting} Mái, kho và bãi đỗ xe không được giảm và không được đếm.",
            "{counting} Roofs, stores and car parks are neither reduced nor counted.",
        ).format(counting=counting),
        _FLOORS,
    )
    sheet.info(
        Text(
            "Hoạt tải của mọi sàn được coi là một tải trọng chủ đạo. Kết quả chưa kể hệ số tầm "
            "quan trọng, gió, động đất, mô men và tính liên tục của dầm sàn.",
            "The imposed loads of all floors count as one leading load. The result leaves out the "
            "importance factor, wind, earthquake, moments and the continuity of the floors.",
        ),
        Clause("6.6b"),
    )
    for group in groups:
        remark_on_load(sheet, group.zone, group.imposed)
        if group.design_dead < Number(_LEAST_FACTOR * group.dead.value, group.dead.unit):
            warning = Text(
                "{name}: tĩnh tải tính toán nhỏ hơn {factor} lần giá trị tiêu chuẩn, tức là dưới "
                "mọi hệ số của Bảng 1. Hãy kiểm tra xem đã nhân hệ số chưa.",
                "{name}: the design dead load is less than {factor} times the characteristic one, "
                "below every factor of Table 1. Check that it is factored.",
            )
            sheet.warn(warning.format(name=group.name, factor=_LEAST_FACTOR), TABLE_1.clause)
