"""Each request runs in a thread of its own, and stops at its next `checkpoint` once its client has gone."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from anchorcheck.base.stopping import Abandoned, stopping_when


def stoppable(application: WSGIApplication) -> WSGIApplication:
    def run(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        try:
            with stopping_when(environ.get("waitress.client_disconnected")):
                return application(environ, start_response)
        except Abandoned:
            start_response("499 Client Closed Request", [("Content-Length", "0")])
            return []

    return run
