"""Whatever the short cut for formulas reads, the general reader reads in the same way."""

import json
from functools import partial
from random import Random

import pytest

from ringcert.notation import read_claim, read_statement, statements
from ringcert.notation.plain_formulas import plain_formula
from ringcert.problems import catalogue
from tests.notation import test_plain

NAMES = list(catalogue.table("FUNCTIONS"))
MARKS = [*"0123456789txyXei()[]^*+-/,.=<|!_ \n²٣", ", ", " mod ", " * ", " + ", " - ", " = ", "000"]
changed = partial(test_plain.changed, marks=MARKS)


def number(random):
    return str(random.randrange(10 ** random.choice([0, 1, 1, 1, 2, 3, 30])))


def side(random, letter, depth):
    def atom():
        choice = random.randrange(8 if depth else 5)
        if choice < 5:
            return letter if letter and choice < 3 else number(random)
        name = "" if letter or choice == 5 else random.choice(NAMES)
        count = random.choice([1, 1, 2, 3]) if name else 1
        return f"{name}({', '.join(side(random, letter, depth - 1) for _ in range(count))})"

    def series(item, signs):
        rest = [random.choice(signs) + item() for _ in range(random.choice([0, 0, 0, 1, 1, 2]))]
        return item() + "".join(rest)

    def power():
        return atom() + random.choice(["", "", "", "^2", f"^{atom()}"])

    def product():
        return series(power, ["*", " * ", ""] if letter else ["*", " * "])

    return random.choice(["", "", "", "-"]) + series(product, ["+", "-", " + ", " - "])


def formula(random):
    letter = random.choice([""] * 8 + list("txyz"))
    a, b = (side(random, letter, random.randrange(3)) for _ in range(2))
    m, sign = number(random), random.choice([*"=====≡<>|", "!=", "<=", ">="])
    forms = ["{a} {s} {b}", "{a} mod {m} {s} {b}", "{a} {s} {b} mod {m}", "{a} {s} {b} (mod {m})"]
    return random.choice(forms[:1] if letter else [*forms, "{a} is prime"]).format(
        a=a, b=b, m=m, s=sign
    )


def plain_formulas(seed, count):
    """Formulas that the short cut takes, and those of their near misses that it takes too."""
    random = Random(seed)
    for _ in range(count):
        if plain_formula(text := formula(random)):
            yield from filter(plain_formula, [text, *(changed(random, text) for _ in range(20))])


def test_the_two_readers_agree(monkeypatch, seed=0, count=1500):
    quickly = {text: read_statement(text) for text in plain_formulas(seed, count)}
    monkeypatch.setattr(statements, "plain_formula", lambda text: None)
    for text, read in quickly.items():
        assert json.dumps(read_statement(text)) == json.dumps(read), text
    tried = json.dumps(list(quickly.values()))
    assert all(
        f'"{word}"' in tried for word in ("congruent", "mod", "|", "<", "phi", "isprime", "x")
    )


def given_apart(seed, count):
    """A relation with true or false, and its left side with its right one."""
    random = Random(seed)
    for text in plain_formulas(seed, count):
        left, _, right = text.partition(" = ")
        pairs = [(text, random.choice(["true", "false"])), (text, right), (left, "true")]
        pairs += [(left, right), (left, changed(random, right)), (left, number(random))]
        pairs += [(left, changed(random, random.choice(["x^2 - 3x + 1", "-t^3+2*t", "5y", "-7"])))]
        yield from (pair for pair in pairs if plain_formula(*pair))


def test_the_two_readers_agree_on_an_answer_given_apart(monkeypatch, seed=0, count=700):
    quickly = {pair: read_claim(*pair) for pair in given_apart(seed, count)}
    monkeypatch.setattr(statements, "plain_formula", lambda text, answer: None)
    for pair, read in quickly.items():
        assert json.dumps(read_claim(*pair)) == json.dumps(read), pair
    assert {type(read.fields["answer"]) for read in quickly.values()} == {bool, int, str, dict}


@pytest.mark.parametrize(
    "text", ["phi(1, 2) = 1", "(2/7) = 1", "x*y = y*x", "2 | n", "3 ≡ 3", "gcd(4, 6) = 2", "2 = (2"]
)
def test_a_fault_a_doubt_or_a_problem_is_left_to_the_general_reader(text):
    assert plain_formula(text) is None
