"""ORDERED in Kriging of many fields, for formation tops that are known from a simulation."""

from types import SimpleNamespace

import numpy as np
import pytest
from known import raster_field
from scipy import stats
from toolbox import UTM, points, refusal, run, write_raster

CELLS, SIZE, HOLES = 20, 50, 70
GRID = {"EXTENT": f"500000,501000,5000000,5001000 [{UTM}]", "PIXEL_SIZE": SIZE}
FIELDS = ["top", "middle", "base"]
MODEL = "spherical(9, 500)"


def basin(seed=0, reached=(HOLES, 35, 18)):
    """Folded beds, the second of which pinches out. Each top is `reached` by that many holes."""
    folds, first, second = (raster_field(CELLS, 12, 3 * seed + k).ravel() for k in range(3))
    thickness = [0 * folds, 4 * np.exp(first / 2), (3 + 3 * second).clip(0)]
    truth = 200 + 10 * folds - np.cumsum(thickness, axis=0)
    cells = np.random.default_rng(seed).choice(CELLS**2, HOLES, replace=False)
    places = np.column_stack([cells % CELLS + 0.5, -(cells // CELLS) - 0.5]) * SIZE
    places += [500_000, 5_001_000]
    logged = np.where(np.arange(HOLES) < np.array(reached)[:, None], truth[:, cells], np.nan)
    return SimpleNamespace(**locals())


def surfaces(site, *outputs, **settings):
    layer = points(site.places, **dict(zip(FIELDS, site.logged)))
    settings = {"INPUT": layer, "FIELDS": FIELDS, "ORDERED": True, **GRID, **settings}
    found = run("krigingfields", "OUTPUT_VARIANCE", *outputs, **settings)
    found.estimate, found.variance = (
        sets(found, name)[0] for name in ("OUTPUT", "OUTPUT_VARIANCE")
    )
    return found


def sets(found, output):
    """(sets, surfaces, cells)."""
    return found.raster(output).bands.reshape(-1, len(FIELDS), CELLS**2)


def is_in_order(values):
    return (np.diff(values, axis=-2) <= 0).all()


def test_tops_never_cross_and_the_deep_ones_borrow_from_above():
    errors, held = [], []
    for seed in range(3):
        site = basin(seed)
        found, apart = surfaces(site, QUANTILES="0.05,0.95"), surfaces(site, ORDERED=False)
        low, high = quantiles = sets(found, "OUTPUT_QUANTILES")
        assert not is_in_order(apart.estimate)
        assert is_in_order(found.estimate)
        assert is_in_order(quantiles)
        assert "left out" not in found.warned
        assert found.estimate[0] == pytest.approx(apart.estimate[0])
        is_logged = np.isfinite(site.logged)
        assert found.estimate[:, site.cells][is_logged] == pytest.approx(site.logged[is_logged])
        errors.append(
            [np.mean((each.estimate - site.truth) ** 2, axis=1) for each in (found, apart)]
        )
        is_held = (low <= site.truth) & (site.truth <= high)
        held.append(np.delete(is_held, site.cells, axis=1).mean(axis=1))
    assert (np.divide(*np.mean(errors, axis=0))[1:] < 0.75).all()
    assert (np.abs(np.mean(held, axis=0) - 0.9) < 0.07).all()


def test_a_given_model_adds_the_errors_of_thick_beds():
    site = basin()
    site.logged -= [[0], [100], [200]]
    found = surfaces(site, MODEL_TEXT=MODEL, QUANTILES="0.1")
    parts = [site.logged[0], *np.diff(site.logged, axis=0)]
    columns = dict(zip(FIELDS, parts))
    apart = surfaces(site, MODEL_TEXT=MODEL, ORDERED=False, INPUT=points(site.places, **columns))
    estimate, variance = apart.estimate.cumsum(axis=0), apart.variance.cumsum(axis=0)
    assert found.estimate == pytest.approx(estimate, abs=1e-3)
    assert found.variance == pytest.approx(variance, abs=1e-3)
    expected = estimate + stats.norm.ppf(0.1) * np.sqrt(variance)
    assert sets(found, "OUTPUT_QUANTILES")[0] == pytest.approx(expected, abs=0.4)


def test_realizations_are_in_order_and_agree_with_the_estimates():
    site = basin()
    found = surfaces(site, "OUTPUT_REPORT", "OUTPUT_REALIZATIONS", REALIZATIONS=100)
    drawn = sets(found, "OUTPUT_REALIZATIONS")
    assert found.raster("OUTPUT_REALIZATIONS").names[4] == "realization 2, middle"
    assert is_in_order(drawn)
    assert drawn[:, 2, site.cells[:18]] == pytest.approx(np.tile(site.logged[2, :18], (100, 1)))
    assert drawn.mean(axis=(0, 2)) == pytest.approx(found.estimate.mean(axis=1), abs=0.3)
    assert drawn.var(axis=0).mean(axis=1) == pytest.approx(found.variance.mean(axis=1), rel=0.15)
    assert "never cross" in found.report


def test_fields_that_are_not_ordered_have_the_quantiles_and_realizations_of_their_own():
    settings = {"MODEL_TEXT": MODEL, "ORDERED": False, "REALIZATIONS": 100, "QUANTILES": "0.1,0.5"}
    found = surfaces(basin(), "OUTPUT_REALIZATIONS", **settings)
    scores = (sets(found, "OUTPUT_REALIZATIONS") - found.estimate) / (found.variance**0.5 + 1e-3)
    assert abs(np.mean(scores[:, 0] * scores[:, 1])) < 0.1
    assert np.mean(scores**2) == pytest.approx(0.9, abs=0.1)
    expected = found.estimate + stats.norm.ppf([0.1, 0.5])[:, None, None] * found.variance**0.5
    assert sets(found, "OUTPUT_QUANTILES") == pytest.approx(expected, abs=1e-3)


def test_depths_mirror_heights():
    site = basin()
    heights = surfaces(site, MODEL_TEXT=MODEL, LOWER_BOUND=150)
    site.logged = 300 - site.logged
    depths = surfaces(site, MODEL_TEXT=MODEL, UPPER_BOUND=150)
    assert 300 - depths.estimate == pytest.approx(heights.estimate, abs=0.01)
    assert "as depths do" in depths.log


def test_a_top_below_the_end_of_a_hole_counts():
    site = basin(1, (HOLES,) * 3)
    ends = site.logged[0] - np.random.default_rng(0).uniform(2, 12, HOLES)
    is_short = site.logged < ends
    texts = np.where(is_short, [f"<{end}" for end in ends], site.logged.astype(str)).tolist()
    found = surfaces(site, INPUT=points(site.places, **dict(zip(FIELDS, texts))))
    assert (found.estimate[:, site.cells] < ends + 1e-4)[is_short].all()
    # Without the short holes, only thin beds are seen.
    site.logged[is_short] = np.nan
    with_limits, without = (
        np.mean(np.subtract(*(each.estimate - site.truth)[[0, 2]]))
        for each in (found, surfaces(site))
    )
    assert abs(with_limits) < -0.5 * without


def test_the_relief_of_eroded_ground_does_not_show_in_flat_beds():
    site = basin(4)
    flat = 192 + raster_field(CELLS, 20, 112).ravel()
    site.truth[1:] = np.minimum(site.truth[0], [flat, flat - 5])
    site.logged = np.where(np.isnan(site.logged), np.nan, site.truth[:, site.cells])
    found, apart = surfaces(site), surfaces(site, ORDERED=False)
    assert "middle: It follows the surface before it by a factor of" in found.log
    assert is_in_order(found.estimate)
    errors = [np.mean((each.estimate - site.truth) ** 2, axis=1) for each in (found, apart)]
    assert (np.divide(*errors)[1:] < 1).all()


def test_a_hole_that_lacks_an_upper_top_still_fixes_the_lower_one():
    site = basin()
    site.logged[1, :5] = np.nan
    site.logged[2] -= 20
    found = surfaces(site, MODEL_TEXT=MODEL)
    assert found.estimate[2, site.cells[:5]] == pytest.approx(site.logged[2, :5])


def test_all_surfaces_keep_within_bound_rasters(tmp_path):
    site, geotransform = basin(), (500_000, SIZE, 0, 5_001_000, 0, -SIZE)
    ground, floor = site.truth[0] + 0.5, site.truth[2] - 0.5
    rasters = {
        name: write_raster(tmp_path / f"{name}.tif", values.reshape(CELLS, CELLS), geotransform)
        for name, values in (("UPPER_RASTER", ground), ("LOWER_RASTER", floor))
    }
    found = surfaces(
        site,
        "OUTPUT_REALIZATIONS",
        **rasters,
        MODEL_TEXT=MODEL,
        QUANTILES="0.01,0.99",
        REALIZATIONS=3,
    )
    for output in ("OUTPUT", "OUTPUT_QUANTILES", "OUTPUT_REALIZATIONS"):
        values = sets(found, output)
        assert is_in_order(values)
        assert ((floor - 1e-4 <= values) & (values <= ground + 1e-4)).all()


def test_crossing_logs_are_counted_and_a_wrong_order_is_refused():
    site = basin()
    site.logged[1, 20] = site.logged[0, 20] + 2
    found = surfaces(site, MODEL_TEXT=MODEL, BLOCK_SIZE=SIZE)
    assert "middle: In 1 of 35 holes it crosses the surface before it, by up to 2" in found.warned
    assert is_in_order(found.estimate)
    holes = {"INPUT": points(site.places, **dict(zip(FIELDS, site.logged))), "MODEL_TEXT": MODEL}
    shuffled = {**holes, "FIELDS": ["middle", "top", "base"], **GRID}
    assert "from the top down" in refusal("krigingfields", **shuffled, ORDERED=True)
    assert "no blocks" in refusal("krigingfields", "OUTPUT_REALIZATIONS", **shuffled, BLOCK_SIZE=9)
    assert "no total" in refusal("krigingfields", **shuffled, ORDERED=True, TOTAL=600)
