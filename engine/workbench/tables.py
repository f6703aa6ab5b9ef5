"""Tables that are pasted or dropped."""

import base64
from pathlib import Path
from typing import Any

from .. import limits
from ..api.dropped_tables import understood
from ..api.form import rules_of
from ..errors import refuse
from ..text import Text
from .calls import MALFORMED, Call, answers
from .designs import readable_part

TOO_LARGE = Text("The upload is over the limit of {n} MB.", "El archivo supera el límite de {n} MB.").fill(
    n=limits.UPLOAD_BYTES // 1_000_000
)
_KEPT = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".ags", ".gef", ".png", ".jpg", ".jpeg")


def _content(call: Call) -> bytes:
    try:
        content = base64.b64decode(call.text("content"), validate=True)
    except ValueError:
        raise refuse(MALFORMED.fill(x="content")) from None
    if len(content) > limits.UPLOAD_BYTES:
        raise refuse(TOO_LARGE)
    return content


@answers("read_table")
def read_table(call: Call) -> dict[str, Any]:
    design, table = readable_part(call), call.text("table")
    section = rules_of(design).vocabulary.sections.get(table) if design else None
    if design is None or section is None or not section.axes:
        raise refuse(MALFORMED.fill(x="table"))
    return understood(_content(call), call.text("name", ""), table, design, call.take("options", dict, {}), call.lang)


@answers("upload")
def upload(call: Call) -> dict[str, Any]:
    """Keeps a table or a logo beside the design, under a name that no file has."""
    name = Path(call.text("name"))
    if name.suffix.lower() not in _KEPT:
        message = Text("the file's name must end in one of: {all}.", "el nombre debe acabar en una de estas: {all}.")
        raise refuse(message.fill(all=", ".join(_KEPT)))
    return {"name": call.folder.create(call.path().parent, name.stem, name.suffix.lower(), _content(call)).name}
