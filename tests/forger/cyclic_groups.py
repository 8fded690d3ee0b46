"""Honest claims about functions of integers, orders and logarithms, for the forger to alter."""


def _each(template, draw):
    def statements(random):
        problems = [template.format(*draw(random)) for _ in range(4)]
        return [*problems, f"{problems[0]} = {random.randint(0, 12)}"]

    return statements


def _smooth(random):
    return [2 ** random.randint(0, 4) * 3 ** random.randint(0, 2) * random.choice([1, 5, 7, 13])]


def _modulus(random):
    return random.choice([random.randint(1, 60), 8, 16, 35, 63, 91])


def _residues(count):
    return lambda random: [*(random.randint(0, 30) for _ in range(count)), _modulus(random)]


def _polynomials(count):
    def draw(random):
        bits = [[random.randint(0, 1) for _ in range(random.randint(1, 5))] for _ in range(count)]
        return [" + ".join(f"{c}*x^{i}" for i, c in enumerate([*f, 1])) for f in bits]

    return draw


def _curve(random):
    return [random.randint(0, 4), random.randint(1, 4), random.choice([7, 229, 233, 241, 257])]


def _point(random):
    x, y, (a, _, p) = random.randint(0, 9), random.randint(0, 9), _curve(random)
    return [x, y, a, y * y - x**3 - a * x, p]


def _with_none(statements):
    return lambda random: [*(found := statements(random)), f"{found[0]} = none"]


def _symbol(random):
    return [random.randint(-60, 60), random.choice([1, 3, 7, 9, 15, 23, 45, 101])]


ORIGINALS = {
    **{
        f"formula {name}": _each(name + "({})", _smooth)
        for name in ("phi", "tau", "sigma", "mu", "carmichael", "nextprime")
    },
    "formula divisors": lambda random: [f"divisors({_smooth(random)[0]})" for _ in range(4)],
    "formula issquarefree": lambda random: [f"issquarefree({_modulus(random)})" for _ in range(4)],
    "formula jacobi": _each("jacobi({}, {})", _symbol),
    "formula legendre": _each("legendre({}, 23)", _symbol),
    "formula kronecker": _each("kronecker({}, -2*{})", _symbol),
    "formula binomial": _each("binomial({} - 9, {} - 3)", _residues(2)),
    "formula lucasv": _each("lucasv({}, {}, 5) mod {}", _residues(2)),
    "formula order": _each("order({}, {})", _residues(1)),
    "formula order of a polynomial": _each("order({}, {}) over GF(2)", _polynomials(2)),
    "formula isprimitive": lambda random: [
        f"isprimitive({f}) over GF(2)" for f in _polynomials(5)(random)
    ],
    "formula curveorder": _each("curveorder({}, {}, {})", _curve),
    "formula pointorder": _each("pointorder({}, {}, {}, {}, {})", _point),
    "primroot": _with_none(_each("primroot({})", _residues(0))),
    "dlog": _with_none(_each("dlog({}, {}, {})", _residues(2))),
    "dlog of a polynomial": _with_none(_each("dlog({}, {}, {}) over GF(2)", _polynomials(3))),
}
