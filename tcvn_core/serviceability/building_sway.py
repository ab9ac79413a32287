"""Sway of a building under wind, tilt, temperature and settlement: G.2.4 and G.2.5.3.1."""

from tcvn_core.documents import STANDARD
from tcvn_core.serviceability import building_inputs as inputs
from tcvn_core.serviceability import sway_limits
from tcvn_core.serviceability.panel_racking import CHECKED_ABOVE
from tcvn_core.serviceability.requirement import judge, span_ratio, state_load
from tcvn_core.serviceability.sway_diagrams import frame_diagram
from tcvn_core.serviceability.sway_limits import sway_denominator
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Number, Quantity, Step, least
from tcvn_core.sheet.inputs import NumberInput
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.table import Column, Table
from tcvn_core.sheet.text import Text

_WIND, _THERMAL, _TABLE = Clause("G.2.5.3.1"), Clause("G.2.4.2"), Clause(table="G.5")

TILT_FREE_HEIGHT = Number(40, "m")
_TILT_FREE_ZONES = ("I", "II", "III", "IV")
_THERMAL_DENOMINATORS = {
    "masonry": 150,
    "clay-brick": 200,
    "ceramic": 200,
    "stone-faced": 200,
    "glass": 200,
}
_RIGID_ROWS = {"masonry": "2a", "clay-brick": "2a", "ceramic": "2b", "stone-faced": "2b"}
_RIGID_READINGS = {
    "clay-brick": Text(
        "Sổ tay xếp gạch đất sét nung thông thường vào “gạch” của mục 2a. Nếu coi nó là gạch "
        "ceramic thì mục 2b chặt hơn.",
        "We count ordinary fired clay brick as the “brick” of row 2a. If you regard it as ceramic "
        "brick, row 2b is stricter.",
    ),
    **dict.fromkeys(
        ("ceramic", "stone-faced"),
        Text(
            "Mục 2b nêu tường gạch ceramic có ốp đá; sổ tay dùng mục này khi có một trong hai đặc "
            "điểm đó.",
            "Row 2b names ceramic brick faced with stone; we apply it to a wall that is either.",
        ),
    ),
}
_UNRESTRAINED_READINGS = {
    "none": Text(
        "Không có tường nào cản khung, nên sổ tay dùng mục dành cho liên kết mềm.",
        "No wall restrains the frame, so we use the row for flexible joints.",
    ),
    "sheeting": Text(
        "Bảng G.5 không nêu vách tôn. Sổ tay coi vách tôn không cản khung và dùng mục dành cho "
        "liên kết mềm. Nếu có tường xây sát cột, hãy kiểm tra riêng tường đó.",
        "Table G.5 does not name metal sheeting. We take it as not restraining the frame, and use "
        "the row for flexible joints. Check any masonry built against the columns by itself.",
    ),
}
_NO_THERMAL_LIMIT = {
    "sheeting": Text(
        "G.2.4.2 không nêu vách tôn; hãy lấy giới hạn theo nhiệm vụ thiết kế.",
        "G.2.4.2 does not name metal sheeting; take the limit from the design brief.",
    ),
    "none": Text(
        "G.2.4.2 không cho giới hạn đối với khung không có tường.",
        "G.2.4.2 gives no limit for a frame without walls.",
    ),
}
_FRAMELESS = Text(
    "Sổ tay hiểu nhà không khung là nhà chỉ có tường chịu lực. Nhà có khung kết hợp vách hoặc lõi "
    "vẫn phải kiểm tra theo Bảng G.5.",
    "We take a frameless building as one carried by walls alone. A frame with shear walls or a "
    "core must still meet Table G.5.",
)
_CRANE = Text(
    "Cột đỡ cầu trục còn phải kiểm tra độ võng ngang do lực hãm xe con.",
    "Columns that carry a bridge crane must also be checked under trolley braking.",
)
_LIMIT = Text("Chuyển vị giới hạn, {name}", "Displacement limit, {name}")

THERMAL_TABLE = Table(
    "table-thermal-sway",
    Text(
        "Độ võng ngang giới hạn của cột do nhiệt và lún",
        "Column limits for temperature and settlement",
    ),
    _THERMAL,
    (Column(inputs.WALLS.label), Column(Text("Giới hạn", "Limit"), symbol="f_u")),
    tuple((inputs.WALLS.choices[walls], f"hₛ/{n}") for walls, n in _THERMAL_DENOMINATORS.items()),
    (
        Text(
            "Điều này không nêu riêng gạch ceramic; sổ tay xếp nó cùng gạch đất sét nung.",
            "The clause does not name ceramic brick; we place it with fired clay brick.",
        ),
    ),
)

