"""SymPy as the judge of the equations, congruences and inequalities in a proof."""

import operator
import re
from itertools import pairwise

import sympy

from ringcert_verifier.rings import QuadraticOrder
from ringcert_verifier.rings.number_fields import Order

ORDERS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}


class Judge:
    def __init__(self, ring):
        self.ring, self.p, self.zeros = ring, None, []
        letters = [*ring.variables, *"ts"[: 2 * bool(ring.variables)]]
        field = [a for name, a in ring.hypotheses if name == "irreducible"]
        order = getattr(getattr(ring, "numerators", None), "scalars", None)
        is_number_field = isinstance(order, Order)
        field = [] if is_number_field else field
        letters += [a.ring.variables[0] for a in field[1:]]
        self.names = {letter: sympy.Symbol(letter) for letter in letters}
        self.symbols = list(self.names.values())
        self.names |= {"sqrt": sympy.sqrt, "gcd": sympy.gcd, "i": sympy.I}
        if is_number_field and order.generator[0].isalpha() and len(order.generator) < 5:
            theta = sympy.Poly(list(map(int, order.modulus[::-1])), sympy.Dummy()).root(-1)
            self.names[order.generator] = theta / order.scale
        residues = re.match(r"Z/(\d+)Z", ring.name)
        self.n = residues and int(residues[1])
        if field:
            self.p, self.zeros = int(field[0].value), [self.value(str(a)) for a in field[1:]]

    def value(self, text):
        return sympy.parse_expr(text.replace("^", "**"), dict(self.names))

    def verdict(self, formula):
        """Whether the formula is true, or None if it has unknowns or states nothing."""
        chain, _, modulus = formula.removesuffix(")" * (" (mod " in formula)).partition(" (mod ")
        parts = re.split(" ([=≠≡≢<>≤≥]) ", chain)
        sides, signs = parts[::2], parts[1::2]
        words = set(re.findall(r"[^\W\d]\w*", f"{chain} {modulus}"))
        if not signs or not words <= self.names.keys() or re.search(r"[\[,]", formula):
            return None
        if power := re.fullmatch(r"(\d+)\^(\d+) ≡ (\d+) \(mod (\d+)\)", formula):
            b, e, r, m = map(int, power.groups())
            return pow(b, e, m) == r % m
        if re.search(r"\^\d{3}", formula):
            return None
        values, m = list(map(self.value, sides)), self.value(modulus or "0")
        return all(
            self.holds(a, s, b, m) for (a, b), s in zip(pairwise(values), signs, strict=True)
        )

    def holds(self, a, sign, b, m):
        if sign in ORDERS:
            return bool(ORDERS[sign](a, b))
        return self.divides(m if sign in "≡≢" else 0, sympy.expand(a - b)) == (sign in "=≡")

    def divides(self, m, a):
        if self.p:
            ideal = [f for f in (m, *self.zeros) if f != 0]
            rest = sympy.groebner(ideal, *self.symbols, modulus=self.p).reduce(a)[1] if ideal else a
            return sympy.Poly(rest, *self.symbols, modulus=self.p).is_zero
        if m == 0 and self.n:
            top = sympy.expand(sympy.numer(sympy.together(a)))
            return all(c % self.n == 0 for c in top.as_coefficients_dict().values())
        if m == 0:
            return a == 0 or sympy.expand(sympy.radsimp(a)) == 0
        if isinstance(self.ring, QuadraticOrder):
            q = sympy.expand(sympy.radsimp(a / m))
            y = (
                q.coeff(sympy.sqrt(self.ring.d))
                if self.ring.d > 0
                else sympy.im(q) / sympy.sqrt(-self.ring.d)
            )
            x = sympy.expand(q - y * sympy.sqrt(self.ring.d))
            return (
                ((x - y).is_integer and (2 * y).is_integer)
                if self.ring.t
                else x.is_integer and y.is_integer
            )
        q = sympy.cancel(a / m)
        if not self.symbols:
            return (q * getattr(self.ring, "inverted", 1) ** 64).is_integer
        if not q.is_polynomial(*self.symbols):
            return False
        parts = [n for c in sympy.Poly(q, *self.symbols).coeffs() for n in c.as_real_imag()]
        whole = all(n.is_integer for n in parts)
        return whole or self.ring.over_a_field


def judged(proof):
    """Each formula that the proof asserts and that can be evaluated, with its truth.

    One that is followed by "is false" is denied, so the proof is right just when it fails.
    """
    for section in [proof.claim, *proof.lemmas]:
        judge = Judge(section.ring)
        for step in section.steps:
            if step.startswith("The problem is"):
                continue
            pieces = step.split("$")
            for formula, after in zip(pieces[1::2], pieces[2::2], strict=True):
                is_substitution = formula.partition(" = ")[0] in section.ring.variables
                if is_substitution and re.search(r"[Pp]ut \$", step):
                    continue
                if (verdict := judge.verdict(formula)) is not None:
                    yield formula, verdict != after.startswith(" is false")
