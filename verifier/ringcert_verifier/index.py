"""Which module holds each row of each table. Written by `python -m tools.generate`."""

from importlib import import_module
from typing import Any

HOMES: dict[str, dict[str, str]] = {
    "KINDS": {
        "inverse": "rules.congruences",
        "congruence": "rules.congruences",
        "crt": "rules.congruences",
        "interpolate": "rules.congruences",
        "cf": "rules.continued_fractions",
        "convergent": "rules.continued_fractions",
        "approx": "rules.continued_fractions",
        "diophantine": "rules.diophantine",
        "gcd": "rules.divisibility",
        "lcm": "rules.divisibility",
        "bezout": "rules.divisibility",
        "divide": "rules.divisibility",
        "euclid": "rules.divisibility",
        "irreducible": "rules.factorisation",
        "isprime": "rules.factorisation",
        "factor": "rules.factorisation",
        "valuation": "rules.factorisation",
        "member": "rules.ideals",
        "isprime-ideal": "rules.ideals",
        "product": "rules.ideals",
        "factor-ideal": "rules.ideals",
        "principal": "rules.ideals",
        "pell": "rules.pell",
        "unit": "rules.pell",
        "content": "rules.polynomials",
        "roots": "rules.roots",
        "sqrtmod": "rules.roots",
        "hensel": "rules.roots",
    },
    "LEMMAS": {
        "split": "rules.factorisation",
        "associate": "rules.factorisation",
        "berlekamp": "rules.finite_fields",
        "rabin": "rules.finite_fields",
        "roots": "rules.finite_fields",
        "divisors": "rules.ideals",
        "gauss": "rules.polynomials",
        "line": "rules.polynomials",
        "eisenstein": "rules.polynomials",
        "trace": "rules.polynomials",
        "n-1": "rules.primes",
        "n-1-cube": "rules.primes",
        "n+1": "rules.primes",
        "curve": "rules.primes",
        "fermat": "rules.primes",
        "nonsquare": "rules.primes",
    },
    "METHODS": {
        "polynomials": "rings.polynomials",
        "forms": "rules.ideal_forms",
        "divisors": "rules.ideals",
        "nonprincipal": "rules.ideals",
        "irreducible": "rules.irreducibles",
        "nonsquare": "rules.irreducibles",
        "line": "rules.polynomials",
    },
    "RINGS": {
        "Q": "rings.fractions",
        "Z[1/n]": "rings.fractions",
        "Z": "rings.integers",
        "GF(p)": "rings.integers",
        "GF(p^k)": "rings.polynomials",
        "Z[sqrt(d)]": "rings.quadratic",
        "Z[(1+sqrt(d))/2]": "rings.quadratic",
    },
}


def load(title: str, name: str) -> Any:
    return getattr(import_module(f".{HOMES[title][name]}", __package__), title)[name]
