"""The refusal of an input."""

from dataclasses import dataclass

from tcvn_core.sheet.numbers import Lang
from tcvn_core.sheet.text import Text

# Of the names that are not known, only so many are listed: each message repeats the valid ones.
MOST_UNKNOWN = 20
_CHOOSE = Text("Hãy chọn một trong:", "Choose one of:")


@dataclass(frozen=True)
class Problem:
    """What is wrong with one input. ``spellings`` are unambiguous ways to retype it."""

    field: str
    label: Text
    reason: Text
    spellings: tuple[Text, ...] = ()
    cell: tuple[int, str] | None = None  # in a table: the row, from 0, and the column
    choices: tuple[tuple[str, Text], ...] = ()  # codes that would settle it, with their labels

    def message(self, lang: Lang, *, with_name: bool = True) -> str:
        """A form needs neither the input's name nor the codes: it offers the choices itself."""
        label = self.label[lang]
        name = f" ({self.field})" if with_name and self.field not in ("", label) else ""
        message = f"{label}{name}: {self.reason[lang]}"
        if not (with_name and self.choices):
            return message
        listed = "; ".join(f"[{code}] {wording[lang]}" for code, wording in self.choices)
        return f"{message} {_CHOOSE[lang]} {listed}."


class InputError(ValueError):
    """Input that is malformed, out of range or outside the scope of the clause."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def message(self, lang: Lang) -> str:
        """One line for each refused input."""
        return "\n".join(problem.message(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.message("en")


def quoted(typed: object, most: int = 40) -> str:
    """What was typed, short and printable enough to stand in a message."""
    try:
        text = str(typed)
    except (ValueError, RecursionError):  # an integer too long, or a list too deep, to print
        text = "…"
    shown = "".join(char if char.isprintable() else " " for char in text[:most])
    return f"“{shown}{'…' if len(text) > most else ''}”"
