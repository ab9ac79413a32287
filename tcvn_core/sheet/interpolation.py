"""Linear interpolation in a table, as a formula that a checker can follow."""

from collections.abc import Sequence
from itertools import pairwise

from tcvn_core.sheet.expression import Expr, Number, Operand, as_expr, function
from tcvn_core.sheet.tracing import is_ordered


def interpolated(
    x: Number, points: Sequence[tuple[float, Operand]], *, logarithmic: bool = False
) -> Expr:
    """The value at ``x`` from rising points, straight on a log axis if ``logarithmic``.

    It never extrapolates or clamps: the caller refuses an ``x`` outside the table, or prints the
    branch that takes an end value.
    """
    for at, y in points:
        if is_ordered(x.value, {"="}, at):
            return as_expr(y)
    for (x_1, low), (x_2, high) in pairwise(points):
        if x_1 < x.value < x_2:
            y_1, y_2 = as_expr(low), as_expr(high)
            share = share_between(x, x_1, x_2, logarithmic=logarithmic)
            if type(y_1) is type(y_2) is Number:
                return _along(y_1.value, y_2.value - y_1.value, share)
            return y_1 + (y_2 - y_1) * share
    raise LookupError(f"{x.value} is outside the table")


def share_between(x: Number, low: float, high: float, *, logarithmic: bool = False) -> Expr:
    """How far ``x`` lies from ``low`` towards ``high``, from 0 to 1."""
    if logarithmic:
        return function("lg", x / low) / function("lg", Number(high) / low)
    return _less(x, low) / _tidy(high - low)


# Differences of listed values are worked out, and signs folded in, so that the line fits a phone.
def _tidy(difference: float) -> Number:
    return Number(round(difference, 12))


def _less(x: Number, listed: float) -> Expr:
    if listed == 0:
        return x
    return x - listed if listed > 0 else x + -listed


def _along(start: float, rise: float, share: Expr) -> Expr:
    if rise == 0:
        return Number(start)
    return start + _tidy(rise) * share if rise > 0 else start - _tidy(-rise) * share
