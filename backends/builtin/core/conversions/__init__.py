"""Conversions, responses and states."""

__all__: list[str] = []
