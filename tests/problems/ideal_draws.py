"""Random problems about ideals, as text."""

from random import Random

# Each ring with its generator. Half of them are not maximal, and the traces vary.
RINGS = {
    "Z": "0",
    "Z[sqrt(-5)]": "sqrt(-5)",
    "Z[(1+sqrt(-27))/2]": "((1+sqrt(-27))/2)",
    "Z[sqrt(20)]": "sqrt(20)",
    "Z[θ]/(θ^2 - θ + 6)": "θ",
    "Z[x]/(x^2 + 4x + 40)": "x",
    "Z[w]/(w^2 - 7w + 1)": "w",
}


class Draw:
    def __init__(self, ring, seed):
        self.random, self.theta = Random(f"{ring} {seed}"), RINGS[ring]

    def element(self):
        return f"{self.random.randint(-6, 6)} + ({self.random.randint(-2, 2)})*{self.theta}"

    def integral(self):
        return f"ideal({self.random.choice([1, 2, 2, 3, 4, 6, 9])}, {self.element()})"

    def ideal(self):
        shapes = ["{0}", "{0}", "{0}/2", "{0}*{1}/6", "conjugate({0})", "ideal({2})"]
        return self.random.choice(shapes).format(self.integral(), self.integral(), self.element())

    def problems(self):
        A, B, a, b = self.ideal(), self.ideal(), self.element(), self.element()
        moduli = [self.integral() for _ in range(3)]
        return {
            **{name: f"{name}({A}, {B})" for name in ("sum", "intersection", "quotient")},
            **{name: f"{name}({A})" for name in ("conjugate", "inverse", "norm", "canonical")},
            "product": f"product({A}/3, {B})",
            "member": f"member(({a})/2, {A}/2)",
            "factor": f"factor({A}/2)",
            "valuation": f"valuation({A}, {moduli[0]})",
            "inverse modulo": f"inverse({a}, {moduli[0]})",
            "congruence": f"congruence({a}, {b}, {moduli[1]})",
            "crt": f"crt([{a}, {b}, 1], [{', '.join(moduli)}])",
        }
