from pathlib import Path

import pytest

from anchorcheck.base.files import write_atomically
from anchorcheck.base.problems import InputError


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out"
    path.write_bytes(b"old")
    return path


def test_a_file_is_replaced_and_no_draft_is_left(old):
    write_atomically(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"new"]


def test_an_input_is_never_overwritten(old):
    with pytest.raises(InputError, match="is an input"):
        write_atomically(old, b"new", [old.parent / ".." / old.parent.name / "out"])
    assert old.read_bytes() == b"old"


def test_a_failure_loses_nothing(old, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "in use")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="in use"):
        write_atomically(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]
