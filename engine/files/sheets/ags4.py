"""An AGS4 file as one sheet: a row for each test, with the stratum and the samples that go with it."""

import io
import logging
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ... import limits
from ...errors import InputError, Place, brief, refuse
from ...text import Text
from ..decoding import decode
from .sheet import KeyOf, Row, Sheet, TableFile, kept

_LOCATION, _LINE = "LOCA_ID", "line_number"
_Record = dict[str, Any]


@dataclass(frozen=True)
class AgsGroups:
    """Which groups make up a table. The catalogue declares them."""

    tests: str
    strata: str = ""
    samples: tuple[str, ...] = ()
    instead: Mapping[str, str] = field(default_factory=dict)  # the heading to read where another is empty


def needs_extra(file: TableFile, name: str, extra: str) -> InputError:
    message = Text(
        'this is a file in the {x} format. To read it, run: pip install "clausewise[{extra}]"',
        'este archivo tiene formato {x}. Para leerlo, ejecute: pip install "clausewise[{extra}]"',
    )
    return refuse(message.fill(x=name, extra=extra), Place(file.name))


def whole_text(file: TableFile) -> str:
    with file.open() as stream:
        content = stream.read(limits.WORKBOOK_BYTES + 1)
    if len(content) > limits.WORKBOOK_BYTES:
        message = Text("the file is over the limit of {n} bytes.", "el archivo supera el límite de {n} bytes.")
        raise refuse(message.fill(n=limits.WORKBOOK_BYTES), Place(file.name))
    return decode(content, file.name)


def ags4_sheet(file: TableFile, key_of: KeyOf, wanted: AgsGroups) -> Sheet:
    records, units = _groups(file)
    used = [name for name in (wanted.strata, wanted.tests, *wanted.samples) if records.get(name)]
    if wanted.tests not in used and wanted.strata not in used:
        message = Text("the file has no data in the group {x}.", "el archivo no tiene datos en el grupo {x}.")
        raise refuse(message.fill(x=wanted.strata or wanted.tests), Place(file.name))
    headings = {name: unit for group in used for name, unit in units[group].items() if key_of(name)}
    readings: list[Text] = []
    for test in records.get(wanted.tests, ()):
        for name, other in wanted.instead.items():
            if not test.get(name) and test.get(other):
                test[name], headings[name] = test[other], headings.get(name, "")
                text = Text("Line {n}: {a} is empty, so {b} is read.", "Línea {n}: {a} está vacío y se lee {b}.")
                readings.append(text.fill(n=test[_LINE], a=name, b=other))
    try:
        joined = _joined(records, wanted, [name for name in headings if name != _LOCATION], readings, file)
    except (KeyError, ValueError):
        message = Text(
            "a stratum, test or sample has no depth, or no {x}.",
            "un estrato, ensayo o muestra carece de profundidad o de {x}.",
        )
        raise refuse(message.fill(x=_LOCATION), Place(file.name)) from None
    header: Row = 0, [f"{name} [{unit}]" if unit else name for name, unit in headings.items()]
    rows = [header, *((record[_LINE], [record.get(name, "").strip() for name in headings]) for record in joined)]
    unread = {
        name: None for g in used for name in units[g] if name not in headings and any(r[name] for r in records[g])
    }
    left_out = [
        text.fill(x=", ".join(names))
        for text, names in [
            (Text("the groups {x}", "los grupos {x}"), [name for name in records if name not in used]),
            (Text("the headings {x}", "los campos {x}"), list(unread)),
        ]
        if names
    ]
    return Sheet("", kept(rows), left_out=tuple(left_out), readings=tuple(readings), has_decimal_points=True)


