"""Writes a formula in any notation. Brackets and digits are decided here, once."""

import math
from collections.abc import Callable
from functools import reduce
from operator import add
from typing import Protocol

from tcvn_core.sheet.expression import (
    MEANINGS,
    Comparison,
    Expr,
    Number,
    Operation,
    Quantity,
    Step,
    Total,
)
from tcvn_core.sheet.numbers import (
    EXACT_DIGITS,
    MINUS,
    STEP_DIGITS,
    Lang,
    format_number,
    round_significant,
)
from tcvn_core.sheet.tracing import is_ordered
from tcvn_core.sheet.units import display_unit

_NEGATIVE, _SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(6)
_BINDING = {"+": _SUM, "-": _SUM, "/": _QUOTIENT, "*": _PRODUCT, "^": _POWER}
# How nearly the printed numbers must reproduce a result: about one in its fifth digit.
_REPRODUCTION = 10.0 ** (1 - STEP_DIGITS)


class Notation(Protocol):
    """``stacked`` notations set fractions and exponents apart by position, not by brackets."""

    stacked: bool

    def number(self, digits: str) -> str: ...
    def symbol(self, name: str) -> str: ...
    def with_unit(self, number: str, unit: str) -> str: ...
    def infix(self, left: str, operator: str, right: str) -> str: ...
    def brackets(self, inner: str) -> str: ...
    def fraction(self, top: str, bottom: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def root(self, inner: str) -> str: ...
    def negative(self, inner: str) -> str: ...
    def total(self, term: str) -> str: ...
    def call(self, name: str, arguments: list[str]) -> str: ...


class Writer:
    def __init__(self, notation: Notation, lang: Lang) -> None:
        self.notation = notation
        self.lang: Lang = lang

    def formula(self, expr: Expr) -> str:
        """The formula in symbols."""
        return self._write(expr, None)[0]

    def substitution(self, expr: Expr) -> str:
        """The formula in numbers, with as many digits as it takes to reproduce its value."""
        return self._write(expr, digits_to_reproduce(expr))[0]

    def formula_and_substitution(self, expr: Expr) -> tuple[str, str]:
        return self.formula(expr), self.substitution(expr)

    def value(self, number: Number, digits: int = STEP_DIGITS) -> str:
        printed = self._number(number, digits)
        unit = display_unit(number.unit)
        return self.notation.with_unit(printed, unit) if unit else printed

    def equation(self, quantity: Quantity) -> list[str]:
        """What stands between the equals signs: symbol, formula, numbers and value."""
        parts = [self.notation.symbol(quantity.symbol)]
        formula = quantity.formula if isinstance(quantity, Step) else None
        if isinstance(formula, Operation) and not _is_sign_change(formula):
            parts += self.formula_and_substitution(formula)
        elif formula is not None and type(formula) is not Number:
            parts.append(self.formula(formula))
        return [*dict.fromkeys(parts), self.value(quantity)]

    def comparison(self, comparison: Comparison) -> tuple[str, str, str]:
        """The left side, the relation found and the right side, in digits that show it."""
        found = comparison.as_found()
        digits = _fewest_digits(lambda digits: _shows(found, digits))
        left, right = (
            self.notation.infix(self.notation.symbol(side.symbol), "=", self.value(side, digits))
            if isinstance(side, Quantity)
            else self.value(side, digits)
            for side in (found.left, found.right)
        )
        return left, found.relation, right

    def _number(self, number: Number, digits: int) -> str:
        shown = format_number(number.value, self.lang, max(digits, number.digits))
        return self.notation.number(shown)

    def _write(self, expr: Expr, digits: int | None) -> tuple[str, int]:
        """The text and how tightly it binds; in symbols where ``digits`` is None."""
        notation = self.notation
        if isinstance(expr, Quantity) and digits is None:
            return notation.symbol(expr.symbol), _ATOM
        if isinstance(expr, Number):
            return self._number(expr, digits or 0), _NEGATIVE if expr.value < 0 else _ATOM
        if isinstance(expr, Total):
            if digits is None:
                return notation.total(notation.symbol(expr.symbol)), _SUM
            terms: tuple[Expr, ...] = expr.terms or (Number(0),)
            return self._write(reduce(add, terms), digits)
        if not isinstance(expr, Operation):
            raise TypeError(f"Cannot write {expr!r}")
        operands = [self._write(operand, digits) for operand in expr.operands]
        if expr.operator == "sqrt":
            return notation.root(operands[0][0]), _POWER
        if expr.operator == "neg":
            text, binding = operands[0]
            inner = text if binding >= _PRODUCT else notation.brackets(text)
            return notation.negative(inner), _NEGATIVE
        if expr.operator not in _BINDING:
            # Brackets under a power keep (sin(β))² from reading as the sine of β².
            binding = _POWER if expr.operator in ("sin", "cos", "tan", "ln") else _ATOM
            return notation.call(expr.operator, [text for text, _ in operands]), binding
        return self._binary(expr.operator, operands, in_symbols=digits is None)

    def _binary(
        self, operator: str, operands: list[tuple[str, int]], *, in_symbols: bool
    ) -> tuple[str, int]:
        notation = self.notation

        def operand(index: int, at_least: int) -> str:
            text, binding = operands[index]
            return text if binding >= at_least else notation.brackets(text)

        if operator == "/" and notation.stacked:
            return notation.fraction(operands[0][0], operands[1][0]), _POWER
        if operator == "/":
            return notation.fraction(operand(0, _PRODUCT), operand(1, _POWER)), _QUOTIENT
        if operator == "^":
            exponent = operands[1][0] if notation.stacked else operand(1, _ATOM)
            return notation.power(operand(0, _ATOM), exponent), _POWER
        if operator == "*":
            times = "·" if in_symbols else "×"
            return notation.infix(operand(0, _PRODUCT), times, operand(1, _PRODUCT)), _PRODUCT
        if operator == "-":
            return notation.infix(operand(0, _SUM), MINUS, operand(1, _QUOTIENT)), _SUM
        return notation.infix(operand(0, _SUM), "+", operand(1, _SUM)), _SUM


def _is_sign_change(formula: Operation) -> bool:
    """Of a positive number, so that the substitution would only repeat the value."""
    first = formula.operands[0]
    return formula.operator == "neg" and isinstance(first, Number) and first.value > 0


def digits_to_reproduce(expr: Expr) -> int:
    value = expr.evaluate()
    return _fewest_digits(lambda digits: _reproduces(expr, value, digits))


def _fewest_digits(is_enough: Callable[[int], bool]) -> int:
    return next(filter(is_enough, range(STEP_DIGITS, EXACT_DIGITS)), EXACT_DIGITS)


def _as_printed(number: Number, digits: int) -> float:
    return round_significant(number.value, max(digits, number.digits))


def _reproduces(expr: Expr, value: float, digits: int) -> bool:
    try:
        again = expr.evaluate(lambda leaf: _as_printed(leaf, digits))
    except (ArithmeticError, ValueError):  # rounding made a divisor zero or a root negative
        return False
    return math.isclose(again, value, rel_tol=_REPRODUCTION)


def _shows(found: Comparison, digits: int) -> bool:
    left, right = _as_printed(found.left, digits), _as_printed(found.right, digits)
    return is_ordered(left, MEANINGS[found.relation], right)
