"""The ways of writing a graph as a matrix. None of them holds parallel edges."""

from typing import TYPE_CHECKING, Any

from tightcut.solvers.libraries._common import rows_of
from tightcut.solvers.libraries._mould import Data, untimed

if TYPE_CHECKING:
    import numpy as np
    from scipy.sparse import csr_array


def sparse(rows: list[list[Any]], shape: tuple[int, int], dtype: str = "float64") -> Any:
    places = np.array([[row[0] for row in rows], [row[1] for row in rows]], "int32")
    return csr_array(([row[2] for row in rows], places), shape=shape, dtype=dtype)


def dense(rows: list[list[Any]], shape: tuple[int, int]) -> Any:
    matrix = np.full(shape, np.inf)
    for i, j, entry in rows:
        matrix[i, j] = entry
    return matrix


def graph_of(instance: Data, dtype: str = "float64") -> Any:
    with untimed():
        n = len(instance["vertices"])
        return sparse(rows_of(instance), (n, n), dtype)


def dense_graph_of(instance: Data, is_masked: bool) -> Any:
    with untimed():
        n = len(instance["vertices"])
        matrix = dense(rows_of(instance), (n, n))
        return np.ma.masked_invalid(matrix) if is_masked else matrix
