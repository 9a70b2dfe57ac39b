"""A draft passport of the first release, whose footnotes name the missing facts by their keys."""

from pathlib import Path

from anchorcheck.verify.passport import verify_passport
from documents import assessed

SAMPLE = Path(__file__).parent / "draft-passport"


def test_it_still_holds():
    found = verify_passport((SAMPLE / "passport.docx").read_bytes(), "passport.docx", assessed(SAMPLE / "case.yaml"))
    assert (found.is_draft, found.differences) == (True, [])
