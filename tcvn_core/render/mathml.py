"""Formulas as MathML Core."""

from functools import lru_cache
from html import escape

# Operators and units are few, and recur in every formula.
_sign = lru_cache(maxsize=256)(escape)


@lru_cache(maxsize=1024)
def _symbol(name: str) -> str:
    base, _, subscript = escape(name).partition("_")
    if not subscript:
        return f"<mi>{base}</mi>"
    return f'<msub><mi>{base}</mi><mi mathvariant="normal">{subscript}</mi></msub>'


class MathML:
    stacked = True

    def number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def symbol(self, name: str) -> str:
        return _symbol(name)

    def with_unit(self, number: str, unit: str) -> str:
        return f'<mrow>{number}<mspace width="0.25em"></mspace><mtext>{_sign(unit)}</mtext></mrow>'

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"<mrow>{left}<mo>{_sign(operator)}</mo>{right}</mrow>"

    def brackets(self, inner: str) -> str:
        fence = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false">'
        return f"<mrow>{fence}(</mo>{inner}{fence})</mo></mrow>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def negative(self, inner: str) -> str:
        return f"<mrow><mo>−</mo>{inner}</mrow>"

    def total(self, term: str) -> str:
        return f'<mrow><mo largeop="false">∑</mo>{term}</mrow>'

    def call(self, name: str, arguments: list[str]) -> str:
        # A semicolon, since the comma is a decimal mark.
        listed = '<mo rspace="0.4em">;</mo>'.join(arguments)
        return f"<mrow><mi>{name}</mi>{self.brackets(listed)}</mrow>"


def math(content: str, after: str = "") -> str:
    """One unbreakable piece of an equation, following the relation ``after``."""
    relation = f'<mo form="infix">{_sign(after)}</mo>' if after else ""
    return f'<math displaystyle="true">{relation}{content}</math>'


def symbol(name: str) -> str:
    return f"<math>{_symbol(name)}</math>" if name else ""
