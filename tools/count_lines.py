"""Count the verifier's lines of code: in all, and as each family's examples need them."""

import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT), str(ROOT / "verifier")]

from ringcert.standalone import code_lines, one_file, rows_used  # noqa: E402


def lines_needed(paths: list[Path]) -> int:
    rows, _ = rows_used((path.name, path.read_text(encoding="utf-8")) for path in paths)
    return code_lines(one_file(rows))


if __name__ == "__main__":
    counts = Counter[str]()
    for path in (ROOT / "verifier").rglob("*.py"):
        part = path.parent.name if path.parent.name in ("rings", "rules") else "the rest"
        counts[part] += code_lines(path.read_text(encoding="utf-8"))
    for part, count in [*counts.most_common(), ("in all", counts.total())]:
        print(f"{count:5} {part}")
    print("\n| Family | One example | All its examples |\n|---|---|---|")
    for folder in sorted((ROOT / "certs" / "examples").iterdir()):
        paths = sorted(folder.glob("*.json"))
        each = [lines_needed([path]) for path in paths]
        print(f"| {folder.name} | {min(each):,} to {max(each):,} | {lines_needed(paths):,} |")
