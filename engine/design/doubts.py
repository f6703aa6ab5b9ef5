"""Doubts that the reader has of what was typed. Each is a guard, so it holds back a pass until it is answered."""

from ..catalogue.clause import Clause
from ..catalogue.sayings import Saying
from ..catalogue.vocabulary import Vocabulary
from ..expression.nodes import Node
from ..text import Text
from .sizes import CODE


def reading_doubt(subject: str, says: Text, vocabulary: Vocabulary) -> Clause:
    """`subject` is a table or a quantity, and is the name under which `justify` answers."""
    scope = subject.partition(".")[0]
    return Clause(
        id=f"{CODE}/{subject}",
        code=CODE,
        scope=scope,
        refs=(),
        title=Text("{x} is read as it was meant", "{x} se lee como se pretendía").fill(x=subject),
        topic=Text("Reading of the inputs", "Lectura de los datos"),
        kind="guard",
        basis="derived",
        part=vocabulary.part_of(scope),
        check=Node("truth", value=False),
        says=Saying(says.map(lambda words: words.replace("{", "(").replace("}", ")")), {}),
    )
