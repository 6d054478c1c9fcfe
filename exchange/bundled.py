"""Finds the folders that ship with the package. Users copy examples that import this module."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def _find(in_wheel: str, in_checkout: str) -> Path:
    installed = _PACKAGE / in_wheel
    return installed if installed.is_dir() else _PACKAGE.parent / in_checkout


FIX_SPECS = _find("fix_specs", "fix_specs")
VENUES = _find("venues", "config")
