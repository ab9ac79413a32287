"""The writer that remembers formulas prints what the plain one prints."""

import pytest

from tcvn_core.catalog import CALCULATORS
from tcvn_core.render.mathml import MathML
from tcvn_core.render.notation import Writer
from tcvn_core.render.remembering import RememberingWriter
from tcvn_core.sheet.expression import Carried, Given, Number, Step, Total, greatest
from tcvn_core.sheet.numbers import LANGUAGES
from tcvn_core.sheet.text import Text
from tests.support.extremes import extreme_sheets
from tests.support.samples import all_lines


def given(value, symbol="a", kind=Given):
    return kind(value, "", symbol=symbol, label=Text.same(symbol))


@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
def test_every_step_of_a_walk_through_the_inputs(calculator):
    sheets = [*map(calculator.run, calculator.examples.values()), *extreme_sheets(calculator, 8)]
    for index, sheet in enumerate(sheets):
        lang = LANGUAGES[index % 2]
        steps = [line for line in all_lines(sheet) if isinstance(line, Step)][:200]
        remembering, plain = RememberingWriter(lang), Writer(MathML(), lang)
        assert [*map(remembering.equation, steps)] == [*map(plain.equation, steps)]


def test_formulas_that_differ_in_one_respect_are_not_confused():
    a, b, third = given(2.5), given(3, "b"), 1 / 3
    formulas = [
        *(b * a, b * given(-2.5), b * given(2.5, "c"), b * 2.5, b * 3.5, b * given(2.5, "{0}")),
        *(b * given(third), b * given(third, kind=Carried)),
        *(greatest(greatest(a, b), 1, 2), greatest(greatest(a, b, 1), 2)),
        *(b * Total("a", terms) for terms in ((), (a,), (a, b), (b, a), (Number(0),))),
    ]
    for lang in LANGUAGES:
        for formula in formulas:
            expected = Writer(MathML(), lang).formula_and_substitution(formula)
            assert RememberingWriter(lang).formula_and_substitution(formula) == expected
