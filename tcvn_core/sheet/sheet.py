"""The calculation sheet: what a calculator returns and every renderer reads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.diagram import Diagram
from tcvn_core.sheet.expression import (
    Comparison,
    Constant,
    Expr,
    Number,
    Quantity,
    Step,
    Total,
)
from tcvn_core.sheet.inputs import Entry
from tcvn_core.sheet.table import Cell, Column
from tcvn_core.sheet.text import Text

# How a grid goes to the clipboard: another program's table has headings of its own.
Copy = Literal["with-headings", "rows-only"]
NoteKind = Literal["info", "reading", "warning"]
_PRINTED = (Constant, Step)


@dataclass(frozen=True)
class Heading:
    title: Text


@dataclass(frozen=True)
class Branch:
    """The conditions that chose a row or a formula, and what follows from them."""

    conclusion: Text
    conditions: tuple[Comparison, ...]
    clause: Clause


@dataclass(frozen=True)
class Check:
    """A demand set against its limit."""

    name: str
    label: Text
    condition: Comparison
    clause: Clause

    @property
    def passed(self) -> bool:
        return bool(self.condition)


@dataclass(frozen=True)
class Note:
    """Information, a warning, or our reading of a point that the source leaves open."""

    kind: NoteKind
    text: Text
    clause: Clause | None = None


@dataclass(frozen=True)
class Result:
    """A named outcome at full precision: a number, a code such as "HC2", or a verdict."""

    value: float | str | bool
    unit: str
    label: Text
    symbol: str = ""
    wording: Text | None = None  # what a reader sees in place of a code


@dataclass(frozen=True)
class Header:
    calculator: str
    title: Text
    document: str
    clause: Clause
    status: Text | None = None  # of a document that is not the standard in force


@dataclass(frozen=True)
class GridRow:
    """``working`` is a sheet of its own, so every row uses the same symbols."""

    name: Text
    cells: tuple[Expr | Cell, ...]
    working: "Sheet | None" = None


@dataclass(frozen=True)
class Grid:
    """One calculation repeated over rows. The first column holds the rows' names."""

    title: Text
    columns: tuple[Column, ...]
    rows: tuple[GridRow, ...]
    copy: Copy | None = None
    # Each row's numbers multiply their headings, so that paper can write the row as a sum.
    holds_factors: bool = False

    def worked_lines(self) -> "list[Line]":
        """Each formula once, with the numbers of the first row that uses it."""
        shown: set[object] = set()
        lines: list[Line] = []
        for row in self.rows:
            own = row.working.lines if row.working else []
            steps = {_shape(each): each for each in own if isinstance(each, Step)}
            new = [step for shape, step in steps.items() if shape not in shown]
            if not new:
                continue
            shown.update(steps)
            wanted = {step.symbol for step in new} | {
                leaf.symbol
                for step in new
                for leaf in step.formula.leaves()
                if isinstance(leaf, Constant)
            }
            title = Text("Cách tính, theo dòng {name}", "Worked out for row {name}")
            lines.append(Heading(title.format(name=row.name)))
            lines += [
                line
                for line in own
                if isinstance(line, Branch)
                or (isinstance(line, _PRINTED) and line.symbol in wanted)
            ]
        return lines


def total(symbol: str, rows: Sequence[GridRow]) -> Total:
    """The sum of the cells that carry this symbol, one from each row."""
    terms = tuple(
        next(cell for cell in row.cells if isinstance(cell, Quantity) and cell.symbol == symbol)
        for row in rows
    )
    return Total(symbol, terms)


def _shape(step: Step) -> object:
    shape: list[object] = [step.symbol]
    step.formula.outline(shape, [])
    return tuple(shape)


Line = Heading | Constant | Step | Branch | Check | Note | Grid


def is_warning(line: Line) -> bool:
    return isinstance(line, Note) and line.kind == "warning"


