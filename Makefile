PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# The tests use the quick build. The benchmarks use the full one, in an environment of its own.
FULL := $(VENV)/full
PIP = $(@D)/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
SOURCES := $(shell find exchange fix_specs config -type f -not -path '*/__pycache__/*') \
	fix_exchange_pytest.py pyproject.toml setup.py constraints.txt

COMPOSE ?= docker compose
LISTED = $$($(@D)/bin/python -c "import tomllib; project = tomllib.load(open('pyproject.toml', 'rb'))['project']; \
	lists = project['optional-dependencies'] | {'libraries': project['dependencies']}; \
	print(*(each.partition(';')[0] for name in '$*'.split('+') for each in lists[name]))")

.PHONY: run example up down test test-pure test-certify test-cluster test-browser test-install lint format clean
.PHONY: test-slow test-full wheel dev
.PHONY: bench-scale bench-latency bench-core bench-fixture bench-send bench-start bench-closing
.PHONY: bench bench-auction bench-recovery bench-console bench-dark bench-derivatives bench-cluster fuzz soak

# Every build works in build/, so only `dev` does two things at once.
ifndef SIDE_BY_SIDE
.NOTPARALLEL:
endif

$(BIN)/python $(FULL)/bin/python: %/bin/python:
	$(PYTHON) -m venv $*

$(VENV)/built: KIND := quick
$(FULL)/built: KIND := full
$(VENV)/built $(FULL)/built: %/built: $(SOURCES) | %/bin/python
	@echo "Making the $(KIND) build of fix-exchange in $*; compiling takes a few minutes."
	rm -rf build/lib* fix_exchange.egg-info $*/wheel
	FIX_EXCHANGE_QUICK=$(if $(filter quick,$(KIND)),1,0) $*/bin/python -m pip wheel --quiet \
		--disable-pip-version-check --no-deps --wheel-dir $*/wheel .
	touch $@

# The package is installed, not linked, so that compiled modules stay out of the source tree.
$(VENV)/installed $(FULL)/installed: %/installed: %/built %/with-libraries
	$(PIP) --no-deps --force-reinstall $*/wheel/*.whl
	$*/bin/exchange --version
	touch $@

# The libraries of one extra, or of several joined by +. `libraries` are the package's own.
$(VENV)/with-%: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) $(LISTED)
	touch $@

$(FULL)/with-%: pyproject.toml constraints.txt | $(FULL)/bin/python
	$(PIP) $(LISTED)
	touch $@

FOR_TESTS := with-libraries+example+cluster+dev
FULL_DEV := $(FULL)/installed $(FULL)/$(FOR_TESTS)

# The build begins on one core, so the libraries are installed meanwhile.
dev: | $(BIN)/python
	@$(MAKE) -s --jobs 2 SIDE_BY_SIDE=1 $(VENV)/built $(VENV)/$(FOR_TESTS)
	@$(MAKE) -s $(VENV)/installed

# The demo does not wait for the compiler: it runs from the source unless a build is up to date.
run: $(VENV)/with-libraries
	@if $(MAKE) -sq $(VENV)/installed; then exec $(BIN)/exchange demo $(ARGS); \
	else exec $(BIN)/python -m exchange demo $(ARGS); fi

example: $(VENV)/with-example
	$(BIN)/python examples/broker.py $(ARGS)

# The smoke test must know the token. The venue keeps a given token out of its log, so the link is
# printed here, after the build's output.
up:
ifeq ($(EXCHANGE_DEMO_TOKEN)$(findstring certify,$(ARGS) $(COMPOSE_PROFILES)),certify)
	$(COMPOSE) --file docker/compose.yaml $(ARGS) build
	@export EXCHANGE_DEMO_TOKEN=$$(od -An -N18 -tx1 /dev/urandom | tr -d ' \n'); \
	echo "Console  http://127.0.0.1:$${ADMIN_PORT:-8080}/#token=$$EXCHANGE_DEMO_TOKEN"; \
	$(COMPOSE) --file docker/compose.yaml $(ARGS) up
else
	$(COMPOSE) --file docker/compose.yaml $(ARGS) up --build
endif

down:
	$(COMPOSE) --file docker/compose.yaml --profile example --profile certify down $(ARGS)

