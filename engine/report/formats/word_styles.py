"""The page and the named styles of the Word file. An office restyles a pasted calculation by changing these."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from ...text import Language

TEXT_WIDTH = 178.0  # millimetres
MUTED, ACCENT, RULE, WASH = "505A64", "1B559B", "C9CFD6", "F1F3F5"
TONES = {
    **dict.fromkeys(["pass", "confirmed", "justified"], "17692F"),
    **dict.fromkeys(["incomplete", "doubtful", "undetermined", "missing_input", "out_of_range"], "805500"),
    **dict.fromkeys(["not_applicable", "informative", "muted", "code", "detail"], MUTED),
    "fail": "B3211A",
    "manual": ACCENT,
}
STEP, EQUATION, REMARK, CELL, LABEL, NOTICE, TABLE = (
    f"Calculation {name}" for name in ("Step", "Equation", "Remark", "Cell", "Label", "Notice", "Table")
)
_FONT = "Times New Roman"
# Points of size, of space before and of space after; colour; bold.
_PARAGRAPHS = {
    "Normal": (10, 0, 4, "000000", False),
    "Title": (20, 0, 8, "000000", True),
    "Subtitle": (11, 0, 2, MUTED, False),
    "Heading 1": (13, 12, 4, "000000", True),
    "Heading 2": (11, 9, 3, ACCENT, True),
    "Heading 3": (10, 6, 2, ACCENT, True),
    "Caption": (8.5, 3, 3, MUTED, False),
    "Header": (7.5, 0, 0, "000000", False),
    "Footer": (7.5, 0, 0, MUTED, False),
    STEP: (9, 4, 1, "000000", False),
    EQUATION: (9.5, 0, 1, "000000", False),
    REMARK: (8, 0, 1, MUTED, False),
    CELL: (8.5, 1, 1, "000000", False),
    LABEL: (10, 7, 2, "000000", True),
    NOTICE: (10, 8, 8, "000000", False),
}


def element(tag: str, attributes: str = "", content: str = "") -> Any:
    return parse_xml(f"<{tag} {nsdecls('w', 'm')} {attributes}>{content}</{tag}>")


def borders(*sides: str, colour: str = RULE, gap: int = 0) -> str:
    return "".join(f'<w:{side} w:val="single" w:sz="4" w:space="{gap}" w:color="{colour}"/>' for side in sides)


def set_page(section: Any) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(20), Mm(210 - 20 - TEXT_WIDTH)
    section.top_margin, section.bottom_margin = Mm(27), Mm(18)
    section.header_distance, section.footer_distance = Mm(9), Mm(9)


def define_styles(styles: Any, language: Language) -> None:
    for name, (size, before, after, colour, is_bold) in _PARAGRAPHS.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            inherited.getparent().remove(inherited)
        if name in (STEP, NOTICE):  # first, since the schema fixes the order of a paragraph's properties
            box = borders("top", "left", "bottom", "right", colour=MUTED, gap=4)
            style.element.get_or_add_pPr().append(
                element("w:pBdr", content=box if name == NOTICE else borders("top", gap=2))
            )
        style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), is_bold
        style.font.color.rgb = RGBColor.from_string(colour)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
    for name in (STEP, "Header", "Footer"):
        styles[name].paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    for name in (STEP, LABEL):
        styles[name].paragraph_format.keep_with_next = True
    styles[EQUATION].paragraph_format.left_indent = Mm(6)
    styles[EQUATION].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.LEFT
    styles["Normal"].element.rPr.append(element("w:lang", f'w:val="{"es-ES" if language == "es" else "en-GB"}"'))
    table = styles.add_style(TABLE, WD_STYLE_TYPE.TABLE)
    table.base_style = styles["Normal Table"]
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    lines = f"<w:tblBorders>{borders('bottom', 'insideH')}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar>"
    table.element.append(element("w:tblPr", content=lines))
