"""Running the page on loopback until it is told to stop."""

import errno
import gc
import logging
import signal
import socket
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from flask import Flask
from waitress.server import BaseWSGIServer, MultiSocketServer, create_server

from anchorcheck.base.language import Lang
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.web import limits
from anchorcheck.web.app import create_app
from anchorcheck.web.site import Site
from anchorcheck.web.work.claim import claimed, publish

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8731
_THREADS = 32
_TURN = 0.001  # seconds that a quick request waits for a slow one, each time that it touches a file or a socket
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


def serve(
    port: int | None, lang: Lang, rules: Path | None, folder: Path | None, when_ready: Callable[[str, bool], None]
) -> None:
    """Without a port, the usual one or else any that is free.

    `when_ready` is given the address, and whether it is our own. It is not where another server has the folder.
    """
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        stack.enter_context(_stopped_by_signals())
        if folder and (other := stack.enter_context(claimed(folder))):
            when_ready(_address(other), False)
            return
        listener = stack.enter_context(_listen(port))
        site = stack.enter_context(closing(Site(lang, rules, folder)))
        stack.enter_context(_temporary_files_in(site.scratch.folder))
        site.packs()  # a broken pack is reported now, in the terminal
        server = server_on(listener, create_app(site))
        gc.freeze()  # the packs stay for good, and searching them for garbage would only delay requests
        sys.setswitchinterval(_TURN)
        if folder:
            publish(folder, listener.getsockname()[1])
        when_ready(_address(listener.getsockname()[1]), True)
        server.run()


def server_on(listener: socket.socket, application: Flask) -> BaseWSGIServer | MultiSocketServer:
    logging.getLogger("waitress").setLevel(logging.ERROR)
    return create_server(
        application,
        sockets=[listener],
        threads=_THREADS,
        channel_request_lookahead=1,  # so that it notices a client that has gone
        # Waitress refuses in plain English, so its own cap stands above the one that the page explains.
        max_request_body_size=2 * limits.UPLOAD_BYTES,
    )


def _address(port: int) -> str:
    return f"http://{LOOPBACK}:{port}/"


def _listen(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        key = "web.port_busy" if error.errno == errno.EADDRINUSE else "web.port_refused"
        raise refusal(Origin("--port"), key, port=port, reason=error.strerror) from None


@contextmanager
def _stopped_by_signals() -> Iterator[None]:
    numbers = [getattr(signal, name) for name in _STOP_SIGNALS if hasattr(signal, name)]

    def stop(*_: object) -> None:
        for number in numbers:  # a second Ctrl-C must not cut the clearing short
            signal.signal(number, signal.SIG_IGN)
        raise KeyboardInterrupt

    before = {number: signal.signal(number, stop) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


@contextmanager
def _temporary_files_in(folder: Path) -> Iterator[None]:
    """Waitress, werkzeug and openpyxl spill to temporary files, which must go when the folder does."""
    before, tempfile.tempdir = tempfile.tempdir, str(folder)
    try:
        yield
    finally:
        tempfile.tempdir = before
