"""Words in both languages of the product."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "es"]


@dataclass(frozen=True, slots=True)
class Text:
    en: str
    es: str

    def __reduce__(self) -> tuple[object, ...]:
        """A catalogue in the cache holds thousands, and this way loads them several times faster."""
        return Text, (self.en, self.es)

    def say(self, language: Language) -> str:
        return self.es if language == "es" else self.en

    def map(self, change: Callable[[str], str]) -> "Text":
        return Text(change(self.en), change(self.es))

    def fill(self, **values: object) -> "Text":
        """Fill the {fields} of a template of ours. A Text among the values follows the language."""

        def pick(language: Language) -> dict[str, object]:
            return {key: value.say(language) if isinstance(value, Text) else value for key, value in values.items()}

        return Text(self.en.format(**pick("en")), self.es.format(**pick("es")))


def same(words: "str | Text") -> Text:
    return words if isinstance(words, Text) else Text(words, words)


def join(separator: str, parts: Iterable["str | Text"]) -> Text:
    english, spanish = [], []
    for part in parts:
        english.append(part if isinstance(part, str) else part.en)
        spanish.append(part if isinstance(part, str) else part.es)
    return Text(separator.join(filter(None, english)), separator.join(filter(None, spanish)))


NO_TEXT = Text("", "")
