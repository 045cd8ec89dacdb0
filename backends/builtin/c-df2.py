"""Generated C, in direct form II."""

from filterproof.backends._generated.backend import operations

globals().update(operations("df2"))
