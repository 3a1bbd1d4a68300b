"""Visits that were each located anew find their station, and nothing else is joined."""

import numpy as np
import pytest
from known import lattice
from numpy.testing import assert_array_equal

from variokrige.core.data.series import station_rows

WELL = np.arange(25).repeat(20)
DAYS = np.tile(30.0 * np.arange(20), 25)
LEVEL = np.zeros(500)


def wells(seed, pair=None):
    """The true place of each visit. The first two wells may be a `pair` that far apart."""
    places = lattice(5, step=200) + np.random.default_rng(seed).uniform(0, 150, (25, 2))
    if pair is not None:
        places[1] = places[0] + (pair, 0)
    return places[WELL]


def errors(seed, deviation=2.0):
    return np.random.default_rng(seed).normal(0, deviation, (500, 2))


def uneven_days(seed):
    return np.random.default_rng(seed).uniform(0, 600, 500)


def assert_finds_the_wells(places, days=DAYS, levels=LEVEL):
    rows = station_rows(places, levels, days, 100)
    assert_array_equal(WELL[rows], WELL)
    assert len(np.unique(places[rows], axis=0)) == 25


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("deviation", [0.05, 2, 5])
def test_visits_find_their_well(seed, deviation):
    assert_finds_the_wells(wells(seed) + errors(seed, deviation))
    assert_finds_the_wells(wells(seed) + errors(seed, deviation), uneven_days(seed))


def test_fixes_may_be_rounded_and_only_some_wells_may_wander():
    assert_finds_the_wells((wells(0) + errors(0)).round())
    assert_finds_the_wells(wells(0, pair=3) + errors(0) * (WELL >= 20)[:, None])


@pytest.mark.parametrize("days", [DAYS, uneven_days(0)])
def test_close_wells_stay_apart(days):
    assert_finds_the_wells(wells(0, pair=1), days)
    assert_finds_the_wells(wells(0, pair=15) + errors(0), days)


def test_nested_wells_are_told_apart_by_depth_or_else_left_alone():
    places, minutes_later = wells(0, pair=0) + errors(0), DAYS + 0.01 * WELL
    assert_finds_the_wells(places, minutes_later, levels=WELL % 2)
    rows = station_rows(places, LEVEL, minutes_later, 100)
    assert_array_equal(rows[:40], np.arange(40))
    assert len(set(rows[40:])) == 23


@pytest.mark.parametrize("seed", range(5))
def test_moving_platforms_and_single_visits_keep_their_places(seed):
    drifting = wells(seed) * 5 + errors(seed).reshape(25, 20, 2).cumsum(axis=1).reshape(-1, 2)
    creeping = wells(seed) + DAYS[:, None] / 30 + errors(seed, 0.3)
    scattered = np.random.default_rng(seed).uniform(0, 1000, (500, 2))
    for places, days in ((drifting, DAYS), (creeping, DAYS), (scattered, uneven_days(seed + 9))):
        assert_array_equal(station_rows(places, LEVEL, days, 100), np.arange(500))
