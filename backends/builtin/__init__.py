"""Backends that are known by name: one file or package each. The worker loads them by path."""
