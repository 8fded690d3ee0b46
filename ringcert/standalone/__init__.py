"""The verifier as one plain Python file, with only the code that some certificates need.

This uses the standard library alone, so that it runs in a checkout with nothing installed.
"""

from .counting import code_lines
from .needs import Rows, every_row, rows_used
from .writing import one_file

__all__ = ["Rows", "code_lines", "every_row", "one_file", "rows_used"]
