"""Finds the governing combination without listing any.

An effect is linear in the factors. So each load takes its worst option on its own, an adverse
load is always worth including, and the largest effects take the largest psi. Only loads that
exclude each other need trying in turn.

The work runs down whole columns of points, and each point's choices are looked up as one key.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, repeat
from operator import add, lt, neg

from tcvn_core.combinations.combination import Combination, Share
from tcvn_core.combinations.psi import at_rank, leading_places
from tcvn_core.combinations.scheme import Group, Member, Option, Scheme
from tcvn_core.envelope.governing import Governing
from tcvn_core.files.result_table import PointRows

Column = Sequence[float]
_Choices = Sequence[int]
_Weights = tuple[tuple[str, float], ...]
_MOST_REMEMBERED = 20_000


def _best(columns: Sequence[Column]) -> tuple[Column, _Choices]:
    """At each point, the greatest value and the first column that has it."""
    best, chosen = columns[0], [0] * len(columns[0])
    for index, column in enumerate(columns[1:], 1):
        chosen = [
            index if new > old else at for new, old, at in zip(column, best, chosen, strict=False)
        ]
        best = [new if new > old else old for new, old in zip(column, best, strict=False)]
    return best, chosen


class Effects:
    """One component of some points. An option's effect is signed so that greater is worse."""

    def __init__(self, by_slot: Sequence[Column], slots: dict[str, list[int]]) -> None:
        self.size = len(by_slot[0])
        self._high: dict[str, Column] = {}
        self._low: dict[str, Column] = {}
        # For each case with steps: which step is highest, then which is lowest.
        self.steps: list[_Choices] = []
        for case, own in slots.items():
            columns = [by_slot[slot] for slot in own]
            self._high[case] = self._low[case] = columns[0]
            if len(own) > 1:
                self._high[case], highest = _best(columns)
                negated, lowest = _best([list(map(neg, column)) for column in columns])
                self._low[case] = list(map(neg, negated))
                self.steps += [highest, lowest]
        # Both extremes, both directions of a load and several types of combination share these.
        self._sums: dict[_Weights, Column] = {}
        self._parts: dict[tuple[tuple[Option, ...], int], tuple[Column, _Choices]] = {}

    def _sum(self, weights: _Weights) -> Column:
        if weights in self._sums:
            return self._sums[weights]
        total: Column | None = None
        if not self.steps and (
            opposite := self._sums.get(tuple((case, -k) for case, k in weights))
        ):
            total = list(map(neg, opposite))
        else:
            for case, k in weights:
                column = (self._high if k > 0 else self._low)[case]
                total = (
                    [k * v for v in column]
                    if total is None
                    else [t + k * v for t, v in zip(total, column, strict=False)]
                )
        self._sums[weights] = total or [0.0] * self.size
        return self._sums[weights]

    def _of_options(self, options: tuple[Option, ...], sense: int) -> list[Column]:
        return [
            self._sum(tuple((term.case, term.value * sense) for term in option))
            for option in options
        ]

    def of_part(self, options: tuple[Option, ...], sense: int) -> tuple[Column, _Choices]:
        """The worst option's effect, and which option it is."""
        if (options, sense) not in self._parts:
            self._parts[options, sense] = _best(self._of_options(options, sense))
        return self._parts[options, sense]

    def choice(self, options: tuple[Option, ...], sense: int) -> _Choices:
        """Which option is worst, where the effect itself is not needed."""
        if len(options) == 1:
            return [0] * self.size
        if len(options) == 2:
            return list(map(lt, *self._of_options(options, sense)))
        return self.of_part(options, sense)[1]


@dataclass(frozen=True)
class _Candidate:
    """Loads of which none excludes another."""

    certain: tuple[Member, ...]
    groups: tuple[Group, ...]


def _candidates(scheme: Scheme) -> Iterator[_Candidate]:
    usual = _fullest_groups(scheme, None)
    for event in scheme.events or (None,):
        certain = (*scheme.permanent, *([event] if event else []))
        own = _fullest_groups(scheme, event) if event and scheme.excludes_any(event) else usual
        yield from (_Candidate(certain, groups) for groups in own)


def _fullest_groups(scheme: Scheme, event: Member | None) -> list[tuple[Group, ...]]:
    """The groups under each choice of loads to which none can be added."""
    sets = scheme.compatible_sets(event)
    can_grow = {each - {name} for each in sets for name in each}
    left_out = [set(scheme.contested) - each for each in sets if each not in can_grow]
    return [
        tuple(
            Group(tuple(m for m in group.members if m.load.name not in absent), group.ranks)
            for group in scheme.groups
        )
        for absent in left_out
    ]


