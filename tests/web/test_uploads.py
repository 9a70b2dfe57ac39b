import shutil
import stat
import zipfile

import pytest

from anchorcheck.base.problems import InputError
from anchorcheck.read import limits
from anchorcheck.read.uploads import merge, unpack
from visitor import case_naming, curve, fastening, words, zipped


def refusal(name, data):
    with pytest.raises(InputError) as caught:
        unpack([(name, data)])
    return str(caught.value)


def zip_named_in(encoding, files):
    """With names that do not state their encoding, which zipfile itself never writes."""
    stand_ins = {name: chr(65 + at) * len(name.encode(encoding)) for at, name in enumerate(files)}
    data = zipped({stand_ins[name]: content for name, content in files.items()})
    for name, stand_in in stand_ins.items():
        data = data.replace(stand_in.encode(), name.encode(encoding))
    return data


@pytest.mark.parametrize("name", ["../a.csv", "b/../../a.csv", "/a.csv", "C:\\a.csv", "C:a.csv", "..\\a.csv", ".. /a"])
def test_no_name_leads_out_of_the_upload(name):
    assert "leads out" in refusal(name, b"1")
    assert "leads out" in refusal("d.zip", zipped({name: b"1"}))


@pytest.mark.parametrize("name", ["NUL.csv", "a.csv:b", "a\n.csv", "a/" * 13 + "a.csv"])
def test_names_that_a_disk_would_misread_are_refused(name):
    assert "cannot have the name" in refusal("d.zip", zipped({name: b"1"}))


def test_a_link_in_a_zip_is_refused():
    link = zipfile.ZipInfo("a.csv")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    assert "“a.csv” is a link" in refusal("d.zip", zipped({link: "b.csv"}))


def test_unpacked_size_and_count_are_capped(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2**20)
    monkeypatch.setattr(limits, "FILES", 3)
    assert len(unpack([("d.zip", zipped({"a": bytes(2**19), "b": bytes(2**19), "c": b""}))])) == 3
    assert "more than 1 MB" in refusal("d.zip", zipped({"a": bytes(2**19), "b": bytes(2**19 + 1)}))
    assert "more than 3 files" in refusal("d.zip", zipped(dict.fromkeys("abcd", b"")))


def test_a_damaged_zip_is_never_a_fault():
    whole = zipped({"case.yaml": fastening(100)})
    assert "damaged" in refusal("d.zip", whole[:-10])
    for at in range(len(whole)):
        try:
            files = unpack([("d.zip", whole[:at] + bytes([whole[at] ^ 0xFF]) + whole[at + 1 :])])
        except InputError:
            continue
        assert list(files.values()) == [fastening(100).encode()]


@pytest.mark.parametrize("encoding", ["cp866", "utf-8"])
def test_russian_names_are_read_whatever_made_the_zip(encoding):
    names = ["Досье/кривые/№1.csv", "тип.csv"]  # in cp866 the second is also valid UTF-8
    assert list(unpack([("d.zip", zip_named_in(encoding, dict.fromkeys(names, b"1")))])) == names


def test_litter_is_dropped_and_namesakes_are_refused():
    litter = {"__MACOSX/._a.csv": b"", "~$a.xlsx": b"", "d/Thumbs.db": b"", "d/": b""}
    assert list(unpack([("d.zip", zipped(litter | {"a.csv": b"1"}))])) == ["a.csv"]
    assert "two different files" in refusal("d.zip", zipped({"a.csv": b"1", "A.CSV": b"2"}))


def test_a_corrected_file_replaces_its_only_namesake():
    assert merge({"d/curves/1.csv": b"old"}, {"1.csv": b"new"}) == {"d/curves/1.csv": b"new"}
    with pytest.raises(InputError, match=r"any of a/1\.csv, b/1\.csv"):
        merge({"a/1.csv": b"", "b/1.csv": b""}, {"1.csv": b"new"})


def test_a_windows_zip_of_a_folder_is_checked(visitor):
    files = {"Досье/анкер.yaml": case_naming("Кривые\\один.CSV"), "Досье/кривые/один.csv": curve(23.45)}
    text = words(visitor.upload({"Досье.zip": zip_named_in("cp866", files)}))
    assert "23.45" in text and "not used" not in text


def test_loose_curves_are_found_and_the_page_says_so(visitor):
    files = {"case.yaml": case_naming("curves/1.csv"), "1.csv": curve(23.45), "2.csv": curve(30)}
    text = words(visitor.upload(files))
    assert "23.45" in text and "curves/1.csv ← 1.csv" in text and "not used: 1 2.csv" in text


@pytest.mark.parametrize(
    ("named", "sent"),
    [(["a/1.csv", "b/1.csv"], "1.csv"), (["1.csv", "b/1.csv"], "1.csv"), (["b/1.csv"], "a/1.csv")],
)
def test_a_curve_is_never_guessed(visitor, named, sent):
    response = visitor.upload({"case.yaml": case_naming(*named), sent: curve(20)})
    assert response.status_code == 422 and "b/1.csv" in words(response)


def test_missing_curves_can_be_sent_afterwards(visitor):
    first = visitor.upload({"case.yaml": case_naming("curves/1.csv")})
    assert first.status_code == 422
    second = visitor.upload({"1.csv": curve(23.45)}, earlier=first.request.path.rpartition("/")[2])
    assert "23.45" in words(second)


@pytest.mark.parametrize("way", ["{path}", "../../../../../../../..{path}", "../1.csv"])
def test_a_case_names_only_files_of_its_own_folder(visitor, tmp_path, way):
    (path := tmp_path / "1.csv").write_text(curve(23.45))
    response = visitor.upload({"d/case.yaml": case_naming(way.format(path=path)), "1.csv": curve(23.45)})
    assert response.status_code == 422 and "outside" in words(response) and "23.45" not in response.text


def test_of_several_cases_the_user_picks_one(visitor):
    asked = visitor.upload({"a.yaml": fastening(100, "first"), "b.yaml": fastening(100, "second")})
    assert "Which one" in words(asked)
    text = words(visitor.get(f"{asked.request.path}?file=b.yaml"))
    assert "second" in text and "first" not in text


def test_a_folder_of_tables_is_a_case(visitor):
    files = {"d/case.csv": "standard;concrete-breakout\n", "d/items.csv": "id;h_ef;f_cube\nfrom-table;100;25\n"}
    response = visitor.upload(files)
    assert response.status_code == 200 and "from-table" in words(response) and "not used" not in words(response)


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({}, "No file was chosen"),
        ({"1.csv": curve(20), "2.csv": curve(21)}, "None of these files names a standard"),
        ({"d.rar": b"Rar!"}, "only zip"),
        ({"a": b"1", "a/b.yaml": b"1"}, "a/b.yaml"),
        ({"book.xlsx": b"PK\3\4 damaged", "1.csv": curve(20)}, "book.xlsx"),
    ],
)
def test_what_cannot_be_checked_is_explained(visitor, files, said):
    response = visitor.upload(files)
    assert response.status_code == 422 and said in words(response)


def test_upload_that_cannot_be_removed_is_not_mixed_with_the_next(site, monkeypatch):
    with monkeypatch.context() as locked:
        locked.setattr(shutil, "rmtree", lambda *_, **__: None)
        site.scratch.lay_out({"old.csv": b"1"})
        site.scratch.lay_out({"new.csv": b"2"})
    assert [path.name for path in site.scratch.upload.iterdir()] == ["new.csv"]
