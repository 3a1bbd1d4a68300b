"""Tiles on a Dask cluster, which the tests start on loopback."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np
import pytest
from every import EVERY, MODEL
from every_input import Inputs, runs_of
from known import ROOT
from qgis.core import QgsSettings
from toolbox import Log, algorithm, refusal, run

from variokrige.core.base import cluster

VARIABLE = "VARIOKRIGE_SCHEDULER"
# Sixteen tiles.
LARGE = {**MODEL, "PIXEL_SIZE": 7}


@contextmanager
def started(folder, workers=2):
    """A scheduler and its workers, which find the package in the `folder`, if it is there."""
    from distributed import Client

    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    address, local = f"tcp://127.0.0.1:{port}", ["--host", "127.0.0.1", "--no-dashboard"]
    local += ["--dashboard-address", "127.0.0.1:0"]
    commands = [["dask_scheduler", "--port", str(port)]]
    commands += [["dask_worker", address, "--no-nanny", "--nthreads", "2"]] * workers
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", f"distributed.cli.{name}", *arguments, *local],
            cwd=folder,
            env={**os.environ, "PYTHONPATH": str(folder)},
            stderr=subprocess.DEVNULL,
        )
        for name, *arguments in commands
    ]
    try:
        with Client(address, timeout=60, set_as_default=False) as client:
            while len(client.nthreads()) < workers:
                time.sleep(0.05)
            yield client, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def with_the_package(folder):
    (folder / "variokrige").symlink_to(ROOT)
    return folder


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with started(with_the_package(tmp_path_factory.mktemp("site"))) as (client, _):
        yield client


def executed(client):
    """How many tasks each worker has run."""
    return client.run(lambda dask_worker: dask_worker.state.executed_count)


def rasters_of(name):
    outputs = algorithm(name).destinationParameterDefinitions()
    return [own.name() for own in outputs if own.type() == "rasterDestination"]


def assert_alike(name, first, second):
    for output in set(rasters_of(name)) & set(first):
        np.testing.assert_allclose(
            first.raster(output).bands, second.raster(output).bands, rtol=1e-5, atol=1e-6
        )
    assert first.warned == second.warned


@pytest.mark.parametrize("name", sorted(set(EVERY) - {"variogrammap"}))
def test_every_map_is_made_there_and_equals_the_local_one(client, name, tmp_path, monkeypatch):
    """With each of the algorithm's inputs: bound rasters, barriers, blocks, time and the rest."""
    inputs = Inputs(tmp_path)
    for title, settings in runs_of(name).items() if rasters_of(name) else ():
        print(title)
        given = {key: inputs.resolved(value) for key, value in settings.items()}
        given = {key: value for key, value in given.items() if key != "OUTPUT_REPORT"}
        given.pop("OUTPUT_SHEET", None)
        monkeypatch.delenv(VARIABLE, raising=False)
        local, before = run(name, **given), sum(executed(client).values())
        monkeypatch.setenv(VARIABLE, client.scheduler.address)
        assert_alike(name, local, run(name, **given))
        assert sum(executed(client).values()) > before or not set(rasters_of(name)) & set(local)


def test_the_setting_spreads_the_tiles_and_leaves_nothing_behind(client):
    local, before, key = (
        run("kriging", **LARGE),
        executed(client),
        f"Processing/Configuration/{VARIABLE}",
    )
    assert "cluster" not in local.log
    QgsSettings().setValue(key, client.scheduler.address)
    try:
        remote = run("kriging", **LARGE)
    finally:
        QgsSettings().remove(key)
    assert "a cluster of 2 workers" in remote.log
    assert_alike("kriging", local, remote)
    assert all(count > before[worker] for worker, count in executed(client).items())
    plugins = client.run(lambda dask_worker: list(dask_worker.plugins))
    assert "variokrige" not in str(plugins)


class Midway(Log):
    """Does something once, when the first tiles are in."""

    def __init__(self, action):
        super().__init__()
        self.actions = [action]

    def setProgress(self, percent):
        if percent > 40 and self.actions:
            self.actions.pop()()


def test_a_cancelled_run_leaves_the_cluster_fit_for_the_next(client, monkeypatch):
    monkeypatch.setenv(VARIABLE, client.scheduler.address)
    log = Midway(lambda: log.cancel())
    assert "Cancelled" in refusal("kriging", log=log, **LARGE)
    assert np.isfinite(run("kriging", **LARGE).raster().values).all()


def test_a_lost_worker_costs_only_time_and_a_lost_scheduler_is_named(tmp_path, monkeypatch):
    settings = {**LARGE, "PIXEL_SIZE": 3.5}
    local = run("kriging", **settings)
    with started(with_the_package(tmp_path)) as (client, (scheduler, worker, _)):
        monkeypatch.setenv(VARIABLE, client.scheduler.address)
        assert_alike("kriging", local, run("kriging", log=Midway(worker.kill), **settings))
        assert len(client.nthreads()) == 1
        client.close()
        assert "cannot be used" in refusal("kriging", log=Midway(scheduler.kill), **settings)


def test_a_cluster_that_cannot_work_is_refused_before_the_fit(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_SECONDS_TO_CONNECT", 1)
    monkeypatch.setattr("variokrige.algorithms.predict.kriging.fit_survey", lambda *_: 1 / 0)
    with started(tmp_path, workers=1) as (client, (_, worker)):
        monkeypatch.setenv(VARIABLE, client.scheduler.address)
        assert "lacks this version" in refusal("kriging", **LARGE)
        worker.kill()
        worker.wait()
        assert "cannot be used" in refusal("kriging", **LARGE)
    assert "cannot be used" in refusal("kriging", **LARGE)
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "Dask could not be loaded" in refusal("kriging", **LARGE)
    # What makes no raster needs no cluster.
    assert run("crossvalidation", **MODEL)["RMSE"] > 0