def _leading_places(group: Group) -> int:
    """The last load's place follows from the others'."""
    return leading_places(group.ranks, max(len(group.members) - 1, 0))


def _leaders(effects: list[Column], places: int) -> list[_Choices]:
    """For each leading place, which load takes it at each point."""
    if len(effects) == 2:
        return [list(map(lt, *effects))]
    loads = range(len(effects))
    orders = [
        sorted(loads, key=point.__getitem__, reverse=True) for point in zip(*effects, strict=True)
    ]
    return list(islice(zip(*orders, strict=True), places))


def _choices(candidate: _Candidate, effects: Effects, sense: int) -> list[_Choices]:
    """Columns of choices, in the order in which `_Decoder` reads them."""
    columns = [effects.choice(part, sense) for member in candidate.certain for part in member.parts]
    for group in candidate.groups:
        totals: list[Column] = []
        for member in group.members:
            parts = [effects.of_part(part, sense) for part in member.parts]
            total = parts[0][0]
            for more, _ in parts[1:]:
                total = list(map(add, total, more))
            totals.append(total)
            columns += [*(chosen for _, chosen in parts), list(map(lt, repeat(0.0), total))]
        if places := _leading_places(group):
            columns += _leaders(totals, places)
    return columns + effects.steps


class _Decoder(dict[tuple[int, ...], Governing]):
    """From a point's choices to its combination, made when first met."""

    def __init__(self, ranker: "Ranker", candidate: _Candidate, sense: int) -> None:
        self._ranker, self._candidate, self._sense = ranker, candidate, sense

    def __missing__(self, key: tuple[int, ...]) -> Governing:
        choices = iter(key)

        def terms(member: Member) -> Option:
            return tuple(term for part in member.parts for term in part[next(choices)])

        certain = [Share(member.load, terms(member)) for member in self._candidate.certain]
        shares = [share for share in certain if share.load.kind == "permanent"]
        for group in self._candidate.groups:
            loads = [(member.load, terms(member), next(choices)) for member in group.members]
            order = dict.fromkeys([*islice(choices, _leading_places(group)), *range(len(loads))])
            present = [loads[index] for index in order if loads[index][2]]
            shares += [
                Share(load, own, at_rank(group.ranks, place))
                for place, (load, own, _) in enumerate(present)
            ]
        shares += [share for share in certain if share.load.kind != "permanent"]
        if len(self) > _MOST_REMEMBERED:
            self.clear()
        self[key] = self._ranker.governing(tuple(shares), choices, self._sense)
        return self[key]


class Ranker:
    def __init__(self, scheme: Scheme, slots: dict[str, list[int]], components: int) -> None:
        self.type = scheme.type
        self._slots, self._components = slots, components
        self._candidates = list(_candidates(scheme))
        self._decoders = {
            sense: [_Decoder(self, each, sense) for each in self._candidates] for sense in (1, -1)
        }
        self._known: dict[tuple[str, tuple[int, ...]], Governing] = {}

    def governing(self, shares: tuple[Share, ...], steps: Iterator[int], sense: int) -> Governing:
        """One object for each combination and choice of steps, so that its work is shared."""
        combination = Combination(self.type, shares)
        high_low = {
            case: (next(steps), next(steps)) if len(own) > 1 else (0, 0)
            for case, own in self._slots.items()
        }
        slots = tuple(
            self._slots[case][high_low[case][k * sense < 0]]
            for case, k in combination.factors.items()
        )
        if len(self._known) > _MOST_REMEMBERED:
            self._known.clear()
        if (combination.name, slots) not in self._known:
            self._known[combination.name, slots] = Governing(combination, slots, self._components)
        return self._known[combination.name, slots]

    def worst(
        self, points: Sequence[PointRows], effects: Effects, component: int, sense: int
    ) -> list[Governing]:
        found = [
            list(
                map(
                    decoder.__getitem__,
                    zip(*columns, strict=True)
                    if (columns := _choices(candidate, effects, sense))
                    else repeat((), effects.size),
                )
            )
            for candidate, decoder in zip(self._candidates, self._decoders[sense], strict=True)
        ]
        if len(found) == 1:
            return found[0]
        values = [
            [sense * each.forces(point)[component] for each, point in zip(own, points, strict=True)]
            for own in found
        ]
        return [found[candidate][index] for index, candidate in enumerate(_best(values)[1])]
