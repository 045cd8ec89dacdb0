"""The half of the stability suite that needs no signal."""

from . import Procedure
from .specification import prove

PROCEDURE = Procedure(prove, "stability", required=frozenset({"margins"}))
