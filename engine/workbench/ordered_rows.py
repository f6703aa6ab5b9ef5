"""A table written as {order, rows} is a plain list of rows to the browser."""

from collections.abc import Sequence
from typing import Any

from ..catalogue.vocabulary import Vocabulary
from ..files.yaml_editing import Key, value_at


def as_lists(design: dict[str, Any], vocabulary: Vocabulary) -> dict[str, Any]:
    """Rows listed the other way up stay as they are, since they would not line up with their results."""

    def shown(name: str, value: Any) -> Any:
        section = vocabulary.sections.get(name)
        is_upright = section and section.layout.order and value_at(value, ["order"]) == section.layout.order
        return value["rows"] if is_upright and isinstance(value.get("rows"), list) else value

    return {name: shown(name, value) for name, value in design.items()}


def path_in_file(path: Sequence[Key], design: Any) -> list[Key]:
    is_of_a_row = len(path) > 1 and isinstance(path[1], int)
    return [path[0], "rows", *path[1:]] if is_of_a_row and value_at(design, [path[0], "rows"]) else list(path)


def path_in_browser(path: Sequence[Key]) -> list[Key]:
    return [path[0], *path[2:]] if len(path) > 1 and path[1] == "rows" else list(path)
