"""The peers from PyPI: python_peers.py ENTRANT [MOST_CLUSTERS SAMPLE_ROWS]. contestant.js describes the protocol.

Each entrant takes the rows, puts them in the form that it likes best, and returns the call to time.
It imports its own library, so that no other library counts towards its memory.
"""

import sys
import time
from functools import partial

import numpy as np


def half_space_trees(rows, *, scaled):
    from river import anomaly, preprocessing

    records = [dict(enumerate(row)) for row in rows.tolist()]
    limits = dict(enumerate(zip(rows.min(0).tolist(), rows.max(0).tolist(), strict=True)))

    def call():
        if scaled:
            model = preprocessing.MinMaxScaler() | anomaly.HalfSpaceTrees(seed=0)
        else:
            model = anomaly.HalfSpaceTrees(limits=limits, seed=0)
        scores = np.empty(len(records))
        for i, record in enumerate(records):
            scores[i] = model.score_one(record)
            model.learn_one(record)
        return scores

    return call


def shingled_trees(rows):
    """Each row is the last four values of one column."""
    padded = np.pad(rows[:, 0], (3, 0), mode="edge")
    return half_space_trees(np.lib.stride_tricks.sliding_window_view(padded, 4), scaled=True)


def gaussian_scorer(rows):
    from river import anomaly

    values = rows[:, 0].tolist()

    def call():
        model = anomaly.GaussianScorer()
        scores = np.empty(len(values))
        for i, value in enumerate(values):
            scores[i] = model.score_one(None, value)
            model.learn_one(None, value)
        return scores

    return call


def isolation_forest(rows):
    from sklearn.ensemble import IsolationForest

    # What its trees would convert the rows to, twice.
    rows = np.ascontiguousarray(rows, dtype=np.float32)
    return lambda: -IsolationForest(random_state=0).fit(rows).score_samples(rows)


def ecod(rows):
    from pyod.models.ecod import ECOD

    return lambda: ECOD().fit(rows).decision_scores_


def hbos(rows):
    from pyod.models.hbos import HBOS

    return lambda: HBOS().fit(rows).decision_scores_


def mixture(rows, *, sampled):
    from sklearn.mixture import GaussianMixture

    most_clusters, sample_rows = map(int, sys.argv[2:])
    rows = np.ascontiguousarray(rows)

    def call():
        sample = rows
        if sampled and len(rows) > sample_rows:
            sample = rows[np.random.default_rng(0).choice(len(rows), sample_rows, replace=False)]
        fits = (GaussianMixture(k, random_state=0).fit(sample) for k in range(1, most_clusters + 1))
        best = min(fits, key=lambda fit: fit.bic(sample))
        if sample is rows:
            return best.predict(rows)
        return best.set_params(warm_start=True).fit_predict(rows)

    return call


def ruptures_search(search, rows, penalty=None, **options):
    import ruptures

    rows = np.ascontiguousarray(rows)
    # BIC for unit noise: each change has a place, and a mean for each column.
    penalty = penalty or (rows.shape[1] + 1) * np.log(len(rows))
    return lambda: getattr(ruptures, search)(**options).fit_predict(rows, pen=penalty)[:-1]


def skchange_search(search, rows):
    from skchange import detectors

    rows = np.ascontiguousarray(rows)
    return lambda: getattr(detectors, search)().fit_predict(rows)


ENTRANTS = {
    "treesScaled": partial(half_space_trees, scaled=True),
    "treesWithLimits": partial(half_space_trees, scaled=False),
    "treesShingled": shingled_trees,
    "GaussianScorer": gaussian_scorer,
    "IsolationForest": isolation_forest,
    "ECOD": ecod,
    "HBOS": hbos,
    "bic": partial(mixture, sampled=False),
    "bicOnSample": partial(mixture, sampled=True),
    "kernelLinear": partial(ruptures_search, "KernelCPD", kernel="linear"),
    "kernelRbf": partial(ruptures_search, "KernelCPD", kernel="rbf", penalty=10),
    **{name: partial(ruptures_search, name) for name in ("Binseg", "BottomUp", "Window")},
    **{name: partial(skchange_search, name) for name in ("PELT", "MovingWindow", "SeededBinarySegmentation")},
}


def serve(entrant):
    call = answer = None
    for line in sys.stdin:
        verb, *words = line.split()
        started = time.perf_counter()
        if verb == "load":
            call = entrant(np.fromfile(words[0]).reshape(int(words[1]), -1).T)
        elif verb == "run":
            answer = call()
        else:
            np.asarray(answer, dtype=np.float64).tofile(words[0])
        print("done", time.perf_counter() - started, flush=True)


serve(ENTRANTS[sys.argv[1]])
