"""Change between campaigns and ordered surfaces, against dense algebra and plain simulation."""

import numpy as np
import pytest
from known import Listener, field, lattice, scattered
from scipy.spatial.distance import cdist

from variokrige.core import Kriging, Samples, Transform, fit_transform, parse_model
from variokrige.core.geometry.support import Places
from variokrige.core.kriging.tiles import Band
from variokrige.core.links.bounds import Bounds
from variokrige.core.tools.campaigns import Campaigns
from variokrige.core.tools.change import Change, as_samples, likeliest_scale
from variokrige.core.tools.ordered import OrderedSurfaces, Relation

WELLS = scattered(60)
TARGETS = Places(lattice(3, step=40.0), np.zeros((9, 0)))


def kriging(mean, sill, seed):
    values = mean + sill**0.5 * field(WELLS[:8], 60, seed)
    return Kriging(Samples(WELLS[:8], values), parse_model(f"spherical({sill}, 60)"))


def outcomes(*krigings):
    """Independent draws (40,000, 9) from the prediction of each."""
    generator = np.random.default_rng(0)
    predictions = [each.predict(TARGETS.coordinates) for each in krigings]
    return [generator.normal(p.estimate, p.variance**0.5, (40_000, 9)) for p in predictions]


def test_near_samples_are_pairs_only_if_chance_does_not_explain_them():
    before, values = Samples(WELLS, np.zeros(60)), np.zeros(50)
    moved = np.vstack([WELLS[:20], WELLS[20:40] + 0.2, scattered(10, seed=1)])
    found = Campaigns.of(before, Samples(moved, values))
    assert found.rows[1, :40].tolist() == list(range(40))
    assert found.is_paired.sum() <= 42
    assert sorted(found.rows[1][found.rows[1] >= 0]) == list(range(50))
    assert Campaigns.of(before, Samples(moved, values), may_move=False).is_paired.sum() == 20
    assert not Campaigns.of(before, Samples(scattered(50, seed=2), values)).is_paired.any()


def test_drawn_partners_are_near_to_simple_cokriging_under_the_true_model():
    level, shift = field(WELLS, 60, size=2, correlation=lambda u: np.exp(-3 * u)).T
    truth = np.array([level, level + shift / 2])
    campaigns = Campaigns.of(Samples(WELLS[:45], truth[0, :45]), Samples(WELLS[15:], truth[1, 15:]))
    campaigns, scores = campaigns.completed(Transform(), Listener())
    covariance = np.kron([[1, 1], [1, 1.25]], np.exp(-cdist(WELLS, WELLS) / 20))
    known, missing = np.r_[0:45, 75:120], np.r_[45:75]
    weights = np.linalg.solve(covariance[np.ix_(known, known)], covariance[np.ix_(known, missing)])
    variance = covariance.diagonal()[missing] - (weights * covariance[known][:, missing]).sum(0)
    drawn = scores.reshape(120, -1)
    assert (truth.ravel()[known] == drawn[known].T).all()
    misses = (drawn[missing].mean(axis=1) - truth.ravel()[known] @ weights) / variance**0.5
    assert np.mean(misses**2) < 0.15
    assert drawn[missing].std(axis=1).mean() == pytest.approx(np.mean(variance**0.5), rel=0.25)
    differences, _ = as_samples(campaigns, Transform(), scores)
    assert differences.values[15:45] == pytest.approx(shift[15:45] / 2)


@pytest.mark.parametrize("scale", ["none", "logarithm"])
def test_the_scale_is_that_on_which_the_change_is_even(scale):
    level, shift = field(WELLS, 60, size=2).T
    before = np.exp(2 + 1.5 * level)
    after = before * np.exp(shift / 4) if scale == "logarithm" else before + 1 + shift / 4
    campaigns = Campaigns.of(Samples(WELLS, before), Samples(WELLS, after))
    assert str(likeliest_scale(campaigns, Listener())) == scale


@pytest.mark.parametrize(("name", "bounds"), [("logarithm", Bounds()), ("none", Bounds(0.5, 2))])
def test_change_has_the_moments_of_its_back_transform(name, bounds):
    difference, level = kriging(0.2, 0.2, 0), kriging(1, 0.5, 1)
    scale = fit_transform(Samples(WELLS[:2], [1, 2]), name)
    found = Change(difference, level, scale, bounds).predict(TARGETS, Listener())
    shift, middle = outcomes(difference, level)
    before, after = bounds.clip(scale.backward([middle - shift / 2, middle + shift / 2]))
    change = after - before
    assert found[Band.ESTIMATE] == pytest.approx(change.mean(axis=0), abs=0.06 * change.std())
    assert found[Band.VARIANCE] ** 0.5 == pytest.approx(change.std(axis=0), rel=0.12)
    assert found[Band.EXCEEDANCE] == pytest.approx((change > 0).mean(axis=0), abs=0.04)
    assert found[Band.PROBABILITIES] == pytest.approx((change < 0).mean(axis=0), abs=0.04)


def test_ordered_surfaces_have_the_moments_of_their_definition():
    krigings = kriging(10, 4, 0), kriging(1, 1, 1), kriging(0, 1, 2)
    relations = [Relation(), Relation(6, 0.2)]
    surfaces = OrderedSurfaces(krigings, relations, 1.0, Bounds(lower=6), quantiles=[0.1])
    found = surfaces.predict(TARGETS, Listener())
    top, first, second = outcomes(*krigings)
    middle = np.minimum(top, top - first).clip(6)
    truth = np.array([top, middle, np.minimum(middle, 6 + 0.2 * middle - second).clip(6)])
    assert found[Band.ESTIMATE] == pytest.approx(truth.mean(axis=1), abs=0.05)
    assert found[Band.VARIANCE] ** 0.5 == pytest.approx(truth.std(axis=1), rel=0.06)
    assert found[Band.QUANTILES] == pytest.approx(np.quantile(truth, 0.1, axis=1), abs=0.15)


@pytest.mark.parametrize("slope", [0.0, 1.0])
def test_a_surface_follows_the_one_above_unless_it_clearly_does_not(slope):
    above, own = field(WELLS, 60, size=2).T
    found = Relation.of(Samples(WELLS, 5 * slope * above + own), 5 * above, Listener())
    assert found.slope == pytest.approx(slope, abs=0.1 * (1 - slope))
