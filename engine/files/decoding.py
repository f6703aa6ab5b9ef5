"""Bytes to text, as editors and spreadsheets save them."""

import codecs
from pathlib import Path

from ..errors import InputError, Place, refuse
from ..text import Text
from .access import draft_of, require_access
from .runs import note_read

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
NOT_TEXT = Text(
    "this is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.",
    "no es un archivo de texto en UTF-8, UTF-16 ni Windows-1252. Guárdelo como UTF-8.",
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes give away, if any."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, file: str) -> str:
    marked = marked_encoding(data)
    lenient = "" if marked or data.isascii() else data.decode("utf-8", "replace")
    if 0 < 2 * lenient.count("\ufffd") < sum(not character.isascii() for character in lenient):
        message = Text(
            "the file is UTF-8, but this line holds a damaged character. Type it again.",
            "el archivo es UTF-8, pero esta línea tiene un carácter dañado. Escríbalo de nuevo.",
        )
        raise refuse(message, Place(file, lenient.partition("\ufffd")[0].count("\n") + 1))
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise refuse(NOT_TEXT, Place(file))


def unreadable(path: Path, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or str(error)
    message = Text("cannot be read: {cause}.", "no se puede leer: {cause}.").fill(cause=cause)
    return refuse(message, Place(str(path)))


def require_file(path: Path) -> None:
    """Refuse folders, and devices and pipes, whose reading may never end. Every reader starts here."""
    require_access(path)
    try:
        found = draft_of(path) is not None or path.is_file()
    except OSError as error:
        raise unreadable(path, error) from None
    if not found:
        message = Text("there is no such file. Check its name.", "no existe ese archivo. Compruebe su nombre.")
        folder = Text("this is a folder. Name a file in it.", "es una carpeta. Indique uno de sus archivos.")
        raise refuse(folder if path.is_dir() else message, Place(str(path)))
    note_read(path)


def read_text(path: Path, most_bytes: int) -> str:
    require_file(path)
    if (draft := draft_of(path)) is not None:
        return draft
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(data) > most_bytes:
        message = Text("the file is over the limit of {n} bytes.", "el archivo supera el límite de {n} bytes.")
        raise refuse(message.fill(n=most_bytes), Place(str(path)))
    return decode(data, str(path))
