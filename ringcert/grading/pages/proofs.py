"""A proof or a worked solution as HTML."""

import html
from collections.abc import Sequence

from ...explain.formulas import abbreviated
from ...explain.proofs import Proof, Section
from ...explain.tables import Table
from ..typesetting.mathml import mathml, punctuated

_SHORT = 50  # a formula of this length needs no abbreviation


def as_html(proof: Proof) -> str:
    blocks = [proof.note and f"<small>{html.escape(proof.note)}</small>", _steps(proof.claim)]
    for number, lemma in enumerate(proof.lemmas, 1):
        blocks.append(f"<p><b>Lemma {number}.</b> {_sentence(lemma.statement)}</p>{_steps(lemma)}")
    if proof.omissions:
        blocks.append(f"<p>{html.escape(proof.omissions)}</p>")
    return punctuated("".join(blocks))


def formula(text: str) -> str:
    """MathML for a formula of any length."""
    return mathml(abbreviated(text) if len(text) > _SHORT else text)


def _steps(section: Section) -> str:
    tables = {i: _table(table) for i, table in section.tables.items()}
    items = [f"<li>{_sentence(s)}{tables.get(i, '')}</li>" for i, s in enumerate(section.steps)]
    return f"<ol>{''.join(items)}</ol>" if items else ""


def _table(table: Table) -> str:
    def line(row: Sequence[str], tag: str) -> str:
        bar = {table.bar: ' class="bar"'} if table.bar else {}
        cells = [f"<{tag}{bar.get(j, '')}>{_sentence(c)}</{tag}>" for j, c in enumerate(row)]
        return f"<tr>{''.join(cells)}</tr>"

    body = "".join([line(row, "td") for row in table.rows])
    head = f"<thead>{line(table.headings, 'th')}</thead>" if table.headings else ""
    style = "matrix" if not table.headings else "numeric" if table.is_numeric else "lines"
    return f'<div class="display"><table class="{style}">{head}<tbody>{body}</tbody></table></div>'


def _sentence(sentence: str) -> str:
    parts = sentence.split("$")
    parts[::2] = [part and html.escape(part) for part in parts[::2]]
    parts[1::2] = map(formula, parts[1::2])
    return "".join(parts)
