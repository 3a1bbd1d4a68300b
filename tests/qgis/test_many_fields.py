"""Kriging of many fields, on their own and as the parts of a whole."""

import numpy as np
import pytest
from known import field, lattice, scattered
from toolbox import points, refusal, run, write_raster

GRID = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 50}
CELLS = (lattice(20, step=50) + 25) * [1, -1] + [0, 1000]
PARTS = ["sand", "silt", "clay"]


def with_gaps(values, rows):
    return [None if row in rows else value for row, value in enumerate(values)]


def texture(seed, count=100):
    """Places, their parts (3, n) with some clay of 0, and the true parts (3, cells)."""
    places = scattered(count, 1000, seed)
    scores = field(np.vstack([places, CELLS]), 500, seed, 0.05, size=3).T
    amounts = np.array([np.exp(0.7 * scores[0]), np.exp(0.4 * scores[1]), (scores[2] + 0.8) / 2])
    parts = 100 * amounts.clip(0) / amounts.clip(0).sum(axis=0)
    return places, parts[:, :count], parts[:, count:]


def test_each_band_is_what_kriging_gives_for_that_field(tmp_path):
    places = scattered(70, 1000)
    scores = field(places, 500, size=3).T
    columns = {
        "level": with_gaps(1e6 + scores[0] + places[:, 0] / 300, range(10)),
        "zinc": with_gaps(np.exp(scores[1]), range(40, 70, 2)),
        "arsenic": [f"{each:.3f}" if each > 0.6 else "<0.6" for each in np.exp(scores[2])],
    }
    height = np.tile(np.arange(20.0), (20, 1))
    drift = write_raster(tmp_path / "height.tif", height, (0, 50, 0, 1000, 0, -50))
    job = {"INPUT": points(places, **columns), "DRIFT": [drift], **GRID}
    many = run("krigingfields", "OUTPUT_VARIANCE", "OUTPUT_REPORT", FIELDS=list(columns), **job)
    for index, name in enumerate(columns):
        one = run("kriging", "OUTPUT_VARIANCE", FIELD=name, **job)
        for output in ("OUTPUT", "OUTPUT_VARIANCE"):
            expected = one.raster(output).values
            assert many.raster(output).names[index] == name
            assert many.raster(output).bands[index] == pytest.approx(
                expected, abs=1e-5 * np.ptp(expected)
            )
        assert f"{name}: " in many.report
    assert "level: 10 " in many.log and "zinc: 15 " in many.log


def test_the_default_grid_covers_the_samples_of_every_field():
    places = [(0, 0), (100, 100), (0, 100), (900, 900), (1000, 1000), (900, 1000)]
    samples = points(places, a=[1, 2, 3, None, None, None], b=[None, None, None, 4, 5, 6])
    result = run("krigingfields", INPUT=samples, FIELDS=["a", "b"], MODEL_TEXT="spherical(1, 300)")
    centres = result.raster().centres
    assert centres.min() < 10 and centres.max() > 990
    assert "serves every field" in result.warned


def test_a_composition_adds_up_and_is_accurate_and_honest():
    errors, rescaled, variances = [], [], []
    for seed in range(2):
        places, parts, truth = texture(seed)
        job = {"INPUT": points(places, **dict(zip(PARTS, parts))), "FIELDS": PARTS, **GRID}
        result = run("krigingfields", "OUTPUT_VARIANCE", **job, TOTAL=100)
        bands = result.raster().bands.reshape(3, -1)
        assert (parts == 0).any() and bands.min() >= 0
        assert bands.sum(axis=0) == pytest.approx(100, abs=1e-4)
        apart = run("krigingfields", **job).raster().bands.reshape(3, -1)
        assert np.abs(apart.sum(axis=0) - 100).max() > 0.5
        errors.append((bands - truth) ** 2)
        rescaled.append((100 * apart / apart.sum(axis=0) - truth) ** 2)
        variances.append(result.raster("OUTPUT_VARIANCE").bands)
    assert np.mean(errors) < 1.02 * np.mean(rescaled)
    assert np.mean(errors) / np.mean(variances) == pytest.approx(1, abs=0.3)


