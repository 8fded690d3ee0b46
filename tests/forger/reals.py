"""Expansions of constants, tables of the extended algorithm and reconstructions to forge from."""


def _number(random):
    r, s = random.choice([2, 3, 4, 8, "3/2", "1/5"]), random.choice([2, 4, 10, "1/2"])
    return random.choice(["pi", "e", f"log({r})", f"log({r})/log({s})", f"sqrt({r})", "43/30"])


def _terms(random):
    alpha, n = _number(random), random.randint(1, 5)
    problems = [f"cf({alpha}, {n})", f"cf({alpha}, {n + 1})", f"cf({_number(random)}, {n})"]
    return [*problems, f"cf({alpha}, 2) = [1; 2]", f"approx({alpha}, {7 * n})"]


def _convergents(random):
    alpha = _number(random)
    fractions = random.sample(["3", "1", "3/2", "22/7", "8/3", "10/7", "2/3", "19/12"], 4)
    return [f"isconvergent({alpha}, {x})" for x in fractions] + ["isconvergent(pi, 22/7)"]


def _tables(random):
    a, b = random.randint(-9, 60), random.randint(1, 40)
    f = f"x^3 + {random.randint(0, 4)}x + 1"
    tables = [f"xeuclid({a}, {b})", f"xeuclid({b}, {a})", f"xeuclid({f}, x^2 + 1) over GF(5)"]
    random.shuffle(tables)
    return [*tables, "xeuclid(24, 18) = (24, 1, 0); (18, 0, 1); (6, 1, -1); q = (1, 3)"]


def _reconstructions(random):
    a, m, k = random.randint(0, 60), random.randint(2, 60), random.randint(1, 9)
    series = f"ratrecon(1 + x + {random.randint(0, 4)}x^2 + 3x^3, x^4, {k % 6}) over GF(5)"
    problems = [f"ratrecon({a}, {m}, {k})", f"ratrecon({a}, {m}, {k + 1})", series]
    random.shuffle(problems)
    return [*problems, f"{problems[0]} = none", f"{problems[0]} = (1, 2)"]


ORIGINALS = {
    "cf-terms": _terms,
    "isconvergent": _convergents,
    "xeuclid": _tables,
    "ratrecon": _reconstructions,
}