CALCULATOR = Calculator(
    id="building-sway",
    title=Text("Chuyển vị ngang giới hạn của nhà", "Sway limits of a building"),
    document=STANDARD,
    clause=Clause("G.2.4; G.2.5.3.1"),
    inputs=inputs.INPUTS,
    examples={
        "sway-tower": {
            "building": "multi-storey",
            "wind_zone": "II",
            "height": 54,
            "storey_height": 3.6,
            "walls": "masonry",
            "joints": "rigid",
            "top_displacement": 81,
            "storey_drift": 7.6,
        },
        "sway-shed": {
            "building": "single-storey",
            "wind_zone": "III",
            "height": 10.5,
            "storey_height": 9,
            "walls": "masonry",
            "joints": "flexible",
            "hung_walls": True,
            "storey_drift": 34,
            "crane_girder_height": 6,
            "thermal_deflection": 12,
        },
    },
)


@CALCULATOR.define
def building_sway(
    *,
    building: str,
    wind_zone: str | None = None,
    height: float | None = None,
    storey_height: float | None = None,
    walls: str | None = None,
    joints: str | None = None,
    hung_walls: bool = False,
    top_displacement: float | None = None,
    storey_drift: float | None = None,
    crane_girder_height: float | None = None,
    thermal_deflection: float | None = None,
) -> Sheet:
    """The limits on the whole building and on one storey. Heights in m, displacements in mm."""
    sheet = Sheet()
    if wind_zone is None:
        free = Text("Nhà không khung: không cần khống chế", "No frame: no limit applies")
        sheet.branch(free, Clause("G.2.4.1"))
        sheet.outcome(
            "wind_sway", Text("Chuyển vị ngang do gió", "Sway under wind"), "unlimited", free
        )
        sheet.reading(_FRAMELESS, Clause("G.2.4.1"))
        return sheet
    _foundation_tilt(sheet, wind_zone, inputs.HEIGHT.optional(height))
    if height is None or storey_height is None or walls is None:
        no_row = Text(
            "Bảng G.5 không có mục nào cho trụ đỡ băng tải; hãy lấy giới hạn theo nhiệm vụ thiết "
            "kế.",
            "Table G.5 has no row for conveyor supports; take the limit from the design brief.",
        )
        sheet.warn(no_row, _TABLE)
        return sheet

    total = inputs.HEIGHT.quantity(height)
    storey = _within(inputs.STOREY_HEIGHT, storey_height, total)
    column = (
        storey
        if crane_girder_height is None
        else _within(inputs.GIRDER_HEIGHT, crane_girder_height, storey)
    )
    is_multi_storey = building in inputs.MULTI_STOREY
    limits = [_whole_building(sheet, total, top_displacement)] if is_multi_storey else []

    sheet.heading(Text("Một tầng", "One storey"))
    if row := _storey_row(sheet, building, walls, joints, storey_drift):
        raised = hung_walls or building == "equipment-frame"
        limits.append(_storey(sheet, row, storey, storey_drift, raised=raised))
    limits += _thermal(sheet, walls, column, thermal_deflection)
    if crane_girder_height is not None:
        sheet.info(_CRANE, Clause("G.2.3", table="G.3"))
    sheet.diagram = frame_diagram(total, storey, limits, storeys=3 if is_multi_storey else 1)
    return sheet


def _within(field: NumberInput, value: float, whole: Quantity) -> Quantity:
    part = field.quantity(value)
    if part > whole:
        reason = Text("không được lớn hơn “{label}”, {value}.", "cannot exceed “{label}”, {value}.")
        raise field.refuse(reason.format(label=whole.label, value=whole.text))
    return part


def _foundation_tilt(sheet: Sheet, wind_zone: str, height: Quantity | None) -> None:
    """A conveyor support has no ``height``: its allowance holds however tall it is."""
    sheet.heading(Text("Gió và độ nghiêng của móng", "Wind and foundation tilt"))
    conditions = () if height is None else (height <= TILT_FREE_HEIGHT,)
    is_free = wind_zone in _TILT_FREE_ZONES and all(conditions)
    verdict = (
        Text("Được bỏ qua", "May be left out")
        if is_free
        else Text("Phải kể đến", "Must be included")
    )
    label = Text("Độ nghiêng của móng do gió", "Foundation tilt from wind")
    conclusion = Text("{label}, vùng {zone}: {verdict}", "{label}, zone {zone}: {verdict}")
    sheet.branch(
        conclusion.format(label=label, zone=wind_zone, verdict=verdict), _WIND, *conditions
    )
    sheet.outcome("wind_tilt", label, "optional" if is_free else "required", verdict)
    load = Text(
        "gió tiêu chuẩn và độ nghiêng do móng lún không đều. Khi tính độ nghiêng, chỉ xét trường "
        "hợp thiết bị, đồ đạc, người và hàng chất đều mọi tầng (có giảm theo số tầng), trừ khi "
        "cách sử dụng đã định khác",
        "characteristic wind, and the tilt from uneven settlement. For the tilt, take equipment, "
        "furniture, people and goods only as spread evenly over every floor (reduced for their "
        "number), unless the intended use differs",
    )
    state_load(sheet, load, _WIND)


