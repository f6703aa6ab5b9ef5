"""Runs the workbench on this machine alone."""

import os
import secrets
import socket
from contextlib import suppress
from contextvars import Context

import uvicorn

from ..api.catalogue import catalogue_under
from ..errors import InputError, Place, refuse
from ..text import Text
from .folder import Folder
from .routes import application

HOST = "127.0.0.1"
USUAL_PORT = 8642  # a browser keeps unsaved typing by port, so a restart should come back to the same one


class Workbench:
    """It listens once it is made, so its address can be opened before `run` is called."""

    def __init__(self, folder: Folder, port: int | None = None) -> None:
        self._socket = _listening(port)
        with suppress(InputError):  # the page shows it
            catalogue_under(None, folder.clauses)  # now, so that the browser does not open on a blank page
        port, token = self._socket.getsockname()[1], secrets.token_urlsafe(24)
        self.address = f"http://{HOST}:{port}/?token={token}"
        config = uvicorn.Config(
            application(folder, port, token),
            log_level="warning",
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=3,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        with self._socket, suppress(KeyboardInterrupt):
            # Apart from the command's own run, which may never write a file that it has read.
            Context().run(self._server.run, [self._socket])

    def stop(self) -> None:
        self._server.should_exit = True


def _listening(port: int | None) -> socket.socket:
    for candidate in [USUAL_PORT, 0] if port is None else [port]:
        # Only with the protocol named does asyncio switch off the delay of small packets.
        listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
        if os.name == "posix":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            listener.bind((HOST, candidate))
            listener.listen()
            return listener
        except OSError:
            listener.close()
    message = Text(
        "port {n} is taken or not allowed. Choose another, or 0 for a free one.",
        "el puerto {n} está ocupado o no se permite. Elija otro, o 0 para uno libre.",
    )
    raise refuse(message.fill(n=port), Place("--port"))
