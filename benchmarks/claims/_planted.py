"""Backends that are scipy, but for a slowdown of a known size in sosfilt."""

from __future__ import annotations

from pathlib import Path

_SOURCE = """\
from time import thread_time

from scipy import signal
from scipy.signal import butter, ellip, lfilter

PRECISION = "{precision}"


def sosfilt(sos, x):
    started = thread_time()
    y = signal.sosfilt(sos, x)
    end = started + (thread_time() - started) * {factor}
    while thread_time() < end:
        pass
    return y
"""


def write_slowed(file: Path, factor: float, precision: str = "float64") -> Path:
    """It spins on the CPU clock, so that a busy machine does not make the slowdown larger."""
    file.write_text(_SOURCE.format(factor=factor, precision=precision))
    return file
