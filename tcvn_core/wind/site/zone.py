"""The basic pressure and the 50-year speed of a site (10.2.3)."""

from tcvn_core.documents import STANDARD
from tcvn_core.sheet.calculator import Calculator
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.errors import InputError, Problem
from tcvn_core.sheet.expression import Quantity, constant
from tcvn_core.sheet.inputs import ChoiceInput, NumberInput
from tcvn_core.sheet.sheet import GridRow, Sheet
from tcvn_core.sheet.table import Column, Table
from tcvn_core.sheet.text import Text
from tcvn_core.wind.inputs import BASIC_PRESSURE, SPEED
from tcvn_core.wind.pressure import ZONE_PRESSURES, ZONE_SPEEDS, reference_pressure
from tcvn_core.wind.site import places
from tcvn_core.wind.site.places import AREAS, ZONE_LABEL, Area
from tcvn_core.wind.site.provinces import successor

_TABLE_7 = Clause("10.2.3", table="7")
_TWENTY_YEARS = constant(
    "K_20",
    0.91,
    "",
    Text("Tỉ số vận tốc 20 năm trên 50 năm", "Ratio of the 20-year to the 50-year speed"),
    Clause(table="5.2", work=places.REGULATION),
)
_AREAS = Text("Các địa danh trong tỉnh", "The areas of the province")

TABLE_7 = Table(
    "table-7",
    Text("Áp lực gió cơ sở theo vùng", "Basic pressure by zone"),
    _TABLE_7,
    (Column(ZONE_LABEL), *places.AREA_COLUMNS[-2:]),
    tuple(
        (zone, pressure, "; ".join(map(str, ZONE_SPEEDS[zone])))
        for zone, pressure in ZONE_PRESSURES.items()
    ),
    (
        Text(
            "Cột vận tốc lấy từ Bảng 5.1 của QCVN 02:2022/BXD; ở vùng IV nó thay đổi theo địa "
            "danh.",
            "The speeds come from Table 5.1 of QCVN 02:2022/BXD; in zone IV they vary by place.",
        ),
    ),
)

_PLACE = ChoiceInput(
    name="place",
    label=Text("Địa điểm", "Place"),
    help=Text(
        "Gõ tên tỉnh (cũ hoặc mới), huyện hay xã, có dấu hoặc không. Không thấy huyện của mình "
        "thì tìm theo tên tỉnh.",
        "Type a province (old or new), district or commune, with or without diacritics. If your "
        "district is not listed, search for its province.",
    ),
    clause=places.CLAUSE,
    choices=places.LABELS,
    aliases=places.ALIASES,
)
_ZONE = ChoiceInput(
    name="zone",
    label=ZONE_LABEL,
    help=Text("Dùng thay cho địa điểm, khi đã biết vùng.", "In place of a place, if you know it."),
    clause=_TABLE_7,
    choices={zone: Text.same(zone) for zone in ZONE_PRESSURES},
)
_BASIC_SPEED = NumberInput(
    name="basic_speed",
    symbol="V_0",
    unit="m/s",
    minimum=26,
    maximum=80,
    label=Text("Vận tốc gió cơ sở đo được", "Measured basic speed"),
    help=Text(
        "Dùng thay cho địa điểm và vùng: gió 3 s, chu kỳ lặp 20 năm, ở độ cao 10 m, địa hình B.",
        "In place of a place or a zone: 3 seconds, 20-year return, at 10 m in terrain B.",
    ),
)

CALCULATOR = Calculator(
    id="wind-site",
    title=Text("Vùng gió và áp lực gió cơ sở", "Wind zone and basic pressure"),
    document=STANDARD,
    clause=Clause("10.2.3"),
    inputs=(_PLACE, _ZONE, _BASIC_SPEED),
    examples={
        "wind-site-hanoi": {"place": "ha-noi-1"},
        "wind-site-merged": {"place": "binh-duong"},
        "wind-site-measured": {"basic_speed": 48},
    },
)


@CALCULATOR.define
def wind_site(
    *, place: str | None = None, zone: str | None = None, basic_speed: float | None = None
) -> Sheet:
    """W_0 in daN/m2 and V_3s,50 in m/s, from one of a place, a zone or a measured speed."""
    sheet = Sheet()
    if place is not None and zone is None and basic_speed is None:
        pressure = _from_place(sheet, place)
    elif zone is not None and place is None and basic_speed is None:
        pressure = _from_zone(sheet, zone, max(ZONE_SPEEDS[zone]))
        if len(ZONE_SPEEDS[zone]) > 1:
            higher = Text(
                "Vùng này có hai vận tốc tùy địa danh; khi chỉ biết vùng, lấy giá trị lớn hơn.",
                "This zone has two speeds, by place; with only the zone known we take the higher.",
            )
            sheet.reading(higher, places.CLAUSE)
    elif basic_speed is not None and place is None and zone is None:
        pressure = _from_speed(sheet, _BASIC_SPEED.quantity(basic_speed))
    else:
        raise _PLACE.refuse(
            Text(
                "hãy nhập đúng một trong ba ô: địa điểm, vùng gió hoặc vận tốc đo được. Để bỏ một "
                "lựa chọn, chọn dấu “–”.",
                "give exactly one of a place, a zone and a measured speed. To clear a choice, "
                "pick “–”.",
            )
        )
    sheet.result("reference_pressure", reference_pressure(sheet, pressure))
    return sheet


