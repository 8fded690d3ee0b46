"""Whatever the short cut reads, the general reader reads in the same way."""

import json
from random import Random

import pytest

from ringcert.notation import read_claim, read_statement, statements
from ringcert.notation.plain import plain_claim
from ringcert.problems import catalogue

NAMES = [record.called for record in catalogue.records() if record.answer.plain]
MARKS = [*"0123456789txyzXei()[]{}^*+-/,.=_ \n²", ", ", " mod ", " * ", " + ", " - ", " = ", "000"]


def integer(random):
    return str(
        random.choice([1, 1, -1]) * random.randrange(10 ** random.choice([0, 1, 1, 2, 3, 30]))
    )


def polynomial(random, letter):
    text = ""
    for degree in sorted(random.sample([0, 1, 2, 3, 99], random.randint(1, 3)), reverse=True):
        size = random.choice(["1", "2", "10", "12", "2020"] + [""] * 4 * bool(degree))
        power = {0: "", 1: letter}.get(degree, f"{letter}^{degree}")
        text += random.choice(["+", "-", " + ", " - "] if text else ["", "", "-"])
        text += size + random.choice(["", "*"]) * bool(size and power) + power
    return text


def claim(random):
    letter = random.choice(["", "", "", "", *"txyz"])

    def element():
        return polynomial(random, letter) if letter else integer(random)

    def listed():
        return random.choice([", ", ","]).join(
            element() for _ in range(random.choice([1, 1, 2, 2, 3]))
        )

    def power():
        base = random.choice([f"({element()})", element(), integer(random), letter or "7"])
        return base + random.choice(["", "", "", "^1", "^2", "^99", "^0"])

    powers = random.choice(["*", " * ", ""]).join(power() for _ in range(random.randint(1, 3)))
    answers = [element(), f"({listed()})", f"{element()} mod {element()}", powers]
    answers.append(random.choice(["true", "false"]))
    equals = random.choice([" = ", "="])
    arguments = random.choice([listed(), listed(), f"[{listed()}], [{listed()}]"])
    return f"{random.choice(NAMES)}({arguments}){equals}{random.choice(answers)}"


def changed(random, text, marks=MARKS):
    at = random.randrange(len(text) + 1)
    return text[:at] + random.choice([*marks, "", "", ""]) + text[at + random.randrange(2) :]


def plain_claims(seed, count):
    """Claims that the short cut takes, and those of their near misses that it takes too."""
    random = Random(seed)
    for _ in range(count):
        if plain_claim(*(text := claim(random)).partition("=")[::2]):
            texts = [text, *(changed(random, text) for _ in range(20))]
            yield from (text for text in texts if plain_claim(*text.partition("=")[::2]))


def test_the_two_readers_agree(monkeypatch, seed=0, count=6000):
    quickly = {text: json.dumps(read_statement(text)) for text in plain_claims(seed, count)}
    monkeypatch.setattr(statements, "plain_claim", lambda problem, answer: None)
    for text, read in quickly.items():
        assert json.dumps(read_statement(text)) == read, text
        assert json.dumps(read_claim(*text.split("="))) == read, text
    tried = {(kind, bool(ring["variables"])) for kind, ring, _ in map(json.loads, quickly.values())}
    assert len(tried) == 2 * len(NAMES)


@pytest.mark.parametrize(
    "problem", ["factor(0)", "inverse(3, 0)", "crt([1, 2], [3])", "gcd(x, y)", "gcd(1/2, 3)", "gcd"]
)
def test_a_fault_or_another_ring_is_left_to_the_general_reader(problem):
    assert plain_claim(problem, "2") is None
