"""A load report: numbered sheets, and the lists that every format prints around them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tcvn_core.render import words
from tcvn_core.sheet.clause import Clause
from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.sheet import Grid, GridRow, Heading, Sheet
from tcvn_core.sheet.table import Column
from tcvn_core.sheet.text import Text

TITLE = Text("Thuyết minh tải trọng", "Load report")
CONTENTS = Text("Mục lục", "Contents")
INTRODUCTION = Text("Giới thiệu công trình", "The building")
BASIS = Text("Căn cứ tính toán", "Basis of the calculations")
NO_READINGS = Text(
    "Không kết quả nào phụ thuộc vào cách hiểu riêng của sổ tay.",
    "No result rests on a reading of our own.",
)
_SECTION = Column(Text("Mục", "Section"))


@dataclass(frozen=True)
class Cover:
    """``facts`` are labels with the user's words: the place, the designer and so on."""

    name: str
    facts: tuple[tuple[Text, str], ...]
    description: str = ""  # printed under `INTRODUCTION`, before the first section


@dataclass(frozen=True)
class Section:
    """``title`` and ``remark`` are the user's text; a remark may have several lines."""

    title: Text
    sheet: Sheet
    remark: str = ""

    def basis(self, lang: Lang) -> str:
        """The document, clause and release, and the calculator's title if it was changed."""
        header = self.sheet.header
        line = words.basis(header, lang)
        return line if self.title[lang] == header.title[lang] else f"{header.title[lang]} · {line}"


def title_or(usual: Text, typed: str) -> Text:
    return Text.same(typed) if typed.strip() else usual


@dataclass(frozen=True)
class Report:
    """Sections are numbered from 1. A single sheet has no cover, and then no contents."""

    sections: tuple[Section, ...]
    cover: Cover | None = None

    @staticmethod
    def of_sheet(sheet: Sheet) -> "Report":
        return Report((Section(sheet.header.title, sheet),))

    @property
    def name(self) -> Text:
        """For a running header and the file's properties."""
        if self.cover:
            return Text.same(self.cover.name) if self.cover.name else TITLE
        return self.sections[0].title

    def basis(self) -> list[Grid]:
        """What stands under `BASIS`, after the last section: the clauses, then any readings."""
        return [grid for grid in (self._clauses(), self._readings()) if grid.rows]

    @property
    def has_readings(self) -> bool:
        return bool(self._readings().rows)

    def _clauses(self) -> Grid:
        rows = (
            GridRow(Text.same(str(number)), (document, *cited))
            for number, section in enumerate(self.sections, 1)
            for document, cited in _cited(section.sheet).items()
        )
        columns = (
            Column(Text("Tài liệu", "Document")),
            Column(Text("Điều", "Clauses")),
            Column(Text("Bảng", "Tables")),
            Column(Text("Công thức", "Formulas")),
        )
        title = Text("Các điều khoản đã áp dụng", "Clauses applied")
        return Grid(title, (_SECTION, *columns), tuple(rows))

    def _readings(self) -> Grid:
        numbers: dict[tuple[Text | None, Text], dict[str, None]] = {}
        for number, section in enumerate(self.sections, 1):
            for note in section.sheet.notes:
                if note.kind == "reading":
                    key = (note.clause.text if note.clause else None, note.text)
                    numbers.setdefault(key, {})[str(number)] = None
        rows = (GridRow(Text.same(", ".join(where)), key) for key, where in numbers.items())
        columns = (Column(Text("Điều", "Clause")), Column(words.NOTE_TITLES["reading"]))
        title = Text("Các cách hiểu mà kết quả dựa vào", "Readings that the results rest on")
        return Grid(title, (_SECTION, *columns), tuple(rows))


def _clauses_of(sheet: Sheet) -> Iterator[Clause]:
    for line in sheet.lines:
        if isinstance(line, Grid):
            for row in line.rows:
                yield from _clauses_of(row.working) if row.working else ()
        elif not isinstance(line, Heading) and line.clause:
            yield line.clause


def _cited(sheet: Sheet) -> dict[Text, tuple[str, str, str]]:
    """By document: the clauses, tables and formulas that its lines cite, each in order."""
    found: dict[Text, list[Clause]] = {}
    for clause in [*_clauses_of(sheet)] or [sheet.header.clause]:
        found.setdefault(clause.work or words.document(sheet.header), []).append(clause)
    return {
        document: (
            _listed(each.number for each in clauses),
            _listed(each.table for each in clauses),
            _listed(each.formula for each in clauses),
        )
        for document, clauses in found.items()
    }


def _listed(numbers: Iterable[str]) -> str:
    single = {part.strip() for each in numbers for part in each.split(";")} - {""}
    return "; ".join(sorted(single, key=_in_order)) or "–"


def _in_order(number: str) -> list[str]:
    return [part.zfill(4) if part.isdigit() else part for part in re.findall(r"\d+|\D", number)]
