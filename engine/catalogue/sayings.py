"""The sentence with which a clause reports a doubt, a failure or an open requirement, with numbers put in."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..expression.nodes import Node
from ..text import Text

_FIELD = re.compile(r"\{([^{}]+)\}")


def fields_in(words: Text) -> list[str]:
    return list(dict.fromkeys(_FIELD.findall(words.en) + _FIELD.findall(words.es)))


class Saying(NamedTuple):
    words: Text
    formulas: Mapping[str, Node]  # by what stands between the braces

    def filled(self, values: Mapping[str, Text]) -> Text:
        return Text(
            _FIELD.sub(lambda field: values[field[1]].en, self.words.en),
            _FIELD.sub(lambda field: values[field[1]].es, self.words.es),
        )
