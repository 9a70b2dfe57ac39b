import json
from functools import cache

import pytest
import yaml

from support import CASES, GOST, run, small_dossier


@cache
def schema_of(standard):
    return json.loads(run("schema", "--standard", standard).output)


def faults(case):
    jsonschema = pytest.importorskip("jsonschema")
    as_json = json.loads(json.dumps(case, default=str))
    return [
        error.message for error in jsonschema.Draft202012Validator(schema_of(case["standard"])).iter_errors(as_json)
    ]


def test_descriptions_are_in_the_chosen_language(tmp_path):
    assert run("schema", "--lang", "ru", "-o", tmp_path / "s.json").exit_code == 0
    schema = json.loads((tmp_path / "s.json").read_text(encoding="utf-8"))
    assert schema["properties"]["standard"]["const"] == GOST
    assert schema["$defs"]["specimen"]["properties"]["N_max"]["description"] == "Максимальное усилие вырыва, кН"


@pytest.mark.parametrize("path", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_examples_fit_the_schema(path):
    assert faults(yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))) == []


def test_units_other_spellings_and_tables_fit_the_schema():
    assert faults(small_dossier(R_un="800 МПа", anchor_type="КМ") | {"tests": "results.xlsx#A1"}) == []


@pytest.mark.parametrize("product", [{"shceme": 1}, {"scheme": 7}, {"anchor_type": "nail"}, {"R_un": [800]}])
def test_slips_do_not_fit_the_schema(product):
    assert len(faults(small_dossier(**product))) == 1
