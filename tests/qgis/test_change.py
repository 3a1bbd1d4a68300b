"""Kriging of change, against simulated truth and against kriging the paired differences."""

from types import SimpleNamespace

import numpy as np
import pytest
from known import field, lattice, scattered
from toolbox import UTM, boxes, points, refusal, run, write_raster

CORNER = np.array([500_000, 5_000_000])
CELLS = 100 * lattice(10)[::-1].reshape(10, 10, 2)[:, ::-1].reshape(-1, 2) + 50
GRID = {"EXTENT": f"500000,501000,5000000,5001000 [{UTM}]", "PIXEL_SIZE": 100}
MODEL = "nugget(0.02) + matern(1, 700, smoothness=1.5)"
OUTPUTS = ("OUTPUT_VARIANCE", "OUTPUT_RISE")


def smooth(u):
    return (1 + u) * np.exp(-u)


def survey(paired, alone, seed=0, level=4.0, to_values=lambda scores: 100 + scores):
    """Wells that are `paired`, then those `alone` in the first campaign, and in the second."""
    count = paired + 2 * alone
    places = np.vstack([scattered(count, 1000, seed), CELLS])
    earlier, shift = field(places, 150, seed, correlation=smooth, size=2).T
    noise = 0.1 * np.random.default_rng(seed).normal(size=(2, len(places)))
    before, after = to_values(level * earlier + noise + [0 * shift, shift - 0.5])
    truth, wells = (after - before)[count:], CORNER + places[:count]
    before, after = before[:count], after[:count]
    before[paired + alone :] = after[paired : paired + alone] = np.nan
    return SimpleNamespace(**locals())


def change(site, *outputs, **settings):
    layer = points(site.wells, old=site.before, new=site.after)
    settings = {"INPUT": layer, "FIELD": "old", "FIELD_AFTER": "new", **GRID, **settings}
    return mapped(run("krigingchange", *OUTPUTS, *outputs, **settings))


def of_pairs(site, **settings):
    layer = points(site.wells, z=site.after - site.before)
    return mapped(run("kriging", "OUTPUT_VARIANCE", INPUT=layer, FIELD="z", **GRID, **settings))


def mapped(found):
    for name, output in zip(("estimate", "variance", "rise"), ("OUTPUT", *OUTPUTS)):
        setattr(found, name, found.raster(output).values.ravel() if output in found else None)
    return found


def squared_error(site, found):
    return np.mean((found.estimate - site.truth) ** 2)


def held(site, found):
    """The share of the cells whose 90% interval holds the truth."""
    return np.mean(np.abs(found.estimate - site.truth) < 1.645 * found.variance**0.5)


@pytest.mark.parametrize("model", [None, MODEL])
@pytest.mark.parametrize("block", [None, 100])
def test_pairs_alone_give_the_kriging_of_their_differences(model, block):
    site, settings = survey(40, 0), {"MODEL_TEXT": model, "BLOCK_SIZE": block}
    found, expected = change(site, **settings), of_pairs(site, **settings, THRESHOLD=0)
    assert found.estimate == pytest.approx(expected.estimate, abs=1e-5)
    assert found.variance == pytest.approx(expected.variance, abs=1e-5)
    rise = expected.raster("OUTPUT_EXCEEDANCE").values.ravel()
    assert found.rise == pytest.approx(rise, abs=1e-5)


def test_unpaired_wells_lower_the_error_and_intervals_hold():
    sites = [survey(15, 40, seed, level=2.0) for seed in range(4)]
    maps = [change(site) for site in sites]
    errors = [(squared_error(s, m), squared_error(s, of_pairs(s))) for s, m in zip(sites, maps)]
    assert np.divide(*np.mean(errors, axis=0)) < 0.8
    assert 0.8 < np.mean(list(map(held, sites, maps))) < 0.98
    assert "15 places were sampled both times, 40 only in old, and 40 only in new" in maps[0].log
    assert "left out" not in maps[0].warned


def test_wholly_unpaired_campaigns_beat_subtracting_two_maps():
    sites, errors, shares = [survey(0, 60, seed) for seed in range(3)], [], []
    for site in sites:
        found = change(site)
        old, new = (
            run("kriging", INPUT=points(site.wells, z=z), FIELD="z", **GRID).raster().values.ravel()
            for z in (site.before, site.after)
        )
        errors.append((squared_error(site, found), np.mean((new - old - site.truth) ** 2)))
        shares.append(held(site, found))
    assert np.divide(*np.mean(errors, axis=0)) < 0.8
    assert np.mean(shares) > 0.8


