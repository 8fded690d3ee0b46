"""A proof as LaTeX, in ASCII, for any engine that has the AMS packages."""

import re
import unicodedata

from .proofs import Proof, Section, typeset
from .tables import Table

OPENING = r"""\documentclass{article}
\usepackage{amsmath, amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}
\raggedright
"""
CLOSING = "\\end{document}\n"

_WIDEST_TABLE = 72  # characters
_NUMBER = r"[0-9]+(?:…[0-9]+\[[0-9]+ digits\])?"
_TOKEN = re.compile(
    rf"sqrt\(|\^\(| \(mod |[\^_]-?(?:{_NUMBER}|[A-Za-z])| (?:over|mod) |{_NUMBER}"
    r"|[A-Za-z]{2,}|[A-Za-zα-ω][0-9]*|."
)
_IMPLIED = re.compile(r"(.)\*(?!\1)(?:sqrt|[A-Za-zα-ω](?![A-Za-z]))")  # 2x and xy, but not xx
_BRACKETS = {
    "sqrt(": (r"\sqrt{", "}"),
    "^(": ("^{", "}"),
    " (mod ": (r" \allowbreak\ (\mathrm{mod}\ ", ")"),
    "(": ("(", ")"),
}
_SIGNS = {
    "≡": r"\equiv ",
    "≢": r"\not\equiv ",
    "≠": r"\ne ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "→": r"\to ",
    "±": r"\pm ",
    "…": r"\dots ",
    "{": r"\{",
    "}": r"\}",
    ",": r",\allowbreak ",
    ";": r";\allowbreak ",
    "/": r"/\allowbreak ",
    "Z": r"\mathbb{Z}",
    "Q": r"\mathbb{Q}",
    "ο": "o",
    "λ": r"\lambda ",
    "ς": r"\varsigma ",
    " over ": r"\text{ over }\allowbreak ",
    " mod ": r" \bmod ",
}


def as_latex(proof: Proof) -> str:
    """The proof, to stand between OPENING and CLOSING or in another document."""
    blocks = [rf"\textbf{{Claim.}} {typeset(proof.claim.statement, _math)}. {proof.verdict}"]
    if proof.note:
        blocks.append(proof.note)
    blocks.append(rf"\textit{{{proof.heading}}}" + _steps(proof.claim))
    for number, lemma in enumerate(proof.lemmas, 1):
        statement = typeset(lemma.statement, _math)
        blocks.append(rf"\textbf{{Lemma {number}.}} {statement}{_steps(lemma)}")
    if proof.omissions:
        blocks.append(proof.omissions)
    return "\n\n".join(blocks) + "\n"


def _steps(section: Section) -> str:
    items = ""
    for i, step in enumerate(section.steps):
        items += f"\\item {typeset(step, _math)}\n"
        if i in section.tables:
            items += _table(section.tables[i])
    return items and f"\n\\begin{{enumerate}}\n{items}\\end{{enumerate}}"


def _table(table: Table) -> str:
    widths = table.with_each(lambda cell: typeset(cell, str)).widths
    if table.headings and sum(widths) + 2 * len(widths) > _WIDEST_TABLE:
        return "".join(f"\\par {typeset(line, _math)}\n" for line in table.as_sentences())
    typed = table.with_each(lambda cell: typeset(cell, _math))
    columns = ("r" if table.is_numeric else "l") * len(widths)
    if table.bar:
        columns = f"{columns[: table.bar]}|{columns[table.bar :]}"
    lines = [" & ".join(row) + r" \\" for row in typed.rows]
    if table.headings:
        lines.insert(0, " & ".join(typed.headings) + r" \\ \hline")
    body = "\n".join([rf"\begin{{tabular}}{{{columns}}}", *lines, r"\end{tabular}"])
    return f"\\[{body}\\]\n" if table.headings else f"\\[\\left({body}\\right)\\]\n"


def _math(formula: str) -> str:
    pieces, closers = [], []
    for match in _TOKEN.finditer(formula):
        token = match[0]
        if token in _BRACKETS:
            opener, closer = _BRACKETS[token]
            pieces.append(opener)
            closers.append(closer)
        elif token == "*":
            pieces.append("" if _IMPLIED.match(formula, match.start() - 1) else r"\cdot ")
        else:
            pieces.append(closers.pop() if token == ")" else _token(token))
    return f"${''.join(pieces)}$"


def _token(token: str) -> str:
    if token in _SIGNS:
        return _SIGNS[token]
    if token[0] in "^_":
        return f"{token[0]}{{{_token(token[1:])}}}"
    if long := re.fullmatch(r"(-?[0-9]+)…([0-9]+)\[(.*)\]", token):
        return rf"{{{long[1]}\ldots {long[2]}_{{[\text{{{long[3]}}}]}}}}"
    if re.fullmatch("[A-Za-z]{2,}", token):
        return rf"\operatorname{{{token}}}"
    if token[0].isalpha() and token[1:]:
        return f"{_token(token[0])}_{{{token[1:]}}}"
    if "α" <= token <= "ω":
        return f"\\{unicodedata.name(token).split()[-1].lower()} "
    return token
