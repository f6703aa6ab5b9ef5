"""The page, its files, and the one route through which it calls Python. None of this is a public interface."""

import json
import logging
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from .. import limits
from ..errors import InputError
from ..text import Text
from . import annexes, designs, handover, listing, starting, studies, tables  # noqa: F401  they register their calls
from .calls import HANDLERS, Call, Download, Handler, Job, Stopped
from .folder import ChangedMeanwhile, Folder
from .gate import Gate

STATIC = Path(__file__).parent / "static"
# Not guessed, since on Windows the registry may call a script plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_LARGEST_REQUEST = limits.UPLOAD_BYTES * 4 // 3 + 100_000  # a file travels in base 64
_UNFORESEEN = Text(
    "Clausewise met a fault of its own. The terminal that started it shows the details.",
    "Clausewise ha tenido un fallo propio. El terminal que lo inició muestra los detalles.",
)


def application(folder: Folder, port: int, token: str) -> ASGIApp:
    jobs: dict[str, Job] = {}
    files = {path.relative_to(STATIC).as_posix(): path for path in STATIC.rglob("*") if path.suffix in _TYPES}

    async def page(request: Request) -> Response:
        return HTMLResponse((STATIC / "index.html").read_text(encoding="utf-8").replace("TOKEN", token))

    async def static(request: Request) -> Response:
        path = files.get(request.path_params["name"])
        return Response(path.read_bytes(), media_type=_TYPES[path.suffix]) if path else _error("Not found.", 404)

    async def progress(request: Request) -> Response:
        job = jobs.get(request.path_params["job"], Job())
        job.is_cancelled |= request.method == "DELETE"
        return JSONResponse({"done": job.done, "total": job.total})

    async def answer(request: Request) -> Response:
        handler, given = HANDLERS.get(request.path_params["name"]), await _body(request)
        if isinstance(given, Response):
            return given
        if handler is None:
            return _error("Not found.", 404)
        call, job = Call(folder, given), str(given.get("job"))
        jobs[job] = call.job
        try:
            return await run_in_threadpool(_respond, handler, call)
        finally:
            jobs.pop(job, None)

    routes = [
        Route("/", page),
        Route("/{token}/static/{name:path}", static),
        Route("/{token}/jobs/{job}", progress, methods=["GET", "DELETE"]),
        Route("/{token}/calls/{name}", answer, methods=["POST"]),
    ]
    return Gate(Starlette(routes=routes), port, token)


def _error(words: str, status: int) -> Response:
    return JSONResponse({"error": words}, status)


async def _body(request: Request) -> dict[str, Any] | Response:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > _LARGEST_REQUEST:
                return _error(tables.TOO_LARGE.en, 413)
        given = json.loads(body)
        json.dumps(given, ensure_ascii=False, allow_nan=False).encode()  # half an emoji could not be saved
    except (ValueError, RecursionError, ClientDisconnect):
        given = None
    return given if isinstance(given, dict) else _error("The request is not a JSON object.", 400)


def _respond(handler: Handler, call: Call) -> Response:
    try:
        with call.folder.confined():
            answer = handler(call)
        if isinstance(answer, Download):
            disposition = f"attachment; filename*=UTF-8''{quote(answer.name, safe='')}"
            return Response(answer.content, 200, {"Content-Disposition": disposition}, "application/octet-stream")
        return Response(json.dumps(answer, allow_nan=False), media_type="application/json")
    except InputError as error:
        return _error(call.folder.shortened(error.say(call.lang)), 422)
    except ChangedMeanwhile:
        return _error(Text("The file has changed meanwhile.", "El archivo ha cambiado entretanto.").say(call.lang), 409)
    except Stopped:
        return _error(Text("Cancelled.", "Cancelado.").say(call.lang), 422)
    except Exception:
        logging.getLogger(__name__).exception("unforeseen fault")
        return _error(_UNFORESEEN.say(call.lang), 500)
