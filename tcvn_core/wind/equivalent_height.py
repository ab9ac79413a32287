"""The equivalent height z_e (10.2.4)."""

from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Comparison, Number, Quantity, Step
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text

LABEL = Text("Độ cao tương đương", "Equivalent height")

_TOWER = Clause("10.2.4a")
_BUILDING = Clause("10.2.4b")
_UPPER = Text("Lấy chiều cao nhà", "The building's height is used")
_MIDDLE = Text("Lấy độ cao của điểm đang xét", "The point's own height is used")
_LOWER = Text("Lấy chiều rộng nhà", "The building's width is used")
DATUM_READING = Text(
    "Độ cao tương đương được xác định trên bản thân công trình rồi cộng thêm phần mặt đất cao hơn "
    "mốc chuẩn.",
    "The equivalent height is found on the structure itself, and the height of the ground above "
    "the datum is then added.",
)


def governing_height(
    level: Quantity, height: Quantity, width: Quantity
) -> tuple[Quantity, Text, tuple[Comparison, ...]]:
    """Which of the three is a building's z_e, in words too, and the conditions that decide it."""
    if squat := height <= width:
        return height, _UPPER, (squat,)
    if low := level <= width:
        return width, _LOWER, (squat, low)
    if moderate := height <= Number(2 * width.value, "m"):
        return height, _UPPER, (squat, moderate, low)
    if high := level >= Number(height.value - width.value, "m"):
        return height, _UPPER, (moderate, high)
    return level, _MIDDLE, (moderate, low, high)


def equivalent_height(
    sheet: Sheet, level: Quantity, height: Quantity, width: Quantity | None, offset: Quantity | None
) -> Step:
    """z_e of a building or, with no width, of a tower. ``offset`` comes from Annex C."""
    clause, governing = _TOWER, level
    if width is not None:
        clause = _BUILDING
        governing, conclusion, conditions = governing_height(level, height, width)
        sheet.branch(conclusion, clause, *conditions)
    return sheet.step("z_e", governing + offset if offset else governing, "m", LABEL, clause)
