"""The judges, and the procedures that put a case to a backend."""
