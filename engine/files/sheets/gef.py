"""A cone test in the GEF format, as one sheet."""

import io
import re

from ...errors import Place, brief, refuse
from ...text import Text
from .ags4 import needs_extra, whole_text
from .sheet import KeyOf, Row, Sheet, TableFile, kept

_COLUMN = re.compile(r"^#COLUMNINFO\s*=\s*(\d+)\s*,\s*([^,]*),.*,\s*(\d+)\s*$", re.MULTILINE)
_VOID = re.compile(r"^#COLUMNVOID\s*=\s*(\d+)\s*,\s*([-+.\deE]+)", re.MULTILINE)
_LENGTH, _DEPTH = "penetrationLength", "depth"


def gef_sheet(file: TableFile, key_of: KeyOf) -> Sheet:
    """Headed with pygef's names. Voids stay empty: pygef would interpolate them."""
    try:
        import pygef
        from pygef.gef.mapping import MAP_QUANTITY_NUMBER_COLUMN_NAME_CPT as NAMES
    except ImportError:
        raise needs_extra(file, "GEF", "gef") from None
    text = whole_text(file)
    try:
        content = io.BytesIO(text.lstrip().encode())
        test = pygef.read_cpt(content, engine="gef", replace_column_voids=False, remove_pre_excavated_rows=False)
        voids = {int(position): float(void) for position, void in _VOID.findall(text)}
    except Exception as error:  # it lets through whatever its parsers raise
        message = Text("this is not a readable GEF cone test: {x}", "no es un ensayo CPT legible en GEF: {x}")
        raise refuse(message.fill(x=brief(error)), Place(file.name)) from None
    described = {
        NAMES.get(int(kind), f"#{at}"): (unit.strip(), voids.get(int(at))) for at, unit, kind in _COLUMN.findall(text)
    }
    # The depth that the file has corrected for inclination is the better one.
    superseded = _LENGTH if _DEPTH in described else ""
    names = [name for name in described if key_of(name) and name != superseded and name in test.data.columns]
    head, _, body = text.partition("#EOH")
    first = head.count("\n") + 2
    lines = [line for line, words in enumerate(body.split("\n")[1:], first) if words.strip(" !\t")]
    if len(lines) != test.data.height:
        message = Text(
            "the file has {a} lines of readings, and only {b} are whole. Mend or remove the others.",
            "el archivo tiene {a} líneas de lecturas, y solo {b} están completas. Corrija o quite las demás.",
        )
        raise refuse(message.fill(a=len(lines), b=test.data.height), Place(file.name, first))
    rows: list[Row] = [(first - 1, [f"{name} [{described[name][0]}]" for name in names])]
    for line, values in zip(lines, test.data.select(names).rows() if names else (), strict=False):
        cells = zip(names, values, strict=True)
        rows.append((line, ["" if _is_void(name, value, described[name][1]) else value for name, value in cells]))
    unread = ", ".join(name for name in described if name not in names)
    left_out = (Text("the columns {x}", "las columnas {x}").fill(x=unread),) if unread else ()
    return Sheet("", kept(rows), left_out=left_out, has_decimal_points=True)


def _is_void(name: str, value: float, void: float | None) -> bool:
    """pygef has taken the sign off the depths."""
    return void is not None and value == (abs(void) if name in (_LENGTH, _DEPTH) else void)
