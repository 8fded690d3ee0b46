"""Lines of code, which leaves out blanks, comments and docstrings."""

import ast


def code_lines(text: str) -> int:
    lines = dict(enumerate(text.split("\n"), 1))
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            for number in range(node.lineno, (node.end_lineno or node.lineno) + 1):
                del lines[number]
    return sum(line.strip()[:1] not in ("", "#") for line in lines.values())
