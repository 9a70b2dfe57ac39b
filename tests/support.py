"""Ways of building cases and reading results that many tests share."""

import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

from anchorcheck.cli.main import anchorcheck as command

ROOT = Path(__file__).resolve().parents[1]
CASES = ROOT / "cases"
SHARED = ROOT.parent / "shared"
GOST = "gost-r-56731-2023"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the outside test data is not beside the checkout")


def run(*words):
    result = CliRunner().invoke(command, [str(word) for word in words], catch_exceptions=False, env={"LC_ALL": "C"})
    assert "Traceback" not in result.output
    return result


def entries(listed, key, name, subject):
    return [entry for entry in listed if entry[key] == name and subject.items() <= entry["subject"].items()]


def value(result, name, **subject):
    """The one entry of `values` with this name and subject."""
    (entry,) = entries(result["values"], "name", name, subject)
    return entry


def statuses(result, rule, **subject):
    return [finding["status"] for finding in entries(result["findings"], "rule", rule, subject)]


def loads(mean, spread=0.02, **more):
    """Five specimens with this mean; their coefficient of variation is exactly `spread`."""
    steps = (-1, -1, 0, 1, 1)
    return [{"N_max": mean * (1 + spread * step), "failure": "pullout", "delta_half": 0.2, **more} for step in steps]


def small_dossier(**product):
    """A scheme 4 wedge anchor of one size, tested in concrete of exactly its class, so nothing is scaled."""

    def test(series, concrete, specimens, **more):
        strength = int(concrete[1:])
        return {
            "series": series,
            "size": "M10",
            "concrete": concrete,
            "R_test": strength,
            "crack": 0,
            "specimens": specimens,
        } | more

    def cycled(concrete):
        return test("F3", concrete, loads(20, stabilised=True), N_cyc_max=11.2, N_cyc_min=4.2)

    return {
        "format": 1,
        "standard": GOST,
        "product": {"anchor_type": "torque-controlled", "scheme": 4, "R_un": 800, "R_yn": 640} | product,
        "sizes": [{"id": "M10", "d": 10, "d_nom": 10, "d_drill": 10, "h_ef": 70, "A_s": 58, "W_n": 62.3, "T_inst": 45}],
        "tests": [
            {"series": "N1", "size": "M10", "specimens": [{"sigma_b": 820 + step} for step in range(5)]},
            test("N2", "B60", [{"N_clamp": 20 + step / 10} for step in range(5)]),
            test("A1", "B25", loads(20, delta_cont=0.3)),
            test("F1", "B25", loads(19)),
            test("F2", "B60", loads(25)),
            cycled("B25"),
            cycled("B60"),
            test("F7", "B25", loads(19.5)),
        ],
    }


def series_of(case, series):
    return next(test for test in case["tests"] if test["series"] == series)


def write_pack(folder, rules, facts="x: {label: x}\ny: {label: y}"):
    """A pack `tiny` of `items` in `folder`."""
    pack = folder / "tiny"
    pack.mkdir(exist_ok=True)
    header = (
        "format: 1\nid: tiny\nversion: '1'\nname: Tiny\ntitle: Tiny\nparts: {main: {title: Main}}\ndefault_part: main\n"
    )
    kinds = "kinds:\n  item: {title: Items, key: items, identity: {item: id}}\n"
    declared = "facts:\n  item:\n    id: {type: text, label: id}\n" + textwrap.indent(textwrap.dedent(facts), "    ")
    (pack / "pack.yaml").write_text(header, encoding="utf-8")
    (pack / "facts.yaml").write_text(kinds + declared, encoding="utf-8")
    (pack / "rules.yaml").write_text("rules:\n" + textwrap.dedent(rules), encoding="utf-8")
    return folder
