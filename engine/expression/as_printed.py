"""A formula as the program prints it, in either language, back to the way in which it is typed."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..errors import brief, refuse
from ..text import Text
from .printing import GREEK, WORDS

_TYPOGRAPHY = str.maketrans(
    {
        "−": "-",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "·": "*",
        "⋅": "*",
        "×": "*",
        "“": '"',
        "”": '"',
        "√": "sqrt",
        "π": "pi",
    }
    | dict.fromkeys("\n\u00a0\u2009\u202f", " ")
)
_HAS = re.compile(rf"(?:{WORDS['has'].en}|{WORDS['has'].es}) (\w+)")
_TOKEN = re.compile(
    r""""[^"]*"|'[^']*'|[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?|si no(?= )|[^\W\d][\w.]*|[<>!=]=|\s+|.""", re.DOTALL
)
_WITH_COMMA = re.compile(r"[0-9]+,[0-9].*")
_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_OPERATORS = {WORDS[word].es: word for word in ("and", "or", "in")}
_TRUTHS = {WORDS[word].es: word for word in ("true", "false")}
_KEYWORDS = {"and", "or", "not", "in", "if", "else"}
_COMMA_IN_A_LIST = Text(
    '"{x}" is ambiguous in "{formula}": the comma may mark decimals or part two values. '
    "Write decimals with a point, or part the values with semicolons.",
    '"{x}" es ambiguo en "{formula}": la coma puede ser decimal o separar dos valores. '
    "Escriba los decimales con punto, o separe los valores con punto y coma.",
)
_THOUSANDS = Text(
    '"{x}" is ambiguous in "{formula}": it may have thousands or decimals. Write {whole} or {decimal}0.',
    '"{x}" es ambiguo en "{formula}": puede llevar miles o decimales. Escriba {whole} o {decimal}0.',
)
_MIXED = Text(
    '"{formula}" parts values with both commas and semicolons. Use one of the two.',
    '"{formula}" separa valores con comas y con punto y coma. Use una sola de las dos formas.',
)


def with_plain_signs(text: str) -> str:
    return text.translate(_TYPOGRAPHY).strip()


def spelt_out(name: str) -> list[str]:
    """The ways to type a name that has Greek letters, as gamma_I for γ_I."""
    if name.isascii():
        return []
    words = {letter: word for word, letter in GREEK.items()}
    return [name.translate(str.maketrans(words | {"ε": epsilon})) for epsilon in ("eps", "epsilon")]


def as_typed(text: str, is_name: Callable[[str], bool], takes_one: Callable[[str], bool]) -> str:
    """`is_name` says that a word is a quantity or an argument, and `takes_one` that a function has one argument."""
    return _Reader(text, is_name, takes_one).typed()


@dataclass
class _Bracket:
    is_list: bool  # it may hold several values
    separators: set[str] = field(default_factory=set)
    with_commas: list[str] = field(default_factory=list)  # its numbers that have one
    open_ifs: int = 0


class _Reader:
    def __init__(self, text: str, is_name: Callable[[str], bool], takes_one: Callable[[str], bool]) -> None:
        self.text, self.is_name, self.takes_one = text, is_name, takes_one
        self.brackets = [_Bracket(is_list=False)]
        self.previous = ""  # as typed
        self.is_spanish = False

    def typed(self) -> str:
        tokens = _TOKEN.findall(_HAS.sub(r"has(\1)", self.text))
        pieces = []
        for token in tokens:
            pieces.append(token if token.isspace() else self._respelt(token))
            self.previous = pieces[-1].strip() or self.previous
        self._require_no_thousands(tokens)
        return "".join(pieces)

    @property
    def _follows_a_value(self) -> bool:
        is_keyword = self.previous.rpartition(" ")[2] in _KEYWORDS
        return not is_keyword and re.search(r"""[\w)"'%°]$""", self.previous) is not None

    def _respelt(self, token: str) -> str:
        bracket = self.brackets[-1]
        if token in ("(", "["):
            is_call = self._follows_a_value and not self.takes_one(self.previous)
            self.brackets.append(_Bracket(is_list=is_call or self.previous == "in"))
        elif token in (")", "]") and len(self.brackets) > 1:
            self._close(self.brackets.pop())
        elif token == "," or (token == ";" and bracket.is_list):
            bracket.separators.add(token)
            self.is_spanish |= token == ";"
            return ","
        elif _WITH_COMMA.fullmatch(token):
            bracket.with_commas.append(token)
            self.is_spanish |= not _LIKE_THOUSANDS.fullmatch(token)
            return token.replace(",", ".")
        elif token == "=":
            return "=="
        elif word := self._in_english(token, bracket):
            self.is_spanish = True
            return word
        return token

    def _in_english(self, token: str, bracket: _Bracket) -> str:
        """A quantity may be called y or o, so such a word is an operator only where one can stand."""
        if not self._follows_a_value:
            return "" if self.is_name(token) else "not" if token == "no" else _TRUTHS.get(token, "")
        if token == "si no" and bracket.open_ifs:
            bracket.open_ifs -= 1
            return "else"
        if token in ("si", "si no"):
            bracket.open_ifs += 1
            return "if" if token == "si" else "if not"
        return _OPERATORS.get(token, "")

    def _close(self, bracket: _Bracket) -> None:
        if len(bracket.separators) > 1:
            raise refuse(_MIXED.fill(formula=brief(self.text)))
        if bracket.is_list and bracket.with_commas and ";" not in bracket.separators:
            raise refuse(_COMMA_IN_A_LIST.fill(x=bracket.with_commas[0], formula=brief(self.text)))

    def _require_no_thousands(self, tokens: list[str]) -> None:
        """1,500 is a decimal where the rest is in Spanish; beside a decimal comma, 1.500 may not be one."""
        has_commas = any(map(_WITH_COMMA.fullmatch, tokens))
        doubtful_mark = "." if self.is_spanish else ","
        for token in tokens if has_commas else ():
            if _LIKE_THOUSANDS.fullmatch(token) and doubtful_mark in token:
                readings = {"whole": token.replace(doubtful_mark, ""), "decimal": token.replace(",", ".")}
                raise refuse(_THOUSANDS.fill(x=token, formula=brief(self.text), **readings))
