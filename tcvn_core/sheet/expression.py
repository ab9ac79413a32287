"""Expression trees: one formula gives both the value and everything that is printed."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.numbers import EXACT_DIGITS, STEP_DIGITS, round_significant
from tcvn_core.sheet.text import Text
from tcvn_core.sheet.tracing import NOISE, RUNNING, Order, Traced, applied, is_ordered
from tcvn_core.sheet.units import amount

Relation = Literal["<", "≤", "=", "≥", ">"]
MEANINGS: dict[Relation, set[Order]] = {
    "<": {"<"},
    "≤": {"<", "="},
    "=": {"="},
    "≥": {"=", ">"},
    ">": {">"},
}


def _add(left: float, right: float) -> float:
    return 0.0 if math.isclose(left, -right, rel_tol=NOISE) else left + right


def exact_sum(values: Iterable[float]) -> float:
    """`math.fsum`, in a way that a workbook can follow."""
    return applied("sum", _fsum, *values)


def significant(value: float, digits: int) -> float:
    """`round_significant`, in a way that a workbook can follow."""
    return applied("significant", round_significant, value, digits)


def _fsum(*values: float) -> float:
    return math.fsum(values)


_OPERATORS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "neg": operator.neg,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "abs": abs,
    # In degrees, rounded so that cos 90° is zero.
    "sin": lambda angle: round(math.sin(math.radians(angle)), 15),
    "cos": lambda angle: round(math.cos(math.radians(angle)), 15),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "max": max,
    "min": min,
    # Only a trace makes these three.
    "sum": _fsum,
    "round": round,
    "significant": round_significant,
}


Reader = Callable[["Number"], float]


class Expr:
    """A formula, built with the arithmetic operators, `sqrt`, `greatest` and `least`."""

    def evaluate(self, read: Reader | None = None) -> float:
        """The value, taking each leaf through ``read``."""
        raise NotImplementedError

    def leaves(self) -> "Iterator[Number]":
        found: list[Number] = []
        self.outline([], found)
        return iter(found)

    def outline(self, shape: list[object], leaves: "list[Number]") -> None:
        """Add its leaves, and what it shares with the same formula on other numbers."""
        raise NotImplementedError

    def __add__(self, other: "Operand") -> "Expr":
        return Operation("+", (self, as_expr(other)))

    def __radd__(self, other: float) -> "Expr":
        return Operation("+", (as_expr(other), self))

    def __sub__(self, other: "Operand") -> "Expr":
        return Operation("-", (self, as_expr(other)))

    def __rsub__(self, other: float) -> "Expr":
        return Operation("-", (as_expr(other), self))

    def __mul__(self, other: "Operand") -> "Expr":
        return Operation("*", (self, as_expr(other)))

    def __rmul__(self, other: float) -> "Expr":
        return Operation("*", (as_expr(other), self))

    def __truediv__(self, other: "Operand") -> "Expr":
        return Operation("/", (self, as_expr(other)))

    def __rtruediv__(self, other: float) -> "Expr":
        return Operation("/", (as_expr(other), self))

    def __neg__(self) -> "Expr":
        return _apply("neg", self)

    def __pow__(self, other: "Operand") -> "Expr":
        return Operation("^", (self, as_expr(other)))


Operand = Expr | float


@dataclass(frozen=True)
class Number(Expr):
    """A number without a symbol: a literal in a formula, or a boundary in a condition."""

    value: float
    unit: str = ""

    def evaluate(self, read: Reader | None = None) -> float:
        return read(self) if read else self.value

    def outline(self, shape: list[object], leaves: "list[Number]") -> None:
        shape.append(self.value)
        leaves.append(self)

    @property
    def digits(self) -> int:
        """The significant digits it is printed with."""
        return EXACT_DIGITS

    @property
    def text(self) -> Text:
        return amount(self.value, self.unit, self.digits)

    def __lt__(self, other: "Number") -> "Comparison":
        return Comparison(self, "<", other)

    def __le__(self, other: "Number") -> "Comparison":
        return Comparison(self, "≤", other)

    def __gt__(self, other: "Number") -> "Comparison":
        return Comparison(self, ">", other)

    def __ge__(self, other: "Number") -> "Comparison":
        return Comparison(self, "≥", other)


@dataclass(frozen=True, kw_only=True)
class Quantity(Number):
    """A value with a symbol, such as ``F_d,up``: what follows ``_`` is the subscript."""

    symbol: str
    label: Text

    def outline(self, shape: list[object], leaves: list[Number]) -> None:
        shape.append(self.symbol)
        leaves.append(self)


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    """An input. As a sibling of `Step`, not its parent, Python never turns a comparison round."""


class Carried(Given):
    """A computed value taken over from elsewhere, and printed as briefly as it was there."""

    @property
    def digits(self) -> int:
        return STEP_DIGITS


@dataclass(frozen=True, kw_only=True)
class Constant(Quantity):
    """A value that a clause or a table cell gives."""

    clause: Clause


@dataclass(frozen=True, kw_only=True)
class Step(Quantity):
    """A computed value. In later formulas it stands as its symbol."""

    formula: Expr
    clause: Clause

    def __post_init__(self) -> None:
        if trace := RUNNING.get():
            object.__setattr__(self, "value", trace.reclaim(self.value))

    @property
    def digits(self) -> int:
        return STEP_DIGITS


def constant(symbol: str, value: float, unit: str, label: Text, clause: Clause) -> Constant:
    return Constant(value, unit, symbol=symbol, label=label, clause=clause)


@dataclass(frozen=True)
class Operation(Expr):
    operator: str
    operands: tuple[Expr, ...]

    def evaluate(self, read: Reader | None = None) -> float:
        function = _OPERATORS[self.operator]
        if len(self.operands) != 2:
            return applied(
                self.operator, function, *[each.evaluate(read) for each in self.operands]
            )
        # Nearly every operation has two plain operands, and is then three times as fast.
        first, second = self.operands
        left, right = first.evaluate(read), second.evaluate(read)
        if isinstance(left, Traced) or isinstance(right, Traced):
            return applied(self.operator, function, left, right)
        return function(left, right)

    def outline(self, shape: list[object], leaves: list[Number]) -> None:
        shape.append(self.operator)
        for operand in self.operands:
            operand.outline(shape, leaves)
        shape.append(None)


@dataclass(frozen=True)
class Total(Expr):
    """The sum of a column of a grid, printed as Σ and the column's ``symbol``."""

    symbol: str
    terms: tuple[Number, ...]

    def evaluate(self, read: Reader | None = None) -> float:
        return exact_sum([term.evaluate(read) for term in self.terms])

    def outline(self, shape: list[object], leaves: list[Number]) -> None:
        """With no leaves: the terms are printed in their grid."""
        shape.append(self.symbol)


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


