"""Benchmarks for asv, and the paired speed gate."""
