"""Passports to verify: written once, then edited as text."""

import re
from functools import cache
from io import BytesIO
from zipfile import ZipFile

from anchorcheck.render.archives import archive
from anchorcheck.verify.passport import verify_passport
from assessed import assessed_example
from documents import document_bytes

BODY = "word/document.xml"


@cache
def written(example, form, lang="en"):
    return document_bytes(assessed_example(example), "passport", form, lang)


def edited(data, pattern, replacement, part=BODY, count=1):
    """With the first matches of a regular expression replaced, in an HTML file or in one part of a DOCX file."""

    def change(content):
        text, made = re.subn(pattern, replacement, content.decode(), count=count, flags=re.DOTALL)
        assert made, pattern
        return text.encode()

    if not data.startswith(b"PK"):
        return change(data)
    source = ZipFile(BytesIO(data))
    parts = {name: source.read(name) for name in source.namelist()}
    return archive(parts | {part: change(parts[part])})


def verified(data, example="wedge"):
    return verify_passport(data, "passport", assessed_example(example) if isinstance(example, str) else example)


def kinds(found):
    return {one.doubt or one.kind for one in found.differences}
