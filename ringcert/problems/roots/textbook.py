"""The usual form of the square roots modulo m."""

from ringcert_generator.provers import PROVERS

from ...notation.problems import Problem
from ..congruences.textbook import ALL_SOLUTIONS, is_one_value, reduced


def square_roots(problem: Problem, text: str) -> str:
    is_partial = is_one_value(problem) and not _is_the_only_root(problem)
    return ALL_SOLUTIONS if is_partial else reduced(problem, text)


def _is_the_only_root(problem: Problem) -> bool:
    m = abs(problem.fields["modulus"])
    if 2 * problem.fields["answer"] % m:  # its negative is another
        return False
    roots = PROVERS["sqrtmod"].solve(problem.ring.domain(), problem.fields)
    return bool(len(roots["residues"]) == 1 and abs(roots["modulus"]) == m)
