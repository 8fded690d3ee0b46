"""The functions of integers that a formula may call."""

from ..function import Function
from ..record import parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "phi": Function(
        usage="phi(n)",
        help="Euler's function: how many of 1, …, n are prime to n",
        example="phi(360) = 96",
        aliases=("totient", "eulerphi"),
        goes_first=True,
        proof=later("proofs.phi"),
        worked=later("worked.phi"),
    ),
    "tau": Function(
        usage="tau(n)",
        help="the number of positive divisors",
        example="tau(12) = 6",
        aliases=("numdiv",),
        goes_first=True,
        proof=later("proofs.tau"),
        worked=later("worked.tau"),
    ),
    "sigma": Function(
        usage="sigma(n) or sigma(n, k)",
        help="the sum of the positive divisors, or of their k-th powers",
        example="sigma(496) = 992",
        goes_first=True,
        proof=later("proofs.sigma"),
        worked=later("worked.sigma"),
    ),
    "divisors": Function(
        usage="divisors(n)",
        help="the set of positive divisors",
        example="divisors(28) = {1, 2, 4, 7, 14, 28}",
        proof=later("proofs.divisors"),
        worked=later("worked.divisors"),
        mistakes=later("mistakes.DIVISORS"),
    ),
    "mu": Function(
        usage="mu(n)",
        help="Möbius's function",
        example="mu(30) = -1",
        aliases=("mobius", "moebius"),
        goes_first=True,
        proof=later("proofs.mu"),
        worked=later("worked.mu"),
    ),
    "issquarefree": Function(
        usage="issquarefree(n)",
        help="whether no square above 1 divides n",
        example="issquarefree(12) = false",
        proof=later("proofs.issquarefree"),
        worked=later("worked.issquarefree"),
    ),
    "carmichael": Function(
        usage="carmichael(n)",
        help="the greatest order of a unit modulo n",
        example="carmichael(561) = 80",
        goes_first=True,
        proof=later("proofs.carmichael"),
        worked=later("worked.carmichael"),
    ),
    "nextprime": Function(
        usage="nextprime(n)",
        help="the least prime above n",
        example="nextprime(113) = 127",
        proof=later("proofs.nextprime"),
    ),
    "legendre": Function(
        usage="legendre(a, p)",
        help="Legendre's symbol, for an odd prime p",
        example="legendre(3, 97) = 1",
        proof=later("symbols.legendre"),
        worked=later("reciprocity.legendre"),
        takes_a_class="of its modulus",
    ),
    "jacobi": Function(
        usage="jacobi(a, n)",
        help="Jacobi's symbol, for an odd n > 0",
        example="jacobi(2, 15) = 1",
        proof=later("symbols.jacobi"),
        worked=later("reciprocity.jacobi"),
        takes_a_class="of its modulus",
    ),
    "kronecker": Function(
        usage="kronecker(a, n)",
        help="Kronecker's symbol, for any n",
        example="kronecker(5, 8) = -1",
        proof=later("symbols.kronecker"),
        takes_a_class="of its modulus",
    ),
    "factorial": Function(
        usage="n! or factorial(n)",
        help="the product of 1, …, n",
        example="10! = 3628800",
        proof=later("sequences.factorial"),
    ),
    "binomial": Function(
        usage="binomial(n, k)",
        help="the coefficient of xᵏ in (1 + x)ⁿ",
        example="binomial(10, 3) = 120",
        aliases=("binom",),
        proof=later("sequences.binomial"),
    ),
    "fibonacci": Function(
        usage="fibonacci(k)",
        help="Fibonacci's number, with F(0) = 0 and F(1) = 1",
        example="fibonacci(10) = 55",
        aliases=("fib",),
        proof=later("sequences.fibonacci"),
    ),
    "lucasu": Function(
        usage="lucasu(P, Q, k)",
        help="U(k), where U starts 0, 1 and U(j + 1) = P·U(j) − Q·U(j − 1)",
        example="lucasu(3, 2, 5) = 31",
        proof=later("sequences.lucasu"),
    ),
    "lucasv": Function(
        usage="lucasv(P, Q, k)",
        help="V(k), where V starts 2, P and has the same recurrence",
        example="lucasv(3, 1, 5) = 123",
        proof=later("sequences.lucasv"),
    ),
}
