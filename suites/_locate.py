"""From what a user calls a backend to the command that starts it."""

from __future__ import annotations

import os
from pathlib import Path

from filterproof.backends._launch import BackendError, Launch, builtin_backends, python_launch


def locate(backend: str, python: str | None = None) -> Launch:
    """A built-in name, a Python file or an importable module."""
    builtin = builtin_backends()
    if backend.lower() in builtin:
        return python_launch(backend.lower(), "file", str(builtin[backend.lower()]), python=python)
    path = Path(backend).expanduser()
    if path.suffix == ".py" or os.sep in backend:
        file = path / "__init__.py" if path.is_dir() else path
        if not file.is_file():
            raise BackendError(f"{file}: there is no such file")
        return python_launch(backend, "file", os.path.abspath(file), python=python)
    if not all(part.isidentifier() for part in backend.split(".")):
        names = ", ".join(sorted(builtin))
        raise BackendError(f"{backend!r} is not a file, a module's name or a built-in backend ({names})")
    return python_launch(backend, "module", backend, python=python)
