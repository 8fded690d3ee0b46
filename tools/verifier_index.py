"""Write the verifier's index from the tables at the foot of its modules."""

import ast
from importlib import import_module
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "verifier" / "ringcert_verifier"
INDEX = PACKAGE / "index.py"

TEMPLATE = '''\
"""Which module holds each row of each table. Written by `python -m tools.generate`."""

from importlib import import_module
from typing import Any

HOMES: dict[str, dict[str, str]] = {{
{rows}}}
EVERY_KIND = set(HOMES["KINDS"])  # even in a one-file verifier, so that it words claims alike


def load(title: str, name: str) -> Any:
    return getattr(import_module(f".{{HOMES[title][name]}}", __package__), title)[name]
'''


def _titles(paths: list[Path]) -> list[str]:
    """The title in every call `Table("TITLE")`."""
    nodes = (node for path in paths for node in ast.walk(ast.parse(path.read_bytes())))
    calls = [n for n in nodes if isinstance(n, ast.Call) and ast.unparse(n.func) == "Table"]
    return sorted({ast.literal_eval(call.args[0]) for call in calls})


def _table(title: str, rows: dict[str, str]) -> str:
    entries = "".join(f'        "{name}": "{home}",\n' for name, home in rows.items())
    return f'    "{title}": {{\n{entries}    }},\n' if rows else f'    "{title}": {{}},\n'


def text() -> str:
    paths = sorted(path for path in PACKAGE.rglob("*.py") if path.stem != "__init__")
    homes: dict[str, dict[str, str]] = {title: {} for title in _titles(paths)}
    for path in paths:
        home = ".".join(path.relative_to(PACKAGE).with_suffix("").parts)
        for title, table in vars(import_module(f"ringcert_verifier.{home}")).items():
            for name in table if title in homes and isinstance(table, dict) else ():
                if (other := homes[title].setdefault(name, home)) != home:
                    raise ValueError(f"{other} and {home} both have the row {name!r} in {title}")
    return TEMPLATE.format(rows="".join(map(_table, homes, homes.values())))


def write() -> None:
    if not INDEX.exists():  # the modules import it
        INDEX.write_text(TEMPLATE.format(rows=""), encoding="utf-8")
    INDEX.write_text(text(), encoding="utf-8")


if __name__ == "__main__":
    write()
