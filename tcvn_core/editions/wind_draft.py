"""Clause 8 of the 2020 draft: its factors for height, importance and return period."""

from dataclasses import replace
from functools import cache

from tcvn_core.editions.works import DRAFT
from tcvn_core.loads.factors import LOAD_FACTOR_LABEL
from tcvn_core.sheet.expression import Constant, Number, Quantity, Step
from tcvn_core.sheet.inputs import ChoiceInput
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.table import Column, Table
from tcvn_core.sheet.text import Text
from tcvn_core.wind.pressure import HEIGHT_FACTOR_LABEL
from tcvn_core.wind.terrain import PROFILES

_FORMULA_23 = DRAFT.clause("8.4", formula="23")
FORMULA_21 = DRAFT.clause("8.2", formula="21")
LOAD_FACTOR = DRAFT.constant("γ_W", 1.5, LOAD_FACTOR_LABEL, DRAFT.clause("4.3.4"))
RETURN_PERIOD_FACTOR = DRAFT.constant(
    "γ_T",
    1.2,
    Text("Hệ số đổi chu kỳ lặp 20 năm lên 50 năm", "Factor from a 20-year to a 50-year return"),
    FORMULA_21,
)
_WALLS = DRAFT.clause(table="5", row="1a")
WINDWARD = DRAFT.constant("c_D", 0.8, Text("Hệ số mặt đón gió", "Windward coefficient"), _WALLS)
LEEWARD = DRAFT.constant("c_E", -0.6, Text("Hệ số mặt khuất gió", "Leeward coefficient"), _WALLS)
LOWEST_HEIGHT = Number(5, "m")
FIRST_GRADE_ABOVE = Number(75, "m")

_TABLE_7 = DRAFT.clause("8.13", table="7")
_IMPORTANCE = Text("Hệ số tầm quan trọng khi tính gió", "Importance factor for wind")
_GRADES = {
    "I": (Text("Cấp đặc biệt, cấp I", "Special grade or grade I"), 1.15),
    "II": (Text("Cấp II, cấp III", "Grade II or III"), 1.0),
    "IV": (Text("Cấp IV", "Grade IV"), 0.87),
}
_GRADE_OF_CLASS = {"C1": "IV", "C2": "II", "C3": "I"}

GRADE = ChoiceInput(
    name="grade",
    label=Text("Cấp công trình (dự thảo 2020)", "Grade of the works (2020 draft)"),
    help=Text(
        "Để trống thì lấy cấp có cùng hệ số với cấp hậu quả.",
        "Blank takes the grade whose factor equals that of the consequence class.",
    ),
    clause=_TABLE_7,
    choices={code: label for code, (label, _) in _GRADES.items()},
    aliases={"I": ("special", "đặc biệt"), "II": ("III",)},
)
IMPORTANCE_TABLE = Table(
    "wind-importance-2020",
    DRAFT.label(_IMPORTANCE),
    _TABLE_7,
    (Column(Text("Cấp công trình", "Grade")), Column(Text("Hệ số", "Factor"), symbol="I_w")),
    tuple(_GRADES.values()),
)


def importance_factor(
    sheet: Sheet, grade: str | None, consequence: str, height: Quantity
) -> Constant:
    chosen = grade or _GRADE_OF_CLASS[consequence]
    label, value = _GRADES[chosen]
    if grade is None:
        label = Text("{grade}, tạm lấy theo {code}", "{grade}, assumed from {code}").format(
            grade=label, code=consequence
        )
    sheet.branch(label, _TABLE_7)
    if chosen != "I" and height > FIRST_GRADE_ABOVE:
        tall = Text(
            "Dự thảo nêu nhà cao hơn {limit} làm ví dụ cho cấp đặc biệt và cấp I, nhưng ở đây đang "
            "dùng cấp thấp hơn.",
            "The draft gives buildings above {limit} as an example of the special grade and grade "
            "I, yet a lower grade is used here.",
        )
        sheet.warn(tall.format(limit=FIRST_GRADE_ABOVE.text), _TABLE_7)
    return DRAFT.constant("I_w", value, _IMPORTANCE, _TABLE_7)


@cache
def _kept_profile(terrain: str) -> tuple[Constant, ...]:
    """z_g and α, which the standard in force kept from the draft."""
    profile = PROFILES[terrain]
    return tuple(
        replace(kept, symbol=DRAFT.symbol(symbol), clause=_FORMULA_23)
        for symbol, kept in (("z_g", profile.gradient_height), ("α", profile.exponent))
    )


def height_factor(sheet: Sheet, terrain: str, z: Quantity) -> Step:
    """Formula (23), at the point's own height. Its upper limits lie above 200 m."""
    clause, (gradient, exponent) = _FORMULA_23, _kept_profile(terrain)
    height: Number = z
    if low := z < LOWEST_HEIGHT:
        lifted = Text("Lấy độ cao nhỏ nhất của công thức", "The formula's lowest height is used")
        sheet.branch(lifted, clause, low)
        height = LOWEST_HEIGHT
    formula = 2.01 * (height / gradient) ** (2 / exponent)
    return sheet.step(DRAFT.symbol("k"), formula, "", HEIGHT_FACTOR_LABEL, clause)
