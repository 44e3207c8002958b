"""Who a request comes from, and the limits that every request and response keeps to."""

import hmac
import secrets
from collections import OrderedDict
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from fastapi.responses import PlainTextResponse
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gridlex.errors import AccessError, InputError
from gridlex.portal.site import Site
from gridlex.portal.tokens import digest
from gridlex.reports.viewers import ANYONE, Viewer, viewer_of
from gridlex.rulebook.publishing import PUBLIC

HOSTS = ("127.0.0.1", "localhost")
MOST_BODY_BYTES, MOST_QUERY_BYTES = 64 * 1024, 8 * 1024
MOST_SESSIONS = 1000
HEADERS = {
    # Plotly styles its charts inline.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "frame-ancestors 'none'; form-action 'self'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class SignInError(AccessError):
    """A token is not one that was made here, or has been revoked."""


class Sessions:
    """A browser holds one of these in place of its token, and they end with the server."""

    def __init__(self) -> None:
        self._hashes: OrderedDict[str, str] = OrderedDict()
        self._key = secrets.token_bytes(32)

    def open(self, token: str) -> str:
        self._hashes[session := secrets.token_urlsafe(32)] = digest(token)
        if len(self._hashes) > MOST_SESSIONS:
            self._hashes.popitem(last=False)
        return session

    def close(self, session: str) -> None:
        self._hashes.pop(session, None)

    def token_hash(self, session: str) -> str | None:
        return self._hashes.get(session)

    def seal(self, session: str) -> str:
        """What a form carries to show that it came from this session's own page."""
        return hmac.digest(self._key, session.encode(), "sha256").hex()


class Guard:
    """Refuses other hosts' names, other sites' posts and large requests before anything reads them."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def sent(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(HEADERS)
                headers.setdefault("Cache-Control", "no-store")
            await send(message)

        refusal = _refusal(scope) if scope["type"] == "http" else None
        await (PlainTextResponse(*refusal) if refusal else self.app)(scope, receive, sent)


def _refusal(scope: Scope) -> tuple[str, int] | None:
    headers = Headers(scope=scope)
    host, length = headers.get("host", ""), headers.get("content-length", "0")
    if host.partition(":")[0] not in HOSTS:
        return f"The portal answers only as {' or '.join(HOSTS)}.", 400
    if len(scope["query_string"]) > MOST_QUERY_BYTES:
        return f"A query may have {MOST_QUERY_BYTES:,} bytes.", 414
    if "transfer-encoding" in headers or not length.isdecimal():
        return "A request must state its length.", 411
    if len(length) > 9 or int(length) > MOST_BODY_BYTES:
        return f"A request may have {MOST_BODY_BYTES:,} bytes.", 413
    if scope["method"] not in ("GET", "HEAD") and headers.get("origin", f"http://{host}") != f"http://{host}":
        return "A form must come from the portal's own pages.", 403
    return None


def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


def sessions_of(request: Request) -> Sessions:
    sessions: Sessions = request.app.state.sessions
    return sessions


def cookie_name(request: Request) -> str:
    """Cookies ignore ports, and two portals should not sign each other out."""
    return f"gridlex_{request.url.port or 80}"


def session_of(request: Request) -> str:
    return request.cookies.get(cookie_name(request), "")


def holder_of(site: Site, hashed: str | None) -> Viewer | None:
    grant = site.grants(hashed) if hashed else None
    try:
        return viewer_of(site.program.book, grant.role, grant.party) if grant else None
    except InputError:
        return None


def browser(request: Request) -> Viewer:
    return holder_of(site_of(request), sessions_of(request).token_hash(session_of(request))) or ANYONE


Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def bearer(request: Request, credentials: Bearer) -> Viewer:
    """A cookie is not enough, since a browser would send it for any site."""
    viewer = holder_of(site_of(request), digest(credentials.credentials)) if credentials else ANYONE
    if viewer is None:
        raise SignInError("That token is not valid.")
    return viewer


def caller(request: Request, credentials: Bearer) -> Viewer:
    return bearer(request, credentials) if credentials else browser(request)


def signed_in(viewer: Annotated[Viewer, Depends(caller)]) -> Viewer:
    if viewer.role == PUBLIC:
        raise viewer.refusal("open this")
    return viewer


async def posted(request: Request) -> dict[str, str]:
    return dict(parse_qsl((await request.body()).decode(errors="replace"), keep_blank_values=True))


def sealed(request: Request, fields: Annotated[dict[str, str], Depends(posted)]) -> dict[str, str]:
    seal = fields.pop(".seal", "").encode(errors="replace")
    if not hmac.compare_digest(seal, sessions_of(request).seal(session_of(request)).encode()):
        raise AccessError("That form is out of date, or is not the portal's own. Open its page again.")
    return fields


Served = Annotated[Site, Depends(site_of)]
Caller = Annotated[Viewer, Depends(caller)]
SignedIn = Annotated[Viewer, Depends(signed_in)]
Sealed = Annotated[dict[str, str], Depends(sealed)]
