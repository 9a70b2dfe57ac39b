import json
import multiprocessing
import os
import signal
import subprocess
import sys

import openpyxl
import pytest

from anchorcheck.bulk import pool as pool_module
from anchorcheck.bulk.pool import OrderedPool
from support import run, write_pack

ITEMS = {"pass": "[{x: 1}]", "fail": "[{x: -1}]", "incomplete": "[{y: 1}]", "broken": "[{x: one}]"}


@pytest.fixture
def check(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "cases").mkdir()
    write_pack(tmp_path / "rules", "- {check: c, clause: '1', for: item, require: x > 0, title: Positive}")
    for name, items in ITEMS.items():
        (tmp_path / "cases" / f"{name}.yaml").write_text(f"standard: tiny\nitems: {items}\n")
    return lambda *words: run("check", "--rules", tmp_path / "rules", *words)


@pytest.mark.parametrize(
    ("names", "code"),
    [
        ("pass pass", 0),
        ("pass incomplete", 3),
        ("incomplete fail pass", 1),
        ("fail broken incomplete", 2),
        ("absent pass", 2),
    ],
)
def test_lines_keep_the_order_and_the_worst_code_wins(check, tmp_path, names, code):
    result = check(*(tmp_path / "cases" / f"{name}.yaml" for name in names.split()), "--format", "json")
    verdicts = [json.loads(line)["verdict"] for line in result.stdout.splitlines()]
    assert verdicts == [None if name in ("broken", "absent") else name for name in names.split()]
    assert result.exit_code == code


def test_folder_gives_a_table_and_progress(check, tmp_path):
    (tmp_path / "cases" / "settings.json").write_text('{"theme": "dark"}')
    result = check(tmp_path / "cases")
    assert result.stdout.endswith("pass: 1; fail: 1; incomplete: 1; cannot be used: 1; skipped: 1\n")
    assert "broken.yaml:2: x:" in result.stderr
    assert "Checked 5 of 5" in result.stderr


def test_workbook_keeps_a_name_as_text(check, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path / "cases")
    (tmp_path / "cases" / "fail.yaml").rename("=1+1.yaml")
    assert check("=1+1.yaml", "pass.yaml", "-o", "summary.xlsx", "--lang", "ru").exit_code == 1
    row = openpyxl.load_workbook("summary.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in row[:4:2]] == [("=1+1.yaml", "s"), ("НЕ СООТВЕТСТВУЕТ", "s")]


def test_empty_folder_is_no_pass(check, tmp_path):
    (tmp_path / "empty").mkdir()
    assert check(tmp_path / "empty").exit_code == 2


@pytest.mark.skipif(sys.platform != "linux", reason="the work must be importable where workers are not forked")
def test_crashed_worker_costs_only_its_item():
    pool = OrderedPool(lambda item: os._exit(1) if item % 7 == 3 else item * 2, lambda _: "crashed", jobs=2)
    assert list(pool.run(range(40))) == ["crashed" if item % 7 == 3 else item * 2 for item in range(40)]


def test_spawned_workers_give_the_same_lines(check, tmp_path, monkeypatch):
    usual = check(tmp_path / "cases", "--format", "json", "--jobs", "2")
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("spawn").Process)
    spawned = check(tmp_path / "cases", "--format", "json", "--jobs", "2")
    assert [json.loads(line)["verdict"] for line in spawned.stdout.splitlines()] == [None, "fail", "incomplete", "pass"]
    assert spawned.stdout == usual.stdout


def test_interrupt_that_breaks_the_wait_as_on_windows_keeps_finished_results(monkeypatch):
    def interrupted_wait(*_, **__):
        pool.interrupted = True
        raise InterruptedError

    pool = OrderedPool(abs, str, jobs=1)
    outcomes = pool.run([-1, -2, -3])
    assert next(outcomes) == 1
    monkeypatch.setattr(pool_module, "wait", interrupted_wait)
    assert list(outcomes) == []


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_interrupt_keeps_finished_results(check, tmp_path):
    output = tmp_path / "summary.jsonl"
    words = [
        sys.executable,
        "-m",
        "anchorcheck",
        "check",
        "--rules",
        "../rules",
        "-o",
        output,
        "broken.yaml",
        *["pass.yaml"] * 20000,
    ]
    with subprocess.Popen(words, cwd=tmp_path / "cases", stderr=subprocess.PIPE, start_new_session=True) as process:
        process.stderr.readline()  # the report on the broken case
        os.killpg(process.pid, signal.SIGINT)
        assert b"Traceback" not in process.stderr.read()
    verdicts = [json.loads(line)["verdict"] for line in output.read_text().splitlines()]
    assert (process.returncode, verdicts[0]) == (130, None)
    assert set(verdicts[1:]) <= {"pass"}
    assert len(verdicts) < 20000


def test_folder_of_tables_is_one_case_alone_or_in_an_archive(check, tmp_path):
    tables = tmp_path / "cases" / "tables"
    tables.mkdir()
    (tables / "case.csv").write_text("standard;tiny\n")
    (tables / "items.csv").write_text("id;x\na;-1\n")
    assert check(tables).stdout.startswith("FAIL")
    curve = openpyxl.Workbook()
    curve.active.append(["Load, kN", "Displacement, mm"])
    curve.save(tmp_path / "cases" / "curve.xlsx")
    assert check(tmp_path / "cases").stdout.endswith("fail: 2; incomplete: 1; cannot be used: 1; skipped: 1\n")
