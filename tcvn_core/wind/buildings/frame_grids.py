"""The line load on each part of a frame, and the grids that print them."""

from collections.abc import Mapping, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

from tcvn_core.loads.wind_and_crane_factors import WIND_FACTOR
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Expr, Number, Quantity, Step, significant
from tcvn_core.sheet.numbers import RESULT_DIGITS
from tcvn_core.sheet.sheet import GridRow, Sheet, total
from tcvn_core.sheet.table import Column
from tcvn_core.sheet.text import Text
from tcvn_core.wind.buildings.flow import row_sheet
from tcvn_core.wind.buildings.frame_cases import Case, Part
from tcvn_core.wind.buildings.zone_pressures import NET, OUTSIDE
from tcvn_core.wind.pressure import FORMULA_10

_CLAUSE = Clause("10.2.1")
LINE_LOAD = Text("Tải trọng tiêu chuẩn", "Characteristic load")
DESIGN_LOAD = Text("Tải trọng tính toán", "Design load")
_MEAN = Text("Hệ số trung bình theo bề rộng vùng", "Mean coefficient, by width of zone")
_WITHIN = Text("Bề rộng dải nằm trong vùng", "Width of the strip within the zone")
_SHARE = Text("Phần đóng góp của vùng {zone}", "Share of zone {zone}")
_SIDEWAYS = Text("Lực sang phải", "Force to the right")
_UPWARDS = Text("Lực hướng lên", "Force upwards")


def case_title(number: int, case: Case) -> Text:
    return Text(
        "W{number}. {wind}; mái {roof}; áp lực trong dưới mái {c_i}",
        "W{number}. {wind}; roof {roof}; internal {c_i} under it",
    ).format(number=number, wind=case.wind.name, roof=case.roof, c_i=_with_sign(case.internal))


def _with_sign(number: Number) -> Text:
    return Text.same("+{n}" if number.value > 0 else "{n}").format(n=number.text)


class Load(NamedTuple):
    characteristic: Step
    design: Step
    mean: Quantity
    widths: Mapping[str, float]
    working: Sheet


class _Outside(NamedTuple):
    working: Sheet
    mean: Quantity
    pressure: Step


def line_loads(
    cases: Sequence[Case], frame: Sequence[Part], peak: Quantity, width: Quantity
) -> list[list[Load]]:
    """By case and part. Most cases load a part as another does, and then share its working."""
    crossed: dict[object, dict[str, float]] = {}
    outsides: dict[object, _Outside] = {}
    known: dict[object, Load] = {}

    def load(case: Case, part: Part) -> Load:
        place, behind = (id(case.wind), id(part)), case.behind(part.member)
        if place not in crossed:
            crossed[place] = case.wind.widths(part)
        widths = crossed[place]
        face = place, tuple(map(case.signs.get, widths))
        if face not in outsides:
            outsides[face] = _outside(case, part, widths, peak, width)
        if (key := (face, id(behind))) not in known:
            known[key] = _line_load(outsides[face], behind * peak, widths, width)
        return known[key]

    return [[load(case, part) for part in frame] for case in cases]


def _outside(
    case: Case, part: Part, widths: Mapping[str, float], peak: Quantity, width: Quantity
) -> _Outside:
    flow = case.wind.flow
    pressure = flow.bands[case.wind.band(part)].pressure
    row = row_sheet(peak, pressure, width, flow.ratio)
    found = {zone: flow.coefficient(row, zone, case.signs.get(zone, "-")) for zone in widths}
    if len(found) == 1:
        [mean] = found.values()
    else:
        shares = [_share(row, zone, found[zone], share) for zone, share in widths.items()]
        mean = row.step("c_e", reduce(add, shares) / width, "", _MEAN, _CLAUSE)
    return _Outside(row, mean, row.step("W_e", pressure * mean, "kN/m2", OUTSIDE, FORMULA_10))


def _line_load(
    outside: _Outside, inside: Expr, widths: Mapping[str, float], width: Quantity
) -> Load:
    row = outside.working.fork()
    net = row.step("W_k", outside.pressure - inside, "kN/m2", NET, _CLAUSE)
    load = row.step("w_k", net * width, "kN/m", LINE_LOAD, _CLAUSE)
    design = row.step("w_d", WIND_FACTOR * load, "kN/m", DESIGN_LOAD, WIND_FACTOR.clause)
    return Load(load, design, outside.mean, widths, row)


