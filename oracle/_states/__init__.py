"""Initial states and zero-phase filtering."""

__all__: list[str] = []
