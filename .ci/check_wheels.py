"""Check that Ghazara installs from wheels alone, on each platform and Python that it names.

pip reads environment markers for the machine that it runs on, whatever its `--platform`. So uv
chooses the versions that each platform would get, and pip then looks for their wheels.
"""

import os
import subprocess
import sys
import tomllib
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parent.parent
# uv's name for each, and pip's tags: glibc 2.28 and macOS 13, or any before them.
PLATFORMS = {
    **{
        f"{chip}-manylinux_2_28": [f"manylinux_2_{n}_{chip}" for n in range(5, 29)]
        + [f"manylinux2014_{chip}"]
        for chip in ("x86_64", "aarch64")
    },
    "x86_64-pc-windows-msvc": ["win_amd64"],
    "aarch64-apple-darwin": ["macosx_13_0_arm64"],
    "x86_64-apple-darwin": ["macosx_13_0_x86_64"],
}
# `make demo` takes wheels only. A plain pip takes the newest version, whether it has one or not.
ROUTES = [["--constraints", "constraints.txt", "--only-binary", ":all:"], []]


def run(*command: str, given: str = "") -> str:
    return subprocess.run(
        [sys.executable, "-m", *command],
        input=given,
        cwd=ROOT,
        env=os.environ | {"MACOSX_DEPLOYMENT_TARGET": "13.0"},
        capture_output=True,
        text=True,
        check=True,
    ).stdout


def check(wanted: list[str], python: str, platform: str, folder: Path) -> None:
    resolve = ["uv", "pip", "compile", "-", "--no-header", "--no-annotate", "--no-python-downloads"]
    resolve += ["--python-version", python, "--python-platform", platform]
    fetch = ["pip", "download", "--no-deps", "--only-binary", ":all:", "--dest", str(folder)]
    fetch += ["--python-version", python, *(f"--platform={tag}" for tag in PLATFORMS[platform])]
    found = {"==".join(wheel.name.lower().split("-")[:2]) for wheel in folder.glob("*-any.whl")}
    for route in ROUTES:
        chosen = {
            pin.replace("-", "_") for pin in run(*resolve, *route, given="\n".join(wanted)).split()
        }
        if chosen - found:
            run(*fetch, *sorted(chosen - found))
        found |= chosen
    for wheel in set(folder.iterdir()) - set(folder.glob("*-any.whl")):
        wheel.unlink()


def main() -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    # hatchling asks for editables when it installs a checkout in place.
    wanted = [
        *project["project"]["dependencies"],
        *project["build-system"]["requires"],
        "editables",
    ]
    pythons = [name.split()[-1] for name in project["project"]["classifiers"] if ":: 3." in name]
    failures = 0
    with TemporaryDirectory() as folder:
        for python, platform in product(pythons, PLATFORMS):
            try:
                check(wanted, python, platform, Path(folder))
                print(f"Python {python} on {platform}: wheels for all", flush=True)
            except subprocess.CalledProcessError as error:
                failures += 1
                print(f"Python {python} on {platform}: FAILED\n{error.stderr}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
