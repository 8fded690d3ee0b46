"""Write the whole verifier as one file, with nothing installed: `python3 tools/one_file.py OUTPUT`.

`ringcert standalone` does the same, and can leave out what given certificates do not need.
"""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def build() -> str:
    from ringcert.standalone import every_row, one_file

    return one_file(every_row())


if __name__ == "__main__":
    sys.path[:0] = [str(ROOT), str(ROOT / "verifier")]
    output = Path(sys.argv[1])
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text(build(), encoding="utf-8")
