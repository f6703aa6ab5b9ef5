"""Looking at the rules: `list_clauses`, `show`, `new`, `schema` and `lint`."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import RECOMMENDED, AnnexSource, annex_reference
from ..catalogue.clause import KINDS, Clause
from ..catalogue.loader import find_code, load_catalogue
from ..catalogue.references import clauses_named
from ..catalogue.rulebook import Catalogue
from ..catalogue.schemas import DIALECT, SCHEMAS
from ..design.reader import PathLike, Paths, as_paths, read_design
from ..errors import Place, brief, refuse, suggest
from ..report.terminal.catalogue import clause_data, quantities_of, quantity_data
from ..text import NO_TEXT, Language, Text
from .results import comma_separated

if TYPE_CHECKING:
    from ..linting import LintReport


def catalogue_under(annex: AnnexSource | None, clauses: Paths) -> Catalogue:
    return load_catalogue(annex_reference(annex or RECOMMENDED), as_paths(clauses))


def _one_of(word: str, known: Iterable[str]) -> str:
    if word not in known:
        message = Text('"{x}" is not one of: {all}.{hint}', '"{x}" no es ninguno de: {all}.{hint}')
        raise refuse(message.fill(x=brief(word), all=", ".join(known), hint=suggest(word, known)))
    return word


def selected(catalogue: Catalogue, code: str | Iterable[str], kind: str | Iterable[str]) -> list[Clause]:
    all_codes = dict.fromkeys([*catalogue.codes, *(clause.code for clause in catalogue.clauses.values())])
    codes = [find_code(name, all_codes) for name in comma_separated(code)] or all_codes
    kinds = [_one_of(name, KINDS) for name in comma_separated(kind)] or KINDS
    found = [clause for clause in catalogue.clauses.values() if clause.code in codes and clause.kind in kinds]
    return sorted(found, key=lambda clause: (clause.code, clause.order))


def named(catalogue: Catalogue, reference: str) -> list[Clause]:
    clauses = selected(catalogue, (), ())
    found = clauses_named(reference, clauses) or [
        c for c in clauses if any(d.target == reference for d in c.definitions)
    ]
    wanted = re.sub(r"\s", "", reference)
    found = found or [
        c for c in clauses if any(f"{code}{ref}".startswith(f"{wanted}(") for ref in c.refs for code in ("", c.code))
    ]
    if not found:
        message = Text(
            '"{x}" is not the id or paragraph of a clause, nor a quantity that one defines.{hint}',
            '"{x}" no es el id ni el párrafo de una cláusula, ni una magnitud que alguna defina.{hint}',
        )
        known = [*catalogue.clauses, *(f"{clause.code} {ref}" for clause in clauses for ref in clause.refs)]
        raise refuse(message.fill(x=brief(reference), hint=suggest(reference, known)))
    return found


def list_clauses(
    annex: AnnexSource | None = None,
    *,
    code: str | Iterable[str] = (),
    kind: str | Iterable[str] = (),
    clauses: Paths = (),
    lang: Language = "en",
) -> list[dict[str, Any]]:
    """The entries of the catalogue. Parameters come with their values under the annex."""
    return [clause_data(clause, lang) for clause in selected(catalogue_under(annex, clauses), code, kind)]


def show(
    clause: str, annex: AnnexSource | None = None, *, clauses: Paths = (), lang: Language = "en"
) -> list[dict[str, Any]]:
    """In full, the clauses that an id, a paragraph or a defined quantity names."""
    catalogue = catalogue_under(annex, clauses)
    return [
        clause_data(found, lang, in_full=True)
        | {"quantities": [quantity_data(quantity, lang) for quantity in quantities_of(found, catalogue)]}
        for found in named(catalogue, clause)
    ]


def new(
    part: str,
    annex: PathLike | None = None,
    *,
    code: str | Iterable[str] = (),
    clauses: Paths = (),
    lang: Language = "en",
    choices: Mapping[str, Any] | None = None,
    change: str | Iterable[str] = (),
) -> str:
    """The text of a commented design file for a part or table; or, for "annex", of an annex extending `annex`.

    `choices`, as {"tank.material": "steel"}, are filled in, and decide which other keys are listed. An annex starts
    with the present rules of the clauses that `change` names, by id, by paragraph or by a quantity that they define.
    """
    from ..design.examples import nearest_example
    from ..report.annex_starter import annex_starter
    from ..report.design_starter import design_starter, starter_subjects, usual_code
    from ..studies.needs import needs_of

    catalogue = catalogue_under(annex, clauses)
    reference = os.fspath(annex or RECOMMENDED)
    references = [change] if isinstance(change, str) else list(change)
    if _one_of(part, [*starter_subjects(catalogue), "annex"]) == "annex":
        changed = [clause for name in references for clause in named(catalogue, name)]
        return annex_starter(catalogue, reference, lang, list(dict.fromkeys(changed)))
    if references:
        raise refuse(Text("it goes with `new annex`.", "va con `new annex`."), Place("--change"))
    codes = [find_code(name, catalogue.codes) for name in comma_separated(code)] or usual_code(catalogue, part)
    begun = read_design({"codes": codes, **_first_sections(catalogue, part, choices or {})}, annex, clauses)
    needs = needs_of(begun, nearest_example(begun, part))
    return design_starter(begun, part, needs, None if reference == RECOMMENDED else reference, lang)


def _first_sections(catalogue: Catalogue, part: str, choices: Mapping[str, Any]) -> dict[str, Any]:
    vocabulary = catalogue.vocabulary
    sections: dict[str, Any] = {part: [{}] if vocabulary.sections[part].axes else {}}
    for name, value in choices.items():
        quantity = vocabulary.quantities.get(name) or vocabulary.quantities.get(f"{part}.{name}")
        if quantity is None or vocabulary.axes_of(quantity.name):
            message = Text(
                '"{x}" is not a single input. Write, for example, tank.material=steel.{hint}',
                '"{x}" no es un dato simple. Escriba, por ejemplo, tank.material=steel.{hint}',
            )
            hint = NO_TEXT if quantity else suggest(name, vocabulary.quantities)
            raise refuse(message.fill(x=brief(name), hint=hint), Place("--set"))
        sections.setdefault(quantity.scope, {})[quantity.bare_name] = value
    return sections


def schema(kind: str, annex: AnnexSource | None = None, *, clauses: Paths = ()) -> dict[str, Any]:
    """The JSON Schema of a design, annex, clause, quantity or code file."""
    from copy import deepcopy

    from ..design.schema import design_schema

    if _one_of(kind, ["design", *SCHEMAS]) == "design":
        body = design_schema(catalogue_under(annex, clauses))
    else:
        body = deepcopy(SCHEMAS[kind])
    return {"$schema": DIALECT, "title": f"Clausewise {kind} file", **body}


def lint_report(path: PathLike | None, clauses: Paths) -> "LintReport":
    from .. import linting

    return linting.lint(Path(path) if path else None, as_paths(clauses))


def lint(path: PathLike | None = None, *, clauses: Paths = ()) -> list[str]:
    """The faults of a clause folder, clause file or annex; without a path, of the shipped catalogue."""
    return [str(fault) for fault in lint_report(path, clauses).faults]
