"""The weight of one layer."""

from tcvn_core.loads.layered import inputs as declared
from tcvn_core.loads.layered.usual_factors import warn_of_low_factor
from tcvn_core.loads.self_weight import TABLE_1
from tcvn_core.materials.library import MATERIALS, unit_weight
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Constant, Expr, Quantity
from tcvn_core.sheet.inputs import Row
from tcvn_core.sheet.sheet import GridRow, Sheet
from tcvn_core.sheet.text import Text

CHARACTERISTIC = Text("Tiêu chuẩn", "Characteristic")
DESIGN = Text("Tính toán", "Design")
_OWN = Text("tự nhập", "entered")
# Not a limit of the standard: a thinner layer is more likely a thickness typed in metres.
# It is in mm, by the layer's row of Table 1: sheet metal is thin, but concrete and soil are not.
_SUSPICIOUS_THICKNESS = {"1a": 0.3, "1b": 5, "1c-factory": 1, "1c-site": 1, "2a": 5, "2b": 5}


def layer_name(layer: Row) -> Text:
    if "name" in layer:
        return Text.same(str(layer["name"]))
    if "material" in layer:
        return MATERIALS[str(layer["material"])].label
    return Text("Lớp không tên", "Unnamed layer")


def layer_row(index: int, layer: Row) -> GridRow:
    """Its cells: name, thickness, weight and source, characteristic load, factor, design load."""
    row = Sheet()
    thickness = declared.THICKNESS.cell(layer)
    with declared.LAYERS.at_row(index):
        weight = _weight(row, layer)
        formula = _per_area(row, layer, weight, thickness)
    label = Text("Trọng lượng tiêu chuẩn của lớp", "Characteristic weight of the layer")
    characteristic = row.step("g_k,i", formula, "kN/m2", label, Clause("7.1"))
    factor = TABLE_1.factor(str(layer["factor"]))
    warn_of_low_factor(row, str(layer.get("material")), factor)
    label = Text("Trọng lượng tính toán của lớp", "Design weight of the layer")
    design = row.step("g_d,i", factor * characteristic, "kN/m2", label, Clause("7.2"))
    source = weight.clause.text if isinstance(weight, Constant) else _OWN
    described = Text.same("{weight} ({source})").format(weight=weight.text, source=source)
    cells = (layer_name(layer), thickness, described, characteristic, factor, design)
    return GridRow(Text.same(str(index + 1)), cells, row)


def _weight(row: Sheet, layer: Row) -> Quantity:
    by_volume, by_area = declared.UNIT_WEIGHT.cell(layer), declared.AREA_WEIGHT.cell(layer)
    if by_volume and by_area:
        raise declared.AREA_WEIGHT.refuse(
            Text("chỉ nhập một trong hai trọng lượng.", "enter one of the two weights, not both.")
        )
    if own := by_volume or by_area:
        if "material" in layer:
            row.info(
                Text(
                    "Trọng lượng tự nhập thay cho giá trị tra bảng.",
                    "The weight entered replaces the table's.",
                )
            )
        return own
    if "material" not in layer:
        raise declared.MATERIAL.refuse(
            Text(
                "hãy chọn vật liệu hoặc tự nhập trọng lượng.",
                "choose a material, or enter a weight.",
            )
        )
    code = str(layer["material"])
    symbol = (
        declared.UNIT_WEIGHT.symbol
        if MATERIALS[code].unit == declared.UNIT_WEIGHT.unit
        else declared.AREA_WEIGHT.symbol
    )
    return unit_weight(row, declared.MATERIAL, code, symbol)


def _per_area(row: Sheet, layer: Row, weight: Quantity, thickness: Quantity | None) -> Expr:
    listed = (
        MATERIALS[str(layer["material"])].per_thickness if isinstance(weight, Constant) else None
    )
    if weight.unit == declared.AREA_WEIGHT.unit and listed is None:
        if thickness:
            row.info(
                Text(
                    "Trọng lượng này là của cả lớp; chiều dày chỉ dùng để vẽ.",
                    "This weight is that of the whole layer; the thickness is only drawn.",
                )
            )
        return weight
    if thickness is None:
        raise declared.THICKNESS.missing()
    if thickness.value < _SUSPICIOUS_THICKNESS[str(layer["factor"])]:
        row.warn(
            Text(
                "Lớp chỉ dày {t}. Hãy kiểm tra xem có nhập nhầm theo mét không.",
                "The layer is only {t} thick. Check that this is not in metres.",
            ).format(t=thickness.text)
        )
    return weight * thickness / (listed or 1000)
