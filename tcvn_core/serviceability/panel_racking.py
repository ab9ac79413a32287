"""Racking of the wall panels beside a shear wall in a tall braced frame: G.2.5.3.2."""

from dataclasses import replace

from tcvn_core.documents import STANDARD
from tcvn_core.serviceability import building_inputs
from tcvn_core.serviceability.requirement import deflection_input, judge, state_load
from tcvn_core.serviceability.sway_diagrams import racking_diagram
from tcvn_core.serviceability.sway_limits import STOREY_ROWS, TABLE_G5_ROWS, sway_denominator
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Number
from tcvn_core.sheet.inputs import ChoiceInput, NumberInput
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text

_CLAUSE = Clause("G.2.5.3.2")
CHECKED_ABOVE = Number(40, "m")

_ROW = ChoiceInput(
    name="row",
    label=Text("Tường và liên kết", "Walls and joints"),
    help=Text("Mục 2a, 2b hoặc 2c của Bảng G.5.", "Row 2a, 2b or 2c of Table G.5."),
    choices={code: TABLE_G5_ROWS[code].label for code in STOREY_ROWS},
)
_HEIGHT = replace(building_inputs.HEIGHT, when=None)
_STOREY_HEIGHT = replace(building_inputs.STOREY_HEIGHT, when=None, maximum=CHECKED_ABOVE.value)
_LENGTH = NumberInput(
    name="panel_length",
    symbol="L",
    unit="m",
    maximum=50,
    label=Text("Chiều dài mảng tường", "Panel length"),
    help=Text("Từ vách cứng tới cột kế tiếp.", "From the shear wall to the next column."),
)
_DRIFT = deflection_input(
    "storey_drift",
    "f_1",
    Text("Độ lệch ngang", "Horizontal offset"),
    Text(
        "Giữa cạnh trên và cạnh dưới của mảng tường.", "Between the panel's top and bottom edges."
    ),
)
_OFFSET = deflection_input(
    "vertical_offset",
    "f_2",
    Text("Độ lệch đứng", "Vertical offset"),
    Text(
        "Giữa cạnh giáp vách cứng và cạnh đối diện.",
        "Between the edge at the shear wall and the far edge.",
    ),
)

CALCULATOR = Calculator(
    id="panel-racking",
    title=Text(
        "Độ nghiêng của mảng tường giáp vách cứng", "Racking of a panel beside a shear wall"
    ),
    document=STANDARD,
    clause=_CLAUSE,
    inputs=(_ROW, _HEIGHT, _STOREY_HEIGHT, _LENGTH, _DRIFT, _OFFSET),
    examples={
        "racking-infill": {
            "row": "2a",
            "height": 75,
            "storey_height": 3.3,
            "panel_length": 6,
            "storey_drift": 4.95,
            "vertical_offset": 4.2,
        },
    },
)


@CALCULATOR.define
def panel_racking(
    *,
    row: str,
    height: float,
    storey_height: float,
    panel_length: float,
    storey_drift: float,
    vertical_offset: float,
) -> Sheet:
    """The racking and its limit in mm/m. Sizes in m, offsets in mm."""
    is_tall = _HEIGHT.quantity(height) > CHECKED_ABOVE
    if not is_tall:
        reason = Text(
            "G.2.5.3.2 chỉ áp dụng cho nhà cao trên {height}. Nhà thấp hơn chỉ cần Bảng G.5.",
            "G.2.5.3.2 applies only above {height}. A lower building needs just Table G.5.",
        )
        raise _HEIGHT.refuse(reason.format(height=CHECKED_ABOVE.text))
    sheet = Sheet()
    storey, length = _STOREY_HEIGHT.quantity(storey_height), _LENGTH.quantity(panel_length)
    drift, offset = _DRIFT.quantity(storey_drift), _OFFSET.quantity(vertical_offset)
    sheet.branch(Text("Phải kiểm tra", "The check applies"), _CLAUSE, is_tall)
    racking = sheet.step(
        "γ",
        drift / storey + offset / length,
        "mm/m",
        Text("Độ nghiêng của mảng tường", "Racking of the panel"),
        _CLAUSE,
        "racking",
    )
    limit = sheet.step(
        "γ_u",
        Number(1000) / sway_denominator(row),
        "mm/m",
        Text("Độ nghiêng giới hạn", "Racking limit"),
        Clause(_CLAUSE.number, table="G.5", row=row),
        "racking_limit",
    )
    load = Text(
        "gió và độ nghiêng của móng, cùng một tổ hợp cho cả hai độ lệch",
        "wind and foundation tilt, in one combination for both offsets",
    )
    state_load(sheet, load, Clause("G.2.5.3"))
    sheet.reading(
        Text(
            "Hai độ lệch được lấy theo trị tuyệt đối, nên luôn cộng vào nhau.",
            "Both offsets are taken as magnitudes, so they always add.",
        ),
        _CLAUSE,
    )
    judge(sheet, "racking", Text("độ nghiêng", "racking"), racking, limit, _CLAUSE)
    sheet.diagram = racking_diagram(storey, length, drift, offset)
    return sheet
