"""A check's utilisation along one input."""

import math
from collections.abc import Sequence
from typing import Any

from ..design.reader import DesignSource, Paths, read_design
from ..design.values import read_value
from ..design.variation import input_address
from ..errors import refuse
from ..text import Text
from .sweeps import vectorize

POINTS = 121


def curve(design: DesignSource, check: str, against: str, between: Sequence[str], clauses: Paths) -> dict[str, Any]:
    """The input is in its own unit. Where the check is undecided or does not apply, the utilisation is None."""
    import numpy as np

    quantity = input_address(against, read_design(design, None, clauses)).quantity
    values = [read_value(end, quantity) for end in between]
    ends = sorted({value for value in values if isinstance(value, float)})
    if len(ends) != 2:
        raise refuse(Text("give two different ends.", "indique dos extremos distintos."))
    inputs = np.linspace(ends[0], ends[1], POINTS)
    inputs = np.unique(inputs.round()) if quantity.type == "integer" else inputs
    outputs = vectorize(design, [against], [check, "verdict"], clauses=clauses)({against: inputs})
    return {
        "x": (inputs / quantity.unit.factor).tolist(),
        "utilisation": [ratio if math.isfinite(ratio) else None for ratio in outputs[check].tolist()],
        "verdicts": outputs["verdict"].tolist(),
    }
