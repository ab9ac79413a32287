"""Words in both languages."""

import unicodedata
from dataclasses import dataclass

from tcvn_core.sheet.numbers import EXACT_DIGITS, Lang, format_number

_LONGEST_COMPOSED = 1000


@dataclass(frozen=True)
class Text:
    """A phrase in Vietnamese and English: ``text["vi"]``."""

    vi: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.vi if lang == "vi" else self.en

    @staticmethod
    def same(phrase: str) -> "Text":
        """A name or code that needs no translation."""
        return Text(phrase, phrase)

    def format(self, **values: "Text | str | float") -> "Text":
        """Fill the ``{fields}`` of each language; numbers take its decimal mark."""
        vi, en = {}, {}
        for name, value in values.items():
            if isinstance(value, Text):
                vi[name], en[name] = value.vi, value.en
            else:
                vi[name], en[name] = spell(value, "vi"), spell(value, "en")
        return Text(self.vi.format_map(vi), self.en.format_map(en))

    def shortened(self, most: int) -> "Text":
        vi, en = (p if len(p) <= most else p[: most - 1] + "…" for p in (self.vi, self.en))
        return Text(vi, en)

    def join(self, parts: "list[Text]") -> "Text":
        return Text(self.vi.join([p.vi for p in parts]), self.en.join([p.en for p in parts]))


def spell(value: Text | str | float, lang: Lang) -> str:
    if isinstance(value, Text):
        return value[lang]
    return value if isinstance(value, str) else format_number(value, lang, EXACT_DIGITS)


def composed(typed: str) -> str:
    """With single spaces, and each letter joined to its marks.

    Text too long for any name keeps its marks apart, since sorting them takes quadratic time.
    """
    text = " ".join(typed.split())
    return unicodedata.normalize("NFC", text) if len(text) <= _LONGEST_COMPOSED else text


YES = Text("Có", "Yes")
NO = Text("Không", "No")
