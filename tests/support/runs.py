"""Small projects to run `check` on, and made-up reports."""

from filterproof import Check, Report, Result
from support import write

HOSTILE = '=<script>alert("x")</script> | `a` *b* [c](d) @e \x1b[31m \x00\n]]> */ ??/ \\'

CASES = """
version: 1
cases:
  - id: noise
    op: sosfilt
    args: {sos: {design: butter, Wn: 0.2}, x: {signal: noise, length: 400, seed: 1}}
    sweep: {sos.N: [1, 2, 3]}
  - id: design
    op: butter
    args: {N: 1, Wn: 0.5}
"""

# `spoil` is an expression in y and sos. The design's answer is exact.
_BACKEND = """
import os, time
import numpy as np

def sosfilt(sos, x):
    y = np.array(x, dtype=np.result_type(sos, x))
    for b0, b1, b2, _, a1, a2 in sos:
        s1 = s2 = 0.0
        for n, v in enumerate(y):
            y[n] = b0 * v + s1
            s1, s2 = b1 * v - a1 * y[n] + s2, b2 * v - a2 * y[n]
    return {spoil}

def butter(N, Wn):
    return [0.5, 0.5], [1.0, 0.0]
"""


def backend(folder, spoil="y", more=""):
    # Without a cached compilation, which cannot tell two versions of one size and second apart.
    for stale in folder.glob("__pycache__/mine*"):
        stale.unlink()
    return write(folder / "mine.py", _BACKEND.format(spoil=spoil) + more)


def project(folder, spoil="y", more=""):
    """The backend's file and the case file."""
    return backend(folder, spoil, more), write(folder / "cases.yaml", CASES)


def result(id="case", verdict="pass", score=None, *, op="butter", check="response", message="", **rest):
    return Result(id, op, [Check(check, verdict, message, score)], source="cases.yaml:1", **rest)


def report(*results, **rest):
    return Report(
        rest.pop("backend", "mine"), list(results), command=["filterproof", "check", "mine"], **rest
    )


def comparable(run):
    """A report's JSON without what differs from run to run."""
    return {**(run if isinstance(run, dict) else run.to_json()), "seconds": 0}
