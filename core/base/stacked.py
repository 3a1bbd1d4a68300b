"""Linear algebra on stacks of small matrices, in the calling thread alone.

Tiles run on threads of their own. scipy's LAPACK would hold Python's lock against them, and
OpenBLAS would start threads that fight them for anything larger than the pieces used here.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array

# Factors grow by this many rows at a time.
BORDER = 16
# OpenBLAS starts its threads for a product of more multiplications than this.
_LARGEST_PRODUCT = 262_144
# Larger than any entry of an inverse that double precision can give.
_HUGE = 1e250


def product(left: Array, right: Array) -> Array:
    """`left @ right`, for (b, m, k) and (b, k, c), in strips of rows."""
    (count, height, depth), width = left.shape, right.shape[2]
    strip = max(1, _LARGEST_PRODUCT // max(depth * width, 1))
    if height <= strip:
        return left @ right
    result, strips = np.empty((count, height, width)), height // strip
    whole = strips * strip
    in_strips = result[:, :whole].reshape(count, strips, strip, width)
    np.matmul(left[:, :whole].reshape(count, strips, strip, depth), right[:, None], out=in_strips)
    np.matmul(left[:, whole:], right, out=result[:, whole:])
    return result


def inverse_cholesky_factors(matrices: Array) -> Array:
    """U = L⁻ᵀ (b, k, k) for each K = L Lᵀ of `matrices`.

    Let K = [[A, Bᵀ], [B, C]], where U is known for A. With S = B U, and V for the Schur complement
    C − S Sᵀ, that of K is [[U, −U SᵀV], [0, V]]. Raises `LinAlgError` if some K has no factor.
    """
    result = np.zeros(matrices.shape)
    for start in range(0, matrices.shape[1], BORDER):
        old, new = slice(start), slice(start, start + BORDER)
        complement = matrices[:, new, new]
        if start:
            side = product(matrices[:, new, old], result[:, old, old])
            transposed = np.ascontiguousarray(side.transpose(0, 2, 1))
            complement = complement - side @ transposed
        result[:, new, new] = _in_one_step(complement)
        if start:
            result[:, old, new] = product(result[:, old, old], transposed @ -result[:, new, new])
    return result


def _in_one_step(matrices: Array) -> Array:
    """L⁻ᵀ of each of `matrices`, which are so small that it does not matter to double them."""
    count, size, _ = matrices.shape
    # The Cholesky factor of [[K, I], [I, huge]] has L⁻ᵀ in its lower left.
    bordered = np.zeros((count, 2 * size, 2 * size))
    bordered[:, :size, :size] = matrices
    bordered[:, size:] = np.hstack([np.eye(size), _HUGE * np.eye(size)])
    return np.asarray(np.linalg.cholesky(bordered)[:, size:, :size])
