"""Compiles the catalogues at build time, so that no user needs gettext."""

import shutil
import tempfile
from pathlib import Path
from typing import Any

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CatalogueHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        self.scratch = Path(tempfile.mkdtemp())
        # An editable install runs from the checkout, and reads each .mo beside its .po.
        editable = version == "editable"
        for source in root.glob("locale/*/LC_MESSAGES/*.po"):
            place = source.relative_to(root).with_suffix(".mo")
            compiled = (root if editable else self.scratch) / place
            compiled.parent.mkdir(parents=True, exist_ok=True)
            with source.open("rb") as po, compiled.open("wb") as mo:
                write_mo(mo, read_po(po))
            if not editable:
                build_data["force_include"][str(compiled)] = f"ghazara/{place.as_posix()}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self.scratch)
