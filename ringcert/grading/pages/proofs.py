"""A proof or a worked solution as HTML."""

import html

from ...explain.formulas import abbreviated
from ...explain.proofs import Proof, Section
from ..typesetting.mathml import mathml, punctuated

_SHORT = 50  # a formula of this length needs no abbreviation


def as_html(proof: Proof) -> str:
    blocks = [_steps(proof.claim)]
    for number, lemma in enumerate(proof.lemmas, 1):
        blocks.append(f"<p><b>Lemma {number}.</b> {_sentence(lemma.statement)}</p>{_steps(lemma)}")
    if proof.omissions:
        blocks.append(f"<p>{html.escape(proof.omissions)}</p>")
    return punctuated("".join(blocks))


def formula(text: str) -> str:
    """MathML for a formula of any length."""
    return mathml(text if len(text) <= _SHORT else abbreviated(text))


def _steps(section: Section) -> str:
    items = "".join([f"<li>{_sentence(step)}</li>" for step in section.steps])
    return items and f"<ol>{items}</ol>"


def _sentence(sentence: str) -> str:
    parts = sentence.split("$")
    parts[::2] = map(html.escape, parts[::2])
    parts[1::2] = map(formula, parts[1::2])
    return "".join(parts)
