"""The usual form of a polynomial's content."""

from ringcert_generator.encoding import split_quotient

from ...notation.problems import Problem


def content(problem: Problem, text: str) -> str:
    constant, _ = split_quotient(problem.fields["answer"])
    while isinstance(constant, list):
        constant = constant[0] if constant else 0
    return "the content is taken positive" if constant < 0 else ""
