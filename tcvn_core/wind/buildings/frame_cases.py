"""The wind cases of a portal frame, and the zones that each part of the frame collects."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from tcvn_core.sheet.diagram import Point
from tcvn_core.sheet.expression import Constant
from tcvn_core.sheet.text import Text
from tcvn_core.wind.buildings.building import Building
from tcvn_core.wind.buildings.flow import ALONG, Flow
from tcvn_core.wind.buildings.internal import CLOSED_PRESSURE, CLOSED_SUCTION
from tcvn_core.wind.buildings.roof_tables import SIGNS, Sign
from tcvn_core.wind.buildings.zone_pressures import between
from tcvn_core.wind.buildings.zones import SLIVER

Range = tuple[float, float]


class Part(NamedTuple):
    """A length of a member. Its ends are (distance from the left column, height), clockwise."""

    member: str
    start: Point
    end: Point

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    @property
    def name(self) -> Text:
        axis = 0 if self.member == "rafter" else 1
        ends = sorted((self.start[axis], self.end[axis]))
        pattern = {
            "left": Text("Cột trái {range} m", "Left column {range} m"),
            "rafter": Text("Xà {range} m", "Rafter {range} m"),
            "right": Text("Cột phải {range} m", "Right column {range} m"),
        }[self.member]
        return pattern.format(range=between(*ends))


@dataclass(frozen=True)
class Wind:
    """``is_reversed`` is from the right, or from the far gable. ``strip`` is from the near one."""

    name: Text
    flow: Flow
    is_reversed: bool
    strip: Range

    @property
    def is_along(self) -> bool:
        return self.flow.theta == ALONG

    def _downwind(self, distance: float) -> float:
        """Turn a distance from the left or front into one from the windward edge, or back."""
        return self.flow.d.value - distance if self.is_reversed else distance

    def strikes(self, column: str) -> bool:
        """Whether a cross wind meets this column first."""
        return (column == "left") != self.is_reversed

    def roof_breaks(self) -> list[float]:
        """Where a rafter passes into another zone."""
        if self.is_along:
            return [y for patch in self.flow.patches for y in patch.extent(1)]
        return [self._downwind(x) for patch in self.flow.patches for x in patch.extent(0)]

    def widths(self, part: Part) -> dict[str, float]:
        """How much of the tributary strip lies in each zone."""
        across, _ = part.middle
        low, high = sorted(map(self._downwind, self.strip)) if self.is_along else self.strip
        if part.member == "rafter":
            axis, at = (1, across) if self.is_along else (0, self._downwind(across))
            crossed = [
                (patch.zone, patch.extent(1 - axis))
                for patch in self.flow.patches
                if (extent := patch.extent(axis))[0] <= at < extent[1]
            ]
        elif self.is_along:
            crossed = list(self.flow.side_wall.items())
        else:
            crossed = [("D" if self.strikes(part.member) else "E", self.strip)]
        widths: dict[str, float] = {}
        for zone, (start, end) in crossed:
            if (overlap := min(end, high) - max(start, low)) > SLIVER:
                widths[zone] = widths.get(zone, 0) + overlap
        return widths

    def band(self, part: Part) -> int:
        """The index of the band whose pressure a part takes; the roof takes the top one."""
        if part.member == "rafter":
            return -1
        return sum(band.top < part.middle[1] for band in self.flow.bands)


class Case(NamedTuple):
    """``signs`` holds the sign taken in each roof zone, and ``roof`` names that choice."""

    wind: Wind
    roof: str
    signs: Mapping[str, Sign]
    internal: Constant
    is_wall_by_wall: bool

    def behind(self, member: str) -> Constant:
        """The internal coefficient that a member takes."""
        if member == "rafter" or not self.is_wall_by_wall:
            return self.internal
        return CLOSED_SUCTION if self.wind.strikes(member) else CLOSED_PRESSURE


def cases(
    building: Building, wind: Wind, internal: Sequence[Constant], *, wall_by_wall: bool
) -> Iterator[Case]:
    """Each face of the roof takes one sign throughout, whatever the other face takes."""
    roof = wind.flow.roof
    if building.is_flat:
        groups = [["F", "G", "H"], ["I"]]
    elif building.roof == "duopitch" and not wind.is_along:
        groups = [["F", "G", "H"], ["I", "J"]]
    else:
        groups = [list(roof)]
    faces = [face for group in groups if (face := [zone for zone in group if zone in roof])]
    options = [[s for s in SIGNS if any(s in roof[zone] for zone in face)] for face in faces]
    for chosen in product(*options):
        signs = {zone: sign for face, sign in zip(faces, chosen, strict=True) for zone in face}
        name = " / ".join(f"({sign})" for sign in chosen).replace("-", "−")
        for c_i in internal:
            # Along the ridge both walls are in suction, so one sign is the worse for both.
            is_closed = c_i in (CLOSED_SUCTION, CLOSED_PRESSURE)
            yield Case(wind, name, signs, c_i, wall_by_wall and is_closed and not wind.is_along)


def _stretches(breaks: Sequence[float], start: float, end: float) -> list[Range]:
    kept = [start]
    for each in sorted(breaks):
        if kept[-1] + SLIVER < each < end - SLIVER:
            kept.append(each)
    return list(pairwise([*kept, end]))


def parts(building: Building, winds: Sequence[Wind]) -> list[Part]:
    """The frame, cut wherever the load of any case changes."""

    def loading(part: Part) -> object:
        return [
            ({zone: round(width, 6) for zone, width in wind.widths(part).items()}, wind.band(part))
            for wind in winds
        ]

    def joined(pieces: list[Part]) -> list[Part]:
        kept = pieces[:1]
        for piece in pieces[1:]:
            if loading(piece) == loading(kept[-1]):
                kept[-1] = kept[-1]._replace(end=piece.end)
            else:
                kept.append(piece)
        return kept

    line = building.roof_line
    levels = [band.top for wind in winds for band in wind.flow.bands]
    breaks = [x for wind in winds for x in wind.roof_breaks()]
    (_, left_top), (span, right_top) = line[0], line[-1]
    found = joined([Part("left", (0, a), (0, b)) for a, b in _stretches(levels, 0, left_top)])
    for (x_1, z_1), (x_2, z_2) in pairwise(line):
        slope = (z_2 - z_1) / (x_2 - x_1)
        found += joined(
            [
                Part("rafter", (a, z_1 + slope * (a - x_1)), (b, z_1 + slope * (b - x_1)))
                for a, b in _stretches(breaks, x_1, x_2)
            ]
        )
    falling = reversed(_stretches(levels, 0, right_top))
    return found + joined([Part("right", (span, b), (span, a)) for a, b in falling])
