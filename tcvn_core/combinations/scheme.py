"""For each type of combination, the choices that make one: formulas (1) and (2).

The generator lists these choices and the envelope ranks them, so the two cannot disagree on a
factor.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from math import prod

from tcvn_core.combinations import inputs as declared
from tcvn_core.combinations import psi
from tcvn_core.combinations.model import Case, CombinationType, Load, LoadSet
from tcvn_core.foundations.importance import LEAST_C1_PRODUCT
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.expression import Constant, Expr, Number, constant, greatest
from tcvn_core.sheet.inputs import NumberInput

FAVOURABLE = "favourable"


@dataclass(frozen=True)
class Term:
    """A case with its factor before psi. ``role`` tells it from the case's other terms."""

    case: str
    value: float
    formula: Expr = field(compare=False)
    role: str = field(default="", compare=False)


Option = tuple[Term, ...]
_Factor = Callable[[Case], Expr]


@dataclass(frozen=True, eq=False)
class Member:
    """A load in a combination: one option from each of its parts."""

    load: Load
    parts: tuple[tuple[Option, ...], ...]

    @cached_property
    def variant_count(self) -> int:
        can_be_empty = self.load.kind != "permanent" and all(() in part for part in self.parts)
        return prod(map(len, self.parts)) - can_be_empty

    def variants(self) -> Iterator[Option]:
        for options in product(*self.parts):
            if (terms := sum(options, ())) or self.load.kind == "permanent":
                yield terms


@dataclass(frozen=True)
class Group:
    """Loads that may each be absent, and that take ``ranks`` in any order."""

    members: tuple[Member, ...]
    ranks: psi.Ranks


@dataclass(frozen=True)
class Scheme:
    """All of ``permanent``, one of ``events`` if there are any, and any compatible others."""

    type: CombinationType
    permanent: tuple[Member, ...]
    events: tuple[Member, ...]
    groups: tuple[Group, ...]
    conflicts: frozenset[frozenset[str]]

    def compatible_sets(self, event: Member | None) -> list[frozenset[str]]:
        """Every way to choose among the loads that exclude others, by the names chosen."""
        chosen = [frozenset([event.load.name] if event else [])]
        for name in self.contested:
            chosen += [
                names | {name}
                for names in chosen
                if not any(frozenset((name, other)) in self.conflicts for other in names)
            ]
        return [names.intersection(self.contested) for names in chosen]

    def excludes_any(self, member: Member) -> bool:
        """Events that exclude nothing all meet the same choices, which are then found once."""
        return any(member.load.name in pair for pair in self.conflicts)

    @cached_property
    def contested(self) -> list[str]:
        names = (member.load.name for group in self.groups for member in group.members)
        return [name for name in names if any(name in pair for pair in self.conflicts)]


def _own(declared_factor: NumberInput, value: float, clause: Clause) -> Constant:
    return constant(declared_factor.symbol, value, "", declared_factor.label, clause)


def _term(case: Case, formula: Expr, role: str = "") -> Term:
    return Term(case.name, formula.evaluate(), formula, role)


def _reversed(option: Option) -> Option:
    return tuple(Term(t.case, -t.value, -t.formula, f"{t.role}-") for t in option)


def _member(load: Load, *parts: Iterable[Option]) -> Member:
    """Terms with a factor of zero go, and with them any option that repeats another."""
    return Member(
        load,
        tuple(
            tuple(dict.fromkeys(tuple(t for t in option if t.value) for option in part))
            for part in parts
        ),
    )


def _options(load: Load, factor: _Factor, role: str = "") -> list[Option]:
    terms = tuple(_term(case, factor(case), role) for case in load.cases)
    return [terms] if load.relation == "together" else [(term,) for term in terms]


def _variable(load: Load, factor: _Factor) -> Member:
    crane = load.crane_factor
    options = _options(load, (lambda case: factor(case) * crane) if crane else factor)
    if load.relation == "crane":
        braking = [
            o for o, case in zip(options, load.cases, strict=True) if case.direction == "horizontal"
        ]
        vertical = [option for option in options if option not in braking]
        return _member(load, vertical, [(), *braking, *map(_reversed, braking)])
    if load.relation == "pattern":
        return _member(
            load, *([(), o, *([_reversed(o)] if load.reversible else [])] for o in options)
        )
    return _member(load, [*options, *(map(_reversed, options) if load.reversible else ())])


