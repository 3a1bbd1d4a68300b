# For Debian and Ubuntu. Each target installs what it lacks.

# QGIS's bindings belong to the system's Python, not to the first one on the path.
SYSTEM_PYTHON = /usr/bin/python3
VENV ?= .venv
PYTHON = $(abspath $(VENV))/bin/python
PACKAGES = qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-matplotlib \
	libopenblas0-pthread python3-venv git fonts-dejavu-core xvfb xauth
# A checkout may have any name, so tools see it through a link called variokrige.
LINKED = mkdir -p build/link && ln -sfn ../.. build/link/variokrige && cd build/link &&
SHIPPED = __init__.py algorithms core plugin
export QT_QPA_PLATFORM = offscreen
# Tests run side by side, one on each core, so each gets one thread of BLAS.
test-%: export OPENBLAS_NUM_THREADS = 1
PYTEST = -m pytest --numprocesses auto --maxprocesses 8 --dist worksteal
CORE_TESTS = -p no:pytest_qgis tests/core
IN_QGIS_344 = micromamba run --prefix "$(abspath build/qgis344)"

.PHONY: test lint test-core test-qgis test-scipy113 test-qgis344 translations reference demo \
	benchmark accuracy ablation calibration package system tools micromamba

# Lint keeps only one core busy, so it runs beside the core's tests.
test: tools
	$(MAKE) --jobs 2 --output-sync lint test-core
	$(MAKE) test-qgis

lint: tools build/stubs/installed
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(LINKED) $(PYTHON) -m mypy --config-file ../../pyproject.toml \
		$(foreach part,core algorithms plugin scripts benchmarks,-p variokrige.$(part))
	$(PYTHON) -m flake8 --select QGS1,QGS3,QGS4 --extend-ignore QGS105 $(SHIPPED)
	$(PYTHON) -m bandit --quiet --recursive $(SHIPPED)
	rm -rf build/scan
	$(PYTHON) -m scripts.package --folder build/scan >/dev/null
	cd build/scan && $(PYTHON) -m zipfile --extract *.zip . && \
		find variokrige -type f | xargs $(PYTHON) -m detect_secrets.pre_commit_hook --no-verify

test-core: tools
	$(PYTHON) $(PYTEST) --cov=core --cov-report=term:skip-covered --cov-fail-under=90 $(CORE_TESTS)

test-qgis: tools
	$(PYTHON) $(PYTEST) tests/qgis

test-scipy113: build/scipy113/installed
	build/scipy113/bin/python $(PYTEST) $(CORE_TESTS)

test-qgis344: build/qgis344/installed
	$(IN_QGIS_344) python $(PYTEST) $(CORE_TESTS)
	$(IN_QGIS_344) python $(PYTEST) tests/qgis

translations:
	python3 -m scripts.translations

reference: tools
	$(LINKED) $(PYTHON) -m variokrige.scripts.reference

demo: system
	$(SYSTEM_PYTHON) -m scripts.demo

# DATA is a folder with the data sets that docs/benchmarks.md lists. Without it they are left out.
WITH_DATA = $(if $(DATA),--data "$(abspath $(DATA))")

benchmark: tools build/gpboost/installed
	@scripts/install_system.sh r-cran-gstat saga
	$(PYTHON) -m pip install --quiet --no-deps pykrige==1.7.3
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.default_run --gpboost ../gpboost/bin/python
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.speed
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.large $(WITH_DATA)
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.series speed
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.next_questions
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.cluster

accuracy: tools
	@scripts/install_system.sh r-cran-gstat r-cran-sp
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.accuracy $(WITH_DATA)
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.series accuracy $(WITH_DATA)

ablation: tools
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.ablation $(WITH_DATA)

calibration: tools
	@scripts/install_system.sh r-cran-gstat r-cran-sp
	$(LINKED) $(PYTHON) -m variokrige.benchmarks.calibration $(WITH_DATA)

package: tools
	$(PYTHON) -m scripts.package --author="$(AUTHOR)" --email="$(EMAIL)" \
		--repository="$(REPOSITORY)" --tracker="$(TRACKER)" --homepage="$(HOMEPAGE)"

system:
	@scripts/install_system.sh $(PACKAGES)

tools: $(VENV)/installed

$(VENV)/installed: requirements-dev.txt | system
	$(SYSTEM_PYTHON) -m venv --system-site-packages $(VENV)
	$(PYTHON) -m pip install --quiet -r requirements-dev.txt
	touch $@

build/stubs/installed: requirements-stubs.txt | tools
	rm -rf build/stubs
	$(PYTHON) -m pip install --quiet --no-deps --only-binary=:all: --python-version 3.11 \
		--target build/stubs -r requirements-stubs.txt
	touch $@

# The scipy and numpy of QGIS for Windows. They need Python 3.9 to 3.12.
build/scipy113/installed: requirements-dev.txt | system
	$(SYSTEM_PYTHON) -m venv build/scipy113
	build/scipy113/bin/python -m pip install --quiet -r requirements-dev.txt scipy==1.13.0 numpy==1.26.4
	touch $@

build/qgis344/installed: requirements-dev.txt | micromamba system
	rm -rf build/qgis344
	micromamba create --yes --quiet --prefix "$(abspath build/qgis344)" --channel conda-forge \
		qgis=3.44 scipy matplotlib-base pip
	$(IN_QGIS_344) python -m pip install --quiet -r requirements-dev.txt
	touch $@

micromamba:
	@command -v micromamba >/dev/null || { \
		echo "QGIS 3.44 is installed by micromamba, which is missing. Install it, and put it on the path." >&2; \
		exit 1; }

# Apart from the tests' environment, as it brings a numpy that QGIS's bindings cannot use.
build/gpboost/installed: | system
	$(SYSTEM_PYTHON) -m venv build/gpboost
	build/gpboost/bin/python -m pip install --quiet gpboost==1.8.0
	touch $@
