"""The units a person may type, and how units are printed. A unit is its ASCII name."""

import unicodedata
from functools import lru_cache

from tcvn_core.sheet.numbers import EXACT_DIGITS, NO_BREAK_SPACE, STEP_DIGITS, format_number
from tcvn_core.sheet.text import Text

LONGEST_UNIT = 64
_KGF = 9.80665e-3  # kN, by definition
_LENGTH = {"m": 1.0, "cm": 1e-2, "mm": 1e-3}
_MASS = {"kg": 1.0, "t": 1e3, "T": 1e3, "tấn": 1e3, "tan": 1e3}
# Vietnamese practice writes kG and T for the force of a kilogram and of a tonne.
_FORCE = {"kN": 1.0, "daN": 1e-2, "N": 1e-3, "kgf": _KGF, "kG": _KGF}
_FORCE |= dict.fromkeys(("tf", "tonf", "T"), 1e3 * _KGF)
_AREA = {f"{name}2": size**2 for name, size in _LENGTH.items()}
_PRESSURE = {f"{name}/m2": size for name, size in _FORCE.items()} | {"kPa": 1.0, "Pa": 1e-3}
_PRESSURE |= {"MPa": 1e3, "GPa": 1e6, "N/mm2": 1e3, "kN/cm2": 1e4}
_LINE_LOAD = {f"{name}/m": size for name, size in _FORCE.items()}
_UNIT_WEIGHT = {f"{name}/m3": size for name, size in _FORCE.items()}
_SECOND_MOMENT = {f"{name}4": size**4 for name, size in _LENGTH.items()}
_DIMENSIONS = (
    {"°": 1.0, "deg": 1.0, "độ": 1.0},
    {"m/s": 1.0, "km/h": 1 / 3.6, "m/min": 1 / 60, "m/phút": 1 / 60},
    _LENGTH,
    _AREA,
    _SECOND_MOMENT,
    _MASS,
    _FORCE,
    _LINE_LOAD,
    _PRESSURE,
    _UNIT_WEIGHT,
)


def _dimension(unit: str) -> dict[str, float]:
    return next((sizes for sizes in _DIMENSIONS if unit in sizes), {unit: 1.0} if unit else {})


def _ascii_name(typed: str) -> str:
    return "".join(unicodedata.normalize("NFKC", typed).split()).replace("^", "")


def is_mass_for_force(typed: str, unit: str) -> bool:
    """Whether kg or t stands where a force is meant, which could be 10 or 9.81 N/kg."""
    numerator = _ascii_name(typed).partition("/")[0]
    return (
        unit.partition("/")[0] in _FORCE and numerator.lower() in _MASS and numerator not in _FORCE
    )


def convert(value: float, typed: str, unit: str) -> float | None:
    """Express ``value``, given in ``typed``, in ``unit``. None if the two do not match."""
    if len(typed) > LONGEST_UNIT:
        return None
    sizes = _dimension(unit)
    by_lower_case = {name.lower(): size for name, size in sizes.items()}
    size = by_lower_case.get(_ascii_name(typed).lower())
    if size is None or is_mass_for_force(typed, unit):
        return None
    # Rounded so that 6000 mm is 6 m exactly and falls on the right side of a table's boundary.
    return float(f"{value * size / sizes[unit]:.{EXACT_DIGITS}g}")


def accepted_units(unit: str) -> list[str]:
    return [display_unit(name) for name in _dimension(unit) if name != "tan"]


@lru_cache(maxsize=256)
def display_unit(unit: str) -> str:
    return unit.replace("m2", "m²").replace("m3", "m³").replace("m4", "m⁴")


def amount(value: float, unit: str, digits: int = STEP_DIGITS) -> Text:
    """A number with its unit, as printed."""
    suffix = unit if unit in ("", "°") else NO_BREAK_SPACE + display_unit(unit)
    return Text(
        format_number(value, "vi", digits) + suffix, format_number(value, "en", digits) + suffix
    )
