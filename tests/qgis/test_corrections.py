"""Gross errors and offsets through Processing."""

import numpy as np
import pytest
from known import scattered
from logs import passes, rmse, truth
from toolbox import estimates, points, refusal, run

CORNER = np.array([500_000, 5_000_000])
TRUE = truth(600)
MAP = {"FIELD": "z", "PIXEL_SIZE": 50}
MODEL = "nugget(0.3) + matern(9, 600, smoothness=2.5)"


def true_at(places):
    return 25 + 3 * TRUE(places - CORNER)


def sensors(dead=10):
    places = scattered(100, 1000) + CORNER
    values = true_at(places) + np.random.default_rng(1).normal(0, 0.5, 100)
    return places, np.r_[np.zeros(dead), values[dead:]]


def laboratories(**more):
    places, values = sensors(0)
    lab = np.where(np.arange(100) % 2, "North", "<South>")
    return points(places, z=values + np.where(lab == "North", 2, -2), lab=lab, **more)


def error_of(found, name="OUTPUT"):
    raster = found.raster(name)
    return rmse(raster.values.ravel(), true_at(raster.centres))


def test_dead_sensors_are_named_and_the_model_file_repeats_the_map():
    places, values = sensors()
    layer = points(places, z=values)
    found = run("kriging", "OUTPUT_MODEL", "OUTPUT_VARIANCE", INPUT=layer, **MAP)
    assert "10 values are given next to no weight" in found.warned
    assert "stuck or dead sensor: 10" in found.warned
    without = run("kriging", INPUT=points(places[10:], z=values[10:]), **MAP)
    assert error_of(found) < 1.1 * error_of(without)
    again = run("kriging", "OUTPUT_VARIANCE", INPUT=layer, MODEL=found["OUTPUT_MODEL"], **MAP)
    for name in ("OUTPUT", "OUTPUT_VARIANCE"):
        np.testing.assert_allclose(again.raster(name).values, found.raster(name).values, rtol=1e-5)
    assert error_of(run("kriging", INPUT=layer, OUTLIERS=1, **MAP)) > 2 * error_of(found)


def test_a_typed_model_weighs_all_samples_alike_unless_asked():
    places, values = sensors()
    settings = {"INPUT": points(places, z=values), "FIELD": "z", "MODEL_TEXT": MODEL}
    typed = run("krigingfeatures", TARGETS=settings["INPUT"], **settings)
    np.testing.assert_allclose(typed.table()["estimate"], values, atol=1e-6)
    assert "used as measured" in typed.warned
    asked = run("krigingfeatures", TARGETS=settings["INPUT"], OUTLIERS=2, **settings)
    assert rmse(asked.table()["estimate"][:10], true_at(places[:10])) < 1.5


@pytest.mark.parametrize("method", [0, 1, 4])
def test_cross_validation_spares_no_dead_sensor(method):
    places, values = sensors()
    found = run("crossvalidation", INPUT=points(places, z=values), FIELD="z", METHOD=method)
    table = found.table()
    np.testing.assert_allclose(table["observed"], table["z"])
    assert np.abs(table["zscore"][table["z"] == 0]).min() > 5
    assert "without the 10 values taken for gross errors" in found.log
    assert "hardly better than guessing" not in found.log


def test_sources_come_to_their_common_level_also_by_the_model_file():
    layer = laboratories()
    found = run("kriging", "OUTPUT_MODEL", "OUTPUT_REPORT", INPUT=layer, SOURCE_FIELD="lab", **MAP)
    places, values = sensors(0)
    assert error_of(found) < 1.1 * error_of(run("kriging", INPUT=points(places, z=values), **MAP))
    assert "2 sources are brought to their common level" in found.log
    again = run("kriging", INPUT=layer, MODEL=found["OUTPUT_MODEL"], **MAP)
    np.testing.assert_allclose(again.raster().values, found.raster().values, rtol=1e-5)
    report = found.html
    assert "&lt;South&gt;</td><td>50</td><td>" in report.replace(' class="text"', "")


@pytest.mark.parametrize("method", [0, 1, 4])
def test_cross_validation_with_sources_states_its_errors_truly(method):
    settings = {"INPUT": laboratories(), "FIELD": "z", "METHOD": method}
    found = run("crossvalidation", SOURCE_FIELD="lab", **settings)
    places, values = sensors(0)
    alike = run("crossvalidation", **{**settings, "INPUT": points(places, z=values)})
    assert found["RMSE"] == pytest.approx(alike["RMSE"], rel=0.1)
    assert 0.6 < found["MSSE"] < 1.4


