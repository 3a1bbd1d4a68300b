import numpy as np
import pytest
from known import Listener, scattered
from numpy.testing import assert_array_equal

from variokrige.core import Message, Samples, VariokrigeError
from variokrige.core.data.screening import (
    Requirement,
    usable_rows,
    warn_if_apart,
    warn_of_disagreement,
    warn_of_marks,
)

IDS = np.arange(10, 14)


def needs(x, z):
    return [
        Requirement(np.array(x, float), Message("have no x")),
        Requirement(np.array(z, float), Message("have no z")),
    ]


def test_a_feature_that_lacks_two_things_is_counted_once():
    listener = Listener()
    usable = usable_rows(needs([None, 1, 1, 1], [None, 1, None, 1]), IDS, "wells", listener)
    assert_array_equal(usable, [False, True, False, True])
    assert listener.warnings == [
        '1 of 4 features in "wells" have no x, and is left out (first: feature 10).',
        '1 of 4 features in "wells" have no z, and is left out (first: feature 12).',
    ]


def test_a_layer_without_usable_features_is_refused():
    with pytest.raises(VariokrigeError, match="has no features"):
        usable_rows([], IDS[:0], "wells", Listener())
    with pytest.raises(VariokrigeError, match="the last 3 have no z"):
        usable_rows(needs([None, 1, 1, 1], [None] * 4), IDS, "wells", Listener())


def test_a_missing_value_mark_is_named():
    listener = Listener()
    warn_of_marks("z", np.r_[np.arange(20.0), -9999, -9999], np.arange(22), listener)
    assert '"z" is -9999 at 2 samples (first: feature 20)' in listener.warned


@pytest.mark.parametrize(
    ("in_raster", "is_warned"),
    [([101, 199, 302, 400], False), ([328, 656, 984, 1312], True), ([1e4, 1e4, None, None], False)],
)
def test_a_drift_field_in_another_unit_is_warned_of(in_raster, is_warned):
    listener, in_field = Listener(), np.array([100.0, 200, 300, 400])
    warn_of_disagreement("dem", np.array(in_raster, float), "height", in_field, listener)
    assert ("typically differ by 570" in listener.warned) == is_warned
    assert len(listener.warnings) == is_warned


@pytest.mark.parametrize(("shift", "is_warned"), [(120, False), (1000, True)])
def test_a_layer_far_from_the_samples_is_warned_of(shift, is_warned):
    listener, places = Listener(), scattered(20)
    here, there = (Samples(places + offset, np.zeros(20)) for offset in (0, shift))
    warn_if_apart(here, there, "test", listener)
    assert ("lies far from every sample" in listener.warned) == is_warned