def test_untidy_rows_of_a_composition_are_mended_and_counted():
    rows = [
        (50, 30, 20),
        (33, 33, 33),
        (60, None, 15),
        (0, 0, 0),
        (70, None, None),
        (80, 20, 0),
        (10, 50, 40),
    ]
    places = CELLS[::57][: len(rows)]
    samples = points(places, **dict(zip(PARTS, zip(*rows))))
    job = {"FIELDS": PARTS, "TOTAL": 100, "MODEL_TEXT": "spherical(400, 600)", **GRID}
    result = run("krigingfields", "OUTPUT_REPORT", INPUT=samples, **job)
    at_samples = result.raster().bands.reshape(3, -1).T[::57]
    expected = np.array([[100 / 3] * 3, [60, 25, 15], [80, 20, 0]])
    assert at_samples[[1, 2, 5]] == pytest.approx(expected, abs=1e-4)
    assert at_samples[4, 0] == pytest.approx(70, abs=1e-4)
    assert at_samples.sum(axis=1) == pytest.approx(100, abs=1e-4)
    assert "1 sample miss the total a little" in result.log
    assert "1 sample lacks one part" in result.log
    assert "first: feature 4, whose parts add up to 0" in result.warned
    assert "add up to the total in every cell" in result.report


def test_a_composition_with_non_detects_in_blocks_at_levels():
    places, parts, _ = texture(3, 40)
    clay = [f"{each:.1f}" if each > 3 else "<3" for each in parts[2]]
    depth = np.arange(40) % 4 * 10.0
    samples = points(places, sand=parts[0], silt=parts[1], clay=clay, depth=depth)
    job = {"FIELDS": PARTS, "TOTAL": 100, "VERTICAL_FIELD": "depth", "LEVELS": "0,20"}
    job.update(BLOCK_SIZE=200, PIXEL_SIZE=200, MODEL_TEXT="nugget(9) + spherical(300, 500)")
    result = run("krigingfields", "OUTPUT_REPORT", INPUT=samples, **job)
    raster = result.raster()
    assert raster.names[2:4] == ["level 0, clay", "level 20, sand"]
    assert raster.bands.reshape(2, 3, -1).sum(axis=1) == pytest.approx(100, abs=1e-4)
    assert "values are below a limit" in result.report


def test_fields_of_directions():
    samples = points([(25, 25), (125, 25)], dawn=[350, 10], dusk=[300, 40])
    job = {"FIELDS": ["dawn", "dusk"], "MODEL_TEXT": "spherical(900, 600)", "CYCLE": 360, **GRID}
    result = run("krigingfields", "OUTPUT_REPORT", INPUT=samples, **job)
    assert result.raster().bands[:, -1, 1] == pytest.approx([0, 350], abs=1e-4)
    assert "cycle of 360" in result.report


@pytest.mark.parametrize(
    ("setting", "reason"),
    [
        ({"TOTAL": 1}, "typically add up to 100"),
        ({"FIELDS": ["sand", "silt"]}, "typically add up to 80"),
        ({"FIELDS": ["sand"]}, "at least two parts"),
        ({"TOTAL": 0}, "above 0"),
        ({"FIELDS": ["sand", "negative"]}, "below 0 (first: feature 2)"),
        ({"FIELDS": ["sand", "empty"], "TOTAL": None}, "empty: "),
        ({"CYCLE": 360}, "no directions"),
        ({"UPPER_BOUND": 60}, "no other bounds"),
    ],
)
def test_refusals(setting, reason):
    columns = {"sand": [50, 40, 30], "silt": [30, 40, 50], "clay": [20, 20, 20]}
    samples = points(CELLS[::140], **columns, negative=[50, -7, 70], empty=[None] * 3)
    job = {"INPUT": samples, "FIELDS": PARTS, "TOTAL": 100, **setting}
    assert reason in refusal("krigingfields", **job)