def _earthquake(load: Load) -> Member:
    """Each direction in full with the others in part, with all signs."""
    by_direction: dict[str, list[Case]] = {}
    for case in load.cases:
        by_direction.setdefault(case.direction or case.name, []).append(case)
    options: list[Option] = []
    for cases in product(*by_direction.values()):
        for leader in cases:
            terms = (
                _term(c, _strength(c))
                if c is leader
                else _term(c, psi.OTHER_DIRECTION * _strength(c), "other")
                for c in cases
            )
            options += product(*((term, *_reversed((term,))) for term in terms))
    return _member(load, options)


def _gamma(case: Case) -> Constant:
    return _own(declared.GAMMA, case.gamma, Clause("4.2"))


def _with_dynamic(formula: Expr, case: Case) -> Expr:
    return (
        formula
        if case.dynamic == 1
        else formula * _own(declared.DYNAMIC, case.dynamic, Clause("4.2"))
    )


def _strength(case: Case) -> Expr:
    return _with_dynamic(_gamma(case), case)


def _favourable(case: Case) -> Expr:
    return _own(declared.FAVOURABLE, case.favourable, Clause("7.3"))


def _unit(case: Case) -> Expr:
    return Number(1)


def _long_term(case: Case) -> Expr:
    return _own(declared.ETA, case.eta, Clause("5.4h"))


def _with_earthquake(case: Case) -> Expr:
    return _own(declared.PSI2, case.psi2, psi.SEISMIC_SOURCE)


def schemes(load_set: LoadSet) -> list[Scheme]:
    """Special and seismic combinations exist only where such a load does."""
    gamma_n = load_set.importance

    def of_kind(kind: str) -> list[Load]:
        return [load for load in load_set.loads if load.kind == kind]

    def basic(case: Case) -> Expr:
        both = gamma_n * _gamma(case)
        return _with_dynamic(greatest(both, LEAST_C1_PRODUCT) if load_set.raise_c1 else both, case)

    def permanent(adverse: _Factor, favourable: _Factor) -> tuple[Member, ...]:
        return tuple(
            _member(load, [*_options(load, adverse), *_options(load, favourable, FAVOURABLE)])
            for load in of_kind("permanent")
        )

    def members(loads: Sequence[Load], factor: _Factor) -> tuple[Member, ...]:
        return tuple(each for load in loads if (each := _variable(load, factor)).variant_count)

    long, short = of_kind("long"), of_kind("short")
    unranked = [load for load in short if load.relation == "crane" and not load_set.rank_cranes]

    def ordinary(factor: _Factor) -> tuple[Group, ...]:
        return (
            Group(members(long, factor), psi.LONG),
            Group(
                members([load for load in short if load not in unranked], factor), psi.SHORT_BASIC
            ),
            Group(members(unranked, factor), ()),
        )

    service = Scheme("service", permanent(_unit, _unit), (), ordinary(_unit), load_set.conflicts)
    special = replace(
        service,
        type="special",
        permanent=permanent(_strength, _favourable),
        events=members(of_kind("accidental"), _strength),
        groups=(
            Group(members(long, _strength), psi.LONG),
            Group(members(short, _strength), psi.SHORT_SPECIAL),
        ),
    )
    seismic = replace(
        service,
        type="seismic",
        events=tuple(map(_earthquake, of_kind("seismic"))),
        groups=(Group(members([*long, *short], _with_earthquake), ()),),
    )
    # A reduced value is itself a long-term load (5.4h).
    sustained = Group(members(long, _unit) + members(short, _long_term), psi.LONG)
    return [
        replace(
            service,
            type="basic",
            permanent=permanent(basic, lambda case: gamma_n * _favourable(case)),
            groups=ordinary(basic),
        ),
        *(each for each in (special, seismic) if each.events),
        service,
        replace(service, type="long-term", groups=(sustained,)),
    ]
