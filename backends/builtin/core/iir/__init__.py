"""Orders, transformations, mappings and closed-form sections."""

__all__: list[str] = []
