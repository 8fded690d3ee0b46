"""What the pages share."""

import html
from collections.abc import Mapping

from jinja2 import Template
from markupsafe import Markup

from ...errors import Unreadable
from ...reports.templates import template
from ..assignment import Question
from ..typesetting.prose import as_html, filled, remark_as_html
from ..words import counted, excerpt
from .proofs import formula

_MOST_LINES = 30


def page(name: str) -> Template:
    return template(
        f"grading/pages/{name}.html",
        counted=counted,
        excerpt=excerpt,
        typed=_typed,
        asked=_asked,
        remark=lambda text: Markup(remark_as_html(text)),
        formula=lambda text: Markup(formula(text)),
    )


def _asked(question: Question, values: Mapping[str, str]) -> Markup:
    try:
        return Markup(as_html(question.wording, values))
    except Unreadable:  # faulty LaTeX must not cost a class its marks
        return Markup(html.escape(filled(question.wording, values)))


def _typed(text: str) -> str:
    """An answer with its line breaks, which matter in Euclid's algorithm."""
    lines = text.split("\n", _MOST_LINES)
    return "\n".join([excerpt(line) for line in lines if line.strip()])
