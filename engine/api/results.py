"""Checking one design: `check`, `audit` and `explain`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ..catalogue.annex import AnnexSource
from ..catalogue.loader import find_code
from ..design.reader import DesignSource, PathLike, Paths, read_design
from ..errors import refuse, suggest
from ..evaluation.derivation import Derivation, evaluate
from ..evaluation.outcomes import STATUSES, Outcome
from ..expression.notation import notation_of
from ..expression.values import unknown_among
from ..files.located import listed
from ..files.runs import one_run
from ..report import data
from ..report.terminal import Screen
from ..report.terminal.chain import show_chain
from ..report.terminal.summary import show_audit, show_check
from ..text import Language, Text


class View:
    """Something that the command line prints, as text or as JSON. It cannot be changed, and can be pickled."""

    def __setattr__(self, name: str, value: Any) -> None:
        if not name.startswith("_"):
            raise AttributeError(f"a {type(self).__name__} cannot be changed")
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __getstate__(self) -> dict[str, Any]:
        """Without what was worked out on demand."""
        return {name: value for name, value in vars(self).items() if name.startswith("_")}

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        raise NotImplementedError

    def to_text(self, lang: Language = "en") -> str:
        screen = Screen.in_memory(lang)
        self._show(screen)
        return screen.contents()

    def _show(self, screen: Screen) -> None:
        raise NotImplementedError

    def __str__(self) -> str:
        return self.to_text()


@dataclass(frozen=True)
class ClauseResult:
    id: str
    code: str
    refs: tuple[str, ...]
    kind: str
    status: str
    reason: str
    missing: tuple[str, ...]
    utilisation: float | None


@dataclass(frozen=True)
class FailureMode:
    part: str
    name: str
    status: str


def _clause_results(derivation: Derivation, outcomes: Iterable[Outcome]) -> tuple[ClauseResult, ...]:
    return tuple(
        ClauseResult(c.id, c.code, c.refs, c.kind, o.status, derivation.reason(o).en, tuple(o.missing), o.utilisation)
        for o in outcomes
        for c in [o.clause]
    )


class _Values(Mapping[str, Any]):
    """Each look-up gives a list of its own, so that changing one changes no result."""

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation

    def __getitem__(self, name: str) -> Any:
        if name not in self._derivation.columns:
            raise KeyError(name)
        return self._derivation.value(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._derivation.columns)

    def __len__(self) -> int:
        return len(self._derivation.columns)

    def __or__(self, other: Mapping[str, Any]) -> dict[str, Any]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, Any]) -> dict[str, Any]:
        return {**other, **self}

    def copy(self) -> dict[str, Any]:
        return dict(self)

    def __repr__(self) -> str:
        return repr(dict(self))


class Result(View):
    """The evaluation of one design."""

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation

    @property
    def verdict(self) -> str:
        """pass, fail or incomplete."""
        return self._derivation.verdict

    @property
    def values(self) -> Mapping[str, Any]:
        """Every quantity that has a value, in SI. A column is a list."""
        return _Values(self._derivation)

    @cached_property
    def clauses(self) -> tuple[ClauseResult, ...]:
        return _clause_results(self._derivation, self._derivation.outcomes)

    @cached_property
    def failure_modes(self) -> tuple[FailureMode, ...]:
        return tuple(FailureMode(mode.part, mode.title.en, mode.status) for mode in self._derivation.failure_modes)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(note.text.en for note in self._derivation.warnings)

    def explain(self, subject: str) -> "Chain":
        return Chain(self._derivation, subject)

    def drawings(self, lang: Language = "en", *, units: str = "SI", digits: int = 4) -> dict[str, str]:
        """Each drawing as SVG, by its caption. They show as much as the design's values allow."""
        from ..report.drawing.sketching import sketches_of

        sketches = sketches_of(self._derivation.shown_in(notation_of(units, digits)), lang)
        return {sketch.caption: sketch.svg for sketch in sketches.values()}

    def write_report(
        self, path: PathLike, lang: Language = "en", *, detail: str = "standard", units: str = "SI", digits: int = 4
    ) -> None:
        """The format follows the ending: .pdf, .docx, .html, .md or .xlsx.

        `detail` is summary, standard or full, and `units` are SI, technical or American.
        """
        from ..report.writer import write_report

        with one_run(*self._derivation.design.files):
            write_report(self._derivation.shown_in(notation_of(units, digits)), Path(path), lang, detail)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return data.result_data(self._derivation, lang)

    def _show(self, screen: Screen) -> None:
        show_check(screen, self._derivation)

    def _repr_html_(self) -> str:
        from ..report.writer import result_fragment

        return result_fragment(self._derivation)

    def __repr__(self) -> str:
        return f"<Result {self._derivation.design.title!r}: {self.verdict}>"