def test_two_sources_at_the_same_places_are_no_duplicates():
    places, values = sensors(0)
    both = points(np.r_[places, places[:8]], z=np.r_[values, values[:8] + 5], s=[1] * 100 + [2] * 8)
    found = run("kriging", INPUT=both, SOURCE_FIELD="s", **MAP)
    assert "average" not in found.warned
    raster = found.raster()
    # The common level is that of the samples on average.
    assert rmse(raster.values.ravel(), true_at(raster.centres) + 5 * 8 / 108) < 1


def test_simulation_takes_the_offsets_out():
    settings = {"INPUT": laboratories(), "SOURCE_FIELD": "lab", "REALIZATIONS": 20, **MAP}
    assert error_of(run("simulation", "OUTPUT_MEAN", **settings), "OUTPUT_MEAN") < 1


def test_tracks_are_levelled_unasked():
    places, number, _ = passes(16, 50)
    offsets = np.random.default_rng(0).normal(0, 1, 16)
    layer = points(places + CORNER, z=true_at(places + CORNER) + offsets[number])
    found = run("kriging", "OUTPUT_MODEL", "OUTPUT_VARIANCE", INPUT=layer, **MAP)
    assert "lie on 16 tracks" in found.log
    assert error_of(found) < 0.8 * error_of(run("kriging", INPUT=layer, OUTLIERS=1, **MAP))
    again = run("kriging", "OUTPUT_VARIANCE", INPUT=layer, MODEL=found["OUTPUT_MODEL"], **MAP)
    for name in ("OUTPUT", "OUTPUT_VARIANCE"):
        np.testing.assert_allclose(again.raster(name).values, found.raster(name).values, rtol=1e-5)


def test_a_source_field_that_tells_nothing_is_passed_over_with_a_warning():
    layer = laboratories(same=["a"] * 100, own=np.arange(100))
    for name in ("same", "own"):
        found = run("kriging", INPUT=layer, SOURCE_FIELD=name, MODEL_TEXT=MODEL, **MAP)
        assert "No offsets are taken out" in found.warned


def test_directions_refuse_a_source_field():
    problem = refusal("kriging", INPUT=laboratories(), SOURCE_FIELD="lab", CYCLE=360, **MAP)
    assert "source field unset" in problem


@pytest.mark.parametrize("seed", range(3))
def test_a_channel_that_follows_the_tracks_is_no_offset(seed):
    def bed(places):
        return (
            50 + 0.5 * truth(600, seed)(places) - 5 * np.exp(-(((places[:, 0] - 500) / 130) ** 2))
        )

    places, targets = passes(15, 75, seed)[0], scattered(400, 900) + 50
    depths = bed(places) + np.random.default_rng(seed).normal(0, 0.05, len(places))
    found = estimates(points(places + CORNER, z=depths), targets + CORNER)
    assert rmse(found.estimate, bed(targets)) < 0.1


def test_spikes_in_a_line_are_a_pipe_and_keep_their_weight():
    places, number, step = passes(20, 60)
    is_over_pipe = step == 20 + number
    values = true_at(places + CORNER) + np.random.default_rng(0).normal(0, 0.3, len(places))
    layer = points(places + CORNER, z=values + 20 * is_over_pipe)
    found = estimates(layer, places[is_over_pipe] + CORNER)
    assert "next to no weight" not in found.warned
    assert (found.estimate > values[is_over_pipe] + 15).all()


def test_many_empty_plots_are_no_dead_sensors():
    places, values = sensors(30)
    found = estimates(points(places, z=values), places[:30])
    assert "30 values stand out" in found.warned
    np.testing.assert_allclose(found.estimate, 0, atol=1e-6)


def test_dead_sensors_that_flicker_about_zero_are_found():
    places, values = sensors()
    values[:10] = np.random.default_rng(0).uniform(0, 0.1, 10)
    found = estimates(points(places, z=values), places[:10])
    assert "stuck or dead sensor: 10" in found.warned
    assert rmse(found.estimate, true_at(places[:10])) < 1.5
