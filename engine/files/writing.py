"""Writing that never leaves half a file, and never replaces one that the run read."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import Place, refuse
from ..text import Text
from .runs import was_read


def require_unread(path: Path) -> None:
    if was_read(path):
        message = Text(
            "this file is being read as an input, so it is not replaced. Choose another name.",
            "este archivo se lee como dato, así que no se sustituye. Elija otro nombre.",
        )
        raise refuse(message, Place(str(path)))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block succeeds. A symbolic link is followed."""
    require_unread(path)
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{uuid.uuid4().hex}{path.suffix}"
    try:
        scratch.touch()
        yield scratch
        require_unread(path)
        if os.path.lexists(target):
            if target.exists() and not target.is_file():
                raise OSError("it is not an ordinary file")
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except OSError as error:
        message = Text(
            "cannot be written: {cause}. Check that the folder exists and the file is not open elsewhere.",
            "no se puede escribir: {cause}. Compruebe que la carpeta existe y que el archivo no está abierto.",
        )
        raise refuse(message.fill(cause=error.strerror or error), Place(str(path))) from None
    finally:
        with suppress(OSError):
            scratch.unlink()
