"""Opens a table's file by what it holds, whatever its ending."""

import re
import zipfile
from pathlib import Path

from ... import limits
from ...errors import InputError, Place, refuse
from ...text import Text
from ..decoding import marked_encoding
from .ags4 import AgsGroups, ags4_sheet
from .delimited import delimited_sheet
from .gef import gef_sheet
from .sheet import KeyOf, Row, Sheet, TableFile, kept
from .workbooks import damaged, ods_sheets, xls_sheets, xlsx_sheets

__all__ = ["AgsGroups", "KeyOf", "Row", "Sheet", "TableFile", "kept", "read_sheets"]

_BY_START = {
    r"%PDF": "PDF",
    r"\x89PNG": "PNG",
    r"\xff\xd8\xff": "JPEG",
    r"\{\\rtf": "RTF",
    r"SQLite format": "SQLite",
    r"....Standard (Jet|ACE) DB": "Access",
    r"AC10\d\d": "DWG",
    r"PAR1": "Parquet",
    r"\x1f\x8b": "gzip",
    r"\s*<(?i:!doctype html|html|table)": "HTML",
    r"\s*<\?xml": "XML",
    r'\s*(\[\s*)?\{\s*"': "JSON",
    r'\s*"\*\*[A-Z]{4}"': "AGS3",
}
_BY_MEMBER = {"xl/workbook.bin": ".xlsb", "word/document.xml": "Word", "Index/Document.iwa": "Numbers"}
_BY_ENDING = {".doc": "Word", ".dxf": "DXF", ".yaml": "YAML", ".yml": "YAML", ".json": "JSON", ".dbf": "dBase"}


def read_sheets(file: TableFile, key_of: KeyOf, ags_groups: AgsGroups | None = None) -> list[Sheet]:
    with file.open() as stream:
        start = stream.read(200)
    ending = Path(file.name).suffix.lower()
    if ending in _BY_ENDING:
        raise _not_read(file, _BY_ENDING[ending])
    if start.startswith(b"PK\x03\x04"):
        return _zipped(file)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        return xls_sheets(file)
    text = start.decode(marked_encoding(start) or "latin-1", "replace").lstrip("\ufeff")
    for pattern, name in _BY_START.items():
        if re.match(pattern, start.decode("latin-1"), re.DOTALL) or re.match(pattern, text):
            raise _not_read(file, name)
    if re.match(r'\s*"GROUP"\s*,\s*"[A-Z0-9]{1,4}"\s', text):
        if ags_groups is None:
            raise refuse(
                Text("this table is not one that AGS4 files hold.", "los archivos AGS4 no contienen esta tabla."),
                Place(file.name),
            )
        return [ags4_sheet(file, key_of, ags_groups)]
    if text.lstrip().startswith("#GEFID"):
        return [gef_sheet(file, key_of)]
    if ending in (".xlsx", ".xlsm", ".ods"):
        raise damaged(file)
    return [delimited_sheet(file, key_of)]


def _zipped(file: TableFile) -> list[Sheet]:
    try:
        with file.open() as stream, zipfile.ZipFile(stream) as archive:
            members = {member.filename: member.file_size for member in archive.infolist()}
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise damaged(file) from None
    if sum(members.values()) > limits.WORKBOOK_BYTES:
        message = Text(
            "the workbook unpacks to over {n} bytes, the limit.",
            "el libro descomprimido supera el límite de {n} bytes.",
        )
        raise refuse(message.fill(n=limits.WORKBOOK_BYTES), Place(file.name))
    if other := next((name for member, name in _BY_MEMBER.items() if member in members), None):
        raise _not_read(file, other)
    if "content.xml" in members:
        return ods_sheets(file)
    if "[Content_Types].xml" not in members:
        raise _not_read(file, "ZIP")
    return xlsx_sheets(file)


def _not_read(file: TableFile, name: str) -> InputError:
    message = Text(
        "this file is in the {x} format, which is not read. Save the table as CSV, .xlsx, .xls, .ods, AGS4 or GEF.",
        "este archivo tiene formato {x}, que no se lee. Guarde la tabla como CSV, .xlsx, .xls, .ods, AGS4 o GEF.",
    )
    return refuse(message.fill(x=name), Place(file.name))
