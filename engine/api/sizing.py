"""Choosing members from real sizes: `size`."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import AnnexSource
from ..design.design import Design
from ..design.reader import DesignSource, PathLike, Paths, read_design
from ..design.variation import varied
from ..evaluation.derivation import Derivation, evaluate
from ..expression.units import si_name
from ..files.access import drafted
from ..files.decoding import read_text
from ..files.runs import one_run
from ..files.writing import replacing
from ..limits import YAML_BYTES
from ..report.data import FORMAT
from ..report.terminal import Screen
from ..text import Language
from .results import Result, View

if TYPE_CHECKING:
    from ..studies.sizing import Picks


class Sizing(View):
    """The cheapest choices that pass, or else the nearest miss."""

    def __init__(self, base: Design, picks: "Picks", derivation: Derivation, file: str) -> None:
        self._base, self._picks, self._derivation, self._file = base, picks, derivation, file

    @property
    def status(self) -> str:
        """best; best_found, if a cheaper one may exist; none; or none_found, if one may exist."""
        if self._derivation.verdict == "pass":
            return "best" if self._picks.is_proven else "best_found"
        return "none" if self._picks.is_proven and not self._picks.passes else "none_found"

    @property
    def values(self) -> dict[str, Any]:
        """In SI, by name, as "courses.s.1"."""
        return {address.name: option.value for address, option in self._picks.chosen.items()}

    @property
    def result(self) -> Result:
        """The ordinary check of the design with those values."""
        return Result(self._derivation)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        choices = [
            {"name": address.name, "typed": option.typed, "value": option.value, "unit": si_name(address.quantity.unit)}
            for address, option in self._picks.chosen.items()
        ]
        return {
            "format": FORMAT,
            "status": self.status,
            "verdict": self._derivation.verdict,
            "choices": choices,
            "combinations": self._picks.combinations,
            "trials": self._picks.trials,
            "file": self._file or None,
            "result": self.result.to_dict(lang),
        }

    def _show(self, screen: Screen) -> None:
        from ..report.terminal.sizing import show_sizing

        show_sizing(screen, self.status, self._base, self._picks, self._derivation, self._file)


@one_run()
def size(
    design: DesignSource,
    vary: str | Iterable[str],
    to: PathLike | None = None,
    annex: AnnexSource | None = None,
    *,
    minimise: str | None = None,
    strict: bool = False,
    clauses: Paths = (),
) -> Sizing:
    """Each of `vary` is as "courses.s=5 mm;6 mm", and the first matters most. A design that passes is written `to`."""
    from ..studies import sizing

    base = read_design(design, annex, clauses)
    variables = sizing.read_variables([vary] if isinstance(vary, str) else list(vary), base)
    picks = sizing.pick(base, variables, sizing.read_cost(minimise, base) if minimise else None, strict)
    derivation = evaluate(varied(base, {address: option.value for address, option in picks.chosen.items()}), strict)
    if to is None or derivation.verdict != "pass":
        return Sizing(base, picks, derivation, "")
    text = _sized_text(design, base, picks, Path(to))
    with drafted(Path(to), text):  # what is checked is the file as it will be read
        derivation = evaluate(read_design(to, annex, clauses), strict)
    if derivation.verdict != "pass":
        return Sizing(base, picks, derivation, "")
    with replacing(Path(to)) as scratch:
        scratch.write_text(text, encoding="utf-8")
    return Sizing(base, picks, derivation, os.fspath(to))


def _sized_text(source: DesignSource, base: Design, picks: "Picks", to: Path) -> str:
    from ..design.rewriting import moved_to, with_inputs
    from ..files.located import plain
    from ..files.yaml_spans import block_text

    if isinstance(source, Mapping):
        text, folder = block_text(plain(source), 0) + "\n", Path()
    else:
        text, folder = read_text(Path(source), YAML_BYTES), Path(source).parent
    typed = {address: option.typed for address, option in picks.chosen.items()}
    return moved_to(with_inputs(text, base, typed), folder, to.parent)
