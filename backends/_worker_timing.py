"""Times a backend's own work inside its worker, so that the protocol is not part of it."""

from __future__ import annotations

import time
from typing import Any, Callable


def measure(
    function: Callable[..., Any], args: list[Any], kwargs: dict[str, Any], options: dict[str, Any]
) -> dict[str, Any]:
    """The reply to a call that carries `measure`: the seconds that `calls` calls took together."""
    try:
        started = time.perf_counter()
        for _ in range(options["calls"]):
            function(*args, **kwargs)
        return {"seconds": time.perf_counter() - started}
    except Exception as error:
        return {"refused": f"{type(error).__name__}: {error}"}
