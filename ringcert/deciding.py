"""Moved to `ringcert.engine.deciding`."""

from .engine.deciding import check_row

__all__ = ["check_row"]
