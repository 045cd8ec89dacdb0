"""The filtering recursion: its definition in mpmath, a certified fast path, and its error bounds."""

from .recursion import lfilter, sosfilt

__all__ = ["lfilter", "sosfilt"]
