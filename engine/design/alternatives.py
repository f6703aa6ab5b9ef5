"""Several tables for one section, as the boreholes of a site. Each is checked, and the worst governs."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from ..errors import InputError, refuse
from ..text import Text
from .design import Alternative, Design


def each_alternative(design: Design) -> Iterator[tuple[str, Design]]:
    """Every combination, by name, as a design with a single table in each section."""
    for chosen in itertools.product(*design.alternatives.values()):
        yield " + ".join(one.name for one in chosen), replace(_with(design, chosen), alternatives={})


def _with(design: Design, chosen: tuple[Alternative, ...]) -> Design:
    tables = {one.table for one in chosen}
    others = [one for table in tables for one in design.alternatives[table]]
    theirs = {item for one in others for item in (*one.warnings, *one.doubts)}
    return replace(
        design,
        values={key: value for key, value in design.values.items() if key[0].partition(".")[0] not in tables}
        | {key: value for one in chosen for key, value in one.values.items()},
        row_names={**design.row_names, **{one.table: one.row_names for one in chosen}},
        warnings=(*(n for n in design.warnings if n not in theirs), *(n for one in others for n in one.warnings)),
        doubts=(*(d for d in design.doubts if d not in theirs), *(d for one in chosen for d in one.doubts)),
        tables=(*(r for r in design.tables if r.table not in tables), *(one.record for one in chosen if one.record)),
    )


def require_one_table(design: Design) -> None:
    """For work that follows one calculation, and so cannot take the worst of several."""
    if design.alternatives:
        raise needs_one_table(design)


def needs_one_table(design: Design) -> InputError:
    table, several = next(iter(design.alternatives.items()))
    message = Text(
        "the design has several tables for {table} ({all}), and this needs one. Name it in the design.",
        "el proyecto tiene varias tablas para {table} ({all}), y esto necesita una. Indíquela en el proyecto.",
    )
    return refuse(message.fill(table=table, all=", ".join(one.name for one in several)))
