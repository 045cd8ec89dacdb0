"""Features of a reference filter by which a known finding can name the region that it strikes."""

from __future__ import annotations

from typing import Any

import numpy as np

from filterproof.oracle._classical.designs import FAMILIES
from filterproof.oracle._precision import mp

from .._call import Call

_PROTOTYPES = {
    "buttap": "butter",
    "cheb1ap": "cheby1",
    "cheb2ap": "cheby2",
    "ellipap": "ellip",
    "besselap": "bessel",
}


def family_of(call: Call) -> str | None:
    """The classical family, however the operation names it."""
    family = FAMILIES.get(str(call.complete.get("ftype") or _PROTOTYPES.get(call.op, call.op)).lower())
    return family and family.partition("_")[0]


def filter_facts(
    exact: Any, zeros: np.ndarray, poles: np.ndarray, margins: np.ndarray, *, analog: bool
) -> dict[str, float]:
    """`pole_margin` is the least distance from the boundary (for an analog filter, the least damping), and
    `root_spread` the ratio of the highest to the lowest root frequency. `gain_log2` is the size of k or of
    the largest of b, `lead_log2` that of the first of b that is not zero, and `delay` how many zeros lie at
    infinity."""
    roots = np.concatenate([zeros, poles])
    with np.errstate(all="ignore"):
        sizes = np.abs(roots if analog else (roots - 1) / (roots + 1))
        sizes = sizes[(sizes > 0) & np.isfinite(sizes)]
        gain = exact[2] if len(exact) == 3 else max(map(abs, exact[0]))
        lead = exact[2] if len(exact) == 3 else next((each for each in exact[0] if each), 0)
        facts = {
            "poles": len(poles),
            "pole_margin": np.nan_to_num(margins / (np.abs(poles) if analog else 1)).min(initial=1.0),
            "root_spread": sizes.max() / sizes.min() if sizes.size else 1.0,
            "gain_log2": mp.mag(gain) if gain else 0,
            "lead_log2": mp.mag(lead) if lead else 0,
            "delay": len(poles) - len(zeros),
            "nyquist_log2": 0.0 if analog else np.log2(np.abs(poles + 1)).sum(),  # log2 |A(−1)|
        }
    return {name: float(np.nan_to_num(value)) for name, value in facts.items()}
