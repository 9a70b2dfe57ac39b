from textwrap import dedent

import pytest
from click.testing import CliRunner

from anchorcheck.cli.main import anchorcheck

HEADER = """\
format: 1
id: tiny
version: "1"
name: {en: Tiny, ru: Малый}
title: {en: A synthetic pack, ru: Вымышленный пакет}
parts: {main: {title: T}}
default_part: main
programme: {kind: job, listed: "True", columns: {load: load, times: times}}
"""
SUBJECTS = """\
kinds:
  site: {title: T, key: site, single: true}
  wall: {title: T, key: walls, within: site}
  bolt:
    title: T
    key: bolts
    inside: wall
    links: {twin: "only(find(bolt, d=d))"}
  job: {title: T, within: bolt}
facts:
  site:
    wet: {label: T, type: boolean, default: false}
  wall:
    h: {label: T, unit: mm}
  bolt:
    d: {label: {en: Diameter, ru: Диаметр}, unit: mm, range: "[6, 30]"}
    N: {label: T, unit: kN}
    R: {label: T, unit: MPa, optional: true}
    n: {label: T, type: integer}
    grade: {label: T, choices: [low, mid, high]}
    record: {label: T, type: curve}
    at: {label: T, type: point, unit: mm}
  job:
    load: {label: T, unit: kN}
    times: {label: T, type: integer}
readings:
  safe-side:
    clause: "2"
    title: {en: Side, ru: Сторона}
    reason: {en: Either | or, ru: Или | или}
    default: upper
    choices: {upper: {en: above, ru: сверху}, lower: {en: below, ru: снизу}}
"""


class Tiny:
    """A pack whose rules.yaml has one rule on each line, from line 2."""

    def __init__(self, root):
        self.root = root
        self.folder = root / "tiny"
        self.write("pack.yaml", HEADER).write("subjects.yaml", SUBJECTS)
        self.write("extras/form.yaml", "shown: [wet, h, d, N, R, n, grade, record, at]")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(dedent(text), encoding="utf-8")
        return self

    def rules(self, *rules):
        lines = [f"  - {{{rule}, <<: {{for: bolt, clause: '1', title: T}}}}\n" for rule in rules]
        return self.write("rules.yaml", "rules:\n" + "".join(lines))

    def table(self, keys, *rows):
        """Its rows begin on line 9."""
        head = f"tables:\n  k:\n    clause: '1'\n    number: '7'\n    title: T\n    keys: {keys}\n"
        body = "".join(f"      - {row}\n" for row in rows)
        return self.write("tables.yaml", f"{head}    columns: {{k: number}}\n    rows:\n{body}")

    def run(self, *words, lang="en"):
        words = ["rules", *words, "--rules", str(self.root), "--lang", lang]
        return CliRunner().invoke(anchorcheck, words, catch_exceptions=False)

    def faults(self, *words):
        result = self.run(*words)
        faults = [line.removeprefix("tiny/") for line in result.output.splitlines() if line.startswith("tiny/")]
        assert result.exit_code == bool(faults), result.output
        return faults


@pytest.fixture
def tiny(tmp_path):
    return Tiny(tmp_path)
