import numpy as np
import pytest
from known import block_means, lattice, preferential_survey, spherical
from numpy.testing import assert_allclose
from scipy import stats
from scipy.spatial.distance import cdist
from toolbox import points, refusal, run, write_raster

SIGMA, THRESHOLDS = 0.6, np.array([0.7, 1.2, 2.0])
MEAN = np.exp(SIGMA**2 / 2)
VARIANCE = MEAN**2 * np.expm1(SIGMA**2)
CUTS = {"FIELD": "z", "THRESHOLDS": "0.7,1.2,2"}


@pytest.fixture(scope="module")
def lognormal():
    values = np.exp(
        SIGMA * stats.norm.ppf((np.random.default_rng(0).permutation(10_000) + 0.5) / 10_000)
    )
    return {
        "INPUT": points(lattice(100, step=10), z=values),
        "MODEL_TEXT": f"spherical({VARIANCE}, 100)",
        **CUTS,
    }


def block_variance(size):
    nodes = lattice(40, step=size / 40)
    return VARIANCE * spherical(cdist(nodes, nodes) / 100).mean()


def coefficient(size):
    return np.log1p(block_variance(size) / MEAN**2) ** 0.5 / SIGMA


def score(values, r):
    return (np.log(values / MEAN) + (r * SIGMA) ** 2 / 2) / (r * SIGMA)


def test_lognormal_closed_form(lognormal):
    found = run("changeofsupport", **lognormal, BLOCK_SIZE=50)
    assert found["SUPPORT_COEFFICIENT"] == pytest.approx(coefficient(50), abs=0.005)
    for name, r in (("point", 1), ("block", coefficient(50))):
        proportion = stats.norm.sf(score(THRESHOLDS, r))
        total = MEAN * stats.norm.sf(score(THRESHOLDS, r) - r * SIGMA)
        columns = [found.table()[f"{name}_{key}"] for key in ("proportion", "total", "mean")]
        assert_allclose(columns, [proportion, total, total / proportion], rtol=0.02)


def test_affine_correction(lognormal):
    found = run("changeofsupport", **lognormal, BLOCK_SIZE=50, METHOD=1)
    factor = (block_variance(50) / VARIANCE) ** 0.5
    assert found["SUPPORT_COEFFICIENT"] == pytest.approx(factor, abs=0.005)
    expected = stats.norm.sf(score(MEAN + (THRESHOLDS - MEAN) / factor, 1))
    assert_allclose(found.table()["block_proportion"], expected, atol=0.005)


def test_uniform_conditioning_closed_form(lognormal, tmp_path):
    cells = np.array([[0.6, 1.0, 1.5, 2.2, 500, np.nan]])
    path = write_raster(tmp_path / "cells.tif", cells, (0, 100, 0, 100, 0, -100))
    found = run("uniformconditioning", **lognormal, CELLS=path, BLOCK_SIZE=20)
    r, s = coefficient(20), coefficient(100)
    expected = stats.norm.sf(
        (score(THRESHOLDS, r)[:, None] - s / r * score(cells, s)) / (1 - (s / r) ** 2) ** 0.5
    )
    assert_allclose(found.raster().bands[:, 0], expected, atol=0.01)
    assert "1 of 5 cells lies outside" in found.warned
    assert "do not fit" in refusal("uniformconditioning", **lognormal, CELLS=path, BLOCK_SIZE=200)


def test_against_a_simulated_field(tmp_path):
    # A periodic field by Fourier transform, which shares nothing with the plugin's simulation.
    steps = np.minimum(np.arange(1024), 1024 - np.arange(1024))
    spectrum = np.fft.fft2(np.exp(-3 * np.hypot(steps, steps[:, None]) / 40)).real.clip(0)
    noise = np.fft.fft2(np.random.default_rng(0).normal(size=(1024, 1024)))
    fine = np.exp(SIGMA * np.fft.ifft2(np.sqrt(spectrum) * noise).real)
    blocks = fine.reshape(128, 8, 128, 8).mean(axis=(1, 3))
    cells = blocks.reshape(32, 4, 32, 4).mean(axis=(1, 3))
    places = lattice(128, step=8).astype(int)
    settings = {
        "INPUT": points(places, z=fine[places[:, 1], places[:, 0]]),
        "BLOCK_SIZE": 8,
        **CUTS,
    }
    above = blocks > THRESHOLDS[:, None, None]
    assert_allclose(
        run("changeofsupport", **settings).table()["block_proportion"],
        above.mean(axis=(1, 2)),
        atol=0.012,
    )

    path = write_raster(tmp_path / "cells.tif", cells, (0, 32, 0, 1024, 0, -32))
    truth = above.reshape(3, 32, 4, 32, 4).mean(axis=(2, 4)).reshape(3, -1)
    order = np.argsort(cells.ravel())
    for source in (0, 1):
        found = (
            run("uniformconditioning", **settings, CELLS=path, CELL_VARIANCE=source)
            .raster()
            .bands.reshape(3, -1)
        )
        assert_allclose(
            *(own[:, order].reshape(3, 4, -1).mean(axis=2) for own in (found, truth)), atol=0.025
        )


def test_model_of_other_values_is_refused_or_warned_of(lognormal):
    assert "no less than" in refusal(
        "changeofsupport", **{**lognormal, "MODEL_TEXT": "nugget(9)"}, BLOCK_SIZE=5
    )
    assert (
        "untransformed"
        in run(
            "changeofsupport", **{**lognormal, "MODEL_TEXT": "spherical(0.01, 50)"}, BLOCK_SIZE=5
        ).warned
    )


def test_thousands_separator_is_no_list(lognormal):
    assert '"1,000"' in refusal(
        "changeofsupport", **{**lognormal, "THRESHOLDS": "1,000"}, BLOCK_SIZE=5
    )


def test_samples_that_favour_high_values(tmp_path):
    places, values, ore = preferential_survey(0)
    settings = {"INPUT": points(places, z=values), "FIELD": "z", "BLOCK_SIZE": 20}
    result = run("changeofsupport", "OUTPUT_MODEL", **settings)
    assert result["BLOCK_VARIANCE"] == pytest.approx(block_means(ore, 20).var(), rel=0.15)
    again = run("changeofsupport", MODEL=result["OUTPUT_MODEL"], **settings)
    assert again["BLOCK_VARIANCE"] == pytest.approx(result["BLOCK_VARIANCE"])
    assert not again.warned

    cells = write_raster(tmp_path / "cells.tif", block_means(ore, 60), (0, 60, 0, 300, 0, -60))
    shares = run("uniformconditioning", CELLS=cells, THRESHOLDS="400", **settings).raster().values
    assert shares.mean() == pytest.approx(np.mean(block_means(ore, 20) > 400), abs=0.03)
