"""Windows, other versions of QGIS and GDAL, and scripts: what cannot run here is mocked."""

import os
import stat
from pathlib import Path

import numpy as np
import pytest
from every import EVERY
from files import QUICK, ZINC, meuse_as, refused_at_once, snapshot
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProperty
from toolbox import Log, algorithm, refusal, run

from variokrige.algorithms.framework import run as log_module
from variokrige.algorithms.layers import vector_file
from variokrige.algorithms.layers.vector_file import fill_sink
from variokrige.core.base import cluster


def open_files():
    return {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}


@pytest.fixture
def windows(monkeypatch):
    """As on Windows, a file that is open cannot be renamed, replaced or deleted."""
    replace, unlink = os.replace, os.unlink

    def require_closed(*paths):
        if open_files() & set(map(os.path.realpath, paths)):
            raise PermissionError(13, "being used by another process")

    def guarded_replace(source, target):
        require_closed(source, target)
        replace(source, target)

    def guarded_unlink(path, *, dir_fd=None):
        require_closed(path if dir_fd is None else f"/proc/self/fd/{dir_fd}/{path}")
        unlink(path, dir_fd=dir_fd)

    monkeypatch.setattr(os, "replace", guarded_replace)
    monkeypatch.setattr(os, "unlink", guarded_unlink)
    monkeypatch.setattr("time.sleep", lambda _: None)


@pytest.mark.parametrize(
    ("name", "output"),
    [
        *(("kriging", f"a.{suffix}") for suffix in ("tif", "asc", "gpkg", "nc", "img")),
        *(("crossvalidation", f"a.{suffix}") for suffix in ("gpkg", "shp", "json", "xlsx", "gml")),
        ("crossvalidation", "a.gpkg|layername=t"),
    ],
)
def test_no_file_is_open_when_it_is_moved_or_removed(tmp_path, monkeypatch, windows, name, output):
    settings = {**EVERY[name](tmp_path), "OUTPUT": str(tmp_path / output)}
    run(name, **settings)
    run(name, **settings)
    before, log = snapshot(tmp_path), Log()
    # The run is cancelled while it writes.
    log.progressChanged.connect(lambda done: name == "kriging" and done > 50 and log.cancel())
    monkeypatch.setattr(vector_file, "fill_sink", lambda *given: log.cancel() or fill_sink(*given))
    assert "Cancelled" in refusal(name, **settings, log=log)
    assert snapshot(tmp_path) == before
    assert not list(tmp_path.glob(".*"))
    assert not [file for file in open_files() if file.startswith(str(tmp_path))]


def test_open_output_is_refused_before_the_work(tmp_path, windows):
    path = meuse_as(tmp_path / "a.shp")
    with open(tmp_path / "a.dbf"):
        message = refused_at_once(tmp_path, "crossvalidation", **ZINC, OUTPUT=path)
    assert "a.dbf" in message
    assert "remove its layer" in message


def test_open_geopackage_takes_a_table(tmp_path, windows):
    path = meuse_as(tmp_path / "a.gpkg")
    result = run("variogram", INPUT=path, FIELD="zinc", OUTPUT=f"{path}|layername=lags")
    assert path in open_files()
    assert result.layer().featureCount() == 15


def test_staging_folders_inherit_permissions(tmp_path, monkeypatch):
    """On Windows, the mode 0o700 becomes an owner-only access list that the files keep."""
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(
        os, "mkdir", lambda path, mode=0o777: modes.append(mode) or mkdir(path, mode)
    )
    for _ in range(2):
        run("kriging", **QUICK, OUTPUT=str(tmp_path / "new" / "a.tif"))
    assert set(modes) == {0o777}
    (tmp_path / "usual").touch()
    usual, written = (os.stat(tmp_path / name).st_mode for name in ("usual", "new/a.tif"))
    assert stat.S_IMODE(written) == stat.S_IMODE(usual)


def test_unwritable_folder_is_tried_once(tmp_path, monkeypatch):
    """On Windows, `os.access` calls every folder writable."""
    attempts = []

    def denied(path, mode=0o777):
        if os.path.isdir(path):
            raise FileExistsError(17, "exists")
        attempts.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", denied)
    output = str(tmp_path / "a.tif")
    assert "Access is denied" in refused_at_once(tmp_path, "kriging", **ZINC, OUTPUT=output)
    assert len(attempts) == 1


def test_name_that_the_system_forbids(tmp_path):
    output = str(tmp_path / ("a" * 300 + ".tif"))
    assert "could not be written" in refused_at_once(tmp_path, "kriging", **ZINC, OUTPUT=output)


@pytest.mark.parametrize("refusals", [1, 4, 1000])
def test_file_that_a_scanner_holds(tmp_path, monkeypatch, refusals):
    """It is waited for. Held for long it fails the run, whose message says where the old one is."""
    path, replace, refused = tmp_path / "a.tif", os.replace, []
    path.write_text("old")

    def held(source, target):
        if Path(target) == path != Path(source) and len(refused) < refusals:
            refused.append(source)
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", held)
    monkeypatch.setattr("time.sleep", lambda _: None)
    if refusals == 1:
        assert np.isfinite(run("kriging", **QUICK, OUTPUT=str(path)).raster().values).all()
    elif refusals == 4:
        assert "no file was changed" in refusal("kriging", **QUICK, OUTPUT=str(path))
        assert snapshot(tmp_path) == {"a.tif": b"old"}
    else:
        message = refusal("kriging", **QUICK, OUTPUT=str(path))
        (kept,) = (file for file in tmp_path.rglob("a.tif") if file.read_bytes() == b"old")
        assert str(kept.parents[1]) in message
        assert "no file was changed" not in message


