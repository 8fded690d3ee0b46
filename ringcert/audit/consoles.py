"""How each system is started, and the command in its own language for each topic.

A command has a condition where the system's function answers another question: GAP
and Maxima call -7 prime, for instance, and round quotients towards 0.
"""

import sys
from collections.abc import Mapping
from typing import NamedTuple

import gmpy2

from ..sampling.topics import Condition, always


class Command(NamedTuple):
    template: str
    accepts: Condition = always


class Console(NamedTuple):
    start: tuple[str, ...]
    setup: str
    version: str
    show: str  # a statement that prints the value of {}
    say: str  # a statement that prints the word {}
    commands: Mapping[str, str | Command]

    def command(self, topic: str) -> Command:
        command = self.commands[topic]
        return Command(command) if isinstance(command, str) else command


def _first_not_negative(a: int, *rest: int) -> bool:
    return a >= 0


def _is_squarefree(d: int) -> bool:
    return all(d % (k * k) for k in range(2, int(gmpy2.isqrt(d)) + 1))


_PYTHON = (sys.executable, "-u", "-q", "-i")
_NO_PROMPTS = "import sys; sys.ps1 = sys.ps2 = ''; import warnings; warnings.simplefilter('ignore')"

_PARI = Console(
    ("gp", "-q", "-f", "-D", "breakloop=0", "-D", "debugmem=0", "-D", "parisizemax=1G"),
    setup="",
    version='strjoin(version()[1..3], ".")',
    show="print({})",
    say='print("{}")',
    commands={
        "gcd": "gcd({}, {})",
        "lcm": "lcm({}, {})",
        "bezout": "gcdext({}, {})",
        "divide": "divrem({}, {})",
        "inverse": "1/Mod({}, {})",
        "crt": "chinese([Mod({0}[k], {1}[k]) | k <- [1..#{1}]])",
        "diophantine": "matsolvemod(Mat({}), 0, [{}]~, 1)",
        "isprime": "isprime({})",
        "factor": "factor({})",
        "valuation": "valuation({}, {})",
        "sqrtmod": "if(issquare(Mod({}, {}), &r), r, [])",
        "sqrtmod-prime": "sqrt(Mod({}, {}))",
        "roots-prime": "polrootsmod({}, {})",
        "cf": "contfrac({}/{})",
        "pell": "my(u = quadunit(4*{0})); if(norm(u) == {1}, u, {1} == 1, u^2, [])",
        "unit": "quadunit(quaddisc({}))",
        "gcd-z": "gcd({}, {})",
        "factor-z": "factor({})",
        "bezout-q": "gcdext(Pol({}), Pol({}))",
        "divide-q": "divrem({}, {})",
        "irreducible-q": "polisirreducible({})",
        "gcd-gf": "gcd(Mod(1, {2})*Pol({0}), Mod(1, {2})*Pol({1}))",
        "bezout-gf": "gcdext(Mod(1, {2})*Pol({0}), Mod(1, {2})*Pol({1}))",
        "inverse-gf": "1/Mod(Mod(1, {2})*Pol({0}), Mod(1, {2})*Pol({1}))",
        "factor-gf": "factormod({}, {})",
        "irreducible-gf": "polisirreducible(Mod(1, {1})*({0}))",
        "gcd-xy": "gcd({}, {})",
        "factor-xy": "factor({})",
        "gcd-gaussian": "gcd({}{:+}*I, {}{:+}*I)",
        "factor-gaussian": "factor({}{:+}*I, I)",
    },
)