def _whole_building(sheet: Sheet, height: Quantity, displacement: float | None) -> Step:
    name, row = Text("cả nhà", "whole building"), sway_limits.WHOLE_BUILDING
    sheet.heading(Text("Cả nhà", "The whole building"))
    formula, clause = span_ratio(height, sway_denominator(row)), Clause(table="G.5", row=row)
    limit = sheet.step("f_u,h", formula, "mm", _LIMIT.format(name=name), clause, "top_limit")
    judge(sheet, "top", name, inputs.TOP_DISPLACEMENT.optional(displacement), limit)
    if height > CHECKED_ABOVE:
        racking = Text(
            "Nếu là sơ đồ khung giằng, còn phải kiểm tra độ nghiêng của các mảng tường giáp vách "
            "cứng.",
            "In a braced frame, also check the racking of the wall panels beside the shear walls.",
        )
        sheet.info(racking, Clause("G.2.5.3.2"))
    return limit


def _no_limit(
    sheet: Sheet, reason: Text, clause: Clause, field: NumberInput, value: float | None
) -> None:
    """Say that there is no limit, and refuse a displacement that could not be judged."""
    if value is not None:
        raise field.refuse(
            Text("không kiểm tra được. {reason}", "cannot be checked. {reason}").format(
                reason=reason
            )
        )
    sheet.warn(reason, clause)


def _storey_row(
    sheet: Sheet, building: str, walls: str, joints: str | None, drift: float | None
) -> str | None:
    is_single = building in inputs.LIKE_SINGLE_STOREY
    if building == "top-storey":
        sheet.branch(
            Text("Xét như nhà một tầng", "Taken as a single-storey building"),
            Clause(table="G.5", note="1"),
        )
    if is_single and joints == "rigid":
        reason = Text(
            "Mục 3 của Bảng G.5 chỉ dành cho liên kết mềm. Với tường liên kết cứng, hãy lấy giới "
            "hạn theo nhiệm vụ thiết kế; mục 2a và 2b là giá trị tham khảo.",
            "Row 3 of Table G.5 covers flexible joints only. For rigidly joined walls take the "
            "limit from the design brief, with rows 2a and 2b as a guide.",
        )
        _no_limit(sheet, reason, _TABLE, inputs.STOREY_DRIFT, drift)
        return None
    if walls == "glass":
        reason = Text(
            "Giới hạn cho vách kính lấy theo tiêu chuẩn chuyên ngành hoặc nhiệm vụ thiết kế "
            "(G.2.4.3).",
            "The limit for glazing comes from its own standard or the design brief (G.2.4.3).",
        )
        if not is_single:
            _no_limit(sheet, reason, _TABLE, inputs.STOREY_DRIFT, drift)
            return None
        sheet.warn(reason)
    if walls in inputs.UNRESTRAINED:
        sheet.reading(_UNRESTRAINED_READINGS[walls], _TABLE)
    if joints != "rigid":
        return sway_limits.SINGLE_STOREY if is_single else "2c"
    if walls in _RIGID_READINGS:
        sheet.reading(_RIGID_READINGS[walls], _TABLE)
    return _RIGID_ROWS[walls]


def _storey(sheet: Sheet, row: str, height: Quantity, drift: float | None, *, raised: bool) -> Step:
    name, clause = Text("một tầng", "storey"), Clause(table="G.5", row=row)
    sheet.branch(sway_limits.TABLE_G5_ROWS[row].label, clause)
    formula = span_ratio(height, sway_denominator(row))
    if raised:
        listed = sheet.step(
            "f_1", formula, "mm", Text("Giá trị theo bảng", "From the table"), clause
        )
        clause = Clause(table="G.5", note="3")
        cap = sheet.step(
            "f_2",
            span_ratio(height, sway_limits.RELIEF_CAP),
            "mm",
            Text("Mức tăng tối đa", "Most it may rise to"),
            clause,
        )
        formula = least(sway_limits.RELIEF * listed, cap)
    limit = sheet.step("f_u,s", formula, "mm", _LIMIT.format(name=name), clause, "storey_limit")
    judge(sheet, "storey", name, inputs.STOREY_DRIFT.optional(drift), limit)
    return limit


def _thermal(sheet: Sheet, walls: str, height: Quantity, deflection: float | None) -> list[Step]:
    name = Text("nhiệt và lún", "temperature and settlement")
    sheet.heading(Text("Nhiệt khí hậu và lún", "Temperature and settlement"))
    if reason := _NO_THERMAL_LIMIT.get(walls):
        _no_limit(sheet, reason, _THERMAL, inputs.THERMAL_DEFLECTION, deflection)
        return []
    sheet.branch(inputs.WALLS.choices[walls], _THERMAL)
    formula = span_ratio(height, _THERMAL_DENOMINATORS[walls])
    limit = sheet.step("f_u,t", formula, "mm", _LIMIT.format(name=name), _THERMAL, "thermal_limit")
    load = Text(
        "nhiệt khí hậu (bỏ qua dao động ngày đêm và bức xạ mặt trời) và lún; không cộng với gió "
        "hay độ nghiêng của móng",
        "climatic temperature (without the daily swing or sunshine) and settlement; never added "
        "to wind or foundation tilt",
    )
    state_load(sheet, load, _THERMAL)
    judge(sheet, "thermal", name, inputs.THERMAL_DEFLECTION.optional(deflection), limit)
    return [limit]
