"""Generated C, in transposed direct form II."""

from filterproof.backends._generated.backend import operations

globals().update(operations("df2t"))
