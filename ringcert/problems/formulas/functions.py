"""The simple functions of formulas, and the problems that may stand in one."""

from ..function import Function
from ..record import parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "gcd": Function(
        "gcd(a, b, …)",
        "inside a formula, the non-negative or monic gcd",
        "gcd(12, 18)*lcm(12, 18) = 12*18",
        proof=later("call_proofs.gcd"),
        depends_on_the_ring=True,
        takes_a_class="of its modulus",
    ),
    "lcm": Function(
        "lcm(a, b, …)",
        "likewise the lcm",
        "lcm(-4, 6) + 1 = 13",
        proof=later("call_proofs.lcm"),
        depends_on_the_ring=True,
    ),
    "content": Function(
        "content(f)",
        "likewise the content",
        "2*content(-4x - 6) = 4",
        proof=later("call_proofs.content"),
        uses_up="letters",
    ),
    "valuation": Function(
        "valuation(a, p)",
        "the exponent of p in a",
        "valuation(48, 2) > 3",
        proof=later("call_proofs.valuation"),
    ),
    "inverse": Function(
        "inverse(a, m)",
        "inside a formula, the least inverse modulo m",
        "2*inverse(7, 26) = 30",
        ring="field",
        proof=later("call_proofs.inverse"),
        depends_on_the_ring=True,
        takes_a_class="of its modulus",
    ),
    "isprime": Function(
        "isprime(a)",
        "also `a is prime`",
        "2^7 - 1 is prime",
        proof=later("call_proofs.isprime"),
        depends_on_the_ring=True,
    ),
    "irreducible": Function(
        "irreducible(a)",
        "also `a is irreducible`",
        "x^2 + 1 is irreducible",
        proof=later("call_proofs.irreducible"),
        depends_on_the_ring=True,
    ),
    "member": Function(
        "member(a, ideal(…))",
        "also `a ∈ ideal(…)`",
        "6 ∈ ideal(4, 10)",
        proof=later("call_proofs.member"),
        depends_on_the_ring=True,
    ),
    "isprime-ideal": Function(
        "isprime(ideal(…))",
        "whether the ideal is prime",
        "not isprime(ideal(6))",
        proof=later("call_proofs.isprime_ideal"),
        depends_on_the_ring=True,
    ),
    "coprime": Function(
        "coprime(a, b)",
        "whether every common divisor is a unit",
        "coprime(8, 15) = true",
        proof=later("call_proofs.coprime"),
        depends_on_the_ring=True,
        takes_a_class="of its modulus",
    ),
    "associates": Function(
        "associates(a, b)",
        "whether each divides the other",
        "associates(1 + i, 1 - i) = true over Z[i]",
        proof=later("call_proofs.associates"),
        depends_on_the_ring=True,
    ),
    "isunit": Function(
        "isunit(a)",
        "whether a has an inverse",
        "isunit(5) = true over Z/12Z",
        proof=later("call_proofs.isunit"),
        depends_on_the_ring=True,
    ),
    "norm": Function(
        "norm(a)",
        "the norm of an element of a quadratic order",
        "norm(2 + sqrt(-5)) = 9",
        proof=later("call_proofs.norm"),
    ),
    "abs": Function("abs(a)", "the absolute value, also `|a|`", "abs(1 - 5/2) = 3/2"),
    "floor": Function(
        "floor(a)",
        "the greatest integer that is not above a",
        "floor(-7/2) = -4",
        proof=later("call_proofs.floor"),
    ),
    "sqrt": Function("sqrt(a)", "the square root that is not negative", "sqrt(9/4) = 3/2"),
    "degree": Function(
        "degree(f) or degree(f, x)",
        "the total degree, or the degree in x",
        "degree(x^3 + x) = 3",
        aliases=("deg",),
        takes_a_class="of a number",
    ),
    "derivative": Function(
        "derivative(f) or derivative(f, x)",
        "the formal derivative",
        "derivative(x^3 + x) = 3x^2 + 1",
        aliases=("diff",),
        variable="only",
        keeps_classes=True,
    ),
    "eval": Function(
        "eval(f, a) or eval(f, a, x)",
        "f with a in the place of its variable",
        "eval(x^2 + 1, 3) = 10",
        variable="only",
        uses_up="variable",
        keeps_classes=True,
    ),
}
