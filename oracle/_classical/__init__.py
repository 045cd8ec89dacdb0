"""The five classical IIR families."""

from .designs import bessel, butter, cheby1, cheby2, ellip, iirfilter
from .prototypes import besselap, buttap, cheb1ap, cheb2ap, ellipap

__all__ = [
    "bessel",
    "besselap",
    "buttap",
    "butter",
    "cheb1ap",
    "cheb2ap",
    "cheby1",
    "cheby2",
    "ellip",
    "ellipap",
    "iirfilter",
]
