"""The parts of a document. All words are in its language already, and none is markup."""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple, TypeAlias

from ...studies.plots import Figure
from ...text import Language
from ..typeset.boxes import Box, plain, printable
from ..typeset.subscripts import runs_of


@dataclass(frozen=True)
class Span:
    """`style` is strong, muted, code, detail (small, on a line of its own), or a status."""

    text: str
    style: str = ""
    link: str = ""  # an anchor
    has_symbols: bool = False  # so that k_v gets its subscript
    kind: ClassVar[str] = "span"

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", printable(self.text))

    @property
    def runs(self) -> list[tuple[str, bool]]:
        return runs_of(self.text) if self.has_symbols else [(self.text, False)]


@dataclass(frozen=True)
class Math:
    pieces: tuple[Box, ...]  # a line may break between any two
    kind: ClassVar[str] = "math"

    @property
    def text(self) -> str:
        return "".join(map(plain, self.pieces))


@dataclass(frozen=True)
class Gauge:
    """A bar beside a utilisation. It says nothing that the number does not."""

    share: float  # of its full length
    status: str
    text: ClassVar[str] = ""
    kind: ClassVar[str] = "gauge"


Inline: TypeAlias = tuple[Span | Math | Gauge, ...]


@dataclass(frozen=True)
class Paragraph:
    content: Inline
    style: str = ""  # small, label, formula, notice, or a verdict
    shows: tuple[str, ...] = ()  # the anchors of the values that it is about
    kind: ClassVar[str] = "paragraph"


@dataclass(frozen=True)
class Row:
    cells: tuple[Inline, ...]  # one cell in a wider table is a heading
    anchor: str = ""
    status: str = ""
    chain: str = ""  # the anchor of the result whose chain the row offers


@dataclass(frozen=True)
class Table:
    # Each is text (takes the spare width), label, reference, number, or fold (where a long table starts again).
    columns: tuple[str, ...]
    header: tuple[Inline, ...]
    rows: tuple[Row, ...]
    role: str = ""  # title_block, facts, signatures, values, constants, audit, notes, or narrow (two fit side by side)
    caption: Inline = ()
    shows: tuple[str, ...] = ()  # the anchors of the values that it holds
    sheet: str = ""  # the name of a sheet of its own in a workbook
    kind: ClassVar[str] = "table"


@dataclass(frozen=True)
class Remark:
    content: Inline
    ditto: Inline = ()  # stands for it where the step before, which says the same, is in view


@dataclass(frozen=True)
class WorkedStep:
    """subject = formula = numbers = result, over one or more lines. A check has no subject."""

    anchor: str
    is_first: bool  # of the formulas of a column, which share the anchor
    title: str
    name: str  # the key, where the report shows keys
    case: Inline  # the row, or the arguments
    subject: Math | None
    lines: tuple[Math, ...]
    outcome: Inline
    references: tuple[Span, ...]  # clause, equation, annex and basis
    remarks: tuple[Remark, ...]
    kind: ClassVar[str] = "step"

    @property
    def heading(self) -> Span:
        return Span(self.title, has_symbols=True)


@dataclass(frozen=True)
class Picture:
    caption: str
    figure: Figure
    kind: ClassVar[str] = "picture"


@dataclass(frozen=True)
class Sketch:
    """A drawing, which is true to its scale at this size in millimetres."""

    caption: str
    svg: str
    width: float
    height: float
    kind: ClassVar[str] = "sketch"


Block: TypeAlias = Paragraph | Table | WorkedStep | Picture | Sketch


@dataclass(frozen=True)
class Section:
    anchor: str
    title: str
    level: int
    blocks: tuple[Block, ...] = ()
    starts_page: bool = False


@dataclass(frozen=True)
class Link:
    """One value in the graph of the calculation."""

    anchor: str
    title: str
    label: Inline
    uses: tuple[str, ...]
    role: str  # input, value, or a check's status
    only_selects: bool = False  # a choice or a fact, which enters no arithmetic


class Logo(NamedTuple):
    png: bytes
    width: float  # in millimetres, in the heading of a page
    height: float


@dataclass(frozen=True)
class Letterhead:
    """The title block, for the cover and for every page."""

    office: str = ""
    fields: tuple[tuple[str, str], ...] = ()  # each a label and what the design states
    logo: Logo | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.office or self.fields or self.logo)


@dataclass(frozen=True)
class Document:
    language: Language
    title: str
    sections: tuple[Section, ...]  # the first is the cover if it has no title
    graph: tuple[Link, ...] = ()
    label: str = ""  # what kind of document this is
    letterhead: Letterhead = Letterhead()
    has_contents: bool = False
    most_pages: int = 0  # the PDF is set smaller, within limits, to fit on so many
    followers: tuple["Document", ...] = ()  # bound after it, each from a new page


def text_of(content: Inline) -> str:
    """On one line of ordinary text."""
    return "".join(f" — {p.text}" if isinstance(p, Span) and p.style == "detail" else p.text for p in content).strip()
