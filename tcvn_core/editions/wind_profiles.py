"""Each edition's wind on one building, as a pressure at any height."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from tcvn_core.editions import wind_1995, wind_draft
from tcvn_core.editions.works import CURRENT, DRAFT, OLD, Edition
from tcvn_core.loads.wind_and_crane_factors import WIND_FACTOR
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Constant, Expr, Quantity, Step
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text
from tcvn_core.wind.equivalent_height import equivalent_height
from tcvn_core.wind.gust_response import Body
from tcvn_core.wind.pressure import FORMULA_10, height_factor_at, reference_pressure

CHARACTERISTIC = Text("Áp lực tiêu chuẩn", "Characteristic pressure")
DESIGN = Text("Áp lực tính toán", "Design pressure")
_UNIT = Text("Áp lực tiêu chuẩn khi k = 1", "Characteristic pressure where k = 1")
_BASIC = Text("Áp lực gió 3 s, chu kỳ lặp {years} năm", "3-second pressure, {years}-year return")


@dataclass(frozen=True)
class Profile:
    """``unit_pressure`` holds all but k, and ``factor`` takes it to the design level."""

    edition: Edition
    name: Text
    years: int  # the return period of the characteristic value
    unit_pressure: Step
    height_factor: Callable[[Sheet, Quantity], Step]
    factor: Expr
    clause: Clause
    design_clause: Clause

    def titled(self, label: Text) -> Text:
        return Text.same("{label}, {name}").format(label=label, name=self.name)

    @cached_property
    def _labels(self) -> tuple[Text, Text]:
        label = Text("{label} (chu kỳ lặp {n} năm)", "{label} ({n}-year return)")
        return self.titled(label.format(label=CHARACTERISTIC, n=self.years)), self.titled(DESIGN)

    def pressures(self, sheet: Sheet, z: Quantity) -> tuple[Step, Step]:
        """The characteristic and the design pressure."""
        symbol, (label, design_label) = self.edition.symbol, self._labels
        formula = self.unit_pressure * self.height_factor(sheet, z)
        characteristic = sheet.step(symbol("W_k"), formula, "kN/m2", label, self.clause)
        formula = self.factor * characteristic
        design = sheet.step(symbol("W_d"), formula, "kN/m2", design_label, self.design_clause)
        return characteristic, design


def wall_coefficient(sheet: Sheet, edition: Edition, windward: Constant, leeward: Constant) -> Step:
    label = Text("Hệ số khí động tổng", "Overall coefficient")
    return sheet.step(edition.symbol("c"), windward - leeward, "", label, windward.clause)


def old_profile(
    sheet: Sheet,
    terrain: str,
    basic: Quantity,
    coefficient: Quantity,
    share: Quantity | None,
    caveat: Text,
) -> Profile:
    name, clause = wind_1995.qualified(caveat), OLD.clause()
    pressure = sheet.step("W_3s,20", basic / 100, "kN/m2", _BASIC.format(years=20), clause)
    formula = wind_1995.with_dynamic(pressure * coefficient, share)
    return Profile(
        OLD,
        name,
        20,
        sheet.step(OLD.symbol("W_1"), formula, "kN/m2", _UNIT, clause),
        lambda working, z: wind_1995.height_factor(working, terrain, z),
        wind_1995.LOAD_FACTOR,
        clause,
        clause,
    )


def draft_profile(
    sheet: Sheet,
    terrain: str,
    basic: Quantity,
    coefficient: Quantity,
    gust: Quantity,
    importance: Quantity,
) -> Profile:
    clause, formula = wind_draft.FORMULA_21, wind_draft.RETURN_PERIOD_FACTOR * basic / 100
    pressure = sheet.step("W_3s,50", formula, "kN/m2", _BASIC.format(years=50), clause)
    formula = pressure * coefficient * gust * importance
    return Profile(
        DRAFT,
        DRAFT.name,
        50,
        sheet.step(DRAFT.symbol("W_1"), formula, "kN/m2", _UNIT, clause),
        lambda working, z: wind_draft.height_factor(working, terrain, z),
        wind_draft.LOAD_FACTOR,
        clause,
        wind_draft.LOAD_FACTOR.clause,
    )


def current_profile(
    sheet: Sheet,
    body: Body,
    basic: Quantity,
    coefficient: Quantity,
    gust: Quantity,
    importance: Quantity,
) -> Profile:
    def height_factor(working: Sheet, z: Quantity) -> Step:
        z_e = equivalent_height(working, z, body.height, body.width, None)
        return height_factor_at(working, body.terrain, z_e, CURRENT.year)

    formula = reference_pressure(sheet, basic) * coefficient * gust
    return Profile(
        CURRENT,
        CURRENT.name,
        10,
        sheet.step(CURRENT.symbol("W_1"), formula, "kN/m2", _UNIT, FORMULA_10),
        height_factor,
        importance * WIND_FACTOR,
        FORMULA_10,
        CURRENT.clause("6.2; 10.1.6"),
    )
