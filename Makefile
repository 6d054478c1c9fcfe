PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
SOURCES := $(shell find exchange fix_specs config -type f -not -path '*/__pycache__/*') \
	pyproject.toml setup.py constraints.txt

.PHONY: run example test test-pure test-install lint format bench bench-auction bench-recovery fuzz soak clean

# The package is installed, not linked, so that compiled modules stay out of the source tree.
$(VENV)/installed: $(SOURCES)
	test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	@echo "Building fix-exchange; compiling takes a minute or two."
	rm -rf build/lib* fix_exchange.egg-info
	$(PIP) .
	$(BIN)/exchange --version
	touch $@

$(VENV)/with-%: pyproject.toml constraints.txt | $(VENV)/installed
	$(PIP) $$($(BIN)/python -c "import tomllib; \
		print(*tomllib.load(open('pyproject.toml', 'rb'))['project']['optional-dependencies']['$*'])")
	touch $@

DEV := $(VENV)/installed $(VENV)/with-example $(VENV)/with-dev

run: $(VENV)/installed
	$(BIN)/exchange demo $(ARGS)

example: $(VENV)/installed $(VENV)/with-example
	$(BIN)/python examples/broker.py $(ARGS)

test: $(DEV)
	$(BIN)/pytest $(ARGS)

# The same tests on the source tree, uncompiled.
test-pure: $(DEV)
	PYTHONPATH="$(CURDIR)" $(BIN)/pytest $(ARGS)

# Installs what is committed, from a wheel and from a git URL.
test-install: $(DEV)
	$(BIN)/pytest tests/check_install.py $(ARGS)

lint: $(DEV)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

format: $(DEV)
	$(BIN)/ruff check --fix-only
	$(BIN)/ruff format

bench: $(VENV)/installed
	$(BIN)/python benchmarks/speed.py $(ARGS)

bench-auction: $(VENV)/installed
	$(BIN)/python benchmarks/auction.py $(ARGS)

bench-recovery: $(VENV)/installed
	$(BIN)/python benchmarks/recovery.py $(ARGS)

fuzz: $(DEV) $(VENV)/with-fuzz
	PYTHONPATH="$(CURDIR)" $(BIN)/python tests/fuzz_codec.py $(ARGS)
	$(BIN)/python tests/fuzz_codec.py $(ARGS)

soak: $(DEV)
	SOAK=1 $(BIN)/pytest tests/venue/test_simulation.py tests/server/test_kill.py --timeout 0 $(ARGS)

clean:
	rm -rf $(VENV) build dist *.egg-info
