"""Gauss-Legendre quadrature, panel by panel."""

from __future__ import annotations

import numpy as np

# These integrate two periods of a cosine, or a logarithm as far from its pole as the panel is wide.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)


def nodes_and_weights(ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    halves = np.diff(ends)[:, None] / 2
    return (ends[:-1, None] + halves * (1 + _NODES)).ravel(), (halves * _WEIGHTS).ravel()
