# Every target does its own set-up, in .venv. It needs only Python 3.11 to 3.15.

SUPPORTED = -c 'import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 15))'
PYTHON ?= $(shell for python in python3 python3.15 python3.14 python3.13 python3.12 python3.11 python; do \
	$$python $(SUPPORTED) 2>/dev/null && echo $$python && break; done)
BIN = .venv/bin
INSTALL = $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
# These have no wheel for some machines. The tests that need one skip without it.
NATIVE = owa-epanet playwright axe-playwright-python
# One more than the cores, because the tests of real servers spend time waiting.
WORKERS ?= $(shell $(PYTHON) -c 'import os; print(min(os.cpu_count() + 1, 6))')

.PHONY: demo test test-fast lint check-wheels bench-audit bench-course bench-editor bench-fairness bench-load bench-marking bench-solver

demo: .venv/.runtime
	GHAZARA_DATA="$${GHAZARA_DATA:-data}" $(BIN)/ghazara demo $(if $(PORT),--port $(PORT))

test: .venv/.test
	$(BIN)/python -m pytest -n $(WORKERS) $(ARGS)

test-fast: .venv/.test
	$(BIN)/python -m pytest -n logical --maxprocesses 6 -m "not slow" $(ARGS)

bench-audit: .venv/.runtime
	$(BIN)/python -m benchmarks.audit

bench-course: .venv/.runtime
	$(BIN)/python -m benchmarks.course_size $(ARGS)

bench-editor: .venv/.runtime
	$(BIN)/python -m benchmarks.editor $(ARGS)

bench-fairness: .venv/.runtime
	$(BIN)/python -m benchmarks.fairness $(ARGS)

bench-load: .venv/.runtime
	$(BIN)/python -m benchmarks.load $(ARGS)

bench-marking: .venv/.test
	$(BIN)/python -m benchmarks.marking_speed $(ARGS)

bench-solver: .venv/.solver
	$(BIN)/python -m benchmarks.solver

check-wheels: .venv/.made
	$(INSTALL) uv
	$(BIN)/python .ci/check_wheels.py

# The settings make a data folder when they load, and a check should not touch a real one.
lint: export GHAZARA_DATA = .venv/data
lint: export DATABASE_URL =
lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/ghazara makemigrations --check --dry-run

.venv/.made:
	@test -n "$(PYTHON)" || { echo "Ghazara needs Python 3.11 to 3.15, and found none of those." >&2; exit 1; }
	$(PYTHON) -m venv .venv
	@touch $@

.venv/.runtime: .venv/.made pyproject.toml constraints.txt $(wildcard locale/*/LC_MESSAGES/*.po)
	@echo "Installing Ghazara into .venv. The first time takes a minute or two."
	$(INSTALL) --only-binary :all: --editable .
	@touch $@

.venv/.test: .venv/.runtime
	$(INSTALL) --editable '.[test]'
	@# An LTI platform to test against. Its dependencies are all of Open edX, and are not needed.
	$(INSTALL) --no-deps lti-consumer-xblock==11.4.4
	@for package in $(NATIVE); do \
		$(INSTALL) --only-binary :all: $$package || echo "Going on without $$package."; done
	@touch $@

.venv/.solver: .venv/.made constraints.txt
	$(INSTALL) fluids numpy owa-epanet scipy
	@touch $@

.venv/.lint: .venv/.test
	$(INSTALL) --editable '.[lint]'
	@touch $@
