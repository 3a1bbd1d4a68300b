import numpy as np
import pytest
from known import Listener, lattice, scattered
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from variokrige.core import Samples, VariokrigeError
from variokrige.core.data.description import declustering_weights, describe, regression
from variokrige.core.data.samples import average_duplicates, first_at_location
from variokrige.core.data.screening import likely_missing_marks

TWO = [[0, 0], [3, 4]]


@pytest.mark.parametrize(
    ("coordinates", "values", "options", "message"),
    [
        ([], [], {}, "no samples"),
        (TWO, [1], {}, "2 points but 1 row of values"),
        (TWO, [1, np.nan], {}, "Row 1 of values holds nan"),
        (TWO, [1e61, 1], {}, "rescale numbers"),
        (np.zeros((2, 4)), [1, 2], {}, "have 4 columns"),
        (TWO, [1, 2], {"drift": [1, 2], "drift_names": ["a", "b"]}, "one name for each"),
        (TWO, [1, 2], {"error_variance": [0, -1]}, "variance is negative"),
        ([[45, 120]], [1], {"geographic": True}, "longitude first"),
        ([[0, 0, 0], [40, 0, 0]], [1, 2], {"geographic": True}, "1,200 km"),
    ],
)
def test_bad_samples_are_refused(coordinates, values, options, message):
    with pytest.raises(VariokrigeError, match=message):
        Samples(coordinates, values, **options)


def test_samples_keep_a_read_only_copy():
    values = np.array([1.0, 2.0])
    samples = Samples(TWO, values)
    values[0] = 9
    assert samples.values[0] == 1
    with pytest.raises(ValueError, match="read-only"):
        samples.values[0] = 9


def test_subset_takes_every_column():
    part = Samples(TWO, [1, 2], drift=[5, 6], error_variance=[7, 8]).subset(np.array([1]))
    columns = [part.coordinates, part.values, part.drift, part.error_variance]
    assert np.concatenate(columns, axis=None).tolist() == [3, 4, 2, 6, 8]


def test_layout_measures_the_samples():
    layout = Samples([[0, 0, 0], [3, 4, 0], [3, 4, 12]], [1, 2, 3]).layout
    assert_allclose([layout.diagonal, layout.height, *layout.spacing], [13, 12, 5, 5, 12])


@pytest.mark.parametrize(("east", "expected"), [(10, True), (40, False)])
def test_a_continent_is_not_regional(east, expected):
    assert Samples([[0, 0], [east, 0]], [1, 2], geographic=True).is_regional is expected


def test_a_tight_cluster_weighs_as_much_as_a_lone_sample():
    places = np.vstack([[[0, 0], [100, 0], [0, 100]], np.full((97, 2), 100)])
    weights = declustering_weights(Samples(places, np.zeros(100)))
    assert_allclose(weights, np.r_[np.full(3, 1 / 4), np.full(97, 1 / 4 / 97)])


def test_samples_at_one_place_weigh_the_same():
    assert_allclose(declustering_weights(Samples(np.ones((4, 2)), np.arange(4))), 0.25)


def test_duplicates_within_rounding_are_averaged():
    places = [[5, 5], [0, 0], [5, 5 + 1e-12], [5, 5.001], [5, 5]]
    samples = Samples(
        places, [1, 7, 2, 8, 6], drift=[3, 1, 3, 2, 6], error_variance=[1, 1, 2, 1, 6]
    )
    first = first_at_location(samples, Listener())
    assert_array_equal(first, [0, 1, 0, 3, 0])
    merged, rows = average_duplicates(samples, first)
    assert_array_equal(rows, [0, 1, 3])
    assert_allclose(merged.values, [3, 7, 8])
    assert_allclose(merged.drift[:, 0], [4, 1, 2])
    assert_allclose(merged.error_variance, [(1 + 2 + 6) / 3**2, 1, 1])


@pytest.mark.parametrize(
    ("values", "marks"),
    [
        ([3, 5, -9999, np.nan], [-9999]),
        ([3, 5, -999.25, 65535], [-999.25, 65535]),
        ([0, 5000, -99], [-99]),
        ([3, 5, np.float32(-999.9)], [-999.9]),
        ([3, 5, -3.4e38], [-3.4e38]),
        ([1e19, 3e19, 1e21], []),
        ([700, 950, 999], []),
        ([3, 5, 1234], []),
        ([-9999, -9999], []),
    ],
)
def test_missing_marks_are_customary_and_stand_apart(values, marks):
    assert likely_missing_marks(np.array(values, float)) == pytest.approx(marks)


def test_description_equals_scipys():
    values = np.random.default_rng(0).gamma(3, size=400)
    description = describe(Samples(lattice(20, step=5), values))
    assert_allclose(
        [description.mean, description.deviation, description.skewness, description.kurtosis],
        [stats.tmean(values), stats.tstd(values), stats.skew(values), stats.kurtosis(values)],
    )
    assert_allclose(description.quantiles, stats.scoreatpercentile(values, [0, 25, 50, 75, 100]))
    assert (description.spacing, description.lag_width) == pytest.approx((5, 5))


def test_outliers_are_far_from_all_values_or_from_their_neighbours():
    places = lattice(20)
    values = places[:, 0] + np.random.default_rng(0).normal(0, 0.1, 400)
    # Row 41 lies at x = 1: its value would be ordinary on the far side.
    values[[41, 250]] = 19, 60
    assert_array_equal(describe(Samples(places, values)).outliers, [41, 250])


def test_one_sample_has_no_spread():
    description = describe(Samples([[1, 2]], [7]))
    assert description.mean == description.declustered_mean == 7
    assert description.deviation == description.kurtosis == description.lag_width == 0


def test_regression_equals_scipys():
    x, noise = scattered(50).T
    line = stats.linregress(x, x + noise)
    assert_allclose(regression(x, x + noise), [line.slope, line.intercept, line.rvalue**2])
    assert regression(np.ones(3), np.array([1.0, 2, 3])) == pytest.approx((0, 2, 0))
