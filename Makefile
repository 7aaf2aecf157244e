PYTHON ?= python3
BIN = .venv/bin

.PHONY: demo open test lint bench

demo: .venv/.product
	@$(BIN)/sadzobnik bill examples/hala.toml --period 2026-03

open: .venv/.workbench | sample
	@$(BIN)/sadzobnik open sample $(FLAGS)

# Made-up data, made once, so that what is done to it stays.
sample: | .venv/.workbench
	@$(BIN)/sadzobnik init $@ >/dev/null
	@mkdir $@/points
	@cp examples/hala.toml examples/lisovna.toml examples/lisovna-faktura.csv examples/domacnost.toml $@/points
	@cp -R features/tour $@/features

test: .venv/.tools
	$(BIN)/pytest -q -n auto --dist worksteal

lint: .venv/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/mypy --strict benchmarks examples
	$(BIN)/lint-imports

# The peers get an environment of their own, so that they never constrain ours. Try ROWS="invoice --scale 0.1".
bench: .venv-bench/.peers
	.venv-bench/bin/python -m benchmarks $(ROWS)

.venv/.product: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/.workbench: .venv/.product
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[workbench]"
	@touch $@

.venv/.tools: .venv/.product
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@touch $@

.venv-bench/.peers: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	@touch $@