def test_two_fields_two_layers_and_two_dates_agree():
    site = survey(25, 8)
    expected = change(site)
    (old, new), values = (
        [np.isfinite(z) for z in (site.before, site.after)],
        [site.before, site.after],
    )
    earlier = {"INPUT": points(site.wells[old], z=site.before[old]), "FIELD": "z"}
    layers = {**earlier, "INPUT_AFTER": points(site.wells[new][::-1], z=site.after[new][::-1])}
    # Each round of visits takes three weeks, and there is a third round.
    dates = [f"{year}-04-{1 + row % 21:02}" for year in (2019, 2020, 2021) for row in range(41)]
    table = points(np.tile(site.wells, (3, 1)), z=np.r_[(*values, site.after + 9)], day=dates)
    visits = {"INPUT": table, "FIELD": "z", "TIME_FIELD": "day"}
    for settings in (
        layers,
        {**visits, "BEFORE": "2019-04-01", "AFTER": "2020-04-10"},
        {**visits, "BEFORE": "2019-01-01 to 2019-12-31", "AFTER": "2020-03-01 to 2020-04-21"},
    ):
        found = mapped(run("krigingchange", *OUTPUTS, **settings, **GRID))
        assert found.estimate == pytest.approx(expected.estimate, abs=1e-3)
        assert found.variance == pytest.approx(expected.variance, abs=1e-3)
    assert "only in 2020-04-01 – 2020-04-21" in found.log
    assert "must be earlier" in refusal("krigingchange", **visits, BEFORE="2022-01-01")
    assert "nearest time with samples is 2021-04-21" in refusal(
        "krigingchange", **visits, AFTER="2024-01-01"
    )


def test_wells_that_were_located_anew_are_still_pairs():
    site = survey(50, 0, level=10.0)
    moved = site.wells + np.random.default_rng(0).normal(0, 4, site.wells.shape)
    later = {"INPUT_AFTER": points(moved, new=site.after)}
    found = change(site, **later)
    assert "50 of the pairs lie up to" in found.log
    assert found.estimate == pytest.approx(of_pairs(site).estimate, abs=1e-5)


def test_wells_that_were_really_moved_are_not_pairs():
    wells = scattered(50, 1000)
    moved = wells + np.random.default_rng(0).normal(0, 5, wells.shape)
    before, after = (20 * np.sin(at[:, 0] / 200) * np.cos(at[:, 1] / 300) for at in (wells, moved))
    layers = {
        "INPUT": points(CORNER + wells, z=before),
        "INPUT_AFTER": points(CORNER + moved, z=after + 1),
    }
    found = mapped(run("krigingchange", **layers, FIELD="z", **GRID))
    assert "0 places were sampled both times" in found.log
    assert np.abs(found.estimate - 1).mean() < 0.5 * (after - before).std()


def test_a_change_in_proportion_is_kriged_as_a_ratio():
    sites = [survey(50, 10, seed, 3.0, lambda scores: np.exp(scores / 2.5)) for seed in range(3)]
    maps = [change(site) for site in sites]
    assert all('transform "logarithm"' in found.log for found in maps)
    ratios = [squared_error(s, m) / squared_error(s, of_pairs(s)) for s, m in zip(sites, maps)]
    assert np.mean(np.log(ratios)) < 0
    assert np.mean(list(map(held, sites, maps))) > 0.83
    rise, has_risen = (
        np.hstack(each) for each in zip(*[(m.rise, s.truth > 0) for s, m in zip(sites, maps)])
    )
    assert has_risen[rise < 0.1].mean() < 0.1
    assert has_risen[rise > 0.9].mean() > 0.9


def test_an_even_change_in_skewed_values_is_not():
    site = survey(50, 0)
    shift = site.after - site.before
    site.before = 5 + 20 * np.exp((site.before - 100) / 3)
    site.after = site.before + shift
    assert change(site).estimate == pytest.approx(of_pairs(site, TRANSFORM=0).estimate, abs=1e-5)


@pytest.mark.parametrize("to_values", [lambda scores: scores, lambda scores: np.exp(scores / 3)])
def test_the_model_file_repeats_the_map(to_values):
    site = survey(25, 10, to_values=to_values)
    first = change(site, "OUTPUT_MODEL")
    again = change(site, MODEL=first["OUTPUT_MODEL"])
    assert again.estimate == pytest.approx(first.estimate, abs=1e-6)
    assert again.variance == pytest.approx(first.variance, abs=1e-6)
    assert again.warned == first.warned


