"""Times scipy or POT on one problem: peer.py scipy|pot FILE ROWS COLUMNS [ROUTES].

FILE holds native float64s: the costs row by row, then any supplies and demands.
With ROUTES, each route's row, column, cost and capacity stand in place of the
costs. A network has no columns, and its supplies are negative for a demand.
Prints the seconds that the solver's call took and the total it found.
"""

import sys
import time

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def scipy_assignment(costs: Floats, _: Floats) -> tuple[float, float]:
    from scipy.optimize import linear_sum_assignment

    start = time.perf_counter()
    pairs = linear_sum_assignment(costs)
    return time.perf_counter() - start, float(costs[pairs].sum())


def scipy_matching(routes: Floats, rows: int, columns: int) -> tuple[float, float]:
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    row, column, cost, _ = routes.reshape(-1, 4).T
    costs = csr_matrix((cost, (row.astype(np.int32), column.astype(np.int32))), (rows, columns))
    start = time.perf_counter()
    pairs = min_weight_full_bipartite_matching(costs)
    return time.perf_counter() - start, float(costs[pairs].sum())


def pot_transport(costs: Floats, quantities: Floats) -> tuple[float, float]:
    from ot import emd

    supplies, demands = np.split(quantities, [len(costs)])
    start = time.perf_counter()
    plan = emd(supplies, demands, costs, numItermax=10**9)
    return time.perf_counter() - start, float((plan * costs).sum())


def main() -> None:
    solve = {"scipy": scipy_assignment, "pot": pot_transport}[sys.argv[1]]
    rows, columns = int(sys.argv[3]), int(sys.argv[4])
    if len(sys.argv) > 5:
        print(*scipy_matching(np.fromfile(sys.argv[2]), rows, columns))
        return
    costs, quantities = np.split(np.fromfile(sys.argv[2]), [rows * columns])
    print(*solve(costs.reshape(rows, columns), quantities))


if __name__ == "__main__":
    main()
