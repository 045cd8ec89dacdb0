"""The benchmarks as `asv run` finds them. asv imports this folder by itself, outside the package.

FILTERPROOF_BACKEND names the backend and FILTERPROOF_PYTHON its interpreter. FILTERPROOF_CASES lists case
files. Paths must be absolute, because asv runs benchmarks in an empty folder.
"""

from filterproof.benchmarks._asv import tracked

globals().update(tracked())