def test_a_drift_explains_the_change(tmp_path):
    site, heights = survey(25, 10), np.random.default_rng(0).normal(size=(10, 10))
    drift = write_raster(tmp_path / "pumping.tif", heights, (500_000, 100, 0, 5_001_000, 0, -100))
    column, row = ((site.wells - CORNER) // 100).astype(int).T
    site.after, site.truth = (
        site.after + 2 * heights[9 - row, column],
        site.truth + 2 * heights.ravel(),
    )
    assert squared_error(site, change(site, DRIFT=[drift])) < 0.15 * squared_error(
        site, change(site)
    )


@pytest.mark.parametrize("block", [None, 40])
def test_nothing_changes_where_the_water_stands_at_the_ground(tmp_path, block):
    site, ground = survey(40, 5), np.full((10, 10), 200.0)
    ground[0, :3] = 50
    dem = write_raster(tmp_path / "dem.tif", ground, (500_000, 100, 0, 5_001_000, 0, -100))
    free, found = (change(site, UPPER_RASTER=each, BLOCK_SIZE=block) for each in (None, dem))
    for name in ("estimate", "variance", "rise"):
        expected = np.where(ground.ravel() == 50, 0, getattr(free, name))
        assert getattr(found, name) == pytest.approx(expected, abs=1e-3)


def test_longitude_and_latitude_and_a_mask_give_the_same_change(tmp_path):
    site, cell = survey(30, 10), 100 / np.array([111_319.5, 110_574.3])
    layer = points((site.wells - CORNER) * cell / 100, "EPSG:4326", old=site.before, new=site.after)
    geotransform = (0, cell[0], 0, 10 * cell[1], 0, -cell[1])
    template = write_raster(tmp_path / "grid.tif", np.zeros((10, 10)), geotransform, "EPSG:4326")
    south = boxes([(0, 0, 10 * cell[0], 5 * cell[1])], "EPSG:4326")
    grid = {"EXTENT": None, "PIXEL_SIZE": None, "TEMPLATE": template, "MASK": south}
    found, expected = change(site, "OUTPUT_REPORT", INPUT=layer, **grid), change(site)
    assert np.isnan([found.estimate[:50], found.variance[:50], found.rise[:50]]).all()
    assert found.estimate[50:] == pytest.approx(expected.estimate[50:], abs=0.05)
    assert f"by {abs(found.estimate[50:].mean()):.2g} on average" in found.report.replace("-", "")


def test_sources_that_share_wells_are_levelled_within_each_campaign():
    site = survey(30, 5)
    expected, rows = change(site), np.r_[0:40, 0:20]
    lab = (np.arange(60) >= 40) * 1.0
    values = {"old": site.before[rows] + 3 * lab, "new": site.after[rows] + 3 * lab}
    layer = points(site.wells[rows], **values, lab=lab)
    found = change(site, INPUT=layer, SOURCE_FIELD="lab")
    assert np.abs(found.estimate - expected.estimate).mean() < 0.2


def test_the_report_opens_with_the_average_change():
    site = survey(50, 5, seed=1)
    site.after -= 2
    found = change(site, "OUTPUT_REPORT", UNIT="m")
    assert f"From old to new, the value fell by {-found.estimate.mean():.2g} m" in found.report
    assert f"clearly fell on {np.mean(found.rise <= 0.05):.0%}" in found.report


@pytest.mark.parametrize("alone", [0, 8])
def test_equal_campaigns_give_no_change(alone):
    site = survey(20, alone)
    site.after[:20], site.after[20 + alone :] = site.before[:20], 100
    assert np.abs(change(site, "OUTPUT_REPORT").estimate).max() < 0.01


def test_a_small_campaign_is_used_by_its_pairs_alone():
    site = survey(6, 2)
    found = change(site, MODEL_TEXT=MODEL)
    assert "those without a partner are left out" in found.warned
    assert found.estimate == pytest.approx(of_pairs(site, MODEL_TEXT=MODEL).estimate, abs=1e-5)
    site = survey(0, 6)
    layer = points(site.wells, old=site.before, new=site.after)
    assert "none of them a pair" in refusal(
        "krigingchange", INPUT=layer, FIELD="old", FIELD_AFTER="new"
    )
    assert "Give either" in refusal("krigingchange", INPUT=layer, FIELD="old")
