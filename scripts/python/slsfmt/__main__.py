"""Runs the slsfmt binary that was installed with this package, whether or not it is on the PATH."""

import os
import subprocess
import sys
from importlib import metadata
from pathlib import Path


def find_binary() -> Path:
    name = "slsfmt.exe" if sys.platform == "win32" else "slsfmt"
    recorded = [Path(file.locate()) for file in metadata.files("slsfmt") or [] if file.name == name]
    # `pip install --target` moves the binary after it has recorded its place.
    for path in [Path(__file__).parent.parent / "bin" / name, *recorded]:
        if path.is_file():
            return path
    print("slsfmt: the binary is missing; install the package again", file=sys.stderr)
    sys.exit(2)


if __name__ == "__main__":
    command = [str(find_binary()), *sys.argv[1:]]
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