def _groups(file: TableFile) -> tuple[dict[str, list[_Record]], dict[str, dict[str, str]]]:
    """The data of each group, and the units of its headings."""
    try:
        from python_ags4 import AGS4
    except ImportError:
        raise needs_extra(file, "AGS4", "ags") from None
    logger = logging.getLogger(AGS4.__name__)
    logger.handlers = logger.handlers or [logging.NullHandler()]  # it would print each fault that it also raises
    text = whole_text(file)
    for line, words in enumerate(text.split("\n"), 1):  # the library passes over such a line in silence
        if words.strip() and words.partition(",")[0].strip('"') not in ("GROUP", "HEADING", "UNIT", "TYPE", "DATA"):
            message = Text(
                "an AGS4 line begins with GROUP, HEADING, UNIT, TYPE or DATA.",
                "una línea AGS4 empieza por GROUP, HEADING, UNIT, TYPE o DATA.",
            )
            raise refuse(message, Place(file.name, line))
    try:
        data = AGS4.AGS4_to_dict(io.StringIO(text), get_line_numbers=True)[0]
    except Exception as error:  # it lets through whatever its parser raises
        message = Text("this is not valid AGS4: {x}", "no es AGS4 válido: {x}")
        raise refuse(message.fill(x=str(error)[:200] or brief(repr(error))), Place(file.name)) from None
    records, units = {}, {}
    for group, columns in data.items():
        lines = [dict(zip(columns, cells, strict=False)) for cells in zip(*columns.values(), strict=False)]
        stated = next((line for line in lines if line["HEADING"] == "UNIT"), {})
        records[group] = [line for line in lines if line["HEADING"] == "DATA"]
        units[group] = {name: stated.get(name, "") for name in columns if name not in ("HEADING", _LINE)}
    return records, units


def _depth(record: _Record, group: str) -> float:
    names = (f"{group}_TOP", f"{group}_DPTH", "SPEC_DPTH", "SAMP_TOP")
    return float(next((record[name] for name in names if record.get(name)), ""))


def _joined(
    records: Mapping[str, list[_Record]], wanted: AgsGroups, headings: list[str], readings: list[Text], file: TableFile
) -> list[_Record]:
    tests = records.get(wanted.tests, [])
    if not records.get(wanted.strata):
        _name_repeated_tests(tests, wanted.tests)
        return sorted(tests, key=lambda test: (test[_LOCATION], _depth(test, wanted.tests)))
    located: dict[tuple[str, str], list[tuple[float, _Record]]] = {}
    for group in (wanted.strata, wanted.tests, *wanted.samples):
        for record in sorted(records.get(group, ()), key=lambda record: _depth(record, group)):
            located.setdefault((group, record[_LOCATION]), []).append((_depth(record, group), record))
    rows, placed = [], set()
    for location in dict.fromkeys(stratum[_LOCATION] for stratum in records[wanted.strata]):
        strata = located[wanted.strata, location]
        for top, stratum in strata:
            base = float(stratum[f"{wanted.strata}_BASE"])
            end = float("inf") if stratum is strata[-1][1] else base
            inside = [(z, test) for z, test in located.get((wanted.tests, location), ()) if top <= z < end]
            samples = [pair for g in wanted.samples for pair in located.get((g, location), ()) if top <= pair[0] < end]
            placed |= {test[_LINE] for _, test in inside}
            for z, test in inside or [((top + base) / 2, {})]:
                # A test at the very end of the hole goes on below it.
                deeper = {f"{wanted.strata}_BASE": str(inside[-1][0])} if inside and inside[-1][0] > base else {}
                rows.append({**_nearest(samples, z, headings), **stratum, **test, **deeper})
    for test in tests:
        if test[_LINE] not in placed:
            message = Text("this test lies in no stratum of {x}.", "este ensayo no cae en ningún estrato de {x}.")
            raise refuse(message.fill(x=wanted.strata), Place(file.name, test[_LINE]))
    if sampled := [group for group in wanted.samples if records.get(group)]:
        text = Text(
            "Each row takes its values of {x} from the nearest sample in its own stratum.",
            "Cada fila toma sus valores de {x} de la muestra más próxima de su mismo estrato.",
        )
        readings.append(text.fill(x=", ".join(sampled)))
    return rows


def _name_repeated_tests(readings: list[_Record], group: str) -> None:
    """Pushes at one location that cover the same depths are different soundings."""
    pushes: dict[str, dict[str, list[_Record]]] = {}
    for reading in readings:
        number = next((cell for name, cell in reading.items() if name.endswith("_TESN")), "")
        pushes.setdefault(reading[_LOCATION], {}).setdefault(number, []).append(reading)
    for location, by_number in pushes.items():
        depths = sorted(sorted(_depth(reading, group) for reading in push) for push in by_number.values())
        if any(lower[0] <= upper[-1] for upper, lower in pairwise(depths)):
            for number, push in by_number.items():
                for reading in push:
                    reading[_LOCATION] = f"{location}/{number}"


def _nearest(samples: list[tuple[float, _Record]], depth: float, headings: list[str]) -> _Record:
    farthest_first = sorted(samples, key=lambda pair: -abs(pair[0] - depth))
    return {name: sample[name] for _, sample in farthest_first for name in headings if sample.get(name)}
