"""Sampling designs, against a textbook solver and a search of every set."""

from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest
import textbook
from known import Listener, lattice, scattered, spherical
from numpy.testing import assert_allclose
from scipy import stats
from scipy.cluster.vq import kmeans2

from variokrige.core import Samples, VariokrigeError, parse_model
from variokrige.core.mean.design import Design
from variokrige.core.tools.design.errors import Field
from variokrige.core.tools.design.plan import Stakes, plan_additions, plan_removals
from variokrige.core.tools.design.search import Selection, evenly_spread

CELLS, NONE = lattice(25, step=4) + 2.0, np.zeros((0, 2))
MODEL, GAMMA = (
    "nugget(0.1) + spherical(1, 50)",
    textbook.isotropic(lambda h: 1 - spherical(h / 50), 0.1),
)


def planned(
    sampled,
    candidates,
    count,
    goal="mean variance",
    model=MODEL,
    doubt=None,
    plan=plan_additions,
    cells=CELLS,
    told=None,
):
    reference = Samples(CELLS, np.zeros(len(CELLS)))
    field = Field(parse_model(model), Design(reference, "constant", Listener()), reference)
    spots = [field.spots(places, places[:, :0]) for places in (sampled, candidates, cells)]
    return plan(field, *spots, count, goal, doubt, told or Listener())


def variances(places, gamma=GAMMA, cells=CELLS):
    return textbook.krige(places, np.zeros(len(places)), gamma, cells)[1]


@pytest.mark.parametrize(
    "sampled", [NONE, np.vstack([scattered(12), CELLS[40]])], ids=["first", "next"]
)
@pytest.mark.parametrize(
    ("model", "gamma"),
    [(MODEL, GAMMA), ("linear(0.02)", textbook.isotropic(lambda h: 0.02 * h, 0))],
)
def test_stated_variances_are_those_of_kriging(sampled, model, gamma):
    candidates = np.delete(CELLS, 40, axis=0)
    plan = planned(sampled, candidates, 6, model=model)
    assert np.isnan(plan.mean[0]) == (not len(sampled))
    for count in (1, 3, 6):
        expected = variances(np.vstack([sampled, candidates[plan.rows[:count]]]), gamma)
        assert_allclose(
            [plan.mean[count], plan.largest[count]], [expected.mean(), expected.max()], rtol=1e-5
        )


def test_additions_and_removals_are_the_best_of_all_sets():
    sampled, candidates, cells = scattered(6), scattered(9, seed=1), lattice(6, step=17.0) + 8

    def mean(places):
        return variances(np.array(places), cells=cells).mean()

    best = min(mean([*sampled, *some]) for some in combinations(candidates, 3))
    assert planned(sampled, candidates, 3, cells=cells).mean[-1] == pytest.approx(best, rel=1e-3)
    plan = planned(NONE, candidates, 3, plan=plan_removals, cells=cells)
    assert plan.mean[-1] == pytest.approx(min(map(mean, combinations(candidates, 6))), rel=1e-3)
    assert_allclose(
        plan.mean[:2], [mean(candidates), mean(np.delete(candidates, plan.rows[0], 0))], rtol=1e-5
    )


def test_greedy_steps_are_those_of_a_plain_search():
    generator = np.random.default_rng(0)
    root, to_cells = generator.normal(size=(9, 12)), generator.normal(size=(20, 9))
    selection, everyone = Selection(root @ root.T, to_cells, np.ones(20), Listener()), np.arange(9)
    added, kept = [], list(everyone)
    for _ in range(5):
        added.append(
            max(set(everyone) - set(added), key=lambda c: selection.gain(np.array([*added, c])))
        )
    assert selection.added_greedily(5, everyone).tolist() == added
    for dropped in selection.removed_greedily(5, everyone):
        assert dropped == max(kept, key=lambda c: selection.gain(np.setdiff1d(kept, c)))
        kept.remove(dropped)
    assert selection.gain(selection.exchanged(np.array(added))) >= selection.gain(np.array(added))


