import http.client
import io
import json
import re
import signal
import socket
import sys
import threading
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlsplit

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from anchorcheck.base.stopping import Abandoned, checkpoint
from anchorcheck.web.server import server_on
from anchorcheck.web.work.claim import claimed
from editing import opened
from reviewing import ReviewTab
from support import run, write_pack
from visitor import fastening


def upload(address, files):
    parts = {"files": [FileStorage(io.BytesIO(content), name) for name, content in files.items()]}
    boundary, body = encode_multipart(parts)
    request = urllib.request.Request(
        f"{address}check", body, {"Content-Type": f"multipart/form-data; boundary={boundary}"}
    )
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return response.read().decode()


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
def test_twenty_checks_at_once_get_their_own_results_and_nothing_is_left(start_server, tmp_path):
    depths = range(100, 200, 5)

    def check(h_ef):
        # The photograph is large enough for the server's libraries to spill it to disk.
        return upload(address, {"case.yaml": fastening(h_ef, f"depth{h_ef}").encode(), "photo.jpg": bytes(2**20)})

    with start_server(tmp_path) as (process, address):
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/", address)
        with ThreadPoolExecutor(len(depths)) as pool:
            pages = list(pool.map(check, depths))
        assert len(list(tmp_path.iterdir())) == 1
        process.send_signal(signal.SIGTERM)
        assert process.wait(20) == 0
    assert list(tmp_path.iterdir()) == []
    for h_ef, page in zip(depths, pages, strict=True):
        assert set(re.findall(r"depth(\d+)", page)) == {str(h_ef)}
        assert f">{7.2 * 25**0.5 * h_ef**1.5 / 1000:.4g}<" in page


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
def test_ctrl_c_stops_it_quietly(start_server, tmp_path):
    rules = write_pack(tmp_path, "- {check: ordered, clause: '1', for: item, require: x < y, title: Ordered}")
    (temporary := tmp_path / "temporary").mkdir()
    with start_server(temporary, "--lang", "ru", "--rules", rules) as (process, address):
        assert "НЕ СООТВЕТСТВУЕТ" in upload(address, {"a.yaml": b"standard: tiny\nitems: [{id: a, x: 2, y: 1}]"})
        process.send_signal(signal.SIGINT)
        assert process.wait(20) == 0
        assert len(process.stderr.read().splitlines()) == 1
    assert list(temporary.iterdir()) == []


def test_a_busy_port_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--port", port, "--no-browser", "--lang", "en")
    assert result.exit_code == 2 and f"port {port} is in use" in result.output


def test_a_second_server_on_a_folder_points_to_the_first_and_a_killed_one_blocks_nothing(start_server, tmp_path):
    folder = tmp_path / "Мои документы" / "anchorcheck"
    with start_server(tmp_path, "--folder", folder) as (first, address):
        second = run("serve", "--folder", folder, "--no-browser")
        assert (second.exit_code, second.stdout.splitlines()[0]) == (0, address)
        first.kill()
    with claimed(folder) as other:
        assert other is None


def test_a_review_keeps_each_acknowledged_decision_through_a_kill(start_server, tmp_path, shelf, restart):
    tab = ReviewTab(restart())
    first, second = (re.search('data-row="([^"]*)', tab.card(name))[1] for name in ("remark-1", "request-1"))
    with start_server(tmp_path, "--folder", shelf) as (server, address):

        def decide(row):
            body = {"row": row, "choice": "agree", "by": "Reviewer", "reason": "Seen in the records"}
            connection = http.client.HTTPConnection(urlsplit(address).netloc)
            connection.request("POST", f"{tab.address}/decide", json.dumps(body), {"Content-Type": "application/json"})
            return closing(connection)

        with decide(first) as connection:
            assert json.load(connection.getresponse())["state"] == "saved"
        with decide(second):
            server.kill()
            server.wait()
    tab = ReviewTab(restart(), tab.address)
    assert tab.state("remark-1") == "data confirmed"
    tab.decide("request-2", "decline")
    assert tab.state("request-2") == "refused"


def test_a_folder_that_cannot_be_made_is_a_clear_error(tmp_path):
    (tmp_path / "file").touch()
    result = run("serve", "--folder", tmp_path / "file" / "inside", "--no-browser", "--lang", "en")
    assert result.exit_code == 2 and "cannot be kept here" in result.output


def test_a_slow_request_blocks_no_other_and_stops_when_its_client_goes(app, visitor, monkeypatch):
    begun, stopped = threading.Event(), threading.Event()

    def endless(assessment):
        begun.set()
        try:
            for _ in range(6000):
                checkpoint()
                time.sleep(0.01)
        except Abandoned:
            stopped.set()
            raise

    monkeypatch.setattr("anchorcheck.web.routes.case.compare_schemes", endless)
    tab = opened(visitor)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = server_on(listener, app)
        threading.Thread(target=server.run, daemon=True).start()
        with socket.create_connection(listener.getsockname()) as client:
            client.sendall(f"GET {tab.address}/compare HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
            assert begun.wait(60) and tab.put("product/coating", "Zinc")["state"] == "saved" and not stopped.is_set()
        assert stopped.wait(60)
        server.task_dispatcher.shutdown()
        server.trigger.pull_trigger(server.close)
