import pytest

from anchorcheck.cli.wildcards import expanded


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("check *.yaml", "check a1.yaml a[1].yaml"),
        ("check a?.yaml", "check a1.yaml"),
        ("check a[1].yaml", "check a[1].yaml"),
        ("check a[1].*", "check a[1].yaml"),
        ("check *.xlsx", "check *.xlsx"),
        ("rules test --only a*", "rules test --only a*"),
    ],
)
def test_only_stars_and_question_marks_name_other_files(tmp_path, monkeypatch, typed, meant):
    monkeypatch.chdir(tmp_path)
    for name in ("a1.yaml", "a[1].yaml"):
        (tmp_path / name).touch()
    assert expanded(typed.split()) == meant.split()
