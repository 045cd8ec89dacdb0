"""Windows and FIR design."""

__all__: list[str] = []
