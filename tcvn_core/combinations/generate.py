"""Counts the combinations of a set of loads, and lists them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, permutations, product
from math import perm, prod

from tcvn_core.combinations.combination import Combination, Share
from tcvn_core.combinations.model import CombinationType, LoadSet
from tcvn_core.combinations.psi import Ranks, at_rank, leading_places
from tcvn_core.combinations.scheme import Group, Member, Scheme, schemes
from tcvn_core.sheet.errors import InputError, Problem
from tcvn_core.sheet.expression import Number
from tcvn_core.sheet.text import Text

MOST_COMBINATIONS = Number(10_000)


def _selections(
    scheme: Scheme, event: Member | None
) -> Iterator[list[tuple[list[Member], list[Member]]]]:
    """For each group, the loads that must be present with this event and those that may be."""
    free = [
        [member for member in group.members if member.load.name not in scheme.contested]
        for group in scheme.groups
    ]
    for chosen in scheme.compatible_sets(event):
        yield [
            ([member for member in group.members if member.load.name in chosen], optional)
            for group, optional in zip(scheme.groups, free, strict=True)
        ]


@lru_cache(maxsize=256)
def _ranked_count(ranks: Ranks, present: int, variant_counts: tuple[int, ...]) -> int:
    # by_size[n]: the ways to have n of the loads present, before they are ranked.
    by_size = [0] * present + [1]
    for variants in variant_counts:
        by_size = [a + b * variants for a, b in zip([*by_size, 0], [0, *by_size], strict=True)]
    return sum(ways * perm(size, leading_places(ranks, size)) for size, ways in enumerate(by_size))


def _group_count(group: Group, present: list[Member], optional: list[Member]) -> int:
    return prod(member.variant_count for member in present) * _ranked_count(
        group.ranks, len(present), tuple(member.variant_count for member in optional)
    )


def _count_with(scheme: Scheme, event: Member | None) -> int:
    return sum(
        prod(_group_count(group, *own) for group, own in zip(scheme.groups, selected, strict=True))
        for selected in _selections(scheme, event)
    )


def _count(scheme: Scheme) -> int:
    usual = _count_with(scheme, None)
    with_events = sum(
        event.variant_count * (_count_with(scheme, event) if scheme.excludes_any(event) else usual)
        for event in scheme.events
    )
    variable = with_events if scheme.events else usual
    is_empty_once = not scheme.events and all(() in each.parts[0] for each in scheme.permanent)
    return prod(member.variant_count for member in scheme.permanent) * variable - is_empty_once


def count_combinations(load_set: LoadSet) -> dict[CombinationType, int]:
    """Exact, and quick however many there are."""
    return {scheme.type: _count(scheme) for scheme in schemes(load_set)}


def _shares(members: Sequence[Member], ranks: Ranks = ()) -> Iterator[tuple[Share, ...]]:
    return product(
        *(
            [Share(member.load, terms, at_rank(ranks, place)) for terms in member.variants()]
            for place, member in enumerate(members)
        )
    )


def _group_shares(
    group: Group, present: list[Member], optional: list[Member]
) -> Iterator[tuple[Share, ...]]:
    for size in range(len(optional) + 1):
        for extra in combinations(optional, size):
            members = [*present, *extra]
            for leaders in permutations(members, leading_places(group.ranks, len(members))):
                yield from _shares(
                    [*leaders, *(m for m in members if m not in leaders)], group.ranks
                )


def _expand(scheme: Scheme) -> Iterator[Combination]:
    # Listed once, and not again for each choice of the permanent loads.
    variable = [
        sum((*parts[1:], parts[0]), ())
        for event in scheme.events or (None,)
        for selected in _selections(scheme, event)
        for parts in product(
            _shares([event] if event else []),
            *(_group_shares(g, *own) for g, own in zip(scheme.groups, selected, strict=True)),
        )
    ]
    for permanent in _shares(scheme.permanent):
        for shares in variable:
            combination = Combination(scheme.type, permanent + shares)
            if combination.factors:
                yield combination


def require_listable(counts: dict[CombinationType, int]) -> None:
    if (count := sum(counts.values())) > MOST_COMBINATIONS.value:
        reason = Text(
            "có {count} tổ hợp, vượt giới hạn {limit}. Hãy gộp các trường hợp cùng tác dụng thành "
            "một tải trọng (6.6), gộp các tải trọng thường xuyên, hoặc bớt chất tải từng phần. "
            "Công cụ tính bao không cần liệt kê nên không có giới hạn này.",
            "there are {count} combinations, above the limit of {limit}. Group cases that act "
            "together as one load (6.6), group the permanent loads, or use fewer patterns. The "
            "envelope lists nothing, and so has no such limit.",
        ).format(count=str(count), limit=MOST_COMBINATIONS.text)
        raise InputError(Problem("", Text("Các tải trọng", "The loads"), reason))


def list_combinations(load_set: LoadSet) -> list[Combination]:
    each_type = schemes(load_set)
    require_listable({scheme.type: _count(scheme) for scheme in each_type})
    return [combination for scheme in each_type for combination in _expand(scheme)]
