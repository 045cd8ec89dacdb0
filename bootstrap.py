"""Sets up .venv beside this file, then runs the main job or the tests. Needs only Python 3.11 or later.

python bootstrap.py check [ARGUMENT...]    filterproof check
python bootstrap.py test [ARGUMENT...]     the project's own tests
"""

from __future__ import annotations

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def install() -> None:
    wanted, stamp = (ROOT / "pyproject.toml").read_bytes(), ENVIRONMENT / "installed-pyproject.toml"
    if stamp.exists() and stamp.read_bytes() == wanted:
        return
    print("Installing filterproof into .venv", file=sys.stderr)
    if not os.path.exists(PYTHON):
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f"{ROOT}[dev]"]):
        sys.exit("The installation failed. pip's message is above.")
    stamp.write_bytes(wanted)


def main() -> int:
    job, *arguments = sys.argv[1:] or [""]
    if job not in ("check", "test") or sys.version_info < (3, 11):
        print(__doc__, file=sys.stderr)
        return 2
    install()
    if job == "check":
        return subprocess.call([PYTHON, "-m", "filterproof", "check", *arguments])
    return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", "--dist=worksteal", *arguments], cwd=ROOT)


if __name__ == "__main__":
    sys.exit(main())