_SYMPY = Console(
    _PYTHON,
    setup=f"""{_NO_PROMPTS}
import sympy; from sympy import *; x, y = symbols('x y')
from sympy.ntheory.modular import crt
from sympy.ntheory.residue_ntheory import linear_congruence, polynomial_congruence
from sympy.solvers.diophantine.diophantine import diop_DN""",
    version="sympy.__version__",
    show="print({})",
    say="print('{}')",
    commands={
        "gcd": "gcd({}, {})",
        "lcm": "lcm({}, {})",
        "bezout": "gcdex({}, {})",
        "inverse": "mod_inverse({}, {})",
        "congruence": "linear_congruence({}, {}, {})",
        "crt": "crt({1}, {0})",
        "diophantine": "diophantine(sum(a*v for a, v in zip({}, symbols('x:z'))) - ({}))",
        "isprime": "isprime({})",
        "factor": "factorint({})",
        "valuation": "multiplicity({1}, {0})",
        "sqrtmod": "sqrt_mod({}, {}, all_roots=True)",
        "sqrtmod-prime": "sqrt_mod({}, {})",
        "roots": "polynomial_congruence({:py}, {})",
        "cf": "continued_fraction(Rational({}, {}))",
        "cf-sqrt": "continued_fraction_periodic(0, 1, {})",
        "pell": "diop_DN({}, {})",
        "gcd-z": "gcd({:py}, {:py})",
        "factor-z": "factor_list({:py})",
        "bezout-q": "gcdex({:py}, {:py}, x, domain=QQ)",
        "divide-q": "div({:py}, {:py}, x, domain=QQ)",
        "irreducible-q": "Poly({:py}, x, domain=QQ).is_irreducible",
        "gcd-gf": "gcd({:py}, {:py}, x, modulus={})",
        "bezout-gf": "gcdex({:py}, {:py}, x, modulus={})",
        "inverse-gf": "invert({:py}, {:py}, x, modulus={})",
        "factor-gf": "factor({:py}, modulus={})",
        "irreducible-gf": "Poly({:py}, x, modulus={}).is_irreducible",
        "gcd-xy": "gcd({:py}, {:py})",
        "factor-xy": "factor({:py})",
        "gcd-gaussian": "ZZ_I.gcd(ZZ_I({}, {}), ZZ_I({}, {}))",
    },
)

_FLINT = Console(
    _PYTHON,
    setup=f"""{_NO_PROMPTS}
import flint; from flint import *; x, y = fmpz_mpoly_ctx.get(('x', 'y')).gens()""",
    version="flint.__version__",
    show="print({})",
    say="print('{}')",
    commands={
        "gcd": "fmpz({}).gcd({})",
        "lcm": "fmpz({}).lcm({})",
        "divide": Command("divmod(fmpz({}), {})", lambda a, b: b > 0),
        "inverse": "fmpz_mod_ctx({1})({0}).inverse()",
        "isprime": "fmpz({}).is_prime()",
        "factor": "fmpz({}).factor()",
        "sqrtmod-prime": "fmpz({}).sqrtmod({})",
        "roots-prime": "fmpz_mod_poly_ctx({1})({0:list}).roots()",
        "gcd-z": "fmpz_poly({:list}).gcd(fmpz_poly({:list}))",
        "factor-z": "fmpz_poly({:list}).factor()",
        "gcd-q": "fmpq_poly({:list}).gcd(fmpq_poly({:list}))",
        "bezout-q": "fmpq_poly({:list}).xgcd(fmpq_poly({:list}))",
        "divide-q": "divmod(fmpq_poly({:list}), fmpq_poly({:list}))",
        "gcd-gf": "(R := fmpz_mod_poly_ctx({2}))({0:list}).gcd(R({1:list}))",
        "bezout-gf": Command(
            "nmod_poly({0:list}, {2}).xgcd(nmod_poly({1:list}, {2}))", lambda f, g, p: p < 2**64
        ),
        "inverse-gf": "(R := fmpz_mod_poly_ctx({2}))({0:list}).inverse_mod(R({1:list}))",
        "factor-gf": Command("nmod_poly({:list}, {}).factor()", lambda f, p: p < 2**64),
        "irreducible-gf": "fmpz_mod_poly_ctx({1})({0:list}).is_irreducible()",
        "gcd-xy": "(0*x + {:py}).gcd(0*x + {:py})",
        "factor-xy": "({:py}).factor()",
    },
)

