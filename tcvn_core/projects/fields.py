"""What a project states once: its header and its site."""

from tcvn_core.foundations.importance import CONSEQUENCE
from tcvn_core.sheet.inputs import Input, NameInput
from tcvn_core.sheet.text import Text
from tcvn_core.wind.inputs import TERRAIN
from tcvn_core.wind.site import surroundings, zone

WIND_SITE = zone.CALCULATOR
WIND_TERRAIN = surroundings.CALCULATOR


def _line(name: str, vi: str, en: str) -> NameInput:
    return NameInput(name=name, label=Text(vi, en), help=Text.same(""))


NAME = _line("name", "Tên công trình", "Project name")
# Free text of several lines, which opens the report.
DESCRIPTION = "description"
HEADER: tuple[Input, ...] = (
    NAME,
    _line("place", "Địa điểm xây dựng", "Place"),
    _line("designer", "Người tính", "Designer"),
    _line("checker", "Người kiểm tra", "Checker"),
    _line("date", "Ngày lập", "Date"),
    CONSEQUENCE,
)
SITE: tuple[Input, ...] = (*WIND_SITE.inputs, TERRAIN)
