"""The benchmarks as `asv run` finds them. asv imports this folder by itself, outside the package.

FILTERPROOF_BACKEND names the backend, FILTERPROOF_CASES lists case files, FILTERPROOF_PYTHON is the backend's
interpreter.
"""

from filterproof.benchmarks._asv import tracked

globals().update(tracked())
