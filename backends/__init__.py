"""The candidates, and the worker process that hosts one."""
