PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --constraint constraints.txt
TRANSLATIONS := rudderweb/locale/id/LC_MESSAGES/django.mo

BENCHMARKS ?= main_job kernel price_import fleet_quote drawings vessel_sheet load scale

.PHONY: run test test-slow check benchmarks

run: .venv/installed
	$(BIN)/rudderweb serve $(ARGS)

test: .venv/installed-dev $(TRANSLATIONS)
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m "not slow" $(ARGS)

test-slow: .venv/installed-dev $(TRANSLATIONS)
	$(BIN)/pytest -m slow $(ARGS)

check: export RUDDERWEB_DATA_DIR = $(CURDIR)/.data_cache
check: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/rudderweb makemigrations --check --dry-run
	$(BIN)/python -m rudderweb.locale.catalogue --check

benchmarks: .venv/installed-dev $(TRANSLATIONS)
	$(PIP) --no-deps shipmmg==0.0.11  # its own pins would downgrade Pillow, which its solver does not use
	for name in $(BENCHMARKS); do $(BIN)/python -m tests.benchmarks.$$name || exit; done

# Debian's Python cannot put pip into a new environment by itself.
$(BIN)/pip:
	$(PYTHON) -m venv .venv || $(PYTHON) -m pip --python .venv install --quiet pip

.venv/installed: pyproject.toml constraints.txt $(wildcard rudderweb/locale/id/*.po) | $(BIN)/pip
	$(PIP) --editable .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(PIP) --editable ".[dev]"
	touch $@ .venv/installed

$(TRANSLATIONS): $(wildcard rudderweb/locale/id/*.po) | .venv/installed-dev
	$(BIN)/python -m rudderweb.locale.catalogue
