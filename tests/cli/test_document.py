import re
import sys
from pathlib import Path

import pytest

from anchorcheck import show
from support import CASES, run

PAGE = Path(__file__).parents[2] / "docs" / "maintainers" / "architecture.md"


def test_the_document_of_the_architecture_page_comes_out_in_every_format(tmp_path, monkeypatch, request):
    source = re.search(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)[1]
    (tmp_path / "trial.py").write_text(source, encoding="utf-8")
    monkeypatch.setattr(show, "__path__", [*show.__path__, str(tmp_path)])
    request.addfinalizer(lambda: sys.modules.pop("anchorcheck.show.trial"))
    starts = {"txt": "Замечания", "html": "<!DOCTYPE", "docx": "PK", "xlsx": "PK", "md": "# Замечания", "csv": "Пункт;"}
    for ending, start in starts.items():
        output = tmp_path / f"out.{ending}"
        assert run("document", "trial", CASES / "studs.yaml", "-o", output, "--lang", "ru").exit_code == 0
        assert output.read_text(encoding="utf-8-sig", errors="replace").startswith(start)


def test_check_is_a_document_too():
    assert run("document", "check", CASES / "rebar.yaml").output == run("check", CASES / "rebar.yaml").output


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["result"], "protocol, check"),
        (["check", "--format", "docx"], "-o"),
        (["check", "-o", "a.pdf"], ".md"),
    ],
)
def test_what_cannot_be_written_is_refused(words, cause):
    refused = run("document", words[0], CASES / "rebar.yaml", *words[1:], "--lang", "en")
    assert refused.exit_code == 2 and cause in refused.output
