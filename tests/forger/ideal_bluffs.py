"""Evidence that an ideal has no generator, or few divisors, whether or not that is so."""

import json
from math import isqrt

from ringcert.engine.certificates import dump
from ringcert_generator.domains import domain
from ringcert_generator.provers import Lemmas, ideal_forms
from tests.oracle.rings import Json
from tests.properties.elements import FAMILIES, Elements
from tests.properties.problems import problem

from .originals import certificate, honest, ring_lemmas

Form = tuple[int, int, int]


def _plain(witness: Json) -> Json:
    return json.loads(dump("", {}, {}, witness))["witness"]


def _moved(form: Form, q: int) -> Form:
    A, B, C = form
    return A * q * q + B * q + C, 2 * A * q + B, A


def _walk(form: Form, D: int) -> tuple[list[int], list[int]]:
    """Moves that reduce a form, and then its cycle. Unlike an honest walk, it goes on past 1."""
    moves, seen, sign = list[int](), list[tuple[Form, int]](), 1
    while (form, sign) not in seen and len(moves) < 200:
        A, B, C = form
        if D < 0 and abs(B) <= A <= C:
            break
        seen.append((form, sign))
        root = 0 if D < 0 else isqrt(D) + (A * sign < 0)
        moves.append((A - B) // (2 * A) if D < 0 else (root - B * sign) // (2 * A * sign))
        form, sign = _moved(form, moves[-1]), -sign
    start = seen.index((form, sign)) if (form, sign) in seen else len(moves)
    return moves[:start], moves[start:]


def _denial(E: Elements, ideal: Json) -> Json:
    """That k(m, theta - c) has no generator. The walk may stop short, or start from a lie."""
    random, m, c = E.random, ideal["m"], ideal["c"]
    third, B = E.R.read([c, -1]).norm // m, 2 * c - E.R.D % 2
    if random.random() < 0.2:
        third += random.randint(1, 12) * (1 if E.R.D < 0 else -1)
    D = B * B - 4 * m * third
    moves, cycle = _walk((m, B, third), D) if D < 0 or isqrt(D) ** 2 < D else ([], [])
    match random.randrange(8):
        case 0:
            moves = moves[:-1]
        case 1:
            moves, cycle = [*moves, random.randint(-2, 3)], cycle[:1]
        case 2:
            moves, cycle = moves + cycle[:1], cycle[1:2]
        case 3:
            moves, cycle = moves + cycle[: random.randint(0, 3)], random.choice([[], [0, 0]])
    return {"third": third, "moves": moves, "cycle": cycle}


def _nonprincipal(E: Elements, generators: Json) -> Json:
    R = domain(E.description)
    form = _plain(ideal_forms.form(R, R.decode_all(generators))[1])
    return form | _denial(E, form)


def common_divisors(E: Elements, elements: Json) -> Json:
    """The true list, but with proper divisors left out, disowned or stood in for."""
    R, random = domain(E.description), E.random
    witness = _plain(ideal_forms.divisors_witness(R, R.decode_all(elements), Lemmas()))
    first, *middle = witness["ideals"]
    last = [middle.pop()] if middle and random.random() < 0.7 else []
    forms = [{key: ideal[key] for key in "kmc"} for ideal in middle]
    match random.randrange(8):
        case 0:
            middle = []
        case 1:
            middle = [form | _denial(E, form) for form in forms]
        case 2:
            middle = [form | {"generator": random.choice([1, elements[0]])} for form in forms]
        case 3:
            middle = [first | {"c": i + 1} for i in range(len(middle))]
        case 4:
            middle, last, witness["powers"] = [], [], []
        case 5:
            middle = []
            for power in witness["powers"]:
                power["levels"] = power["levels"][:1] * power["exponent"]
        case 6 if last and "generator" in last[0]:
            k, g = last[0]["k"], E.R.read(last[0]["generator"])
            multiples = [(t, E.R.write(g * E.R.read(t))) for t in range(2, len(middle) + 2)]
            middle = [last[0] | {"k": k * t, "generator": multiple} for t, multiple in multiples]
    return witness | {"ideals": [first, *middle, *last]}


def from_a_lattice(kind: str, E: Elements) -> Json:
    """The basis of any lattice k(m, theta - c) as generators, though it may be 0 or no ideal."""
    random = E.random
    E = Elements(random.choice(FAMILIES["imaginary"] + FAMILIES["real"]), random)
    k, m = random.choice([0, 1, 1, 1, 2, -1]), random.choice([1, 2, 2, 3, 4, 5, 6, 9])
    form = {"k": k, "m": m, "c": random.randrange(m), "combinations": [[1, 0], [0, 1]]}
    claim = {"ideal": [k * m, [-k * form["c"], k]], "answer": random.random() < 0.5}
    witness = {"forms": [form], "lemmas": ring_lemmas(E)}
    if kind == "member":
        claim["element"] = E.R.write(E.small())
    if kind == "principal":
        right_size = [a for a in (E.small() for _ in range(30)) if E.R.size(a) == k * k * m]
        claim["answer"] = None
        witness |= {"generator": E.R.write(right_size[0])} if k and right_size else _denial(E, form)
    return certificate(kind, E.description, claim, witness)


def without_a_generator(kind: str, E: Elements) -> Json:
    E = Elements(E.random.choice(FAMILIES["imaginary"] + FAMILIES["real"]), E.random)
    fields = problem(kind, E)
    generators = fields.get("elements", fields.get("ideal"))
    values = E.R.read_all(generators)
    if kind == "gcd" and not any(values):
        return None
    solved = honest(kind, E, fields)
    answer = E.random.choice([None, None, solved["claim"]["answer"]])
    if kind == "gcd":
        answer = E.random.choice([answer, 1])
        witness = {"divisors": common_divisors(E, generators)}
    elif kind == "principal":
        form = _nonprincipal(E, generators)
        witness = {key: form.pop(key) for key in ("third", "moves", "cycle")} | {"forms": [form]}
    else:
        others = [E.R.product(values[:i] + values[i + 1 :]) for i in range(len(values))]
        witness = {
            "nonprincipal": _nonprincipal(E, E.write_all(others if kind == "lcm" else values))
        }
    witness["lemmas"] = ring_lemmas(E)
    return certificate(kind, E.description, {**fields, "answer": answer}, witness)
