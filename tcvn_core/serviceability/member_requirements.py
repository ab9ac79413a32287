"""Cranes, moving loads, lintels, prestress, roof slope and crane clearance, on a sheet."""

from tcvn_core.serviceability import member_inputs as inputs
from tcvn_core.serviceability.requirement import (
    judge,
    leave_unchecked,
    limit_label,
    span_ratio,
    state_load,
)
from tcvn_core.serviceability.vertical_rules import HOISTS, Rule
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Number, Quantity, Step, constant, least
from tcvn_core.sheet.inputs import NumberInput
from tcvn_core.sheet.sheet import Note, Sheet
from tcvn_core.sheet.text import Text

DYNAMIC_FACTOR = Number(1)
PRESTRESS_SHORT_SPAN, PRESTRESS_SHORT_LIMIT = Number(3, "m"), Number(15, "mm")
PRESTRESS_LONG_SPAN, PRESTRESS_LONG_LIMIT = Number(12, "m"), Number(40, "mm")
LEAST_SLOPE = constant(
    "i_min", 100 / 200, "%", Text("Độ dốc mái tối thiểu", "Least roof slope"), Clause("11.2.4")
)
LEAST_CLEARANCE = constant(
    "c_min",
    100,
    "mm",
    Text("Khe hở tối thiểu trên xe con", "Least clearance above the trolley"),
    Clause("11.3.2"),
)

FURTHER_CHECKS = {
    "crane-girder": Note(
        "info",
        Text(
            "Dầm đỡ cầu trục còn phải đạt giới hạn độ võng ngang.",
            "The girder of a bridge crane must also meet a horizontal limit.",
        ),
        Clause("G.2.3", table="G.3"),
    ),
    "lintel": Note(
        "info",
        Text(
            "Độ võng cũng không nên vượt khe hở thực tế trên khuôn cửa, vốn có thể nhỏ hơn giới "
            "hạn này.",
            "Nor should the deflection exceed the real gap above the frame, which may be less "
            "than this limit.",
        ),
        Clause("G.1.6"),
    ),
}

_NAMES = {
    "crane": Text("dầm đỡ cầu trục", "crane girder"),
    "hoist": Text("cần trục treo", "hoist"),
    "trackless": Text("tải trọng di động không ray", "trackless loads"),
    "narrow_gauge": Text("ray khổ hẹp", "narrow gauge"),
    "broad_gauge": Text("ray khổ rộng", "broad gauge"),
    "lintel": Text("khe hở trên cửa", "gap above the opening"),
}
_QUOTED = Text.same("“{label}”")


def ratio_rule(
    sheet: Sheet, rule: Rule, span: Quantity, field: NumberInput, deflection: float | None
) -> Step:
    """A limit of L/n. Its results are named after ``field``, the input of its deflection."""
    name = field.name.removesuffix("_deflection")
    sheet.heading(rule.covers)
    symbol, label = "f_u," + field.symbol.removeprefix("f_"), limit_label(_NAMES[name])
    limit = sheet.step(
        symbol, span_ratio(span, rule.per_span), "mm", label, rule.clause, f"{name}_limit"
    )
    state_load(sheet, rule.load, rule.clause)
    if len(rule.rows) > 1:
        sheet.info(
            Text(
                "Bảng G.1, mục {row} có cùng giới hạn và tải trọng cho yêu cầu tâm sinh lý. Độ "
                "võng có kể từ biến toàn phần mà đạt thì cả hai yêu cầu đều đạt.",
                "Table G.1, row {row} sets the same limit and load for comfort. A deflection with "
                "full creep that passes here meets both.",
            ).format(row=rule.rows["G.1"]),
            Clause("G.1.2"),
        )
    judge(sheet, name, _NAMES[name], field.optional(deflection), limit)
    return limit


def hoist(
    sheet: Sheet,
    control: str,
    span: Quantity,
    spacing: Quantity,
    deflection: float | None,
    adjacent: float | None,
) -> Step:
    rule, name = HOISTS[control], _NAMES["hoist"]
    assert rule.per_spacing is not None
    sheet.heading(rule.covers)
    by_span = sheet.step(
        "f_L", span_ratio(span, rule.per_span), "mm", Text("Theo nhịp", "By the span"), rule.clause
    )
    by_spacing = sheet.step(
        "f_s",
        span_ratio(spacing, rule.per_spacing),
        "mm",
        Text("Theo bước", "By the spacing"),
        rule.clause,
    )
    limit = sheet.step(
        "f_u,h", least(by_span, by_spacing), "mm", limit_label(name), rule.clause, "hoist_limit"
    )
    state_load(sheet, rule.load, rule.clause)
    sag: Quantity | None = inputs.HOIST_DEFLECTION.optional(deflection)
    if sag is not None and adjacent is not None:
        neighbour = inputs.ADJACENT_DEFLECTION.quantity(adjacent)
        if neighbour > sag:
            raise inputs.ADJACENT_DEFLECTION.refuse(
                Text(
                    "không được lớn hơn độ võng của vì kèo chịu lực nhiều nhất (G.1.8).",
                    "cannot exceed that of the most loaded truss (G.1.8).",
                )
            )
        label = Text("Hiệu độ võng của hai vì kèo", "Difference between the trusses")
        sag = sheet.step("f_h,d", sag - neighbour, "mm", label, Clause("G.1.8"))
    judge(sheet, "hoist", name, sag, limit)
    return limit


