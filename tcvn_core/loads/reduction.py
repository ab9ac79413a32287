"""Reduction of imposed loads with area (6.7) and with the number of floors (6.8)."""

from dataclasses import dataclass

from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.diagram import Diagram
from tcvn_core.sheet.expression import (
    Constant,
    Expr,
    Number,
    Quantity,
    Step,
    constant,
    greatest,
    sqrt,
)
from tcvn_core.sheet.plot import Axis, Plot
from tcvn_core.sheet.sheet import Sheet
from tcvn_core.sheet.text import Text

REDUCTION = Text("Hệ số giảm", "Reduction factor")
LEAST_BY_AREA = Number(0.6)
LEAST_BY_FLOORS = Number(0.5)
_BY_FLOORS = Text("Hệ số giảm theo diện tích và số sàn", "Reduction for area and floors")
_REFERENCE = Text("Diện tích mốc", "Reference area")
REFERENCE_AREA_1 = constant("A_1", 9, "m2", _REFERENCE, Clause("6.7", formula="3"))
REFERENCE_AREA_2 = constant("A_2", 36, "m2", _REFERENCE, Clause("6.7", formula="4"))


@dataclass(frozen=True, eq=False)
class Reduction:
    """The pair of formulas for a group of zones. Both tend to ``asymptote``."""

    zones: str
    reference: Constant
    asymptote: float
    area_symbol: str
    floors_symbol: str
    floors_clause: Clause

    def _area_formula(self, area: Number) -> Expr:
        if area <= self.reference:
            return Number(1)
        falling = (1 - self.asymptote) / sqrt(area / self.reference)
        return greatest(self.asymptote + falling, LEAST_BY_AREA)

    def _floors_formula(self, by_area: Expr, floors: Number) -> Expr:
        return greatest(self.asymptote + (by_area - self.asymptote) / sqrt(floors), LEAST_BY_FLOORS)

    def by_area(self, sheet: Sheet, area: Quantity) -> Step:
        """Formula (3) or (4), which reduces nothing until the area exceeds its reference."""
        reduces, clause = area > self.reference, self.reference.clause
        conclusion = Text("Được giảm", "Reduced") if reduces else Text("Không giảm", "Not reduced")
        sheet.branch(conclusion, clause, reduces)
        label = Text("Hệ số giảm theo diện tích", "Area reduction factor")
        return sheet.step(self.area_symbol, self._area_formula(area), "", label, clause)

    def by_floors(self, sheet: Sheet, area: Quantity, floors: Quantity) -> Step:
        """Formula (5) or (6) for two floors or more; it replaces the factor for area."""
        return self.over_floors(sheet, self.by_area(sheet, area), floors)

    def over_floors(self, sheet: Sheet, by_area: Step, floors: Quantity) -> Step:
        if floors.value < 2:
            return by_area
        formula = self._floors_formula(by_area, floors)
        return sheet.step(self.floors_symbol, formula, "", _BY_FLOORS, self.floors_clause)

    def plot(self, area: Quantity, floors: Quantity, factor: Quantity) -> Diagram:
        """The factor against area, for this many floors and (dashed) for one."""
        reach = max(1.3 * area.value, 10 * self.reference.value)
        x = Axis.covering(Text("Diện tích chịu tải A, m²", "Loaded area A, m²"), 0, reach)
        title = Text("φ với n = {n}; nét đứt: n = 1", "φ for n = {n}; dashed: n = 1")
        plot = Plot(
            Text(
                "Hệ số giảm của khu vực {zones} theo diện tích chịu tải",
                "The reduction factor of zones {zones} against the loaded area",
            ).format(zones=", ".join(self.zones)),
            x,
            Axis(title.format(n=floors.value) if floors.value > 1 else Text.same("φ"), 0.4, 1, 0.1),
        )
        areas = sorted({self.reference.value, *(x.high * (i / 60) ** 2 for i in range(61))})
        single = [(a, self._area_formula(Number(a, "m2"))) for a in areas]
        if floors.value > 1:
            plot.curve(((a, phi.evaluate()) for a, phi in single), "guide")
        plot.curve((a, self._floors_formula(phi, floors).evaluate()) for a, phi in single)
        plot.mark(area.value, factor.value, factor, below=floors.value > 1)
        return plot.diagram


DWELLINGS_AND_OFFICES = Reduction(
    "AB", REFERENCE_AREA_1, 0.4, "φ_1", "φ_3", Clause("6.8", formula="5")
)
ASSEMBLY_AND_SHOPS = Reduction(
    "CD", REFERENCE_AREA_2, 0.5, "φ_2", "φ_4", Clause("6.8", formula="6")
)
REDUCTIONS = (DWELLINGS_AND_OFFICES, ASSEMBLY_AND_SHOPS)
phi_1 = DWELLINGS_AND_OFFICES.by_area


def reduction_for(category: str) -> Reduction | None:
    return next((each for each in REDUCTIONS if category[0] in each.zones), None)


def no_reduction(sheet: Sheet, category: str) -> Step:
    conclusion = Text("Khu vực {code} không được giảm", "Zone {code} is not reduced")
    sheet.branch(conclusion.format(code=category), Clause("6.7; 6.8"))
    return sheet.step("φ", Number(1), "", REDUCTION, Clause("6.7"))
