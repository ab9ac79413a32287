"""Writes MathML fast enough for every keystroke, which changes numbers but seldom a formula."""

from collections.abc import Callable

from tcvn_core.render.mathml import MathML
from tcvn_core.render.notation import Writer, digits_to_reproduce
from tcvn_core.sheet.expression import Expr, Number, Operation, Quantity, Total
from tcvn_core.sheet.numbers import Lang

# Enough for every formula of a project, and a few megabytes at most.
_MOST_REMEMBERED = 2000

_written: dict[object, str] = {}


class _WithGaps(MathML):
    def number(self, digits: str) -> str:
        return "{}"


def _take_apart(expr: Expr, shape: list[object], numbers: list[Number]) -> None:
    """Add the numbers in the order of printing, and all else that decides how they are printed."""
    if type(expr) is Operation:
        shape.append(expr.operator)
        for operand in expr.operands:
            _take_apart(operand, shape, numbers)
        shape.append(None)
    elif isinstance(expr, Number):
        name = expr.symbol if isinstance(expr, Quantity) else expr.value
        shape.append((name, expr.value < 0, expr.digits))
        numbers.append(expr)
    elif isinstance(expr, Total):
        shape.append((Total, expr.symbol))
        for term in expr.terms or (Number(0),):
            _take_apart(term, shape, numbers)
        shape.append(None)
    else:
        raise TypeError(f"Cannot write {expr!r}")


def _remembered(key: object, write: Callable[[], str]) -> str:
    if (text := _written.get(key)) is None:
        if len(_written) >= _MOST_REMEMBERED:
            _written.clear()
        text = _written[key] = write()
    return text


class RememberingWriter(Writer):
    """Gives what ``Writer(MathML(), lang)`` gives."""

    def __init__(self, lang: Lang) -> None:
        super().__init__(MathML(), lang)

    def formula_and_substitution(self, expr: Expr) -> tuple[str, str]:
        parts: list[object] = [self.lang]
        numbers: list[Number] = []
        _take_apart(expr, parts, numbers)
        shape = tuple(parts)
        formula = _remembered(("symbols", shape), lambda: self.formula(expr))
        values = tuple([number.value for number in numbers])
        return formula, _remembered((values, shape), lambda: self._filled(expr, shape, numbers))

    def _filled(self, expr: Expr, shape: object, numbers: list[Number]) -> str:
        # A substitution holds no symbol, and so no brace but those of its gaps.
        gaps = _remembered(
            ("gaps", shape), lambda: Writer(_WithGaps(), self.lang).substitution(expr)
        )
        digits = digits_to_reproduce(expr)
        return gaps.format(*[self._number(number, digits) for number in numbers])
