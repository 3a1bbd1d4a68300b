"""GPBoost's fit and map. It runs in an environment of its own, and prints its seconds.

The arguments are .npy files: the samples (n, 3 + q), the targets (m, 2 + q), and the estimates to
write. The last q columns are covariates.
"""

import sys
import time

import gpboost
import numpy as np

# With more samples, GPBoost uses Vecchia's approximation.
_EXACT_SAMPLES = 500
_NEIGHBOURS_TO_FIT = 20
_NEIGHBOURS_TO_PREDICT = 32
_TARGETS_AT_A_TIME = 125_000


def main() -> None:
    samples, targets = np.load(sys.argv[1]), np.load(sys.argv[2])
    is_exact, start = len(samples) <= _EXACT_SAMPLES, time.perf_counter()
    process = gpboost.GPModel(
        gp_coords=np.ascontiguousarray(samples[:, :2]),
        cov_function="exponential",
        gp_approx="none" if is_exact else "vecchia",
        num_neighbors=_NEIGHBOURS_TO_FIT,
        seed=1,
    )
    process.fit(np.ascontiguousarray(samples[:, 2]), np.c_[np.ones(len(samples)), samples[:, 3:]])
    if not is_exact:
        process.set_prediction_data(num_neighbors_pred=_NEIGHBOURS_TO_PREDICT)
    estimates = []
    for first in range(0, len(targets), _TARGETS_AT_A_TIME):
        part = targets[first : first + _TARGETS_AT_A_TIME]
        places, columns = np.ascontiguousarray(part[:, :2]), np.c_[np.ones(len(part)), part[:, 2:]]
        estimates.append(
            process.predict(gp_coords_pred=places, X_pred=columns, predict_var=True)["mu"]
        )
    print(time.perf_counter() - start)
    np.save(sys.argv[3], np.concatenate(estimates))


if __name__ == "__main__":
    main()
