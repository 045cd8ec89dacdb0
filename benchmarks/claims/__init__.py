"""Benchmarks of filterproof itself. Run one as `python -m filterproof.benchmarks.claims NAME`."""