_MAXIMA = Console(
    ("maxima", "--very-quiet"),
    setup="display2d: false$",
    version="build_info()@version",
    show="{};",
    say='print("{}")$',
    commands={
        "gcd": "gcd({}, {})",
        "bezout": "gcdex({}, {})",
        "divide": Command("divide({}, {})", _first_not_negative),
        "inverse": "inv_mod({}, {})",
        "crt": "chinese({}, {})",
        "isprime": Command("primep({})", _first_not_negative),
        "factor": "factor({})",
        # zn_nth_root leaves out some roots of an a that is not a unit.
        "sqrtmod": Command("zn_nth_root({}, 2, {})", lambda a, m: gmpy2.gcd(a, m) == 1),
        "sqrtmod-prime": "zn_nth_root({}, 2, {})",
        "cf": "cf({}/{})",
        # It takes a square factor out first, and then gives only an approximation.
        "cf-sqrt": Command("cf(sqrt({}))", _is_squarefree),
        # qunit works in Z[sqrt(d)], which is not always the whole ring of integers.
        "unit": Command("qunit({})", lambda d: d % 4 != 1 and _is_squarefree(d)),
        "gcd-z": "gcd({}, {})",
        "factor-z": "factor({})",
        "bezout-q": "gcdex({}, {}, x)",
        "divide-q": "divide({}, {}, x)",
        "gcd-gf": "block([modulus: {2}], gcd({0}, {1}))",
        "factor-gf": "block([modulus: {1}], factor({0}))",
        "gcd-xy": "gcd({}, {})",
        "factor-xy": "factor({})",
        "factor-gaussian": "gcfactor({}{:+}*%i)",
    },
)

_GAP = Console(
    ("gap", "-q", "-r", "-T"),
    setup="""x := Indeterminate(Rationals, "x");;
Pol := {F, c} -> UnivariatePolynomial(F, c * One(F), 1);;""",
    version="GAPInfo.Version",
    show='Print({}, "\\n");',
    say='Print("{}\\n");',
    commands={
        "gcd": "Gcd({}, {})",
        "lcm": "Lcm({}, {})",
        "bezout": "Gcdex({}, {})",
        "divide": Command("QuotientRemainder({}, {})", _first_not_negative),
        "inverse": "QuotientMod(1, {}, {})",
        "crt": "ChineseRem({1}, {0})",
        "diophantine": "SolutionNullspaceIntMat(TransposedMat([{}]), [{}])",
        "isprime": Command("IsPrimeInt({})", _first_not_negative),
        "factor": "Factors({})",
        "valuation": "PValuation({}, {})",
        "sqrtmod": "RootsMod({}, {})",
        "sqrtmod-prime": "RootMod({}, {})",
        "roots-prime": "RootsOfUPol(Pol(GF({1}), {0:list}))",
        "cf-sqrt": "ContinuedFractionExpansionOfRoot(x^2 - {}, 0)",
        "factor-z": "Factors({})",
        "gcd-q": "Gcd(Pol(Rationals, {:list}), Pol(Rationals, {:list}))",
        "bezout-q": "GcdRepresentation(Pol(Rationals, {:list}), Pol(Rationals, {:list}))",
        "divide-q": "QuotientRemainder(Pol(Rationals, {:list}), {})",
        "irreducible-q": "IsIrreducibleRingElement({})",
        "gcd-gf": "Gcd(Pol(GF({2}), {0:list}), Pol(GF({2}), {1:list}))",
        "bezout-gf": "GcdRepresentation(Pol(GF({2}), {0:list}), Pol(GF({2}), {1:list}))",
        "factor-gf": "Factors(Pol(GF({1}), {0:list}))",
        "irreducible-gf": "IsIrreducibleRingElement(Pol(GF({1}), {0:list}))",
        "gcd-gaussian": "Gcd(GaussianIntegers, {}{:+}*E(4), {}{:+}*E(4))",
        "factor-gaussian": "Factors(GaussianIntegers, {}{:+}*E(4))",
    },
)

CONSOLES = {"pari": _PARI, "sympy": _SYMPY, "flint": _FLINT, "maxima": _MAXIMA, "gap": _GAP}
