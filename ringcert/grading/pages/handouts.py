"""The sheets that students are given, and the teacher's key."""

from markupsafe import Markup

from ..setting.papers import Setting
from .parts import page

_STUDENTS_IN_A_KEY = 50  # a browser is slow to lay out more solutions than theirs


def sheet_pages(setting: Setting) -> tuple[str, list[str]]:
    """One page that prints every sheet, and a page for each student."""
    assignment, one, whole = setting.assignment, page("sheet"), page("sheets")
    sheets = [
        Markup(
            one.render(
                assignment=assignment,
                student=student,
                variants={name: variants[i] for name, variants in setting.variants.items()},
            )
        )
        for i, student in enumerate(setting.students)
    ]
    pages = [whole.render(assignment=assignment, sheets=[sheet]) for sheet in sheets]
    return whole.render(assignment=assignment, sheets=sheets), pages


def key_pages(setting: Setting) -> dict[str, str]:
    starts = range(0, len(setting.students), _STUDENTS_IN_A_KEY)
    parts = {
        f"key-{n}.html" if start else "key.html": slice(start, start + _STUDENTS_IN_A_KEY)
        for n, start in enumerate(starts, 1)
    }
    key, questions = page("key"), setting.assignment.questions
    return {
        name: key.render(
            assignment=setting.assignment,
            setting=setting,
            parts=parts,
            part=part,
            solved={q.id: setting.distinct(q, part) for q in questions},
            places={
                q.id: {v.problem: n for n, v in enumerate(setting.distinct(q, part), 1)}
                for q in questions
            },
        )
        for name, part in parts.items()
    }
