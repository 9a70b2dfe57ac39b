import io
import re
import signal
import socket
import sys
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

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
