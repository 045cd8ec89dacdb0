"""The benchmarks as `asv run` finds them. asv imports this folder by itself, outside the package.

FILTERPROOF_BACKEND names the backend and FILTERPROOF_PYTHON its interpreter. FILTERPROOF_CASES lists case
files by absolute paths, because asv looks for benchmarks from an empty folder.
"""

from filterproof.benchmarks._asv import tracked

globals().update(tracked())
