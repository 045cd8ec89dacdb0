"""Generated C, in the structure that `filterproof generate` picks for each format."""

from filterproof.backends._generated.backend import operations

globals().update(operations())
