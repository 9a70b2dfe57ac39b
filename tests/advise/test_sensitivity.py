import json

import pytest
import yaml

from support import run, small_dossier


@pytest.fixture
def path(tmp_path):
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(small_dossier()))
    return tmp_path / "case.yaml"


def test_only_alternatives_with_an_effect_are_shown(path):
    effects = json.loads(run("check", path, "--sensitivity", "--format", "json").stdout)["sensitivity"]
    found = {f"{effect['reading']}={effect['alternative']}": effect for effect in effects}
    assert set(found) == {
        *("n1-count=three", "f3-b60=table", "steel-strength=lowest", "steel-strength=mean"),
        *("b60-reference=scaled", "gamma-bt=design-code"),
    }
    assert [(row["series"], row["concrete"]) for row in found["f3-b60=table"]["programme_removed"]] == [("F3", "B60")]
    (change,) = found["steel-strength=lowest"]["values"]
    assert (change["name"], change["before"], change["after"]) == ("N_n_s", 46.4, pytest.approx(58 * 0.820))


def test_text_says_by_how_much(path):
    assert "46.4 kN → 47.56 kN (+2.5 %)" in run("check", path, "--sensitivity").stdout
    assert "46,4 кН → 47,56 кН (+2,5 %)" in run("check", path, "--sensitivity", "--lang", "ru").stdout


def test_flag_overrides_the_reading_of_the_case(path):
    path.write_text(path.read_text() + "readings: {steel-strength: mean, gamma-bt: design-code}\n")
    readings = json.loads(run("check", path, "--format", "json", "--reading", "steel-strength=lowest").stdout)[
        "readings"
    ]
    assert (readings["steel-strength"], readings["gamma-bt"]) == ("lowest", "design-code")
    assert "k-at-60" not in readings
