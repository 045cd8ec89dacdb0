"""Proofs and measurements of a given filter."""

from .bands import band_edges, band_ripple

__all__ = ["band_edges", "band_ripple"]