test: dev
	$(BIN)/pytest --numprocesses auto --dist worksteal -m "not slow" $(ARGS)

test-slow: dev
	$(BIN)/pytest --numprocesses auto --dist worksteal -m slow $(ARGS)

test-full: $(FULL_DEV)
	$(FULL)/bin/pytest --numprocesses auto --dist worksteal $(ARGS)

# The tests of `make test`, on the source tree, uncompiled.
test-pure: dev
	PYTHONPATH="$(CURDIR)" $(BIN)/pytest --numprocesses auto --dist worksteal -m "not slow" $(ARGS)

# The certification harness, against sound and faulty clients and venues.
test-certify: dev
	$(BIN)/pytest --numprocesses auto --dist worksteal tests/certify/check_*.py $(ARGS)

# Real NATS servers, shards and gateways, and their failures.
test-cluster: dev
	$(BIN)/pytest --numprocesses 2 tests/cluster/check_*.py $(ARGS)

# Needs Chromium on PATH, or named by CHROMIUM.
test-browser: dev $(VENV)/with-browser
	$(BIN)/pytest tests/check_console*.py $(ARGS)

# Installs what is committed, from a wheel and from a git URL.
test-install: dev
	$(BIN)/pytest tests/check_install.py $(ARGS)

lint: dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

format: dev
	$(BIN)/ruff check --fix-only
	$(BIN)/ruff format
	PYTHONPATH="$(CURDIR)" $(BIN)/python -P tests/support/field_page.py

bench: $(FULL)/installed
	$(FULL)/bin/python benchmarks/speed.py $(ARGS)

bench-scale bench-latency bench-send bench-start bench-closing: bench-%: $(FULL)/installed
	$(FULL)/bin/python benchmarks/$*.py $(ARGS)

bench-core: $(FULL)/installed $(FULL)/with-bench
	$(FULL)/bin/python benchmarks/core.py

bench-auction: $(FULL)/installed
	$(FULL)/bin/python benchmarks/auction.py $(ARGS)

bench-recovery: $(FULL)/installed
	$(FULL)/bin/python benchmarks/recovery.py $(ARGS)

bench-dark: $(FULL)/installed
	$(FULL)/bin/python benchmarks/dark.py

bench-derivatives: $(FULL)/installed
	$(FULL)/bin/python benchmarks/derivatives.py

bench-cluster: $(FULL)/installed $(FULL)/with-cluster
	$(FULL)/bin/python benchmarks/cluster.py $(ARGS)

bench-console: $(FULL_DEV)
	$(FULL)/bin/python benchmarks/console.py $(ARGS)

bench-fixture: $(FULL_DEV)
	$(FULL)/bin/python benchmarks/fixture.py

# Twenty minutes in all. ARGS go to libFuzzer. Only the source shows a number that outgrows 64 bits.
FUZZ_SECONDS ?= 360
fuzz: dev $(VENV)/with-fuzz
	PYTHONPATH="$(CURDIR)" $(BIN)/python tests/fuzz_codec.py $(ARGS)
	$(BIN)/python tests/fuzz_codec.py $(ARGS)
	PYTHONPATH="$(CURDIR)" $(BIN)/python tests/fuzz_gateway.py --seconds $(FUZZ_SECONDS)
	$(BIN)/python tests/fuzz_gateway.py --seconds $(FUZZ_SECONDS)
	$(BIN)/python tests/fuzz_http.py --seconds $(FUZZ_SECONDS)

soak: dev
	SOAK=1 $(BIN)/pytest tests/market/test_against_naive.py tests/market/test_against_naive_mx.py tests/market/test_derivatives.py tests/market/test_reconstruction.py tests/venue/test_simulation.py tests/server/test_kill.py tests/cluster/check_failures.py --timeout 0 $(ARGS)
	SOAK=1 PYTHONPATH="$(CURDIR)" $(BIN)/pytest tests/venue/test_simulation.py -k planted --timeout 0 $(ARGS)

# For this machine and this Python. cibuildwheel makes portable ones: see pyproject.toml.
wheel: | $(BIN)/python
	rm -rf build/lib* fix_exchange.egg-info
	$(BIN)/python -m pip wheel --disable-pip-version-check --no-deps --wheel-dir dist .

clean:
	rm -rf $(VENV) build dist *.egg-info
