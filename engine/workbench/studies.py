"""Sizing a design, and plotting a check against one input."""

from typing import Any

from .. import size
from ..api.curves import curve
from ..api.form import summary_data
from .calls import Call, answers


@answers("size")
def size_design(call: Call) -> dict[str, Any]:
    """The design is left as it is. The browser gets the sized text, to apply as an edit that can be undone."""
    folder, path = call.folder, call.path()
    folder.require(path, call.text("mark"))
    with folder.scratch(path.suffix, beside=path) as sized:
        sizing = size(path, call.texts("vary"), sized, clauses=call.clauses)
        text = folder.read(sized).text if sized.exists() else None
    data = sizing.to_dict(call.lang)
    found = {key: data[key] for key in ("status", "choices", "combinations", "trials")}
    return {**found, **summary_data(sizing.result, call.lang), "text": text}


@answers("plot")
def plot(call: Call) -> dict[str, Any]:
    path = call.path()
    call.folder.require(path, call.text("mark"))
    return curve(path, call.text("check"), call.text("against"), call.texts("between"), call.clauses)
