#!/usr/bin/python3
"""Times silicon's bands beside SciPy's dense eigh, from the project's root.

Both sides find 8 bands at the same 100 k-points. SciPy gets the smallest ball |k + G| <= R on which eta is
below the tolerance at each k; finding that ball and building the matrix are not timed. Silicon's matrix
can be made real, so eigh is timed on the real matrix and on the complex one that the general formula for
the form factors gives. The run fails if the complex one is not GOAL times slower than ours.
Needs Debian's python3-scipy and libopenblas0-pthread.
"""
import json
import subprocess
import sys
import time

import numpy as np
import scipy.linalg
import scipy.sparse
import scipy.sparse.linalg

BANDS, POINTS, TOLERANCE, GOAL = 8, 100, 1e-5, 5
UNIT = 2 * np.pi / (5.43 / 0.529177210903)  # 2 pi / a, in 1/bohr
RECIPROCAL = np.array([[-1, 1, 1], [1, -1, 1], [1, 1, -1]])
FORM_FACTORS = {3: -0.105, 8: 0.02, 11: 0.04}  # Hartree; Cohen and Bergstresser, Phys. Rev. 141, 789
REACH = 11


def lattice():
    """All indices of a box, their Cartesian vectors in units of 2 pi / a, and V's matrix between them."""
    side = 2 * REACH + 1
    indices = np.indices((side,) * 3).reshape(3, -1).T - REACH
    vectors = indices @ RECIPROCAL
    matrix = scipy.sparse.csr_matrix((len(indices),) * 2)
    for index, vector in zip(indices, vectors):
        if factor := FORM_FACTORS.get(vector @ vector):
            moved = indices + index
            rows = np.flatnonzero((abs(moved) <= REACH).all(1))
            columns = np.ravel_multi_index((moved[rows] + REACH).T, (side,) * 3)
            values = np.full(len(rows), factor * np.cos(np.pi / 4 * vector.sum()))
            matrix += scipy.sparse.csr_matrix((values, (rows, columns)), matrix.shape)
    return vectors, matrix


def smallest_ball(operator, kinetic):
    """The rows of the smallest sufficient ball, by bisection on its number of shells."""
    shells = np.unique(kinetic.round(10))
    low, high = (np.searchsorted(shells, np.sort(kinetic)[size]) for size in (600, 2400))
    while high - low > 1:
        middle = (low + high) // 2
        rows = np.flatnonzero(kinetic <= shells[middle] + 1e-9)
        columns = operator[:, rows]
        values, vectors = scipy.sparse.linalg.eigsh(columns[rows], BANDS + 4, which="SA", tol=1e-9, ncv=60)
        residual = columns @ vectors[:, np.argsort(values)[:BANDS]]
        residual[rows] = 0
        if np.sqrt((residual**2 / (1 + kinetic)[:, None]).sum()) < TOLERANCE:
            high = middle
        else:
            low = middle
    return np.flatnonzero(kinetic <= shells[high] + 1e-9)


def timed_eigh(matrix):
    began = time.perf_counter()
    values = scipy.linalg.eigh(matrix, subset_by_index=[0, BANDS - 1], eigvals_only=True, check_finite=False)
    return values, time.perf_counter() - began


def ours(repeat):
    command = ["./planewave", "bands", "--material", "Si", "--count", str(BANDS), "--points", str(POINTS),
               "--path", "L-G-X-W-K-G", "--tol", str(TOLERANCE), "--repeat", str(repeat), "--quiet", "--json"]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout)


def main():
    cold, warm = ours(1), ours(3)
    vectors, potential = lattice()
    seconds, sizes, worst = {float: 0, complex: 0}, [], 0
    for k, bands in zip(warm["kPoints"], warm["eigenvalues"], strict=True):
        kinetic = 0.5 * UNIT**2 * ((vectors + np.array(k) @ RECIPROCAL) ** 2).sum(1)
        operator = (potential + scipy.sparse.diags(kinetic)).tocsc()
        rows = smallest_ball(operator, kinetic)
        sizes.append(len(rows))
        for kind in seconds:
            values, spent = timed_eigh(operator[:, rows][rows].toarray().astype(kind))
            seconds[kind] += spent
        worst = max(worst, abs(values - bands).max())
    print(f"{len(sizes)} k-points; balls of {min(sizes)} to {max(sizes)} planewaves, ours at most {warm['basisSize']};"
          f" eigenvalues agree to {worst:.1e}")
    for kind, spent in seconds.items():
        name = "real" if kind is float else "complex"
        print(f"eigh, {name:7} {spent:5.1f} s: warm {spent / warm['seconds']:5.1f}x ({warm['seconds']:.2f} s)"
              f"  first solve {spent / cold['seconds']:5.1f}x ({cold['seconds']:.2f} s)")
    return 0 if worst < 1e-8 and seconds[complex] >= GOAL * warm["seconds"] else 1


if __name__ == "__main__":
    sys.exit(main())
