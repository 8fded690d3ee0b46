"""Formulas to forge from."""

from random import Random


def _numbers(random: Random, count: int, least: int = 2, most: int = 12) -> list[int]:
    return [random.randint(least, most) for _ in range(count)]


def _arithmetic(random: Random) -> list[str]:
    a, b, c, m = _numbers(random, 4)
    return [
        f"{a}^{b} - {c}*{m}/{b}",
        f"({a}/{b})^(-2) + {c}",
        f"{a}^({b}*{c}/{c}) = {m}",
        f"{a}/{b} < {c}/{m} <= {a} or not {b} | {c}",
        f"floor({a}/{b} - {c}) + abs({b} - {m})",
        f"sqrt({a * a}/{b * b})",
    ]


def _moduli(random: Random) -> list[str]:
    a, b, c = _numbers(random, 3)
    p = random.choice([13, 17, 19])
    return [
        f"{a}^(-{b}) + {c} mod {p}",
        f"{2 * a}/2 mod 4",
        f"{a}^{b} ≡ {c} (mod {p})",
        f"inverse({a}, {2 * b}) != {c}",
        f"(x + {a})^{b} mod (x^2 + {c}) over Z",
        f"x^(-{b}) mod (x^2 + x + 1) over GF(5)",
        f"(x + {a})^{b % 5 + 2} mod {c}",
    ]


def _divisibility(random: Random) -> list[str]:
    a, b, c = _numbers(random, 3)
    return [
        f"gcd({a * c}, -{b * c})*lcm({a}, {b})",
        f"coprime({a}, {b}) and {a * b + 1} is prime",
        f"valuation({a * b * c}, 2) + 1",
        f"2*gcd({a}x^2 - {a}, {b}x + {b})",
        f"1 + content({a * c}x - {b * c})",
        f"not member({c}, ideal({a}, {b}))",
    ]


def _rings(random: Random) -> list[str]:
    a, b, c = _numbers(random, 3)
    return [
        f"{a} | {b} or isunit({c}) over Z/12Z",
        f"({a}x + {b})^2/5 over Z/12Z",
        f"norm({a} + {b}i) is prime or associates({a} + i, 1 - {a}i) over Z[i]",
        f"floor({a}*sqrt(2)/{b}) < {c} - sqrt(2)",
        f"degree(derivative(x^{a + 1} + x^2 + x)) + eval(x^2 + 1, {b}) over GF(3)",
        f"(a + 1)^{b}/a over GF(9)",
    ]


def _expansions(random: Random) -> list[str]:
    a, b = _numbers(random, 2)
    return [
        f"expand((x + {a})^2*(x - {b}))",
        f"expand(({a}x + 1)({b}x + 5)) over Z/12Z",
        f"expand((x + {a}y)^2)",
        f"expand((x/{a} + {b})^2)",
    ]


def _searches(random: Random) -> list[str]:
    a, b = _numbers(random, 2)
    return [
        f"find(x, y : x + y = {a} and x*y < {b})",
        f"find(n : n > {a} and n is prime)",
        f"find(n : n > {a} and gcd(n, {b}) = 1) = none",
        "find(f : irreducible(f) and degree(f) = 2) over GF(3)[x]",
    ]


def _arguments(random: Random) -> list[str]:
    a, b, c = _numbers(random, 3)
    return [
        f"inverse({a}, lcm({b}, {c}))",
        f"inverse({c}, abs({a}) + {b})",
        f"inverse(floor({a}/{b}), {c})",
    ]


ORIGINALS = {
    "formula": lambda random: random.choice([_arithmetic, _moduli, _divisibility, _rings])(random),
    "expand": _expansions,
    "find": _searches,
    "inverse where": _arguments,
}
