"""The plugin away from its checkout: the zip, a clone, and the wheel."""

import shutil
import subprocess
import sys

import numpy as np
import pytest
from known import DEM, ROOT, STATIONS
from toolbox import Raster

from variokrige.scripts.package import build
from variokrige.scripts.scratch_profile import ScratchProfile

COLORADO = {"INPUT": STATIONS, "FIELD": "tmax_jul", "DRIFT": DEM, "DRIFT_FIELDS": "elev_m"}


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    scratch = ScratchProfile(tmp_path_factory.mktemp("profile"))
    scratch.install(build(scratch.folder))
    return scratch


def assert_maps_colorado(process, path):
    assert process.returncode == 0, process.stderr
    values = Raster(path).values
    assert 10 < np.nanmin(values) < 18 < 33 < np.nanmax(values) < 37


def test_zip_runs_in_qgis_process(profile, tmp_path):
    process = profile.run("variokrige:kriging", **COLORADO, OUTPUT=tmp_path / "map.tif")
    assert_maps_colorado(process, tmp_path / "map.tif")
    assert "external drift (elev_m)" in process.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


def test_shipped_model_runs_in_qgis_process(profile, tmp_path):
    model = profile.plugins / "variokrige" / "models" / "variogram_fit_kriging.model3"
    process = profile.run(str(model), **COLORADO, **{"kriging:Estimate": tmp_path / "map.tif"})
    assert_maps_colorado(process, tmp_path / "map.tif")


def test_bad_input_ends_without_a_traceback(profile, tmp_path):
    process = profile.run(
        "variokrige:kriging", INPUT=STATIONS, FIELD="tmax", OUTPUT=tmp_path / "map.tif"
    )
    assert process.returncode
    assert "Its fields are" in process.stderr
    assert "Traceback" not in process.stderr + process.stdout


def test_clone_runs_under_any_name(tmp_path):
    scratch = ScratchProfile(tmp_path)
    subprocess.run(["git", "clone", "-q", ROOT, scratch.plugins / "variokrige-main"], check=True)
    scratch.enable("variokrige-main")
    process = scratch.run("variokrige:kriging", **COLORADO, OUTPUT=tmp_path / "map.tif")
    assert_maps_colorado(process, tmp_path / "map.tif")


def test_plugin_loads_without_scipy_and_matplotlib(tmp_path):
    scratch = ScratchProfile(tmp_path)
    for name in ("scipy", "matplotlib"):
        (tmp_path / f"{name}.py").write_text("raise ImportError('not installed')")
    scratch.environment["PYTHONPATH"] = str(tmp_path)
    scratch.install(build(tmp_path))
    assert (
        scratch.run("variokrige:definemodel", SILL=1, RANGE=2, OUTPUT_MODEL="m.json").returncode
        == 0
    )
    assert (
        "add python3-scipy"
        in scratch.run("variokrige:kriging", **COLORADO, OUTPUT="map.tif").stderr
    )


def test_wheel_holds_the_core_alone(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT / "core", source / "core")
    for name in ("__init__.py", "pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    options = ["-q", "--no-deps", "--no-build-isolation", "--no-index", "--target", site]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, source], check=True)

    def modules(root):
        return {path.relative_to(root) for path in (root / "core").rglob("*.py")}

    assert modules(site / "variokrige") == modules(ROOT)
    example = (ROOT / "docs" / "python.md").read_text().split("```python\n")[1].split("```")[0]
    without_qgis = (
        "import sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None, matplotlib=None)\n"
    )
    subprocess.run([sys.executable, "-c", without_qgis + example], cwd=site, check=True)
