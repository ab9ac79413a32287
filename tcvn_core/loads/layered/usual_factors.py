"""Warns of a factor too low for its material, as when a layer is changed and its factor is not."""

from tcvn_core.loads.self_weight import TABLE_1
from tcvn_core.materials.library import MATERIALS
from tcvn_core.sheet.expression import Constant
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text

# Rows of the guide's Table 12 whose place in Table 1 is beyond doubt. Aerated concrete is not
# among them, since it is also laid as masonry.
_MORTARS = (124, 125, 128, 130, 131, 132, 137, 139, 140)
_LIGHT_CONCRETES = (145, 147, 150)
_TILES_AND_FACINGS = (118, 119, 120, *range(280, 286), 333, 334, 335, 336, 338)
_MEMBRANES = range(309, 314)
_CONCRETE_AND_MASONRY = (142, 152, *range(263, 277))
_LOWEST_ROW = {
    **{
        f"M{n}": "1c-factory"
        for n in (*_MORTARS, *_LIGHT_CONCRETES, *_TILES_AND_FACINGS, *_MEMBRANES)
    },
    **dict.fromkeys(("A3", "A4", *(f"M{n}" for n in _CONCRETE_AND_MASONRY)), "1b"),
}
_TOO_LOW = Text(
    "Hệ số {chosen} có vẻ thấp cho “{material}”: Bảng 1 cho loại vật liệu này ít nhất {lowest}. "
    "Hãy kiểm tra lại hệ số đã chọn.",
    "The factor {chosen} looks low for “{material}”: Table 1 gives such a material at least "
    "{lowest}. Check the factor chosen.",
)


def warn_of_low_factor(sheet: Sheet, material: str, chosen: Constant) -> None:
    if material not in _LOWEST_ROW:
        return
    lowest = TABLE_1.factor(_LOWEST_ROW[material])
    if chosen < lowest:
        name = MATERIALS[material].label
        text = _TOO_LOW.format(chosen=chosen.value, material=name, lowest=lowest.value)
        sheet.warn(text, TABLE_1.clause)
