"""Judges: pure functions from a call and an answer to checks."""
