"""Each row's height or thickness, from levels, from depths, or from the tests of a log."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ...catalogue.quantity_reader import ROW_NAME
from ...errors import InputError, refuse
from ...expression.numbers import format_number
from ...files.headings import folded
from ...files.table_record import lines_text
from ...text import Text, join
from ..values import implausible, read_value
from .cells import Entry
from .headers import FROM, LEVEL, TO, Headers

_CLOSE = 0.011  # metres: depths are written to the centimetre


@dataclass
class _Layer:
    top: float
    end: float | None
    entries: list[Entry] = field(default_factory=list)


def _metres(length: float) -> Text:
    words = f"{format_number(length, 6)} m"
    return Text(words, words.replace(".", ","))


class Extents:
    def __init__(
        self, headers: Headers, known: Mapping[str, float], left_out: list[Text], readings: list[Text]
    ) -> None:
        self.form, self.layout, self.known = headers.form, headers.layout, known
        self.key, self.quantity = self.layout.extent, headers.own[self.layout.extent]
        self.left_out, self.readings = left_out, readings
        self._divided: list[int] = []  # the lines of the tests that share a layer
        self._is_divided_at_depth = False
        self._spent: set[int] = set()  # the entries that only head their layer's tests
        base = (
            None if self.form.base is None else read_value(self.form.base, headers.quantities[LEVEL], is_bounded=False)
        )
        self.base = base if isinstance(base, float) else None

    def from_datum(self, entries: list[Entry]) -> None:
        """Elevations, and depths written with a minus sign, become distances from the table's start."""
        is_down = self.layout.order == "top_down"
        for key in (FROM, TO, LEVEL, *([self.layout.rising] if is_down else [])):
            values = [entry.numbers[key] for entry in entries if key in entry.numbers]
            if self.base is not None and values and (key in (FROM, TO, LEVEL) or not is_down):
                start, sign = self.base, -1 if is_down else 1
            elif is_down and values and max(values) <= 0 and min(values) < 0:
                start, sign = 0.0, -1
            else:
                continue
            for entry in (entry for entry in entries if key in entry.numbers):
                entry.put(key, sign * (entry.numbers[key] - start) + 0.0)
            text = Text(
                "The values of {key} are levels, measured from {x}.",
                "Los valores de {key} son cotas, medidas desde {x}.",
            )
            self.readings.append(text.fill(key=key, x=_metres(start)))

    def apply(self, entries: list[Entry]) -> list[Entry]:
        """The entries are in the table's own order."""
        entries = self._without_base(entries)
        keys = {key for entry in entries for key in entry.numbers}
        tests = self.layout.tests
        is_a_log = tests is not None and bool(keys & set(tests.results)) and not keys & set(tests.unless)
        if LEVEL in keys and keys & {FROM, TO}:
            raise self._fault(
                entries[0],
                Text("give levels, or from and to, but not both.", "dé cotas, o desde y hasta, pero no ambas."),
            )
        if LEVEL in keys:
            self._from_levels(entries)
        elif tests and is_a_log and tests.depth not in keys and self._are_tests(entries):
            self._at_middles(entries)
            self._from_tests(entries)
        elif keys & {FROM, TO}:
            if tests and is_a_log and tests.depth not in keys:
                self._at_middles(entries)
            self._from_ends(entries)
        elif tests and is_a_log and self.key not in keys and len(entries) > 1:
            self._from_tests(entries)
        elif tests and self.key in keys:
            self._from_thicknesses(entries)
        for entry in entries:
            for key in (FROM, TO, LEVEL):
                entry.take(key)
        if tests and self._divided:
            text = Text(
                "On {lines}, each test stands for the ground halfway to its neighbours{at}.",
                "En {lines}, cada ensayo representa el terreno hasta medio camino de sus vecinos{at}.",
            )
            at = Text(", or to {x}", ", o hasta {x}").fill(x=tests.divided_at) if self._is_divided_at_depth else ""
            self.readings.append(text.fill(lines=lines_text(self._divided), at=at))
        return [entry for entry in entries if id(entry) not in self._spent]

    def _fault(self, entry: Entry, message: Text, **more: object) -> InputError:
        return refuse(message.fill(**more), entry.place)

    def _without_base(self, entries: list[Entry]) -> list[Entry]:
        """A structural program lists the base, which has a level and no height."""
        if not self.layout.base_names or len(entries) < 2 or entries[0].numbers.get(self.key):
            return entries
        first = entries[0]
        level = first.numbers.get(LEVEL)
        is_named = folded(first.cells.get(ROW_NAME, "")) in map(folded, self.layout.base_names)
        is_bare = level is not None and not any(value for key, value in first.numbers.items() if key != LEVEL)
        is_ground = level == 0 and not any(map(first.numbers.get, self.layout.usually_falling))
        if not (is_named or is_bare or is_ground):
            return entries
        for entry in (entry for entry in entries[1:] if level and LEVEL in entry.numbers):
            entry.put(LEVEL, entry.numbers[LEVEL] - (level or 0))
        self.base = level if self.base is None else self.base
        self.left_out.append(join(", ", [lines_text([first.place.line]), Text("the base", "la base")]))
        return entries[1:]

    def _from_levels(self, entries: list[Entry]) -> None:
        if lacking := next((entry for entry in entries if LEVEL not in entry.numbers), None):
            raise self._fault(lacking, Text("this row has no level.", "esta fila no tiene cota."))
        levels = [entry.numbers[LEVEL] for entry in entries]
        steps = [b - a for a, b in pairwise([0.0, *levels])]
        if all(self.key in entry.numbers for entry in entries):
            heights = [entry.numbers[self.key] for entry in entries]
            if not all(
                abs(step - height) < _CLOSE for step, height in zip(steps[1:], heights, strict=False)
            ):  # at the feet
                for entry, step in zip(entries[1:], steps[1:], strict=True):
                    self._set(entry, step)
            return
        if self.base is None and (
            self.layout.order == "top_down" or steps[0] <= 0 or implausible(steps[0], self.quantity)
        ):
            message = Text(
                "the first level is {x}, and each level is read as the far end of its row. State where the first row "
                "starts:\n  {form}",
                "la primera cota es {x}, y cada cota se lee como el final de su fila. Indique dónde empieza la "
                "primera:\n  {form}",
            )
            raise self._fault(entries[0], message, x=_metres(steps[0]), form=self.form.with_keys(base="LEVEL"))
        for entry, step in zip(entries, steps, strict=True):
            self._set(entry, step)
        text = Text("{key} is the difference between levels.", "{key} es la diferencia entre cotas.")
        self.readings.append(text.fill(key=self.key))

    def _set(self, entry: Entry, extent: float) -> None:
        if extent <= 0:
            message = Text(
                "this row does not lie beyond the one before it. Put the rows in order.",
                "esta fila no queda más allá de la anterior. Ordene las filas.",
            )
            raise self._fault(entry, message)
        stated = entry.numbers.get(self.key)
        if stated is not None and abs(stated - extent) > _CLOSE:
            message = Text(
                "{key} is {a}, but the levels or depths give {b}. Correct one of them.",
                "{key} es {a}, pero las cotas o profundidades dan {b}. Corrija uno de los dos.",
            )
            raise self._fault(entry, message, key=self.key, a=_metres(stated), b=_metres(extent))
        entry.put(self.key, extent)

    def _are_tests(self, entries: list[Entry]) -> bool:
        """Whether from and to are those of short drives with ground between them."""
        assert self.layout.tests
        if len(entries) < 2 or not all(FROM in entry.numbers and TO in entry.numbers for entry in entries):
            return False
        spans = [(entry.numbers[FROM], entry.numbers[TO]) for entry in entries]
        has_gaps = any(top - end > _CLOSE for (_, end), (top, _) in pairwise([(0.0, 0.0), *spans]))
        return has_gaps and all(0 < end - top <= self.layout.tests.longest + _CLOSE for top, end in spans)

    def _at_middles(self, entries: list[Entry]) -> None:
        tests = self.layout.tests
        assert tests
        for entry in entries:
            if {FROM, TO} <= entry.numbers.keys() and entry.numbers.keys() & set(tests.results):
                entry.put(tests.depth, (entry.numbers[FROM] + entry.numbers[TO]) / 2)
        self.readings.append(
            Text(
                "Each test is placed midway between from and to.",
                "Cada ensayo se sitúa a medio camino entre desde y hasta.",
            )
        )

    def _from_tests(self, entries: list[Entry]) -> None:
        depths = self._depths(entries)
        self._divide(_Layer(0.0, depths[-1] + (depths[-1] - depths[-2]) / 2, entries))
        text = Text(
            "The log gives no layers. The first test stands for the ground up to the surface, and the last down "
            "to {x}.",
            "El sondeo no da capas. El primer ensayo representa el terreno hasta la superficie, y el último hasta {x}.",
        )
        self.readings.append(text.fill(x=_metres(sum(entry.numbers[self.key] for entry in entries))))

    def _from_ends(self, entries: list[Entry]) -> None:
        layers: list[_Layer] = []
        for entry in entries:
            top, end = entry.numbers.get(FROM), entry.numbers.get(TO)
            if top is not None and end is not None and top > end and self.layout.order == "bottom_up":
                top, end = end, top
            above = layers[-1] if layers else None
            if above and self.layout.tests and top in (None, above.top) and end in (None, above.end):
                above.entries.append(entry)
                continue
            if above and above.end is None:
                above.end = top
            start = above.end if above else top if self.layout.order == "bottom_up" and top is not None else 0.0
            if start is None or (top is None and end is None) or (top is not None and abs(top - start) > _CLOSE):
                message = Text(
                    "this row should begin at {x}: the rows must follow on from the start, without gaps or overlaps. "
                    'If these are elevations, state that of the start as "base" in the long form.',
                    "esta fila debería empezar en {x}: las filas deben sucederse desde el inicio, sin huecos ni "
                    "solapes. "
                    'Si son cotas, indique la del inicio como "base" en la forma larga.',
                )
                raise self._fault(entry, message, x="?" if start is None else _metres(start))
            layers.append(_Layer(start, end, [entry]))
        for layer in layers:
            if layer.end is not None:
                self._set(layer.entries[0], layer.end - layer.top)
                self._share(layer)
        self.readings.append(
            Text("{key} is taken from the columns from and to.", "{key} se deduce de las columnas desde y hasta.").fill(
                key=self.key
            )
        )

    def _from_thicknesses(self, entries: list[Entry]) -> None:
        """A row with a test and no thickness of its own is one more test in the layer above."""
        tests = self.layout.tests
        assert tests
        layers: list[_Layer] = []
        for entry in entries:
            top = layers[-1].end or 0.0 if layers else 0.0
            if self.key in entry.numbers and self.key not in entry.merged:
                layers.append(_Layer(top, top + entry.numbers[self.key], [entry]))
            elif layers and (self.key in entry.merged or entry.numbers.get(tests.depth, top + 1) <= top):
                layers[-1].entries.append(entry)
            else:
                entry.take(self.key)
                break
        placed = sum(len(layer.entries) for layer in layers)
        for layer in layers:
            self._share(layer)
        for entry in entries[placed:]:  # below a row of unknown thickness, a merged cell must not count twice
            if self.key in entry.merged:
                entry.take(self.key)

    def _share(self, layer: _Layer) -> None:
        first, *others = layer.entries
        if not others:
            return
        assert self.layout.tests
        is_heading = not first.numbers.keys() & {self.layout.tests.depth, *self.layout.tests.results}
        for key in first.cells if is_heading else (ROW_NAME, *self.layout.tests.shared):
            for entry in others if key in first.cells else ():
                entry.cells.setdefault(key, first.cells[key])
        if is_heading:
            self._spent.add(id(first))
            self._divided.append(first.place.line)
            layer.entries = others
        self._divide(layer)

    def _depths(self, entries: list[Entry]) -> list[float]:
        assert self.layout.tests
        depths: list[float] = []
        for entry in entries:
            depth = entry.numbers.get(self.layout.tests.depth)
            if depth is None or (depths and depth <= depths[-1]):
                message = Text(
                    "each test needs a depth, greater than that of the test before it.",
                    "cada ensayo necesita una profundidad, mayor que la del anterior.",
                )
                raise self._fault(entry, message)
            depths.append(depth)
        return depths

    def _divide(self, layer: _Layer) -> None:
        """Tests meet midway; or at the declared depth, so that one above it does not speak for what is below."""
        assert self.layout.tests and layer.end is not None
        depths, divide = self._depths(layer.entries), self.known.get(self.layout.tests.divided_at)
        if depths[0] < layer.top - _CLOSE or depths[-1] > layer.end + _CLOSE:
            outside = layer.entries[0 if depths[0] < layer.top else -1]
            raise self._fault(outside, Text("this test lies outside its layer.", "este ensayo queda fuera de su capa."))
        limits = [layer.top]
        for (upper, a), (lower, b) in pairwise(zip(layer.entries, depths, strict=True)):
            words = [key for key in self.layout.tests.shared if key not in upper.numbers and key not in lower.numbers]
            is_alike = all(upper.cells.get(key) == lower.cells.get(key) for key in words)
            limits.append(divide if divide is not None and is_alike and a < divide < (a + b) / 2 else (a + b) / 2)
        for entry, (top, end) in zip(layer.entries, pairwise([*limits, layer.end]), strict=True):
            entry.put(self.key, round(end, 9) - round(top, 9))
        self._divided += [entry.place.line for entry in layer.entries]
        self._is_divided_at_depth |= divide in limits[1:]