def test_files_that_macos_adds_stay_behind(tmp_path):
    def litter(_):
        for folder in tmp_path.glob(".variokrige-*"):
            (folder / "._a.tif").touch()

    log = Log()
    log.progressChanged.connect(litter)
    run("kriging", **QUICK, OUTPUT=str(tmp_path / "a.tif"), log=log)
    assert set(snapshot(tmp_path)) == {"a.tif"}


def test_drive_that_numbers_every_file_zero(tmp_path, monkeypatch):
    samples, real_stat = meuse_as(tmp_path / "a.shp"), os.stat
    (tmp_path / "b.tif").touch()

    def unnumbered(*arguments, **options):
        mode, _, *rest = real_stat(*arguments, **options)
        return os.stat_result([mode, 0, *rest])

    monkeypatch.setattr(os, "stat", unnumbered)
    result = run("kriging", **{**QUICK, "INPUT": samples}, OUTPUT=str(tmp_path / "b.tif"))
    assert np.isfinite(result.raster().values).all()


def test_spreadsheet_on_gdal_3_3(tmp_path, monkeypatch):
    book = run("crossvalidation", **EVERY["crossvalidation"](None), OUTPUT=str(tmp_path / "a.xlsx"))
    monkeypatch.delattr(gdal, "GetThreadLocalConfigOption")
    monkeypatch.delattr(gdal, "SetThreadLocalConfigOption")
    result = run("importsamples", INPUT=book["OUTPUT"], X_FIELD="zinc", Y_FIELD="lead")
    assert result.layer().featureCount() == 155
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_qgis_4_is_offered_the_same_rasters():
    provider = QgsApplication.processingRegistry().providerById("variokrige")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [extension for _, extension in pairs] == provider.supportedOutputRasterLayerExtensions()
    assert pairs[0] == ("GTiff", "tif")


@pytest.mark.parametrize("limit", [1, 3])
def test_thread_limit_of_the_context(monkeypatch, limit):
    workers, ordered_map = [], cluster.ordered_map
    monkeypatch.setattr(QgsProcessingContext, "maximumThreads", lambda _: limit, raising=False)
    monkeypatch.setattr(log_module.os, "sched_getaffinity", lambda _: range(8))
    monkeypatch.setattr(
        cluster, "ordered_map", lambda *given: workers.append(given[2]) or ordered_map(*given)
    )
    run("deterministic", **ZINC, PIXEL_SIZE=200)
    assert workers == [limit]


def unchecked(name, **parameters):
    """The error of `algorithm.run()`, which skips the dialog's checks. No work may precede it."""
    log, steps = Log(), []
    log.progressChanged.connect(steps.append)
    with pytest.raises(QgsProcessingException) as caught:
        algorithm(name).create().run(parameters, QgsProcessingContext(), log, {}, False)
    assert steps == []
    return str(caught.value)


@pytest.mark.parametrize(
    ("name", "setting", "remedy"),
    [
        ("simulation", {"REALIZATIONS": 2001}, "at most 2"),
        ("simulation", {"REALIZATIONS": QgsProperty.fromExpression("2000 + 1")}, "at most 2"),
        ("simulation", {"REALIZATIONS": np.int64(0)}, "at least 1"),
        ("kriging", {"BLOCK_POINTS": "21"}, "at most 20"),
        ("kriging", {"PIXEL_SIZE": "ten"}, "finite number"),
        ("kriging", {"TRANSFORM": "logarithm"}, "1 (Log"),
    ],
)
def test_limits_hold_for_scripts(name, setting, remedy):
    assert remedy in unchecked(name, **{**ZINC, **setting}, OUTPUT="TEMPORARY_OUTPUT")


@pytest.mark.parametrize("name", EVERY)
def test_every_declared_limit_holds_for_scripts(name):
    for definition in algorithm(name).parameterDefinitions():
        beyond = []
        if definition.type() == "enum":
            beyond = [-1, len(definition.options())]
        elif definition.type() == "number":
            limits = (definition.minimum() - 1, definition.maximum() + 1)
            beyond = [np.nan, *(value for value in limits if abs(value) < 1e300)]
        for value in beyond:
            assert definition.description() in unchecked(name, **{definition.name(): value})


def test_too_many_values_are_refused_before_the_fit(monkeypatch):
    monkeypatch.setattr("variokrige.core.simulation.realizations.MAX_SAMPLE_VALUES", 1550)
    monkeypatch.setattr("variokrige.algorithms.simulate.simulation.fit_survey", None)
    assert "at most 10 realizations" in refusal("simulation", "OUTPUT", **ZINC, REALIZATIONS=11)


@pytest.mark.parametrize(
    ("name", "advice"), [("importsamples", "Split the file"), ("kriging", "larger cells")]
)
def test_advice_when_memory_runs_out(tmp_path, monkeypatch, name, advice):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(type(algorithm(name)), "execute", exhausted)
    assert advice in refusal(name, **EVERY[name](tmp_path))
