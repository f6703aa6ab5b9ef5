"""A design's tables, from the files that engineers have."""

from .long_form import LongForm, read_long_form
from .reader import TableRead, read_dropped, read_table_file

__all__ = ["LongForm", "TableRead", "read_dropped", "read_long_form", "read_table_file"]
