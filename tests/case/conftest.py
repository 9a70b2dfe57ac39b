import openpyxl
import pytest
import yaml

from anchorcheck.base.problems import InputError
from anchorcheck.case.loader import load_case

HEAD = {
    "standard": "gost-r-56731-2023",
    "product": {"anchor_type": "torque-controlled", "scheme": 4},
    "sizes": [{"id": "M10", "d": 10}, {"id": "M12", "d": 12}],
}


@pytest.fixture
def save(tmp_path):
    """Text goes to a CSV file, and rows to a workbook, which `adjust` may change."""

    def write(content, name=None, adjust=None, encoding="utf-8"):
        path = tmp_path / (name or ("t.csv" if isinstance(content, str) else "t.xlsx"))
        path.parent.mkdir(exist_ok=True)
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
            return path
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in (content if isinstance(content, dict) else {"S": content}).items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        if adjust:
            adjust(book.worksheets[0])
        book.save(path)
        return path

    return write


@pytest.fixture
def loaded():
    def load(path):
        case = load_case(path)
        if case.problems:
            raise InputError(case.problems)
        return case

    return load


@pytest.fixture
def with_tests(save, loaded):
    return lambda tests: loaded(save(yaml.safe_dump(HEAD | {"tests": tests}), "case.yaml")).root.children["tests"]


@pytest.fixture
def specimens(save, with_tests):
    """The specimens of one test, read from a table."""

    def read(content, **how):
        (test,) = with_tests([{"series": "A1", "size": "M10", "specimens": save(content, **how).name}])
        return test.children["specimens"]

    return read


@pytest.fixture
def flat(save, with_tests):
    """Each test of a flat table: its facts, and its loads in kN."""

    def read(content, **how):
        return [
            (
                {name: given.value for name, given in test.facts.items() if name != "id"},
                [one.facts["N_max"].value / 1000 for one in test.children["specimens"]],
            )
            for test in with_tests(save(content, **how).name)
        ]

    return read
