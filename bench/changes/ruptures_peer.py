"""Times one of ruptures' searches on rows of doubles: ruptures_peer.py SEARCH FILE COLUMNS. Prints JSON."""
import json
import sys
import time

import numpy as np
import ruptures

search, path, columns = sys.argv[1], sys.argv[2], int(sys.argv[3])
signal = np.ascontiguousarray(np.fromfile(path).reshape(columns, -1).T)
# BIC for unit noise, which ruptures has to be told: each change has a place and a mean for each column.
penalty = (columns + 1) * np.log(len(signal))
started = time.perf_counter()
if search == "KernelCPD":
    bounds = ruptures.KernelCPD(kernel="linear").fit(signal).predict(pen=penalty)
else:
    bounds = getattr(ruptures, search)(model="l2").fit(signal).predict(pen=penalty)
seconds = time.perf_counter() - started
print(json.dumps({"seconds": seconds, "found": [int(row) for row in bounds[:-1]], "version": ruptures.__version__}))
