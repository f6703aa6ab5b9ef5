"""New designs: blank, from an example, or as a copy."""

import os
from pathlib import Path
from typing import Any

from .. import check
from ..api.declarations import starting_points
from ..catalogue.sources import SHIPPED
from ..design.examples import EXAMPLES
from ..errors import refuse
from ..files.access import watched
from ..files.folders import inside
from ..files.yaml_editing import set_value
from .calls import MALFORMED, Call, answers
from .listing import Heading, heading_of


def _examples() -> dict[str, Heading]:
    headings = {path.name: heading_of(path) for path in sorted(EXAMPLES.glob("*.yaml"))}
    return {name: heading for name, heading in headings.items() if heading.kind == "design" and heading.codes}


@answers("examples")
def examples(call: Call) -> dict[str, Any]:
    found = [{"name": name, **heading.shown, "keys": sorted(heading.keys)} for name, heading in _examples().items()]
    return {"examples": found}


@answers("start")
def start(call: Call) -> dict[str, Any]:
    """The file holds no key until it is answered, so it stays as short as one written by hand."""
    kind, title = call.text("kind"), call.text("title")
    kinds = {one["name"]: one for one in starting_points(call.clauses, call.lang)["kinds"]}
    if kind not in kinds:
        raise refuse(MALFORMED.fill(x="kind"))
    heading = {"title": title, "codes": kinds[kind]["codes"], "annex": call.text("annex", "") or None}
    text = ""
    for key, value in heading.items():
        text = set_value(text, [key], value) if value else text
    text = set_value(text, [kind], [{}] if kinds[kind]["is_table"] else None)
    return _created(call, call.folder.root, title or kind, text)


@answers("start_from_example")
def start_from_example(call: Call) -> dict[str, Any]:
    """An example that names other files gets a folder of its own, with copies of them."""
    folder, name = call.folder, call.text("example")
    if name not in _examples():
        raise refuse(MALFORMED.fill(x="example"))
    source = EXAMPLES / name
    with folder.confined(EXAMPLES), watched() as read:
        check(source)
    companions = {Path(os.path.normpath(path)) for path in read if not inside(path, SHIPPED)} - {source}
    place = folder.unused(folder.root, source.stem, "") if companions else folder.root
    for path in companions:
        folder.create(place / path.parent.relative_to(EXAMPLES), path.stem, path.suffix, path.read_bytes())
    return _created(call, place, source.stem, source.read_text(encoding="utf-8"))


@answers("copy")
def copy(call: Call) -> dict[str, Any]:
    """Beside the original, so that the files it names are still found."""
    path, title = call.path(), call.text("title")
    text = set_value(call.folder.read(path).text, ["title"], title)
    return {"file": call.folder.name(call.folder.create(path.parent, title, path.suffix, text.encode()))}


def _created(call: Call, place: Path, title: str, text: str) -> dict[str, Any]:
    return {"file": call.folder.name(call.folder.create(place, title, ".yaml", text.encode()))}