class Audit(View):
    """The clauses of a design's codes, and the inputs that would settle the open ones."""

    def __init__(self, derivation: Derivation, outcomes: list[Outcome]) -> None:
        self._derivation, self._shown = derivation, frozenset(outcome.clause.id for outcome in outcomes)

    @property
    def _outcomes(self) -> list[Outcome]:
        return [outcome for outcome in self._derivation.outcomes if outcome.clause.id in self._shown]

    @property
    def verdict(self) -> str:
        return self._derivation.verdict

    @cached_property
    def clauses(self) -> tuple[ClauseResult, ...]:
        return _clause_results(self._derivation, self._outcomes)

    @property
    def missing(self) -> dict[str, int]:
        """How many clauses wait for each input, most first."""
        return {item.name: item.clauses for item in self._derivation.missing}

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        clauses = [data.outcome_data(self._derivation, outcome, lang) for outcome in self._outcomes]
        missing = data.missing_data(self._derivation)
        modes = data.failure_modes_data(self._derivation, lang)
        return {
            "format": data.FORMAT,
            "verdict": self.verdict,
            "failure_modes": modes,
            "clauses": clauses,
            "missing": missing,
        }

    def _show(self, screen: Screen) -> None:
        show_audit(screen, self._derivation, self._outcomes)


class Chain(View):
    """The steps behind one quantity or check."""

    def __init__(self, derivation: Derivation, subject: str) -> None:
        self._derivation, self._name = derivation, subject
        self._steps, self._outcomes = derivation.subject(subject)

    def __reduce__(self) -> tuple[Any, ...]:
        return Chain, (self._derivation, self._name)

    def to_dot(self, lang: Language = "en") -> str:
        """The chain as a graph, in Graphviz's language."""
        from ..evaluation.dependencies import graph_behind
        from ..report.dot import dot_text

        graph = graph_behind(self._derivation, self._steps, self._outcomes, lang)
        return dot_text(graph, self._derivation, self._name, lang)

    @property
    def is_complete(self) -> bool:
        """Whether the subject has its value, or its status, in every row."""
        settled = all(outcome.worst.unknown is None for outcome in self._outcomes)
        return settled and bool(self._steps or self._outcomes) and all(step.is_known for step in self._steps)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        derivation = self._derivation
        unknown = unknown_among(step.value for step in self._steps)
        return {
            "format": data.FORMAT,
            "subject": self._name,
            "steps": data.steps_data(derivation, derivation.chain(self._steps), lang),
            "clauses": [data.outcome_data(derivation, outcome, lang) for outcome in self._outcomes],
            "missing": [] if unknown is None else sorted(unknown.missing),
            "out_of_range": None if unknown is None or not unknown.out_of_range else unknown.out_of_range.say(lang),
        }

    def _show(self, screen: Screen) -> None:
        show_chain(screen, self._derivation, self._steps, self._outcomes)

    def _repr_html_(self) -> str:
        from ..report.writer import chain_fragment

        return chain_fragment(self._derivation, self._steps, self._outcomes)


def check(
    design: DesignSource, annex: AnnexSource | None = None, *, strict: bool = False, clauses: Paths = ()
) -> Result:
    """Evaluate a design, given as a path or a mapping. `clauses` are folders of your own clauses."""
    return Result(evaluate(read_design(design, annex, clauses), strict))


def audit(
    design: DesignSource,
    annex: AnnexSource | None = None,
    *,
    status: str | Iterable[str] = (),
    code: str | Iterable[str] = (),
    clauses: Paths = (),
) -> Audit:
    """Which clauses apply to a design, which do not, and why."""
    derivation = evaluate(read_design(design, annex, clauses))
    statuses = {name for written in comma_separated(status) for name in _statuses(written)}
    codes = {find_code(name, {o.clause.code: None for o in derivation.outcomes}) for name in comma_separated(code)}
    shown = [
        o for o in derivation.outcomes if o.status in (statuses or STATUSES) and (not codes or o.clause.code in codes)
    ]
    return Audit(derivation, shown)


def explain(design: DesignSource, subject: str, annex: AnnexSource | None = None, *, clauses: Paths = ()) -> Chain:
    """The chain behind a quantity ("tank.Q"), or behind a clause named by its id or paragraph."""
    return check(design, annex, clauses=clauses).explain(subject)


def comma_separated(words: str | Iterable[str]) -> list[str]:
    items = listed(words if isinstance(words, str) else list(words))
    return [word.strip() for item in items for word in item.split(",") if word.strip()]


def _statuses(written: str) -> set[str]:
    name = written.casefold().replace("-", "_").replace(" ", "_")
    if name == "applies":
        return set(STATUSES) - {"not_applicable", "undetermined", "informative"}
    if name not in STATUSES:
        message = Text(
            '"{x}" is not a status. Choose from: {all}.{hint}', '"{x}" no es un estado. Elija entre: {all}.{hint}'
        )
        raise refuse(message.fill(x=written, all=", ".join(["applies", *STATUSES]), hint=suggest(name, STATUSES)))
    return {name}
