"""Order selection, transformations, s-to-z mappings, placement and closed-form sections."""

__all__: list[str] = []
