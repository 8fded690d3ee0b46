"""Seeded matrices and polynomials as text, and the judgement of what is said about them."""

import json
from random import Random

from ringcert.engine.deciding import prove_statement
from tests.oracle import Truth, judge

# What follows the problem, and the entries to draw from.
SMALL = ["0", "0", "1", "1", "-1", "2", "-2", "3", "4", "6"]
RINGS = {
    "": SMALL,
    " over Z": SMALL,
    " over Q": [*SMALL, "1/2", "-2/3"],
    " over GF(2)": ["0", "1"],
    " over GF(5)": SMALL,
    " over GF(4)": ["0", "1", "a", "a + 1"],
    " over Z[i]": ["0", "1", "i", "1 + i", "2", "-i"],
    " over Z[1/6]": ["0", "1", "2", "5", "1/3", "10"],
    " over Z[sqrt(-5)]": ["0", "1", "2", "3", "1 + sqrt(-5)", "1 - sqrt(-5)"],
    " over Q(sqrt(2))": ["0", "1", "sqrt(2)", "1 - sqrt(2)", "1/2"],
    " over Q[t]": ["0", "1", "t", "t + 1", "t^2", "t/2"],
    " over GF(3)[t]": ["0", "1", "t", "t + 1", "t^2 + 1", "2"],
    " over Q(t)": ["0", "1", "t", "1/t", "1/(t + 1)", "2"],
    " over Z[a, b]": ["0", "1", "a", "b", "a - b", "2"],
    " over Z/12Z": SMALL,
}


def written(rows):
    return "[" + ", ".join(f"[{', '.join(map(str, row))}]" for row in rows) + "]"


def matrix(random: Random, entries, m, n):
    """Often with a repeated or a zero row, since random matrices have full rank."""
    rows = [[random.choice(entries) for _ in range(n)] for _ in range(m)]
    if m > 1 and random.random() < 0.4:
        i, j = random.sample(range(m), 2)
        rows[i] = [f"({random.choice(entries[:4])})*({a})" for a in rows[j]] if n == 1 else rows[j]
    return written(rows)


def repeated_blocks(random: Random, entries):
    """A triangular matrix with few eigenvalues, so that it seldom has a cyclic vector."""
    n, values = random.randint(1, 4), random.sample(entries, 2)

    def entry(i, j):
        return random.choice(values if i == j else ["0", "0", "1"] if i < j else ["0"])

    return written([[entry(i, j) for j in range(n)] for i in range(n)])


_FACTORS = ["x", "x + 1", "x - 1", "2x + 1", "x - 3", "x^2 + 1", "x^2 - 2", "x^2 + x + 1"]


def product(random: Random, most=3, factors=_FACTORS):
    powers = [f"({random.choice(factors)})^{random.randint(1, 3)}" for _ in range(most)]
    return "*".join([random.choice(["1", "-1", "5", "7"]), *powers[: random.randint(1, most)]])


def judged(statement):
    """The result, once the oracle has agreed and its statement has read back to the same verdict.

    The second value says whether the oracle could tell.
    """
    result = prove_statement(statement)
    assert result.verdict in ("proved", "refuted"), (statement, result.reason)
    certificate = json.loads(result.certificate)
    truth = judge(certificate["kind"], certificate["ring"], certificate["claim"])
    assert truth in (Truth.UNKNOWN, Truth(str(result.verdict == "proved").lower())), statement
    assert prove_statement(result.statement).verdict == result.verdict, result.statement
    return result, truth is not Truth.UNKNOWN


def crossed(problems):
    """Solve each problem, and try the next one's answer on it. Counts the oracle's judgements."""
    solved = [judged(problem) for problem in problems]
    assert all(result.verdict == "proved" for result, _ in solved)
    others = [result.expected for result, _ in solved[1:]]
    tried = [judged(f"{p} = {answer}") for p, answer in zip(problems, others, strict=False)]
    return sum(could_tell for _, could_tell in solved + tried)
