"""One combination: its factors, its name and how it came about."""

import base64
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tcvn_core.combinations.model import CombinationType, Load
from tcvn_core.combinations.scheme import FAVOURABLE, Option
from tcvn_core.sheet.expression import Constant, Expr, Number
from tcvn_core.sheet.text import Text

# From the Vietnamese: cơ bản, đặc biệt, động đất, tiêu chuẩn, dài hạn.
PREFIXES: dict[CombinationType, str] = {
    "basic": "CB",
    "special": "DB",
    "seismic": "DD",
    "service": "TC",
    "long-term": "DH",
}
_FACTOR_DIGITS = 12


@dataclass(frozen=True)
class Share:
    """A load's part in a combination."""

    load: Load
    terms: Option
    psi: Constant | None = None

    @cached_property
    def wording(self) -> Text:
        name = self.load.name
        if self.load.kind == "permanent":
            is_favourable = any(term.role == FAVOURABLE for term in self.terms) or not self.terms
            return (
                Text("{n} có lợi", "{n} favourable").format(n=name)
                if is_favourable
                else Text.same(name)
            )
        if self.psi is None:
            return Text.same(name)
        return Text.same("{n} ψ = {psi}").format(n=name, psi=self.psi.value)


@dataclass(frozen=True)
class Combination:
    type: CombinationType
    shares: tuple[Share, ...]

    @cached_property
    def factors(self) -> dict[str, float]:
        return {
            term.case: round(term.value * (share.psi.value if share.psi else 1), _FACTOR_DIGITS)
            for share in self.shares
            for term in share.terms
        }

    @cached_property
    def name(self) -> str:
        """From what it combines and how, so it outlasts new loads, a new order and new factors.

        Names are stored in users' models: this recipe must never change.
        """
        parts = sorted(
            f"{term.case.casefold()}\t{term.role}\t{share.psi.value if share.psi else 1:g}"
            for share in self.shares
            for term in share.terms
        )
        digest = hashlib.sha256("\n".join(parts).encode()).digest()
        return f"{PREFIXES[self.type]}-{base64.b32encode(digest[:5]).decode()}"

    @property
    def description(self) -> Text:
        return Text.same("; ").join([share.wording for share in self.shares])

    def formulas(self) -> Iterator[tuple[str, Expr]]:
        """Each case with the formula of its factor."""
        for share in self.shares:
            for term in share.terms:
                is_plain = term.formula == Number(1)
                if share.psi is None:
                    yield term.case, term.formula
                else:
                    yield term.case, share.psi if is_plain else share.psi * term.formula

    def sum_text(self, mark: str = ".") -> str:
        """Such as ``1.1 SW - 2.1 WX``."""
        terms = (
            f"{'-' if factor < 0 else '+'} {f'{abs(factor):g}'.replace('.', mark)} {case}"
            for case, factor in self.factors.items()
        )
        return " ".join(terms).removeprefix("+ ")