def _share(row: Sheet, zone: str, coefficient: Quantity, width: float) -> Expr:
    within = row.step(f"t_{zone}", Number(round(width, 9)), "m", _WITHIN, _CLAUSE)
    return row.step(f"u_{zone}", coefficient * within, "m", _SHARE.format(zone=zone), _CLAUSE)


def _zones(widths: Mapping[str, float]) -> Text:
    named = Text.same("{zone}\u00a0{width}")
    return Text.same("; ").join(
        [named.format(zone=zone, width=round(share, 2)) for zone, share in widths.items()]
    )


def worked_case(sheet: Sheet, title: Text, frame: Sequence[Part], loads: Sequence[Load]) -> None:
    rows = []
    for part, (load, design, mean, widths, row) in zip(frame, loads, strict=True):
        (x_1, z_1), (x_2, z_2) = part.start, part.end
        rise = row.step(
            "Δz",
            Number(round(z_2 - z_1, 9)),
            "m",
            Text(
                "Chênh cao của đoạn, đi từ chân cột trái",
                "Rise of the part, going from the left foot",
            ),
            _CLAUSE,
        )
        run = row.step(
            "Δx",
            Number(round(x_2 - x_1, 9)),
            "m",
            Text("Hình chiếu bằng của đoạn", "Length of the part in plan"),
            _CLAUSE,
        )
        sideways = row.step("H", load * rise, "kN", _SIDEWAYS, _CLAUSE)
        upwards = row.step("V", -(load * run), "kN", _UPWARDS, _CLAUSE)
        cells = (_zones(widths), mean, load, design, sideways, upwards)
        rows.append(GridRow(part.name, cells, row))
    columns = (
        Column(Text("Đoạn", "Part")),
        Column(Text("Vùng và bề rộng", "Zones and widths"), "m"),
        Column(Text("Hệ số", "Coeff."), symbol="c_e"),
        Column(Text("Tiêu chuẩn", "Charact."), "kN/m", "w_k"),
        Column(Text("Tính toán", "Design"), "kN/m", "w_d"),
        Column(_SIDEWAYS, "kN", "H"),
        Column(_UPWARDS, "kN", "V"),
    )
    sheet.grid(title, columns, rows)
    sheet.heading(Text("Hợp lực, để kiểm tra mô hình", "Resultants, to check a model against"))
    label = Text(
        "Hợp lực tiêu chuẩn sang phải, trường hợp được vẽ",
        "Characteristic force to the right, in the case drawn",
    )
    sheet.step("H_k", total("H", rows), "kN", label, _CLAUSE, "horizontal_force")
    label = Text(
        "Hợp lực tiêu chuẩn hướng lên, trường hợp được vẽ",
        "Characteristic uplift, in the case drawn",
    )
    sheet.step("V_k", total("V", rows), "kN", label, _CLAUSE, "uplift")


def all_cases(
    sheet: Sheet,
    label: Text,
    frame: Sequence[Part],
    every: Sequence[Case],
    loads: Sequence[Sequence[Step]],
) -> None:
    columns = (
        Column(Text("Trường hợp", "Case")),
        Column(Text("Hướng gió", "Wind")),
        Column(Text("Dấu trên mái", "Roof signs")),
        Column(Text("Dưới mái", "Under the roof"), symbol="c_i"),
        Column(Text("Sau tường trái / phải", "Behind left / right wall"), symbol="c_i"),
        *(Column(part.name) for part in frame),
    )
    rows = [
        GridRow(
            Text.same(f"W{number}"),
            (
                case.wind.name,
                case.roof,
                case.internal.value,
                Text.same("\u00a0/\u00a0").join(
                    [_with_sign(case.behind(c)) for c in ("left", "right")]
                ),
                *(significant(each.value, RESULT_DIGITS) for each in row),
            ),
        )
        for number, (case, row) in enumerate(zip(every, loads, strict=True), 1)
    ]
    title = Text("{label} của mọi trường hợp, kN/m", "{label} in every case, kN/m")
    sheet.grid(title.format(label=label), columns, rows, "with-headings")
