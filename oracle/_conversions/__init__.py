"""Conversions between the forms of a filter."""

__all__: list[str] = []
