"""Proofs and measurements of a given filter."""

__all__: list[str] = []
