"""How engineers write a quantity, and how they lay out a table. The catalogue declares both."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..files.sheets import AgsGroups


@dataclass(frozen=True, eq=False)
class Spelling:
    headers: tuple[str, ...] = ()  # the better first
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    is_described: bool = False  # a choice may be one word of a description; `choices` has the most cautious first
    unclear: tuple[str, ...] = ()  # words with which a description can give only the most cautious choice
    marks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # words that stand for a number, by the number
    bounds: str = ""  # low or high: the end at which "<5" and ">50" are read
    may_be_cut_short: bool = False  # "50/10" is a count of 50 that was stopped early
    voids: tuple[float, ...] = ()  # numbers by which an instrument says that it has none
    not_units: tuple[str, ...] = ()  # what stands in the place of a unit and changes nothing
    may_be_weighed: bool = False  # a column of forces gives this mass
    is_difference: bool = False  # of temperatures, so K serves


@dataclass(frozen=True, eq=False)
class Tests:
    """For a table of layers that may come with a row for each test."""

    depth: str
    results: tuple[str, ...]
    longest: float  # from and to that are no further apart are those of a test
    unless: tuple[str, ...] = ()  # columns with which the rows need no thickness
    shared: tuple[str, ...] = ()  # columns that the tests of one layer share
    divided_at: str = ""  # a depth of the design at which neighbouring tests' layers meet
    others: tuple[str, ...] = ()  # kinds of test whose counts are not these results


@dataclass(frozen=True, eq=False)
class Layout:
    headers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # of name, from, to, level and block
    passed_over: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    block_key: str = "block"
    order: str = ""  # top_down or bottom_up
    rising: str = ""  # a column that never falls from row to row
    usually_rising: tuple[str, ...] = ()
    usually_falling: tuple[str, ...] = ()
    ranks: Mapping[str, float] = field(default_factory=dict)  # of words in the names of rows
    is_numbered: bool = False  # numbers in the names count in the table's order
    extent: str = ""  # the column that from and to, or levels, give
    is_even: bool = False  # the rows are of much the same extent
    levels_in: str = ""
    base_names: tuple[str, ...] = ()
    needed: tuple[str, ...] = ()  # a row without these is no reading
    tests: Tests | None = None
    ags_groups: AgsGroups | None = None


NO_SPELLING, NO_LAYOUT = Spelling(), Layout()
