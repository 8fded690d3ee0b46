"""Polynomials in x and y that remember their factors, so that a failure can shed them."""

from collections import Counter
from dataclasses import dataclass

Terms = tuple[tuple[tuple[int, int], int], ...]  # the exponents of x and y, and the coefficient


def in_x(*coefficients: int) -> Terms:
    """A factor from its coefficients, constant term first."""
    return tuple([((k, 0), c) for k, c in enumerate(coefficients) if c])


@dataclass(frozen=True)
class Polynomial:
    """It is shown expanded. The format "py" has ** for powers, and "list" gives coefficients."""

    factors: tuple[Terms, ...]

    def terms(self) -> Terms:
        product = {(0, 0): 1}
        for factor in self.factors:
            sums: Counter[tuple[int, int]] = Counter()
            for (i, j), a in product.items():
                for (k, m), b in factor:
                    sums[i + k, j + m] += a * b
            product = sums
        return tuple(sorted([term for term in product.items() if term[1]], reverse=True))

    def degree(self, p: int = 0) -> int:
        """The total degree, modulo p if that is given. It is -1 for 0."""
        return max([i + j for (i, j), c in self.terms() if (c % p if p else c)], default=-1)

    def __format__(self, style: str) -> str:
        terms = self.terms()
        if style == "list":
            return str([dict(terms).get((k, 0), 0) for k in range(self.degree() + 1)])
        power, text = "**" if style == "py" else "^", ""
        for exponents, c in terms:
            pairs = zip("xy", exponents, strict=True)
            parts = [x if k == 1 else f"{x}{power}{k}" for x, k in pairs if k]
            parts = parts if parts and abs(c) == 1 else [str(abs(c)), *parts]
            text += (" - " if c < 0 else " + ") + "*".join(parts)
        return ("-" if text.startswith(" -") else "") + text[3:] or "0"
