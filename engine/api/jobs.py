"""Checking several designs at once: `check_all`."""

from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any

from ..catalogue.annex import RECOMMENDED, AnnexSource, annex_reference
from ..catalogue.loader import load_catalogue
from ..design.finding import DESIGN, Found, files_in
from ..design.reader import PathLike, Paths, as_paths
from ..errors import InputError, refuse
from ..expression.notation import notation_of
from ..files.runs import one_run
from ..report.data import FORMAT
from ..report.job import JobSummary
from ..report.terminal import Screen
from ..report.terminal.job import show_job
from ..text import Language, Text
from .results import Result, View, check


class Job(View):
    """The results of several designs."""

    def __init__(self, results: dict[str, Result], errors: dict[str, InputError], left_out: list[Found]) -> None:
        self._results, self._errors, self._left_out = results, errors, left_out

    @property
    def results(self) -> Mapping[str, Result]:
        """By file."""
        return MappingProxyType(self._results)

    @property
    def errors(self) -> dict[str, str]:
        """The faults of each file that could not be read."""
        return {file: error.say() for file, error in self._errors.items()}

    @property
    def verdict(self) -> str:
        """The worst. A design that cannot be read leaves the job incomplete."""
        return self._summary.verdict

    @property
    def _summary(self) -> JobSummary:
        derivations = {file: result._derivation for file, result in self._results.items()}
        return JobSummary(derivations, self._errors, self._left_out)

    def write_report(
        self, path: PathLike, lang: Language = "en", *, detail: str = "standard", units: str = "SI", digits: int = 4
    ) -> None:
        """The table of verdicts, then each design's report. The options are those of a result's."""
        from ..report.document.job import job_report
        from ..report.writer import require_format, write_document

        summary, is_workbook = self._summary, require_format(Path(path)) == ".xlsx"
        with one_run(*(file for derivation in summary.derivations.values() for file in derivation.design.files)):
            write_document(job_report(summary, lang, detail, notation_of(units, digits), is_workbook), Path(path))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "verdicts": dict(Counter(result.verdict for result in self._results.values())),
            "designs": [{"file": file, **result.to_dict(lang)} for file, result in self._results.items()],
            "errors": [{"file": file, "message": error.say(lang)} for file, error in self._errors.items()],
            "left_out": [{"file": str(found.path), "kind": found.kind} for found in self._left_out],
        }

    def _show(self, screen: Screen) -> None:
        show_job(screen, self._summary)


def files_among(paths: Paths, annex: AnnexSource | None, clauses: Paths) -> list[Found]:
    """A fault in the annex or in a clause folder is raised here, once, and not for each design."""
    vocabulary = load_catalogue(annex_reference(annex or RECOMMENDED), as_paths(clauses), ()).vocabulary
    return files_in(as_paths(paths), vocabulary)


def check_all(
    paths: Paths,
    annex: AnnexSource | None = None,
    *,
    strict: bool = False,
    clauses: Paths = (),
    progress: Callable[[int, int], None] | None = None,
) -> Job:
    """Check design files and folders. `progress` gets done and total."""
    found = files_among(paths, annex, clauses)
    files = [item.path for item in found if item.kind == DESIGN]
    if not files:
        raise refuse(Text("no design file was found there.", "no se ha encontrado ahí ningún proyecto."))
    results, errors = {}, {}
    for done, file in enumerate(files, 1):
        try:
            results[str(file)] = check(file, annex, strict=strict, clauses=clauses)
        except InputError as error:
            errors[str(file)] = error
        if progress:
            progress(done, len(files))
    return Job(results, errors, [item for item in found if item.kind != DESIGN])
