"""Times scikit-learn's EM from a given start. Prints row-iterations a second, and the log-likelihood a row."""
import json
import sys
import time
import warnings

import numpy as np
import sklearn
from sklearn.mixture import GaussianMixture
from threadpoolctl import threadpool_limits

job = json.load(sys.stdin)
rows = np.ascontiguousarray(np.fromfile(job["file"]).reshape(job["columns"], -1).T)
warnings.simplefilter("ignore")


def fit(iterations):
    mixture = GaussianMixture(
        len(job["weights"]),
        tol=0,
        reg_covar=0,
        max_iter=iterations,
        init_params="random_from_data",
        weights_init=job["weights"],
        means_init=job["means"],
        precisions_init=np.linalg.inv(job["covariances"]),
    )
    started = time.perf_counter()
    mixture.fit(rows)
    return time.perf_counter() - started, mixture.lower_bound_


with threadpool_limits(job["threads"]):
    fit(1)
    # The difference leaves out its checks, its start and its last labelling.
    short, (long, likelihood) = min(fit(1), fit(1))[0], fit(job["iterations"])
print(json.dumps({"rate": len(rows) * (job["iterations"] - 1) / (long - short), "likelihood": likelihood, "version": sklearn.__version__}))
