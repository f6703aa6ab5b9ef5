"""A design with several boreholes, row by row: each row takes its outputs from the one that governs it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..worst import MILDEST_FIRST


@dataclass(frozen=True)
class Worst:
    programs: Sequence[Any]  # each also gives the verdict and the utilisation
    outputs: Collection[str]
    is_elementary = False

    def run(self, inputs: Sequence[Any], size: int, statuses: bool) -> dict[str, Any]:
        parts = [program.run(inputs, size, False) for program in self.programs]
        ranks = np.array([[MILDEST_FIRST.index(verdict) for verdict in part["verdict"]] for part in parts])
        ratios = np.nan_to_num([part["utilisation"] for part in parts], nan=-1.0, posinf=1e300)
        governing = np.where(ranks == ranks.max(axis=0), ratios, -np.inf).argmax(axis=0)
        parts = [program.run(inputs, size, True) for program in self.programs] if statuses else parts
        results = {}
        for name in filter(parts[0].__contains__, self.outputs):
            first = parts[0][name]
            shape = np.max([part[name].shape for part in parts], axis=0)[1:]
            filler = "not_applicable" if statuses else None if first.dtype == object else np.nan
            results[name] = np.full((size, *shape), filler, dtype=first.dtype)
            for position, part in enumerate(parts):
                rows = np.flatnonzero(governing == position)
                corner: Any = (rows, *map(slice, part[name].shape[1:]))
                results[name][corner] = part[name][rows]
        return results
