from string import Formatter

import pytest
import yaml

from anchorcheck.base.language import catalogue
from anchorcheck.base.resources import TEMPLATES
from anchorcheck.read.documents import read_yaml


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("path", sorted((TEMPLATES / "messages").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_message_has_both_languages_with_the_same_placeholders(path):
    read_yaml(path.read_text(encoding="utf-8"), path.name, problems := [])
    assert [problem.say("en") for problem in problems] == []
    assert yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader) == catalogue(path.stem)  # without libyaml
    for key, entry in catalogue(path.stem).items():
        assert sorted(entry) == ["en", "ru"], key
        assert placeholders(entry["en"]) == placeholders(entry["ru"]), key
