# Every target makes the virtual environment first, so each works alone on a fresh machine.

VENV ?= .venv
PYTHON ?= python3.12 python3.11 python3 python
BIN = $(VENV)/bin
INSTALLED = $(VENV)/.installed

.PHONY: demo install test test-slow lint mutate bench

demo: $(INSTALLED)
	$(BIN)/gridlex demo --out out/demo

install: $(INSTALLED)

test: $(INSTALLED)
	$(BIN)/pytest -n auto -m "not slow"

test-slow: $(INSTALLED)
	$(BIN)/pytest -m slow

mutate: $(INSTALLED)
	$(BIN)/gridlex mutate --sample 40 --seed 1 --fail-under 80

# Run it on an idle machine. Egret alone takes over an hour, unless LIMIT cuts each case short.
# The day of California's size is left out, since it does not solve and would hold up the rest.
LIMIT ?= 600
bench: $(INSTALLED)
	$(BIN)/python -m pip install --quiet --editable ".[dev,bench]"
	@for script in $(filter-out %/unit_commitment.py %/california_size.py,$(wildcard tests/benchmarks/*.py)); do \
	    echo; echo $$script; $(BIN)/python $$script || exit 1; \
	done
	$(BIN)/python tests/benchmarks/unit_commitment.py --limit $(LIMIT)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(INSTALLED): pyproject.toml | $(BIN)/pip
	@command -v $(firstword $(CC)) >/dev/null || { \
	    echo "Gridlex needs a C compiler to build durable-rules, and $(CC) was not found." >&2; \
	    echo "Install one: apt install build-essential, or xcode-select --install." >&2; exit 1; }
	@echo "Installing Gridlex and its libraries into $(VENV), which takes a minute or two"
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	@touch $@

# Each candidate is run, since a name on PATH may be a shim for a version that is not installed.
$(BIN)/pip:
	@for python in $(PYTHON); do \
	    if $$python -c 'import sys, ensurepip; sys.exit(sys.version_info[:2] not in [(3, 11), (3, 12)])' \
	        >/dev/null 2>&1; then \
	        echo "Making $(VENV) with $$python"; exec $$python -m venv $(VENV); \
	    fi; \
	done; \
	echo "Gridlex needs Python 3.11 or 3.12 with its venv module, and none was found (tried $(PYTHON))." >&2; \
	echo "Install one, or name it: make PYTHON=/path/to/python3.12" >&2; exit 1
