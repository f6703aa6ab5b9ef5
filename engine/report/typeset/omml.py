"""Boxes as Office Math, the equations that Word edits."""

from xml.sax.saxutils import escape, quoteattr

from .boxes import EMPTY, Box

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_NEED_AN_OPERAND = ("operator", "relation")


def omml(box: Box) -> str:
    """The content of an m:oMath element."""
    first = box
    while first.kind in ("row", "strong") and first.parts:
        first = first.parts[0]
    # LibreOffice takes a sign with nothing before it for a fault.
    opening = _run(" ", "text", False) if first.kind in _NEED_AN_OPERAND else ""
    return opening + _element(box, False)


def _element(box: Box, is_bold: bool) -> str:
    if not box.parts:
        return _sign(box, is_bold)
    parts = [_element(part, is_bold or box.kind == "strong") for part in box.parts]
    match box.kind:
        case "fraction":
            return f"<m:f><m:num>{parts[0]}</m:num><m:den>{parts[1]}</m:den></m:f>"
        case "root":
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{parts[0]}</m:e></m:rad>'
        case "fenced":
            ends = f"<m:begChr m:val={quoteattr(box.text[0])}/><m:endChr m:val={quoteattr(box.text[1])}/>"
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
        case "accent":
            return f"<m:acc><m:accPr><m:chr m:val={quoteattr(box.text)}/></m:accPr><m:e>{parts[0]}</m:e></m:acc>"
        case "sum":
            return f"<m:limLow><m:e>{_run('∑', 'text', False)}</m:e><m:lim>{parts[0]}</m:lim></m:limLow>"
        case "script":
            lower = "" if box.parts[1] == EMPTY else f"<m:sub>{parts[1]}</m:sub>"
            upper = "" if box.parts[2] == EMPTY else f"<m:sup>{parts[2]}</m:sup>"
            tag = "sSubSup" if lower and upper else "sSub" if lower else "sSup"
            return f"<m:{tag}><m:e>{parts[0] or _run(' ', 'text', False)}</m:e>{lower}{upper}</m:{tag}>"
    return "".join(parts)


def _sign(box: Box, is_bold: bool) -> str:
    match box.kind:
        case "row":
            return ""
        case "space":
            return _run("\u2009", "text", False)
        case "word":
            return _run(f" {box.text} ", "text", is_bold)
        case "separator":
            return _run(f"{box.text} ", "text", is_bold)
        case "number":  # Word would put a space after a decimal comma
            return _run(box.text, "text" if "," in box.text else "sign", is_bold)
        case "operator" | "relation":
            return _run(box.text.replace("·", "⋅"), "sign", is_bold)
    return _run(box.text, "variable" if box.kind == "variable" and box.text.isalpha() else "text", is_bold)


def _run(text: str, kind: str, is_bold: bool) -> str:
    if kind == "text":
        manner = "<m:nor/>"
    else:
        style = ("bi" if is_bold else "i") if kind == "variable" else ("b" if is_bold else "p")
        manner = f'<m:sty m:val="{style}"/>'
    looks = f"<w:rPr>{_FONT}{'<w:b/>' if is_bold and kind == 'text' else ''}</w:rPr>"
    return f'<m:r><m:rPr>{manner}</m:rPr>{looks}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
