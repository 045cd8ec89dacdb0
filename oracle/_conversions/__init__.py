"""Conversions between the forms of a filter."""

from .forms import sos2tf, sos2zpk, tf2sos, tf2zpk, zpk2sos, zpk2tf
from .fractions import residuez

__all__ = ["residuez", "sos2tf", "sos2zpk", "tf2sos", "tf2zpk", "zpk2sos", "zpk2tf"]