def _from_zone(sheet: Sheet, zone: str, speed: float) -> Quantity:
    sheet.outcome("zone", ZONE_LABEL, zone)
    pressure = constant(
        "W_0", ZONE_PRESSURES[zone], BASIC_PRESSURE.unit, BASIC_PRESSURE.label, _TABLE_7
    )
    sheet.result("basic_pressure", pressure)
    sheet.result("speed", constant(SPEED.symbol, speed, SPEED.unit, SPEED.label, places.CLAUSE))
    sheet.info(
        Text(
            "Ở núi cao, hẻm núi, cửa đèo hay cửa sông lớn, phải dùng số liệu khí tượng thay cho "
            "phân vùng.",
            "On high mountains, in gorges, at passes and at large estuaries, meteorological data "
            "must replace the zone.",
        ),
        Clause("10.2.3"),
    )
    return pressure


def _from_place(sheet: Sheet, place: str) -> Quantity:
    covered = places.areas_of(place)
    if len({(area.zone, area.speed) for area in covered}) > 1:
        raise _ask_which(place, covered)
    first = covered[0]
    pressure = _from_zone(sheet, first.zone, first.speed)
    today = successor(first.province)
    if (former := places.former_provinces(today)) != [today]:
        merged = Text(
            "{today} ngày nay gồm {former} cũ. Vùng gió vẫn tra theo địa giới năm 2022.",
            "Today's {today} covers the former {former}. Zones still follow the borders of 2022.",
        )
        sheet.info(merged.format(today=today, former=", ".join(former)), places.CLAUSE)
    provinces = {area.province for area in covered}
    listed = [area for area in AREAS.values() if area.province in provinces]
    if len(listed) > len(covered):
        exceptions = Text(
            "Tỉnh này có nhiều dòng. Hãy xem bảng “{table}” để chắc rằng huyện, xã của công trình "
            "không thuộc một dòng khác.",
            "This province has several rows. Check in “{table}” that the site's district "
            "or commune does not belong to another.",
        )
        sheet.warn(exceptions.format(table=_AREAS), places.CLAUSE)
    sheet.grid(
        _AREAS,
        places.AREA_COLUMNS,
        [GridRow(Text.same(area.province), places.area_cells(area)) for area in listed],
    )
    sheet.info(places.CAVEAT, places.CLAUSE)
    return pressure


def _ask_which(place: str, covered: list[Area]) -> InputError:
    entry = Text("{province}, {scope}: vùng {zone}", "{province}, {scope}: zone {zone}")
    choices = tuple(
        (area.code, entry.format(province=area.province, scope=area.scope, zone=area.zone))
        for area in covered
    )
    reason = Text(
        "{name} có nhiều vùng gió. Công trình nằm ở đâu?",
        "{name} has several wind zones. Where is the site?",
    ).format(name=places.PROVINCE_NAMES[place])
    return InputError(Problem(_PLACE.name, _PLACE.label, reason, choices=choices))


def _from_speed(sheet: Sheet, basic_speed: Quantity) -> Quantity:
    pressure = sheet.step(
        "W_0",
        0.0613 * basic_speed**2,
        BASIC_PRESSURE.unit,
        BASIC_PRESSURE.label,
        Clause("10.2.3", formula="11"),
        "basic_pressure",
    )
    sheet.step(
        SPEED.symbol,
        basic_speed / _TWENTY_YEARS,
        SPEED.unit,
        SPEED.label,
        _TWENTY_YEARS.clause,
        "speed",
    )
    sheet.reading(
        Text(
            "Tiêu chuẩn không nói cách lấy vận tốc 50 năm từ số liệu đo. Sổ tay đổi chu kỳ lặp "
            "theo Bảng 5.2 của QCVN 02:2022/BXD; nếu cơ quan khí tượng cấp giá trị này thì dùng "
            "giá trị được cấp.",
            "The standard does not say how to get the 50-year speed from measurements. We change "
            "the return period by Table 5.2 of QCVN 02:2022/BXD; if the meteorological office "
            "supplies that speed, use theirs.",
        ),
        Clause("10.2.7.3"),
    )
    return pressure
