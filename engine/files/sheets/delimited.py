"""CSV files and pasted text, in any usual encoding and with any usual delimiter."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ...errors import Place, refuse
from ...text import Text
from ..decoding import NOT_TEXT, decode, marked_encoding
from .sheet import KeyOf, Row, Sheet, TableFile

_LINES_TRIED, _BYTES_TRIED = 60, 1 << 22
_NO_DELIMITER = "\x1f"
_PADDING = " \t\n\r\u00a0\u2007\u2009\u202f\u3000\u200b\ufeff\x1a"


def delimited_sheet(file: TableFile, key_of: KeyOf) -> Sheet:
    encoding = _encoding(file)
    delimiter = _delimiter(file, encoding, key_of)
    readings = _doubts_of_code_page(file) if encoding == "cp1252" else ()
    return Sheet("", lambda: _rows(file, encoding, delimiter), delimiter, readings=readings)


def _doubts_of_code_page(file: TableFile) -> tuple[Text, ...]:
    with file.open() as stream:
        text = decode(stream.read(_BYTES_TRIED), file.name)  # refuses UTF-8 with a damaged character
    garbled = re.search(r"[^\x00-\x7f]{4,20}", text)
    message = Text(
        'The file is read as Windows-1252. If "{x}" is not what it says, save it as UTF-8.',
        'El archivo se lee como Windows-1252. Si no dice "{x}", guárdelo como UTF-8.',
    )
    return (message.fill(x=garbled[0]),) if garbled else ()


def _encoding(file: TableFile) -> str:
    """One pass over the whole file: its only accented letter may be on the last line."""
    with file.open() as stream:
        if marked := marked_encoding(stream.read(4)):
            return marked
        stream.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while block := stream.read(1 << 20):
                decoder.decode(block)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def _delimiter(file: TableFile, encoding: str, key_of: KeyOf) -> str:
    """The one under which a row holds most known headings; failing that, under which most rows are alike."""
    with io.TextIOWrapper(file.open(), encoding=encoding, errors="replace", newline="") as stream:
        start = stream.read(20_000).replace("\0", "")

    def merit(mark: str) -> tuple[int, int]:
        rows = list(islice(csv.reader(io.StringIO(start, newline=""), delimiter=mark), _LINES_TRIED))
        known = [(len({key_of(cell.strip(_PADDING)) for cell in cells} - {""}), len(cells)) for cells in rows]
        most, width = max(known, default=(0, 0))
        return most, width if most else max(Counter(len(cells) for cells in rows if len(cells) > 1).values(), default=0)

    merits = {mark: merit(mark) for mark in "\t;,|"}
    best = max(merits, key=merits.__getitem__)
    # A single column has no delimiter, so its commas are inside numbers.
    return _NO_DELIMITER if merits[best] == (1, 1) else best


def _rows(file: TableFile, encoding: str, delimiter: str) -> Iterator[Row]:
    with io.TextIOWrapper(file.open(), encoding=encoding, newline="") as stream:
        reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                cells = [cell.strip(_PADDING) for cell in cells]
                if any(cells):
                    yield reader.line_num, cells
        except UnicodeError:
            raise refuse(NOT_TEXT, Place(file.name)) from None
        except csv.Error as error:
            message = Text(
                "this is not valid CSV: {cause}. Check the quotes.", "no es CSV válido: {cause}. Revise las comillas."
            )
            raise refuse(message.fill(cause=error), Place(file.name, reader.line_num)) from None
