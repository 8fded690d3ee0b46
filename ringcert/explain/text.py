"""A proof as plain text."""

import textwrap
from collections.abc import Sequence

from .proofs import Proof, Section, typeset
from .tables import Table

_WIDTH = 88
_INDENT, _GAP = " " * 7, " " * 3
_TIE = "\N{NO-BREAK SPACE}"
_ASCII = str.maketrans(
    {"≡": "=", "≢": "!=", "≠": "!=", "≤": "<=", "≥": ">=", "±": "+-", "…": "...", "→": "->"}
)


def as_text(proof: Proof, encoding: str = "utf-8") -> str:
    """The proof, with ASCII signs if the encoding does not have the mathematical ones."""
    blocks = [f"{_paragraph('Claim. ', proof.claim.statement)}\n{proof.verdict}"]
    if proof.note:
        blocks.append(_paragraph("", proof.note))
    blocks.append("\n".join([proof.heading, *_steps(proof.claim)]))
    for number, lemma in enumerate(proof.lemmas, 1):
        blocks.append("\n".join([_paragraph(f"Lemma {number}. ", lemma.statement), *_steps(lemma)]))
    if proof.omissions:
        blocks.append(_paragraph("", proof.omissions))
    text = "\n\n".join(blocks) + "\n"
    return text if encoding.lower().startswith("utf") else text.translate(_ASCII)


def _steps(section: Section) -> list[str]:
    lines = []
    for i, step in enumerate(section.steps):
        lines.append(_paragraph(f"{i + 1:3}. ", step))
        if i in section.tables:
            lines += _table(section.tables[i])
    return lines


def _table(table: Table) -> list[str]:
    plain = table.with_each(lambda cell: typeset(cell, str))
    widths, pad = plain.widths, str.rjust if table.is_numeric else str.ljust
    if table.headings and len(_INDENT) + sum(widths) + len(_GAP) * (len(widths) - 1) > _WIDTH:
        return [_paragraph(_INDENT, line) for line in table.as_sentences()]

    def line(row: Sequence[str]) -> str:
        padded = list(map(pad, row, widths))
        halves = (padded[: table.bar], padded[table.bar :])
        return " | ".join(_GAP.join(half) for half in halves if half)

    if not table.headings:
        return [f"{_INDENT}[ {line(row)} ]" for row in plain.rows]
    rule = ["-" * width for width in widths]
    return [_INDENT + line(row).rstrip() for row in (plain.headings, rule, *plain.rows)]


def _paragraph(label: str, sentence: str) -> str:
    return textwrap.fill(
        typeset(sentence, _unbroken),
        _WIDTH,
        initial_indent=label,
        subsequent_indent=" " * len(label),
        break_long_words=False,
        break_on_hyphens=False,
    ).replace(_TIE, " ")


def _unbroken(formula: str) -> str:
    if len(formula) < _WIDTH * 2 // 3:
        return formula.replace(" ", _TIE)
    return formula.replace(" digits", _TIE + "digits").replace("(mod ", "(mod" + _TIE)
