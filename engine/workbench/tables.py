"""Reading a table that was pasted or dropped."""

from .. import limits
from ..text import Text

TOO_LARGE = Text("The upload is over the limit of {n} MB.", "El archivo supera el límite de {n} MB.").fill(
    n=limits.UPLOAD_BYTES // 1_000_000
)
