"""filterproof check"""

from pathlib import Path
from typing import Annotated

import typer

from ._options import BackendName, Cases, Ids, Ops, Python, Suites, Tags, Timeout


def command(
    backend: BackendName = "scipy",
    cases: Cases = None,
    ops: Ops = None,
    suites: Suites = None,
    tags: Tags = None,
    ids: Ids = None,
    python: Python = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Processes. Default: all cores.")
    ] = None,
    timeout: Timeout = 30.0,
    json_file: Annotated[Path | None, typer.Option("--json", metavar="FILE", help="Write JSON.")] = None,
    junit_file: Annotated[
        Path | None, typer.Option("--junit", metavar="FILE", help="Write JUnit XML.")
    ] = None,
) -> None:
    """Judge a backend against the oracle. Options that select cases may repeat."""
    import json

    from rich.console import Console

    from .._check import check
    from ..cases._cache import write_atomically
    from ..reports._junit import junit_xml
    from ..reports._terminal import print_summary
    from ._progress import progress_bar

    with progress_bar(backend) as progress:
        report = check(
            backend,
            cases=cases or (),
            ops=ops or (),
            suites=suites or (),
            tags=tags or (),
            ids=ids or (),
            python=python,
            jobs=jobs,
            timeout=timeout,
            progress=progress,
        )
    print_summary(report, Console(highlight=False))
    if json_file:
        write_atomically(json_file, json.dumps(report.to_json(), allow_nan=False).encode())
    if junit_file:
        write_atomically(junit_file, junit_xml(report).encode())
    raise typer.Exit(report.exit_status)
