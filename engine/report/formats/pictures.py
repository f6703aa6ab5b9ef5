"""Plots and drawings as files. Each library is loaded only when there is a picture for it."""

from ...text import Language
from ..document.model import Picture, Sketch


def png(block: Picture | Sketch, language: Language) -> bytes:
    if isinstance(block, Sketch):
        from .pdf import png_of

        return png_of(block.svg)
    from .charts import chart

    return chart(block.figure, language, "png")


def svg(block: Picture | Sketch, language: Language) -> bytes:
    if isinstance(block, Sketch):
        return block.svg.encode()
    from .charts import chart

    return chart(block.figure, language, "svg")
