"""The YAML case libraries, with their schema, loader and signals."""
