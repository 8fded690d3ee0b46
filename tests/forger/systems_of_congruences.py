"""Systems of congruences to forge from."""


def _linear(random):
    def congruence():
        a, b, c = (random.randint(1, 6) for _ in range(3))
        return f"{a}x + {b}y = {c} (mod {random.choice([2, 3, 4, 6, 12])})"

    first, second = congruence(), congruence()
    problems = [f"solve({first}, {other})" for other in (second, congruence(), congruence())]
    return [*problems, f"{problems[0]} = none", f"{problems[0]} = (1, 1) mod 12"]


def _polynomial(random):
    def congruence():
        b, c = random.randint(0, 3), random.choice([0, 1, 4])
        return f"x^2 + {b}x = {c} (mod {random.choice([3, 4, 8, 9, 12, 15])})"

    first = congruence()
    problems = [f"solve({first}, {congruence()})" for _ in range(3)]
    return [*problems, f"{problems[0]} = none", f"{problems[0]} = {{0, 1}}"]


ORIGINALS = {"linear-congruences": _linear, "common-roots": _polynomial}
