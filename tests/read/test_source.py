import os

import pytest

from anchorcheck.base.problems import InputError, Origin
from anchorcheck.read import limits
from anchorcheck.read.source import Sources

HERE = Origin("case.yaml", 7)


def test_a_file_is_recorded_once_under_its_relative_name(tmp_path):
    (tmp_path / "curves").mkdir()
    (tmp_path / "curves/a.csv").write_bytes(b"abc")
    sources = Sources(tmp_path, confine=tmp_path)
    for name in ("curves\\a.csv", "./curves/../curves/a.csv"):
        assert sources.read(sources.locate(name, HERE)) == b"abc"
    # The digest of "abc" is the example in FIPS 180.
    assert sources.hashes == {"curves/a.csv": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}
    assert len(sources.paths) == 1


@pytest.mark.parametrize("name", ["../other.csv", "..\\other.csv", "{root}/other.csv", "C:\\a.csv", "link", "dir/x"])
def test_a_confined_case_names_nothing_outside_its_folder(tmp_path, name):
    folder = tmp_path / "case"
    folder.mkdir()
    (tmp_path / "other.csv").write_text("1")
    if os.name == "posix":
        (folder / "link").symlink_to(tmp_path / "other.csv")
        (folder / "dir").symlink_to(tmp_path)
    elif name in ("link", "dir/x"):
        pytest.skip("links need privileges on Windows")
    with pytest.raises(InputError, match=r"case\.yaml:7: .* outside"):
        Sources(folder, confine=folder).locate(name.format(root=tmp_path), HERE)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("curv.csv", "Did you mean “curve.csv”"), (".", "not a file"), ("a\0", "file name"), ("curve.csv", "larger")],
)
def test_what_cannot_be_read_is_named(tmp_path, monkeypatch, name, cause):
    monkeypatch.setattr(limits, "FILE_BYTES", 3)
    (tmp_path / "curve.csv").write_text("1234")
    sources = Sources(tmp_path)
    with pytest.raises(InputError, match=cause):
        sources.read(sources.locate(name, HERE), HERE)
