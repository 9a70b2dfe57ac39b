"""Keeping other sites away from the page, and the page away from other sites."""

import base64
import hashlib
import re
from functools import cache

from flask import Response, abort, request

from anchorcheck.base.resources import TEMPLATES
from anchorcheck.render.html import render

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_SCRIPTS = ("web/scripts/*.js", "html/report/*.js")


def refuse_strangers() -> None:
    """Another site may link to the page, and nothing more. A foreign Host is a name that was pointed at loopback."""
    headers = request.headers
    host = headers.get("Host", "")
    own_origin = f"http://{host}".lower()
    followed_link = request.method == "GET" and headers.get("Sec-Fetch-Dest") == "document"
    if (
        not _OWN_HOST.fullmatch(host)
        or headers.get("Origin", own_origin).lower() != own_origin
        or (headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and not followed_link)
    ):
        abort(Response("403 Forbidden\n", 403, mimetype="text/plain"))


def seal(response: Response) -> Response:
    response.headers.update(
        {
            "Content-Security-Policy": _policy(),
            "Cache-Control": "no-store",
            "Referrer-Policy": "same-origin",  # under no-referrer the page's own forms would send "Origin: null"
            "X-Content-Type-Options": "nosniff",
            "Cross-Origin-Opener-Policy": "same-origin",
            "Cross-Origin-Resource-Policy": "same-origin",
        }
    )
    return response


@cache
def _policy() -> str:
    """Only the shipped scripts may run. Each stands in its page after one line break."""
    names = sorted(path.relative_to(TEMPLATES).as_posix() for pattern in _SCRIPTS for path in TEMPLATES.glob(pattern))
    digests = (hashlib.sha256(f"\n{render(name, 'en')}".encode()).digest() for name in names)
    scripts = " ".join(f"'sha256-{base64.b64encode(digest).decode()}'" for digest in digests)
    return (
        f"default-src 'none'; script-src {scripts}; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    )
