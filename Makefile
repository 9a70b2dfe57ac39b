PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint bench bundle bundle-pins test-windows test-oldest

demo: $(VENV)/.installed
	$(BIN)/anchorcheck check cases/wedge.yaml

test: $(VENV)/.installed-test
	$(BIN)/python -m pytest -n auto

lint: $(VENV)/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/anchorcheck rules lint
	$(BIN)/anchorcheck rules test --mutate

bench: $(VENV)/.installed-test
	$(BIN)/python tests/benchmarks/speed.py

bundle: $(VENV)/.installed-bundle
	$(BIN)/python distribution/bundle.py $(if $(PYTHON_ZIP),--python "$(PYTHON_ZIP)")

bundle-pins: $(VENV)/.installed-bundle
	$(BIN)/python distribution/bundle.py --pin

test-windows: bundle $(VENV)/.installed-test
	$(BIN)/python -m pytest distribution/windows

test-oldest:
	$(PYTHON) -m venv --clear $(VENV)-oldest
	$(VENV)-oldest/bin/python distribution/install.py test --oldest
	$(VENV)-oldest/bin/python -m pytest -n auto

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python distribution/install.py
	$(BIN)/python -m compileall -q engine
	touch $@

$(VENV)/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python distribution/install.py $*
	touch $@
