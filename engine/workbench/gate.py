"""Lets in only the browser that holds the printed address."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; font-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_REFUSAL = (
    "Open the workbench at the address that `clausewise serve` printed.\n"
    "Abra el banco de trabajo en la dirección que mostró `clausewise serve`.\n"
)


class Gate:
    """The page has the token in its query, and all that it fetches has it as the first part of the path.

    A cookie would not do: browsers send it to every other port of the machine as well.
    """

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self.app, self.token = app, token
        self.hosts = {name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app if self._admits(Request(scope)) else PlainTextResponse(_REFUSAL, 403)
        await app(scope, receive, send_with_headers)

    def _admits(self, request: Request) -> bool:
        host, path = request.headers.get("host"), request.scope["path"]
        if host not in self.hosts or request.headers.get("origin") not in (None, f"http://{host}"):
            return False
        offered = request.query_params.get("token", "") if path == "/" else path.removeprefix("/").partition("/")[0]
        return secrets.compare_digest(offered.encode(errors="replace"), self.token.encode())
