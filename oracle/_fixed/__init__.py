"""Fixed point: coefficients as integers, and an exact model of the arithmetic that runs them."""

from .arithmetic import Arithmetic
from .model import Run, simulate
from .quantise import WORD_BITS, Quantised, quantise_samples, quantise_sos, quantise_taps
from .scaling import scale_sections

__all__ = [
    "WORD_BITS",
    "Arithmetic",
    "Quantised",
    "Run",
    "quantise_samples",
    "quantise_sos",
    "quantise_taps",
    "scale_sections",
    "simulate",
]
