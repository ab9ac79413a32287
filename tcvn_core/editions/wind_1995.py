"""The static wind pressure of TCVN 2737:1995, and the user's figure for its dynamic part."""

from tcvn_core.editions import factors_1995
from tcvn_core.editions.works import OLD
from tcvn_core.loads.factors import LOAD_FACTOR_LABEL
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Expr, Number, Quantity, Step
from tcvn_core.sheet.inputs import NumberInput
from tcvn_core.sheet.interpolation import interpolated
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.table import Column, Table
from tcvn_core.sheet.text import Text
from tcvn_core.wind.pressure import HEIGHT_FACTOR_LABEL

LOAD_FACTOR = OLD.constant("γ_W", factors_1995.WIND_LOAD_FACTOR, LOAD_FACTOR_LABEL)
WINDWARD = OLD.constant("c_D", 0.8, Text("Hệ số mặt đón gió", "Windward coefficient"))
LEEWARD = OLD.constant("c_E", -0.6, Text("Hệ số mặt khuất gió", "Leeward coefficient"))
REDUCED_ZONES = {"I-A": 55, "II-A": 83, "III-A": 110}

_HEIGHTS = (3, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100)
_FACTORS = {
    "A": (1.00, 1.07, 1.18, 1.24, 1.29, 1.37, 1.43, 1.47, 1.51, 1.57, 1.62),
    "B": (0.80, 0.88, 1.00, 1.08, 1.13, 1.22, 1.28, 1.34, 1.38, 1.45, 1.51),
    "C": (0.47, 0.54, 0.66, 0.74, 0.80, 0.89, 0.97, 1.03, 1.08, 1.18, 1.25),
}
LOWEST_ROW, HIGHEST_ROW = Number(_HEIGHTS[0], "m"), Number(_HEIGHTS[-1], "m")
# The power law behind the table: the gradient height in m, and the exponent of speed.
_POWER_LAW = {"A": (250, 0.07), "B": (300, 0.09), "C": (400, 0.14)}
_UNNUMBERED = OLD.clause()
_GUIDANCE = Clause(
    work=Text(
        "TCXD 229:1999 (đi với bản 1995), chưa đối chiếu bản gốc",
        "TCXD 229:1999 (goes with 1995), not checked against its text",
    )
)

HEIGHT_TABLE = Table(
    "height-factors-1995",
    OLD.label(HEIGHT_FACTOR_LABEL),
    OLD.clause(),
    (Column(Text("Độ cao", "Height"), "m", "z"), *(Column(Text.same(code)) for code in _FACTORS)),
    tuple(zip(_HEIGHTS, *_FACTORS.values(), strict=True)),
    (Text("Theo nguồn không chính thức.", "From secondary sources."),),
)

DYNAMIC_SHARE = NumberInput(
    name="dynamic_share",
    symbol="r_dyn",
    unit="",
    minimum=0,
    maximum=3,
    label=Text("Gió động chia cho gió tĩnh (bản 1995)", "Dynamic over static wind (1995)"),
    help=Text(
        "Lấy từ thuyết minh cũ, chẳng hạn 0,45. Nhập 0 nếu công trình không phải tính gió động. Để "
        "trống thì bản 1995 chỉ có gió tĩnh.",
        "From the old calculation, such as 0.45. Enter 0 if the building needed no dynamic part. "
        "Left blank, 1995 has its static part only.",
    ),
)
STATIC_ONLY = Text("chỉ gió tĩnh, thiếu gió động", "static wind only, no dynamic part")
_WITH_DYNAMIC = Text("gió động do người dùng nhập", "dynamic part as entered")


def dynamic_caveat(sheet: Sheet, share: Quantity | None) -> Text:
    """Say what the 1995 wind holds, and return the few words that go beside its numbers."""
    if share is None:
        sheet.warn(
            Text(
                "Gió theo bản 1995 ở đây chỉ là thành phần tĩnh: sổ tay không tính thành phần "
                "động, trong khi hai bản sau đã gộp nó vào hệ số hiệu ứng giật. Nếu công trình "
                "từng phải tính gió động thì mức tăng so với 1995 đang bị phóng đại; hãy nhập tỉ "
                "số gió động.",
                "The 1995 wind here is its static part only: we do not compute the dynamic part, "
                "which the later two hold in their gust factors. If the building needed one, the "
                "rise since 1995 is overstated; enter the dynamic share.",
            ),
            OLD.clause(),
        )
        return STATIC_ONLY
    sheet.warn(
        Text(
            "Gió động của bản 1995 là số người dùng nhập, sổ tay không tính. Một tỉ số được dùng "
            "cho mọi giá trị, nên nó chỉ đúng với đại lượng đã dùng để xác định nó.",
            "The 1995 dynamic part is your figure; we do not compute it. One ratio serves for "
            "every value, so it is exact only for the quantity from which you took it.",
        ),
        OLD.clause(),
    )
    return _WITH_DYNAMIC


def with_dynamic(static: Expr, share: Quantity | None) -> Expr:
    return static if share is None else static * (1 + share)


def qualified(caveat: Text) -> Text:
    """The edition's name, with what its wind holds."""
    pattern = Text("bản 1995 (đã bị thay thế; {caveat})", "1995 (superseded; {caveat})")
    return pattern.format(caveat=caveat)


def height_factor(sheet: Sheet, terrain: str, z: Quantity) -> Step:
    """From the table and, above our copy of it, from the power law that it rounds."""
    clause = _UNNUMBERED
    formula: Expr
    if low := z < LOWEST_ROW:
        sheet.branch(Text("Lấy dòng thấp nhất", "The lowest row is used"), clause, low)
        formula = Number(_FACTORS[terrain][0])
    elif high := z > HIGHEST_ROW:
        clause, (gradient, exponent) = _GUIDANCE, _POWER_LAW[terrain]
        beyond = Text("Ngoài bảng: dùng hàm lũy thừa", "Above the table: the power law is used")
        sheet.branch(beyond, clause, high)
        formula = 1.844 * (z / gradient) ** (2 * Number(exponent))
    else:
        formula = interpolated(z, tuple(zip(_HEIGHTS, _FACTORS[terrain], strict=True)))
    return sheet.step(OLD.symbol("k"), formula, "", HEIGHT_FACTOR_LABEL, clause)
