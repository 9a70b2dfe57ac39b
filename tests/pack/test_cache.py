import sys

import pytest

import anchorcheck
from anchorcheck.pack import cache, loader
from support import CASES, write_pack

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the cache cannot be moved on Windows")
RULE = "- {check: c, clause: '1', for: item, require: x > 0, title: T, examples: [{given: {x: 1}, then: pass}]}"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ANCHORCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(loader, "_loaded", {})
    return tmp_path / "cache"


@pytest.fixture
def pack(tmp_path, folder):
    return loader.find_pack("tiny", write_pack(tmp_path, RULE))


def test_cached_pack_gives_the_same_result_and_trace(folder):
    built = anchorcheck.check(CASES / "three-failures.yaml", trace=True, matcher="plain")
    assert cache.cached_pack(built["record"]["pack"]["sha256"]) is not None
    loader._loaded.clear()
    assert anchorcheck.check(CASES / "three-failures.yaml", trace=True, matcher="plain") == built


def test_examples_come_back_with_their_places(pack):
    (example,) = cache.cached_pack(pack.sha256).rules["c"].declared.examples.written
    assert (example["then"], str(example.origin)) == ("pass", "tiny/rules.yaml:2")


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-9], lambda data: b"", lambda data: data.replace(b"item", b"meti")]
)
def test_damaged_file_is_not_used(pack, folder, damage):
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cache.cached_pack(pack.sha256) is None
    loader._loaded.clear()
    assert list(loader.load_pack(pack.folder).rules) == ["c"]


@pytest.mark.parametrize("target", ["folder", "file"])
def test_nothing_is_read_that_others_can_write(pack, folder, target):
    (folder if target == "folder" else next(folder.iterdir())).chmod(0o777)
    assert cache.cached_pack(pack.sha256) is None


def test_cache_that_cannot_be_written_is_done_without(tmp_path, folder):
    folder.write_text("a file stands where the folder should be")
    assert list(loader.find_pack("tiny", write_pack(tmp_path, RULE)).rules) == ["c"]
