"""The terminal's view of `diff` on two designs."""

from ...changes.revisions import Revisions
from ...text import NO_TEXT, Text
from .. import revisions as words
from .screen import Screen

_VALUES_LISTED = 25


def show_revisions(screen: Screen, revisions: Revisions) -> None:
    screen.line(words.headline(revisions), revisions.after.snapshot.verdict)
    for remark in words.remarks(revisions):
        screen.line(remark, "yellow")
    header, effect = [NO_TEXT, NO_TEXT, words.BEFORE, words.AFTER], revisions.effect
    if revisions.inputs:
        screen.heading(words.INPUTS)
        screen.table(map(words.input_row, revisions.inputs), header)
    if effect.checks:
        screen.heading(words.CHECKS)
        screen.table((words.check_row(change)[1:] for change in effect.checks), header[1:])
    if effect.values:
        screen.heading(words.VALUES)
        screen.table(map(words.value_row, effect.values[:_VALUES_LISTED]), header)
    if len(effect.values) > _VALUES_LISTED:
        rest = Text("and {n} more: see --format json or --report", "y {n} más: véase --format json o --report")
        screen.line(rest.fill(n=len(effect.values) - _VALUES_LISTED), "dim", 2)
    if len(revisions.calculated) > 1:
        screen.heading(words.ALONE)
        for change in revisions.calculated:
            screen.line(change.name, "bold", 2)
            for line in words.effect_lines(change.effect):
                screen.line(line, indent=4)
