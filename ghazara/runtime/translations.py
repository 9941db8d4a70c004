"""Where the Arabic catalogue is. A wheel has it compiled; a checkout compiles it on demand."""

import os
import sys
from pathlib import Path


def locale_folder(package: Path) -> Path:
    """The folder of compiled catalogues for the `ghazara` package at this path."""
    checkout = package.parent / "locale"
    if not (package.parent / "manage.py").exists() or not checkout.is_dir():
        return package / "locale"
    for source in checkout.glob("*/LC_MESSAGES/*.po"):
        compiled = source.with_suffix(".mo")
        if not compiled.exists() or compiled.stat().st_mtime < source.stat().st_mtime:
            try:
                _compile(source, compiled)
            except (ImportError, OSError) as error:
                print(f"ghazara: {source} could not be compiled: {error}", file=sys.stderr)
    return checkout


def _compile(source: Path, compiled: Path) -> None:
    # Only a checkout needs Babel.
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    # Another process may be starting too, and must never read half a file.
    draft = compiled.with_suffix(f".{os.getpid()}.mo")
    with source.open("rb") as po, draft.open("wb") as mo:
        write_mo(mo, read_po(po))
    draft.replace(compiled)
