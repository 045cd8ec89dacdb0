"""Generated C, in direct form I."""

from filterproof.backends._generated.backend import operations

globals().update(operations("df1"))