def test_a_design_beats_clusters_a_grid_and_chance():
    sampled, fine = scattered(20) * [0.6, 1], lattice(50, step=2) + 1.0
    ours = variances(np.vstack([sampled, fine[planned(sampled, fine, 9).rows]])).mean()
    gaps = CELLS[np.linalg.norm(CELLS[:, None] - sampled, axis=2).min(axis=1) > 12]
    rivals = [
        kmeans2(gaps, 9, minit="++", seed=0)[0],
        lattice(3, step=100 / 3) + 50 / 3,
        scattered(9, seed=5),
    ]
    assert all(ours < variances(np.vstack([sampled, each])).mean() for each in rivals)


def test_each_goal_wins_by_its_own_measure():
    sampled = scattered(15)
    for_mean, for_largest = (
        planned(sampled, CELLS, 6, goal) for goal in ("mean variance", "largest variance")
    )
    assert (
        for_mean.mean[-1] < for_largest.mean[-1] and for_largest.largest[-1] < for_mean.largest[-1]
    )
    probability = np.where(abs(CELLS[:, 0] - 70) < 8, 0.5, 0.0)
    doubt = stakes_of(probability, variances(sampled))
    assert (abs(CELLS[planned(sampled, CELLS, 4, "doubt", doubt=doubt).rows, 0] - 70) < 8).all()
    with pytest.raises(VariokrigeError, match="No cell is in doubt"):
        stakes_of(0 * probability, variances(sampled))


def stakes_of(probability, variance):
    prediction = SimpleNamespace(exceedance=lambda _: probability)
    return Stakes.of(prediction, variance, 1.0, scales=False)


@pytest.mark.parametrize("goal", ["mean variance", "largest variance"])
def test_places_go_where_the_calibrated_variance_is_large(goal):
    sampled, factors = scattered(15), np.where(CELLS[:, 0] > 50, 9.0, 1.0)
    plan = planned(sampled, CELLS, 4, goal, doubt=Stakes(factors))
    assert (CELLS[plan.rows, 0] > 50).all()
    after = variances(np.vstack([sampled, CELLS[plan.rows]])) * factors
    assert (plan.mean[-1], plan.largest[-1]) == pytest.approx((after.mean(), after.max()), 1e-4)


def test_the_doubt_that_is_left_is_that_of_simulated_campaigns():
    sampled, random = scattered(15), np.random.default_rng(0)
    before = variances(sampled)
    estimate = random.normal(0, 0.7, len(CELLS))
    probability = stats.norm.cdf(estimate / np.sqrt(before))
    plan = planned(sampled, CELLS, 10, "doubt", doubt=stakes_of(probability, before))
    after = variances(np.vstack([sampled, CELLS[plan.rows]])).clip(0)
    moves, errors = random.normal(size=(2, 400, len(CELLS)))
    later = estimate + moves * np.sqrt(before - after)
    wrong = np.mean((later > 0) != (later + errors * np.sqrt(after) > 0))
    assert plan.doubt[0] == pytest.approx(np.minimum(probability, 1 - probability).mean(), 1e-3)
    assert plan.doubt[-1] == pytest.approx(wrong, abs=0.005)


def test_a_twin_station_is_missed_least():
    stations = np.vstack([lattice(4, step=25) + 12.5, [13, 12.5]])
    assert planned(NONE, stations, 1, plan=plan_removals).rows[0] in (0, 16)


def test_a_pure_nugget_spreads_the_places():
    told = Listener()
    places = CELLS[planned(NONE, CELLS, 4, model="nugget(1)", told=told).rows]
    assert len({tuple(place // 50) for place in places}) == 4 and "pure nugget" in told.warned


def test_too_many_are_refused():
    with pytest.raises(VariokrigeError, match="only 3 places"):
        planned(NONE, scattered(3), 4)
    with pytest.raises(VariokrigeError, match="at most 2 can be dropped"):
        planned(NONE, scattered(3), 3, plan=plan_removals)


def test_an_even_spread_leaves_no_gap():
    points = lattice(100)
    picked = points[evenly_spread(points, 120)]
    assert 90 <= len(picked) <= 120
    assert np.linalg.norm(points[:, None] - picked, axis=2).min(axis=1).max() < 8
