"""FIR design and the causality relations."""

__all__: list[str] = []
