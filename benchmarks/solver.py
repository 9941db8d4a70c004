"""Run the solver's benchmark on one thread."""

import os
import sys
from importlib.util import find_spec

_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")

if __name__ == "__main__":
    if find_spec("epanet") is None:
        sys.exit("This benchmark needs the EPANET toolkit: pip install owa-epanet")
    # BLAS reads these once, when numpy loads.
    os.environ.update(dict.fromkeys(_THREADS, "1"))
    from benchmarks.solver_speed import main

    main()
