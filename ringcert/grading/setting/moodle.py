"""Moodle XML: a category of variants for each question, from which a quiz draws at random."""

import html
import re
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..assignment import Question
from ..words import excerpt
from .drawing import Variant
from .papers import Setting

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def moodle_xml(setting: Setting) -> str:
    quiz = Element("quiz")
    for question in setting.assignment.questions:
        category = SubElement(quiz, "question", type="category")
        names = [_category(setting.assignment.title), _category(question.id)]
        _add_text(category, "category", "/".join(["$course$", "top", *names]))
        for n, variant in enumerate(setting.distinct(question), 1):
            quiz.append(_essay(question, n, variant))
    indent(quiz)
    body = _NOT_IN_XML.sub("\ufffd", tostring(quiz, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _category(name: str) -> str:
    """Moodle strips tags from a name, and takes a single slash to begin a subcategory."""
    return excerpt(name, 200).strip("/ ").replace("/", "//").translate(str.maketrans("<>", "‹›"))


def _essay(question: Question, number: int, variant: Variant) -> Element:
    """Any type that Moodle marks itself would tell students that a right answer was wrong."""
    essay = Element("question", type="essay")
    _add_text(essay, "name", f"{_category(question.id).replace('//', '/')} {number}")
    _add_html(essay, "questiontext", variant.moodle)
    _add_html(essay, "generalfeedback", "")
    settings = {
        "defaultgrade": question.points,
        "responseformat": "plain",
        "responserequired": 1,
        "responsefieldlines": 5,
        "attachments": 0,
    }
    for tag, value in settings.items():
        SubElement(essay, tag).text = str(value)
    _add_html(essay, "graderinfo", f"A right answer: {excerpt(variant.solution.answer, 2000)}")
    return essay


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> None:
    SubElement(SubElement(parent, tag, attributes), "text").text = text


def _add_html(parent: Element, tag: str, text: str) -> None:
    markup = html.escape(text, quote=False).replace("\n", "<br>")
    _add_text(parent, tag, markup and f"<p>{markup}</p>", format="html")
