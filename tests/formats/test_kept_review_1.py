"""kept-review/ is frozen: a review as `serve --folder` keeps it, in its second round, with synthetic data."""

import shutil
from contextlib import closing
from pathlib import Path

from anchorcheck.web.app import create_app
from anchorcheck.web.site import Site
from reviewing import ReviewTab
from visitor import Visitor


def test_a_kept_review_opens_with_its_rounds_and_decisions(tmp_path):
    shutil.copytree(Path(__file__).parent / "kept-review", tmp_path / "Review")
    with closing(Site("en", folder=tmp_path)) as site:
        (listed,) = site.dossiers.shelf.listed()
        tab = ReviewTab(Visitor(create_app(site)), f"/review/{listed.key}")
    assert (tab.state("remark-1"), tab.state("request-2")) == ("data confirmed", "granted")
    assert "has lapsed" in tab.card(tab.under("request-1"))
    assert "Since 1-small.zip" in tab.text