def _apply(name: str, *operands: Operand) -> Expr:
    return Operation(name, tuple(map(as_expr, operands)))


def sqrt(operand: Operand) -> Expr:
    return _apply("sqrt", operand)


def function(
    name: Literal["exp", "ln", "lg", "abs", "sin", "cos", "tan", "arctan"], operand: Operand
) -> Expr:
    """Angles are in degrees, and lg is the logarithm to base 10."""
    return _apply(name, operand)


def greatest(first: Operand, second: Operand, *others: Operand) -> Expr:
    return _apply("max", first, second, *others)


def least(first: Operand, second: Operand, *others: Operand) -> Expr:
    return _apply("min", first, second, *others)


_OPPOSITE: dict[Relation, Relation] = {"<": "≥", "≤": ">", "≥": "<", ">": "≤"}


@dataclass(frozen=True)
class Comparison:
    """A condition that can be both tested and printed. Noise never decides it."""

    left: Number
    relation: Relation
    right: Number

    def __post_init__(self) -> None:
        if self.left.unit != self.right.unit:
            raise ValueError(f"Cannot compare {self.left.unit!r} with {self.right.unit!r}")

    @property
    def is_tie(self) -> bool:
        return is_ordered(self.left.value, {"="}, self.right.value)

    def __bool__(self) -> bool:
        return is_ordered(self.left.value, MEANINGS[self.relation], self.right.value)

    def as_found(self) -> "Comparison":
        """The statement that is true: this one, or its opposite."""
        if self:
            return self
        opposite = _OPPOSITE.get(self.relation) or ("<" if self.left < self.right else ">")
        return Comparison(self.left, opposite, self.right)
