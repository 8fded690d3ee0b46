"""`python -m tools.generate` writes the indexes, the schemas and docs/problems.md.

An index says which module holds each row of each table, so that only that one need be imported.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ringcert.files import write_text
from ringcert.problems import index as problem_index
from ringcert.problems.function import Function
from ringcert.problems.record import Later, Record, loaded
from ringcert_generator import index as generator_index

ROOT = Path(__file__).parents[1]
_HEADING = '"""Written by `python -m tools.generate`. Do not edit."""\n'

# Rings come first, since the other models are made of their union.
_GENERATOR_TABLES = {
    "domains": ("DOMAINS",),
    "provers": ("PROVERS", "FUNCTIONS", "RING_LEMMAS"),
    "models": ("RINGS", "LITERALS", "FUNCTIONS", "KINDS", "LEMMAS"),
}
_PROBLEM_TABLES = ("RINGS", "FUNCTIONS", "STATEMENTS", "RECORDS", "LEMMAS")

_MANUAL = """\
# Problems

<!-- Written by `python -m tools.generate`. Do not edit. -->

[The statement language](language.md) says how rings, ideals and answers are written, and
[`textbook.txt`](../examples/textbook.txt) has examples. A is a matrix, and I, J and P are ideals.

| Problem, and other names | A right answer |
|---|---|
{problems}

## Functions

Each is a problem, and may stand in a [formula](language.md#formulas) or an argument. So may
{both}.

| Function, and other names | Value |
|---|---|
{functions}
"""


def _rows(package: str, table: str, pattern: str) -> Iterator[tuple[str, str, Any]]:
    """The module, key and row of each entry in the tables of this name."""
    folder, seen = Path(import_module(package).__path__[0]), dict[str, str]()
    for path in sorted(folder.glob(pattern)):
        defines_it = re.search(rf"^{table}\b", path.read_text("utf-8"), re.MULTILINE)
        if not defines_it or path.stem in ("__init__", "certificate"):
            continue
        module = ".".join(path.relative_to(folder).with_suffix("").parts)
        rows = getattr(import_module(f"{package}.{module}"), table)
        for key, row in rows.items() if isinstance(rows, dict) else [(r.kind, r) for r in rows]:
            if key in seen:
                raise SystemExit(f"{key!r} is in {table} of both {seen[key]} and {module}")
            seen[key] = module
            yield module, key, row


def _refresh(index: Any, package: str, tables: Iterable[str], pattern: str = "*.py") -> None:
    """Bring an index up to date in memory, for what is imported next."""
    for table in tables:
        index[table] = {key: module for module, key, _ in _rows(package, table, pattern)}


def _literal(value: Any, indent: str = "") -> str:
    """As ruff would format it."""
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)
    inner = indent + "    "
    if isinstance(value, dict):
        lines = [f"{_literal(key)}: {_literal(item, inner)}" for key, item in value.items()]
    elif len(flat := json.dumps(value, ensure_ascii=False)) < 60:
        return flat
    else:
        lines = list(map(_literal, value))
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    body = "".join(f"\n{inner}{line}," for line in lines)
    return f"{opening}{body}\n{indent}{closing}" if lines else opening + closing


def _module_text(definitions: dict[str, Any]) -> str:
    return _HEADING + "".join(f"\n{name} = {_literal(v)}\n" for name, v in definitions.items())


def _generator_index() -> str:
    definitions = {}
    for package, tables in _GENERATOR_TABLES.items():
        index = getattr(generator_index, package.upper())
        _refresh(index, f"ringcert_generator.{package}", tables)
        definitions[f"{package.upper()}: dict[str, dict[str, str]]"] = {t: index[t] for t in tables}
    return _module_text(definitions)


def _kinds_by_name(records: list[Record]) -> dict[str, list[str]]:
    """In the order in which they are asked to take a call."""
    named = defaultdict(list)
    called = [row for row in records if row.arguments or row.pose]  # a formula is no call
    for row in sorted(called, key=lambda r: (r.called, r.when is None, -r.priority, r.kind)):
        named[row.called].append(row)
    for name, rows in named.items():
        if len(fallbacks := [row.kind for row in rows if row.when is None]) > 1:
            raise SystemExit(f"{' and '.join(fallbacks)} are all called {name}, and need a `when`")
    return {name: [row.kind for row in rows] for name, rows in named.items()}


def _functions() -> dict[str, Function]:
    return {key: row for _, key, row in _rows("ringcert.problems", "FUNCTIONS", "*/*.py")}


def _load(parts: Iterable[object]) -> None:
    """So that a wrong name fails now."""
    for part in parts:
        if isinstance(part, Later):
            loaded(part)


def _problem_index(records: list[Record]) -> str:
    calls: dict[str, str] = {}
    for key, function in _functions().items():
        name = key.partition("-")[0]
        calls |= dict.fromkeys((name, *function.aliases), name)
        _load(function)
    for row in records:
        calls |= {name: name for name in row.functions}
        if row.arguments or row.pose:
            calls |= dict.fromkeys((row.called, *row.aliases), row.called)
        _load((*row, *row.answer))
    tables = {table: problem_index.TABLES[table] for table in _PROBLEM_TABLES}
    return _module_text(
        {
            "TABLES: dict[str, dict[str, str]]": tables,
            "KINDS_BY_NAME: dict[str, list[str]]": _kinds_by_name(records),
            "CALLS: dict[str, str]": dict(sorted(calls.items())),
            "WORDS: list[str]": sorted({word for row in records for word in row.words}),
        }
    )


def _cell(text: str) -> str:
    return text.replace("|", "\\|")


def _manual(records: list[Record]) -> str:
    functions, kinds = _functions(), {row.kind for row in records}
    both = sorted({key.partition("-")[0] for key in functions.keys() & kinds})
    problems = sorted(records, key=lambda row: (row.called, row.when is not None))
    return _MANUAL.format(
        problems=_table(problems),
        both=", ".join(f"`{name}`" for name in both),
        functions=_table(functions[key] for key in sorted(functions.keys() - kinds)),
    )


def _table(rows: Iterable[Record | Function]) -> str:
    lines = []
    for row in rows:
        names = ", ".join(f"`{name}`" for name in (row.usage, *row.aliases))
        lines.append(f"| {_cell(names)} | {_cell(row.help)} |")
    return "\n".join(lines)


def generated_files() -> dict[Path, str]:
    files = {ROOT / "generator/ringcert_generator/index.py": _generator_index()}
    _refresh(problem_index.TABLES, "ringcert.problems", _PROBLEM_TABLES, "*/*.py")
    records = [row for _, _, row in _rows("ringcert.problems", "RECORDS", "*/*.py")]
    files[ROOT / "ringcert/problems/index.py"] = _problem_index(records)
    files[ROOT / "docs/problems.md"] = _manual(records)
    schemas = import_module("ringcert.engine.schema").schema_texts()  # from the fresh index
    return files | {ROOT / "schemas" / name: text for name, text in schemas.items()}


def main() -> None:
    if find_spec("tools.verifier_index"):
        import_module("tools.verifier_index").write()
    files = generated_files()
    for path in set((ROOT / "schemas").glob("*.schema.json")) - files.keys():
        path.unlink()
    for path, text in files.items():
        if not path.exists() or path.read_text("utf-8") != text:
            write_text(path, text)


if __name__ == "__main__":
    main()
