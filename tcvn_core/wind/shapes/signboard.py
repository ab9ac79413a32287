"""Signboards (F.1.2)."""

from tcvn_core.documents import STANDARD
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Number, Quantity
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text
from tcvn_core.wind.pressure import require_in_scope
from tcvn_core.wind.prisms import PLACEMENT, k_lambda
from tcvn_core.wind.shapes.bodies import slenderness_of
from tcvn_core.wind.shapes.diagrams import signboard_diagram
from tcvn_core.wind.shapes.inputs import CLEARANCE, RESPONSE, SITE, size_input, span_input
from tcvn_core.wind.shapes.loads import DRAG, FORCE, Site, load_pair

_CLAUSE = Clause("F.1.2")
PLATE_DRAG = Number(2.5)
ECCENTRICITY = Number(0.25)

_WIDTH = span_input(
    "width",
    "b",
    Text("Chiều rộng bảng", "Board width"),
    Text("Cạnh nằm ngang.", "Its horizontal side."),
)
_HEIGHT = size_input(
    "height",
    "d",
    Text("Chiều cao bảng", "Board height"),
    Text("Riêng mặt bảng, không kể cột.", "The board alone, without its posts."),
    60,
)

CALCULATOR = Calculator(
    id="wind-signboard",
    title=Text("Gió lên bảng quảng cáo", "Wind on a signboard"),
    document=STANDARD,
    clause=_CLAUSE,
    inputs=(*SITE, _WIDTH, _HEIGHT, CLEARANCE, PLACEMENT, *RESPONSE),
    examples={
        "wind-billboard": {
            "basic_pressure": 95,
            "terrain": "B",
            "width": 12,
            "height": 5,
            "clearance": 8,
            "placement": "free",
            "period": 0.7,
        }
    },
)


@CALCULATOR.define
def wind_signboard(
    *,
    basic_pressure: float,
    terrain: str,
    width: float,
    height: float,
    clearance: float,
    placement: str,
    period: float | None = None,
    gust_factor: float | None = None,
) -> Sheet:
    """The force on the board, its moment about the ground and its torque."""
    require_in_scope(CLEARANCE, height=clearance + height)
    sheet = Sheet()
    b, d, gap = _WIDTH.quantity(width), _HEIGHT.quantity(height), CLEARANCE.quantity(clearance)
    _require_signboard(sheet, b, d, gap)
    centre = sheet.step(
        "z_c", gap + d / 2, "m", Text("Độ cao tâm bảng", "Height of the centre"), _CLAUSE
    )
    peak = Site(basic_pressure, terrain, period, gust_factor).pressure_at(sheet, centre, _CLAUSE)
    factor = k_lambda(sheet, slenderness_of(sheet, b, d, clearance, placement))
    drag = sheet.step("c_x", PLATE_DRAG * factor, "", DRAG, _CLAUSE, "drag_coefficient")
    force, design = load_pair(sheet, "F", peak * drag * b * d, "kN", FORCE, "force")
    offset = sheet.step(
        "e",
        ECCENTRICITY * b,
        "m",
        Text("Độ lệch tâm, về mỗi phía", "Eccentricity, to either side"),
        _CLAUSE,
        "eccentricity",
    )
    load_pair(
        sheet,
        "M",
        force * centre,
        "kNm",
        Text("Mô men tại mặt đất", "Moment at the ground"),
        "moment",
        clause=_CLAUSE,
    )
    load_pair(
        sheet, "T", force * offset, "kNm", Text("Mô men xoắn", "Torque"), "torque", clause=_CLAUSE
    )
    sheet.info(
        Text(
            "Chưa kể gió lên cột và giàn đỡ.",
            "Wind on the posts and their bracing is not included.",
        ),
        Clause("F.15; F.16; F.17"),
    )
    sheet.diagram = signboard_diagram(b, d, gap, offset, design)
    return sheet


def _require_signboard(sheet: Sheet, b: Quantity, d: Quantity, gap: Quantity) -> None:
    least = sheet.step(
        "z_g,0",
        d / 4,
        "m",
        Text("Khoảng hở phân biệt bảng với tường", "Clearance that parts a board from a wall"),
        _CLAUSE,
    )
    if raised := gap >= least:
        sheet.branch(
            Text("Bảng tách khỏi mặt đất", "The board is clear of the ground"), _CLAUSE, raised
        )
    elif narrow := b <= d:
        sheet.branch(
            Text("Bảng thấp nhưng hẹp", "The board is low but narrow"), _CLAUSE, raised, narrow
        )
    else:
        reason = Text(
            "nhỏ hơn {least} trong khi chiều rộng bảng lớn hơn chiều cao, nên F.1.2 không áp "
            "dụng. Hãy tính như tường theo F.1.1.",
            "is below {least} and the board is wider than it is tall, so F.1.2 does not apply. "
            "Treat it as a wall under F.1.1.",
        )
        raise CLEARANCE.refuse(reason.format(least=least.text))
