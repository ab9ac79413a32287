"""The three pressures over the height: strip by strip, summed, and drawn."""

from collections.abc import Sequence
from itertools import pairwise

from tcvn_core.editions.change import dot, percent_change, report_changes, with_curves
from tcvn_core.editions.wind_profiles import Profile
from tcvn_core.editions.works import COMPARISON, CURRENT, OLD, Edition
from tcvn_core.sheet.diagram import Diagram
from tcvn_core.sheet.expression import Expr, Given, Number, Quantity
from tcvn_core.sheet.plot import Axis, Plot
from tcvn_core.sheet.sheet import GridRow, Sheet, total
from tcvn_core.sheet.table import Column
from tcvn_core.sheet.text import Text
from tcvn_core.sheet.tracing import is_ordered
from tcvn_core.wind.gust_response import Body

STRIPS = Number(10)
_CURVE_POINTS = 14
_TOP = Text("Mép trên của dải", "Top of the strip")
_FOOT = Text("Mép dưới của dải", "Its foot")
_MIDDLE = Text("Độ cao giữa dải", "Mid-height")
_DEPTH = Text("Chiều cao dải", "Strip height")
_FORCE = Text("Lực tính toán", "Design force")
_CHANGE = Text("2023 so với 1995", "2023 against 1995")
_SHEAR = Text("Lực cắt đáy tính toán", "Design base shear")


def _jumps(body: Body) -> list[Expr]:
    """The heights at which the equivalent height of 10.2.4b changes its rule."""
    height, width = body.height, body.width
    if height <= width:
        return []
    return [width, height - width] if height.value > 2 * width.value else [width]


def _edges(body: Body) -> list[Expr]:
    """From the top down. No strip straddles a jump, or its middle would misjudge it."""
    count = int(STRIPS.value)
    edges: list[tuple[float, Expr]] = [(body.height.value, body.height), (0, Number(0))]
    for edge in (*_jumps(body), *(n / count * body.height for n in range(1, count))):
        at = edge.evaluate()
        if not any(is_ordered(at, {"="}, other) for other, _ in edges):
            edges.append((at, edge))
    return [edge for _, edge in sorted(edges, key=lambda pair: -pair[0])]


def _strip(number: int, top: Expr, foot: Expr, body: Body, profiles: Sequence[Profile]) -> GridRow:
    working = Sheet()
    upper = working.step("z_t", top, "m", _TOP, COMPARISON)
    lower = working.step("z_b", foot, "m", _FOOT, COMPARISON)
    z = working.step("z_m", (upper + lower) / 2, "m", _MIDDLE, COMPARISON)
    depth = working.step("h_s", upper - lower, "m", _DEPTH, COMPARISON)
    design = {each.edition: each.pressures(working, z)[1] for each in profiles}
    formula = percent_change(design[CURRENT], design[OLD])
    change = working.step("Δ", formula, "%", _CHANGE, COMPARISON)
    forces = (
        working.step(edition.symbol("F"), pressure * body.width * depth, "kN", _FORCE, COMPARISON)
        for edition, pressure in design.items()
    )
    return GridRow(Text.same(str(number)), (z, *design.values(), change, depth, *forces), working)


def report_base_shear(sheet: Sheet, body: Body, profiles: Sequence[Profile], caveat: Text) -> None:
    rows = [
        _strip(number, top, foot, body, profiles)
        for number, (top, foot) in enumerate(pairwise(_edges(body)), 1)
    ]
    columns = (
        Column(Text("Dải", "Strip")),
        Column(_MIDDLE, "m", "z_m"),
        *(Column(Text("Áp lực", "Pressure"), "kN/m2", p.edition.symbol("W_d")) for p in profiles),
        Column(_CHANGE, "%", "Δ"),
        Column(_DEPTH, "m", "h_s"),
        *(Column(Text("Lực", "Force"), "kN", each.edition.symbol("F")) for each in profiles),
    )
    title = Text(
        "Giá trị tính toán theo chiều cao (1995: {caveat})",
        "Design values over the height (1995: {caveat})",
    )
    sheet.grid(title.format(caveat=caveat), columns, rows, "with-headings")
    shears = {
        each.edition: sheet.step(
            each.edition.symbol("V_d"),
            total(each.edition.symbol("F"), rows),
            "kN",
            each.titled(_SHEAR),
            COMPARISON,
            f"base_shear_{each.edition.year}",
        )
        for each in profiles
    }
    report_changes(sheet, "base_shear", "V", shears, _SHEAR, caveat)


def pressure_plot(body: Body, profiles: Sequence[Profile], marked: Quantity) -> Diagram:
    def design(profile: Profile, z: float) -> float:
        return profile.pressures(Sheet(), Given(z, "m", symbol="z", label=_MIDDLE))[1].value

    top = body.height.value
    # Closer together near the ground, and on both sides of each jump.
    levels = [top * (n / _CURVE_POINTS) ** 2 for n in range(_CURVE_POINTS + 1)]
    levels += [jump.evaluate() * side for jump in _jumps(body) for side in (1 - 1e-9, 1 + 1e-9)]
    curves = {each.edition: [(design(each, z), z) for z in sorted(levels)] for each in profiles}
    greatest = max(x for curve in curves.values() for x, _ in curve)
    plot = Plot(
        Text(
            "Áp lực gió tính toán theo chiều cao, gộp mặt đón và mặt khuất, theo ba phiên bản.",
            "Design wind pressure over the height, windward and leeward together, by each edition.",
        ),
        Axis.covering(Text("Áp lực tính toán, kN/m²", "Design pressure, kN/m²"), 0, greatest),
        Axis.covering(Text.same("z, m"), 0, top),
        290,
    )
    for each in profiles:
        dot(plot, each.edition, design(each, marked.value), marked.value)
    names: dict[Edition, Text] = {each.edition: each.name for each in profiles}
    return with_curves(plot, curves, names)
