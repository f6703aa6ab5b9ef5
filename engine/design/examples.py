"""The example designs that ship with the program."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..files.yaml_reader import read_yaml
from .design import Design
from .reader import read_design

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the examples inside the package; a checkout holds them in the manual.
EXAMPLES = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "docs" / "examples"


def nearest_example(design: Design, subject: str) -> Design | None:
    """The one with that part or table that shares most of the design's choices, and else the simplest."""
    vocabulary = design.rulebook.vocabulary
    chosen = [(vocabulary.quantities[name], value) for (name, _), value in design.values.items()]
    rival_kinds = {"part", vocabulary.sections[subject].kind}
    rivals = {name for name, section in vocabulary.sections.items() if section.kind in rival_kinds}

    def distance(path: Path, raw: Mapping[str, Any]) -> tuple[int, int, int]:
        sections = {name: keys for name, keys in raw.items() if isinstance(keys, Mapping)}
        differing = sum(sections.get(q.scope, {}).get(q.bare_name) != value for q, value in chosen)
        return differing, len((rivals & raw.keys()) - design.sections), len(path.stem)

    examples = {path: read_yaml(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    fitting = [path for path, raw in examples.items() if subject in raw and "codes" in raw]
    return read_design(min(fitting, key=lambda path: distance(path, examples[path]))) if fitting else None
