"""Starting points for forgeries about matrices, roots and quotients."""

from functools import partial

from ringcert.engine.deciding import prove_statement
from tests.problems.matrix_draws import RINGS, matrix, product, repeated_blocks

_FIELDS = ["", " over GF(2)", " over GF(5)", " over Q(t)"]
_DOMAINS = [*_FIELDS, " over Z", " over Z[i]", " over Q[t]"]


def _crossed(problems):
    """The problems, and the first of them with the answers of the others."""
    answers = [prove_statement(problem).expected for problem in problems[1:]]
    return [*problems, *[f"{problems[0]} = {answer}" for answer in answers if answer]]


def _of_matrices(name, rings, random):
    ring, m = random.choice(rings), random.randint(1, 3)
    n = m if name in ("det", "inverse") else random.randint(1, 3)
    return _crossed([f"{name}({matrix(random, RINGS[ring], m, n)}){ring}" for _ in range(3)])


def _of_blocks(name, random):
    ring = random.choice(_FIELDS[:3])
    return _crossed([f"{name}({repeated_blocks(random, RINGS[ring])}){ring}" for _ in range(3)])


def _of_polynomials(template, rings, random):
    ring = random.choice(rings)
    drawn = [template.format(product(random, 2), product(random, 1)) for _ in range(3)]
    return _crossed([problem + ring for problem in drawn])


def _polynomials(template, rings=("", " over Z", " over GF(3)")):
    return partial(_of_polynomials, template, rings)


ORIGINALS = {
    "inverse-matrix": partial(_of_matrices, "inverse", [*_DOMAINS, " over Z/12Z"]),
    "rref": partial(_of_matrices, "rref", _FIELDS),
    "kernel": partial(_of_matrices, "kernel", _DOMAINS),
    "hnf": partial(_of_matrices, "hnf", [""]),
    "snf": partial(_of_matrices, "snf", ["", " over Q[t]", " over GF(3)[t]"]),
    "formula det": partial(_of_matrices, "det", [*_DOMAINS, " over Z/12Z"]),
    "formula rank": partial(_of_matrices, "rank", _DOMAINS),
    "formula charpoly": partial(_of_blocks, "charpoly"),
    "formula minpoly": partial(_of_blocks, "minpoly"),
    "formula resultant": _polynomials("resultant({1}, x^2 + x - 1)"),
    "formula discriminant": _polynomials("discriminant(x^7 + {1})"),
    "formula countroots": _polynomials("countroots({}, -1, 1)", [""]),
    "squarefree": _polynomials("squarefree({})"),
    "zeros": _polynomials("roots({})"),
    "cancel": _polynomials("cancel({}/({}))"),
    "apart": _polynomials("apart({1}/({0}))", ["", " over GF(3)"]),
    "factor-quotient": _polynomials("factor({}/((x^3 + 2x + 1)*{}))"),
    "valuation-quotient": _polynomials("valuation({}/((x^3 + 2x + 1)*{}), x + 1)"),
}
