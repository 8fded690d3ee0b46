"""Factorials, binomial coefficients and Lucas sequences, which are simply worked out."""

from ...explain.sentences import Steps, say
from ..function import CallCase

_DOUBLING = (
    "Far terms are reached by doubling the index: $U(2*j) = U(j)*(2*U(j + 1) - P*U(j))$ and "
    "$U(2*j + 1) = U(j + 1)^2 - Q*U(j)^2$."
)


def factorial(call: CallCase) -> Steps:
    yield say("Multiply the positive integers up to ${}$.", call.arguments.n)


def binomial(call: CallCase) -> Steps:
    n, k = call.arguments.n, call.arguments.k
    if k < 0 or 0 <= n < k:
        yield say("There is no term of degree ${}$ in $(1 + x)^{}$.", k, n)
        return
    if 0 <= n - k < k:
        yield say("To choose ${}$ of ${}$ is to leave out ${}$.", k, n, k := n - k)
    yield say("Multiply the ${}$ integers from ${}$ downwards, and divide by ${}!$.", k, n, k)


def _recurrence(P: object, Q: object) -> str:
    return say(
        "Let $P = {}$ and $Q = {}$. The sequence $U$ starts $0, 1$, and "
        "$U(j + 1) = P*U(j) - Q*U(j - 1)$. " + _DOUBLING,
        *(P, Q),
    )


def fibonacci(call: CallCase) -> Steps:
    yield _recurrence(1, -1)


def lucasu(call: CallCase) -> Steps:
    yield _recurrence(call.arguments.P, call.arguments.Q)


def lucasv(call: CallCase) -> Steps:
    yield from lucasu(call)
    yield say("Then $V(j) = 2*U(j + 1) - P*U(j)$.")
