from pathlib import Path

import pytest

from anchorcheck.base.files import replacing
from anchorcheck.base.problems import InputError


def write_atomically(path, content):
    with replacing(path) as stream:
        stream.write(content)


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out"
    path.write_bytes(b"old")
    return path


def test_a_file_is_replaced_and_no_draft_is_left(old):
    write_atomically(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"new"]


def test_a_failure_loses_nothing(old, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "in use")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="open in another program"):
        write_atomically(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]
