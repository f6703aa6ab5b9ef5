"""The title block of a design, with its logo made ready for any format."""

import io
from pathlib import Path

from ... import limits
from ...design.title_block import TitleBlock
from ...errors import Place, refuse
from ...files.decoding import require_file
from ...text import Language, Text
from ..typeset.boxes import printable
from .model import Letterhead, Logo

LABELS = {
    "job": Text("Job", "Expediente"),
    "client": Text("Client", "Cliente"),
    "revision": Text("Revision", "Revisión"),
    "date": Text("Date", "Fecha"),
    "author": Text("Author", "Autor"),
    "checker": Text("Checker", "Revisor"),
}
_LOGO_ROOM = (30.0, 10.0)  # millimetres
_LOGO_PIXELS = (900, 300)


def letterhead_of(block: TitleBlock, language: Language) -> Letterhead:
    stated = ((label.say(language), printable(getattr(block, key)).strip()) for key, label in LABELS.items())
    fields = tuple((label, value) for label, value in stated if value)
    return Letterhead(printable(block.office).strip(), fields, _logo(block.logo) if block.logo else None)


def _logo(path: Path) -> Logo:
    """Redrawn as a small PNG, so that no format has to trust the file."""
    from PIL import Image, ImageOps

    require_file(path)
    if path.stat().st_size > limits.LOGO_BYTES:
        message = Text("the logo is over the limit of {n} bytes.", "el logotipo supera el límite de {n} bytes.")
        raise refuse(message.fill(n=limits.LOGO_BYTES), Place(str(path)))
    try:
        with Image.open(path, formats=("PNG", "JPEG")) as opened:
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        message = Text(
            "the logo is not a readable PNG or JPEG picture.", "el logotipo no es una imagen PNG o JPEG legible."
        )
        raise refuse(message, Place(str(path))) from None
    picture.thumbnail(_LOGO_PIXELS)
    png = io.BytesIO()
    picture.save(png, "PNG")
    scale = min(room / size for room, size in zip(_LOGO_ROOM, picture.size, strict=True))
    return Logo(png.getvalue(), picture.width * scale, picture.height * scale)