def prestress(sheet: Sheet, span: Quantity, camber: float | None, *, cantilever: bool) -> Step:
    clause, name = Clause("G.2.5.4"), Text("độ vồng do nén trước", "prestress camber")
    short, long = PRESTRESS_SHORT_SPAN, PRESTRESS_LONG_SPAN
    low, high = PRESTRESS_SHORT_LIMIT, PRESTRESS_LONG_LIMIT
    sheet.heading(
        Text("Độ vồng do lực nén trước: yêu cầu cấu tạo", "Camber from prestress: detailing")
    )
    formula = low + (high - low) * ((span - short) / (long - short))
    if span <= short:
        formula = low
        sheet.branch(Text("Nhịp ngắn", "Short span"), clause, span <= short)
    elif span >= long:
        formula = high
        sheet.branch(Text("Nhịp dài", "Long span"), clause, span >= long)
    else:
        sheet.branch(Text("Nội suy", "Interpolate"), clause, span > short, span < long)
    limit = sheet.step(
        "f_u,v", formula, "mm", Text("Độ vồng giới hạn", "Camber limit"), clause, "prestress_limit"
    )
    state_load(
        sheet,
        Text(
            "lực nén trước cùng trọng lượng bản thân và lớp lát",
            "prestress, with self-weight and floor finishes",
        ),
        clause,
    )
    if cantilever:
        sheet.reading(
            Text(
                "G.2.5.4 không nói tới công xôn; sổ tay không nhân đôi chiều dài vươn, vì như vậy "
                "an toàn hơn.",
                "G.2.5.4 does not mention cantilevers; we do not double the overhang, which is "
                "the safer reading.",
            ),
            clause,
        )
    judge(sheet, "prestress", name, inputs.PRESTRESS_CAMBER.optional(camber), limit)
    return limit


def roof_slope(sheet: Sheet, slope: float | None, loss: float | None) -> None:
    sheet.heading(Text("Độ dốc mái: yêu cầu cấu tạo", "Roof slope: detailing"))
    sheet.result("slope_limit", LEAST_SLOPE)
    _state_roof_load(sheet, LEAST_SLOPE.clause)
    if slope is None or loss is None:
        leave_unchecked(sheet, _QUOTED.format(label=inputs.ROOF_SLOPE.label))
        return
    label = Text("Độ dốc cần tạo", "Slope to be built")
    needed = sheet.step(
        "i_r",
        LEAST_SLOPE + inputs.SLOPE_LOSS.quantity(loss),
        "%",
        label,
        LEAST_SLOPE.clause,
        "required_slope",
    )
    judge(
        sheet,
        "slope",
        Text("độ dốc mái", "roof slope"),
        needed,
        inputs.ROOF_SLOPE.quantity(slope),
        LEAST_SLOPE.clause,
    )


def crane_clearance(sheet: Sheet, clearance: float | None, deflection: float | None) -> None:
    clause, name = LEAST_CLEARANCE.clause, Text("khe hở trên xe con", "crane clearance")
    sheet.heading(Text("Khe hở trên xe con của cầu trục", "Clearance above the crane's trolley"))
    sheet.result("clearance_limit", LEAST_CLEARANCE)
    _state_roof_load(sheet, clause)
    if clearance is None or deflection is None:
        leave_unchecked(sheet, _QUOTED.format(label=inputs.CLEARANCE.label))
        return
    formula = LEAST_CLEARANCE + inputs.CLEARANCE_DEFLECTION.quantity(deflection)
    needed = sheet.step(
        "c_c",
        formula,
        "mm",
        Text("Khe hở cần để", "Clearance to be left"),
        clause,
        "required_clearance",
    )
    judge(sheet, "clearance", name, needed, inputs.CLEARANCE.quantity(clearance), clause)


def _state_roof_load(sheet: Sheet, clause: Clause) -> None:
    sheet.reading(
        Text(
            "Tải trọng: điều này không nêu; theo G.1.5, sổ tay lấy mọi tải trọng tiêu chuẩn làm "
            "mái võng xuống, kể cả từ biến.",
            "Load: the clause names none; following G.1.5, we take every characteristic load that "
            "bends the roof down, with creep.",
        ),
        clause,
    )
