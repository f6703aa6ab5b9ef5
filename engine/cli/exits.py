"""How a command ends when it does not end by itself. Status 1 is kept for a check that fails."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ..errors import InputError
from ..report.terminal import Screen
from ..text import Text
from .common import BAD_INPUT, Spoken

INTERNAL_ERROR, OUTPUT_FAILED, INTERRUPTED, CLOSED_PIPE = 70, 74, 130, 141  # as sysexits.h and the shells have them
_INTERNAL = Text(
    "Clausewise stopped on a fault of its own, shown above. There is no verdict. Please report it with your files.",
    "Clausewise se ha detenido por un fallo propio, mostrado arriba. No hay veredicto. Comuníquelo con sus archivos.",
)
_SYSTEM = Text("the system refused a read or a write: {x}.", "el sistema ha rechazado una lectura o escritura: {x}.")


@contextmanager
def own_exit_statuses() -> Iterator[None]:
    try:
        try:
            yield
        except SystemExit as stop:
            _raise_the_cause_of(stop)
            raise
        finally:
            if sys.stdout is not None:
                sys.stdout.flush()
    except InputError as error:
        _end(BAD_INPUT, error.say(Spoken.language))
    except BrokenPipeError:
        _drop_output()
        _end(CLOSED_PIPE)
    except KeyboardInterrupt:
        _end(INTERRUPTED)
    except OSError as error:
        _drop_output()
        _end(OUTPUT_FAILED, _SYSTEM.fill(x=error).say(Spoken.language))
    except Exception:
        _end(INTERNAL_ERROR, traceback.format_exc() + _INTERNAL.say(Spoken.language))


def _raise_the_cause_of(stop: SystemExit) -> None:
    """typer and rich turn a closed pipe, and an interruption, into status 1."""
    cause = stop.__context__
    while cause is not None:
        if isinstance(cause, BrokenPipeError | KeyboardInterrupt):
            raise cause from None
        cause = cause.__context__


def _drop_output() -> None:
    """Else Python would try again to write it as it exits, and change the status."""
    with suppress(OSError, ValueError, AttributeError):
        if sys.__stdout__ is not None and getattr(sys.stdout, "buffer", None) is sys.__stdout__.buffer:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _end(status: int, message: str = "") -> None:
    if message:
        with suppress(OSError, SystemExit):
            Screen(Spoken.language, sys.stderr).unbroken(message)
    sys.exit(status)
