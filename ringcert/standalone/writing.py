"""The chosen definitions, copied from their modules into one file."""

import ast
import json
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from ringcert_verifier.index import EVERY_KIND, HOMES

from .modules import Module, Symbol
from .needs import Rows
from .selection import ENTRY, INDEX, REFUSAL, Selection

_HEAD = '''\
#!/usr/bin/env python3
"""The ringcert verifier in one file. Run: python3 -I -S THIS_FILE CERT...

The code is that of the full verifier, module by module, less the imports between them and the
definitions and methods that nothing here uses. A name that two modules share has its module's name
added. Only the last part, the index, is written for this file. It holds:

{contents}
"""

'''

_INDEX = """
HOMES = {{
{rows}}}
{every_kind}

def load(title, name):
    if name not in HOMES[title]:
        reason = f'this verifier was written without the row "{{name}}" of {{title}}'
        raise {refusal}("malformed", "not-included", "$", reason)
    return HOMES[title][name][name]


if __name__ == "__main__":
    sys.exit({main}())
"""

Edit = tuple[int, int, str]


def _heading(path: str) -> str:
    return f"\n\n# {f' {path} ':=^98}\n"


def _edits(home: Module, statement: ast.stmt, selection: Selection) -> Iterator[Edit]:
    for place, target, _ in selection.references[statement]:
        if (name := selection.names[target]) != ast.unparse(place):
            start, end = home.span(place)
            if home.source[start:end].decode() != ast.unparse(place):
                raise ValueError(f"{home.path}, line {place.lineno}: cannot rename in this string")
            yield start, end, name
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        start = home.source.index(b" ", home.span(statement)[0]) + 1
        name = selection.names[Symbol(home.name, statement.name)]
        yield start, start + len(statement.name.encode()), name
    unused = selection.unused_methods(statement)
    for method in unused:
        assert isinstance(statement, ast.ClassDef)
        i = statement.body.index(method)
        above = statement.body[i - 1].end_lineno if i else statement.lineno
        yield home.line_start((above or 0) + 1), home.line_start((method.end_lineno or 0) + 1), ""
    left_out = {node for method in unused for node in ast.walk(method)}
    for node in ast.walk(statement):
        if isinstance(node, ast.Import | ast.ImportFrom) and node not in left_out:  # in a function
            yield home.line_start(node.lineno), home.line_start((node.end_lineno or 0) + 1), ""


def _statement(home: Module, statement: ast.stmt, selection: Selection) -> str:
    edits = sorted(_edits(home, statement, selection))

    def text(start: int, end: int) -> str:
        pieces = []
        for left, right, new in (edit for edit in edits if start <= edit[0] < end):
            pieces += [home.source[start:left].decode(), new]
            start = right
        return "".join(pieces) + home.source[start:end].decode()

    start, end = home.whole_lines(statement)
    if (entries := selection.entries(statement)) is None:
        return text(start, end)
    table = list(ast.iter_child_nodes(statement))[-1]
    assert isinstance(table, ast.Dict)
    rows = [
        f"    {f'{text(*home.span(key))}: ' if key else '**'}{text(*home.span(value))},\n"
        for key, value in entries
    ]
    return text(start, home.span(table)[0]) + "{\n" + "".join(rows) + "}\n"


def _module(home: Module, selection: Selection) -> str:
    kept = [statement for statement in home.statements if statement in selection.references]
    docstring = home.source[slice(*home.span(home.docstring))].decode() if home.docstring else ""
    pieces, last = [_heading(home.path), docstring and f"{docstring}\n"], None
    for statement in kept:
        text = _statement(home, statement, selection)
        if {type(last), type(statement)} & {ast.FunctionDef, ast.ClassDef}:
            text = "\n\n" + text.lstrip("\n")
        pieces.append(text)
        last = statement
    return "".join(pieces)


def _imports(selection: Selection) -> str:
    lines = []
    for source, items in groupby(sorted(selection.library), key=lambda item: item.module):
        names = [item.name for item in items]
        whole = [f"import {name}" for name in names]
        lines += [f"from {source} import {', '.join(names)}"] if source else whole
    return "\n".join(lines) + "\n"


def _index_table(title: str, names: list[str], selection: Selection) -> str:
    lines = []
    for name in names:
        table = selection.names[Symbol(HOMES[title][name], title)]
        lines.append(f"        {json.dumps(name)}: {table},\n")
    return f'    "{title}": {{\n{"".join(lines)}    }},\n' if names else f'    "{title}": {{}},\n'


def _every_kind(selection: Selection) -> str:
    if Symbol(INDEX, "EVERY_KIND") not in selection.symbols:
        return ""
    words = textwrap.fill(" ".join(sorted(EVERY_KIND)), 100, break_on_hyphens=False)
    return f'EVERY_KIND = """\n{words}\n""".split()\n'


def one_file(rows: Rows) -> str:
    selection, chosen = Selection(rows), defaultdict[str, list[str]](list)
    for title, name in sorted(rows):
        chosen[title].append(name)
    contents = [
        textwrap.fill(f"{title.lower()}: {', '.join(names)}", 100, subsequent_indent="    ")
        for title, names in chosen.items()
    ]
    index = [_index_table(title, chosen[title], selection) for title in HOMES]
    names = {"refusal": selection.names[REFUSAL], "main": selection.names[ENTRY]}
    return "".join(
        [
            _HEAD.format(contents="\n".join(contents)),
            _imports(selection),
            *(_module(home, selection) for home in selection.modules),
            _heading("index"),
            _INDEX.format(rows="".join(index), every_kind=_every_kind(selection), **names),
        ]
    )