@dataclass
class Sheet:
    """A calculation, line by line. Read its outcomes from ``results``."""

    results: dict[str, Result] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list, repr=False)
    diagram: Diagram | None = field(default=None, repr=False)
    # What the calculation made besides its results, for exports to write.
    product: object = field(default=None, repr=False)
    # `Calculator.run` fills in these four, so no calculator can forget to print an input.
    header: Header = field(init=False, repr=False)
    inputs: list[Entry] = field(default_factory=list, repr=False)
    preset: str | None = None
    preset_label: Text | None = field(default=None, repr=False)
    _symbols: dict[str, Quantity] = field(default_factory=dict, repr=False)

    @property
    def notes(self) -> list[Note]:
        return [line for line in self.lines if isinstance(line, Note)]

    def fork(self) -> "Sheet":
        """The lines so far, to go on from in more than one way."""
        return Sheet(lines=self.lines.copy(), _symbols=self._symbols.copy())

    def heading(self, title: Text) -> None:
        self.lines.append(Heading(title))

    def step(
        self, symbol: str, formula: Expr, unit: str, label: Text, clause: Clause, result: str = ""
    ) -> Step:
        """Compute and print a formula, after any constant in it that is not yet on the sheet."""
        value = float(formula.evaluate())
        if not math.isfinite(value):
            raise ArithmeticError(f"{symbol} is not finite")
        step = Step(value, unit, symbol=symbol, label=label, formula=formula, clause=clause)
        used: list[Number] = []
        formula.outline([], used)
        self.cite(*used, step)
        if result:
            self.result(result, step)
        return step

    def cite(self, *numbers: Number) -> None:
        """Print each constant or step once, and hold every symbol to one meaning."""
        symbols = self._symbols
        for number in numbers:
            if not isinstance(number, Quantity):
                continue
            if number.symbol not in symbols:
                symbols[number.symbol] = number
                if isinstance(number, _PRINTED):
                    self.lines.append(number)
            # The first test spares comparing a step's whole tree with itself.
            elif symbols[number.symbol] is not number and symbols[number.symbol] != number:
                raise ValueError(f"The symbol {number.symbol} has two meanings on one sheet")

    def branch(self, conclusion: Text, clause: Clause, *conditions: Comparison) -> None:
        """Print a choice, with each condition the way it turned out."""
        for condition in conditions:
            self.cite(condition.left, condition.right)
        self.lines.append(Branch(conclusion, tuple([c.as_found() for c in conditions]), clause))

    def check(self, name: str, label: Text, condition: Comparison, clause: Clause) -> None:
        """Print a verdict, which is also the result ``name``."""
        self.cite(condition.left, condition.right)
        self.lines.append(Check(name, label, condition, clause))
        self.results[name] = Result(bool(condition), "", label)

    def grid(
        self,
        title: Text,
        columns: Sequence[Column],
        rows: Sequence[GridRow],
        copy: Copy | None = None,
    ) -> None:
        """Print a table of rows, then each of their notes once, with the rows that it concerns."""
        self.lines.append(Grid(title, tuple(columns), tuple(rows), copy))
        raised_by: dict[Note, list[Text]] = {}
        for row in rows:
            for note in row.working.notes if row.working else ():
                raised_by.setdefault(note, []).append(row.name)
        for note, names in raised_by.items():
            where = Text.same("; ").join(names)
            text = Text("Dòng {where}: {note}", "Row {where}: {note}").format(
                where=where, note=note.text
            )
            self.lines.append(replace(note, text=text))

    def result(self, name: str, quantity: Quantity) -> None:
        self.cite(quantity)
        self.results[name] = Result(
            float(quantity.value), quantity.unit, quantity.label, quantity.symbol
        )

    def outcome(self, name: str, label: Text, code: str, wording: Text | None = None) -> None:
        """A result that is a code, not a number."""
        self.results[name] = Result(code, "", label, wording=wording)

    def info(self, text: Text, clause: Clause | None = None) -> None:
        self.lines.append(Note("info", text, clause))

    def reading(self, text: Text, clause: Clause | None = None) -> None:
        self.lines.append(Note("reading", text, clause))

    def warn(self, text: Text, clause: Clause | None = None) -> None:
        self.lines.append(Note("warning", text, clause))
