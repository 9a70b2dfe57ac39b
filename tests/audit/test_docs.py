import re
from dataclasses import is_dataclass
from pathlib import Path

import click
import pytest
from click.testing import CliRunner

from anchorcheck.base.units import UNITS
from anchorcheck.cli.main import anchorcheck
from anchorcheck.formula.functions import FUNCTIONS
from anchorcheck.pack import declarations
from anchorcheck.pack.files import keys_of

DOCS = Path(__file__).parents[2] / "docs"
in_both_languages = pytest.mark.parametrize("folder", [DOCS, DOCS / "ru"], ids=["en", "ru"])


def run(command):
    return CliRunner().invoke(anchorcheck, command.split()[1:], catch_exceptions=False)


def read(path):
    return path.read_text(encoding="utf-8")


@in_both_languages
def test_the_worked_example_lints_tests_and_checks_a_case(folder, tmp_path, monkeypatch):
    page = read(folder / "authors/rules.md")
    for name, content in re.findall(r"```yaml\n# (\S+)\n(.*?)```", page, re.S):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    results = [run(command) for command in re.findall(r"^anchorcheck .*my-rules.*", page, re.M)]
    assert [result.exit_code for result in results] == [0, 0, 0], [result.output for result in results]


@in_both_languages
def test_the_table_of_readings_matches_the_pack(folder):
    page = read(folder / "users/readings.md")
    command = re.search("`(anchorcheck rules list .*?)`", page)[1]
    assert page == run(command).output, f"run: {command} -o {folder / 'users/readings.md'}"


@in_both_languages
def test_the_reference_names_every_key_function_and_unit(folder):
    models = [
        one for one in vars(declarations).values() if is_dataclass(one) and one.__module__ == declarations.__name__
    ]
    keys = {key for model in models for key in keys_of(model)}
    assert keys - set(re.findall(r"`(\w+)", read(folder / "authors/pack-format.md"))) == set()
    assert {*FUNCTIONS, *UNITS} - set(re.findall(r"`(\w+)", read(folder / "authors/formulas.md"))) == set()


@in_both_languages
def test_the_contract_names_every_command_and_flag(folder):
    named = set(re.findall(r"[\w-]+", " ".join(re.findall("`(.*?)`", read(folder / "results.md")))))
    context = click.Context(anchorcheck)
    for name in anchorcheck.list_commands(context):
        options = [one for one in anchorcheck.get_command(context, name).params if isinstance(one, click.Option)]
        assert {name, *(flag for option in options for flag in option.opts)} - named == set()
