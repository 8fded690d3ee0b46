"""Small random polynomials as text, over each of the coefficient rings."""

from random import Random

SCALARS = {
    "Z": ["1", "-1", "2", "3", "-2", "4", "6"],
    "Q": ["1", "-1", "2", "3", "1/2", "-2/3"],
    "GF(2)": ["1"],
    "GF(3)": ["1", "2"],
    "GF(4)": ["1", "a", "a + 1"],
    "Z[i]": ["1", "-1", "i", "1 + i", "2", "2 - i"],
    "Q(i)": ["1", "-1", "i", "1 + i", "1/2", "2 - i"],
    "Q(sqrt(2))": ["1", "-1", "sqrt(2)", "1 - sqrt(2)", "2", "sqrt(2)/3"],
    "Q[a]/(2a^3 - 3)": ["1", "-1", "a", "a^2", "a + 2"],
    "Q(sqrt(2), sqrt(-3))": ["1", "-1", "sqrt(2)", "sqrt(-3)", "sqrt(-6) + 1"],
}


def polynomial(random: Random, ring: str, letters: str, degree: int, terms: int = 3) -> str:
    """In brackets. Its terms may cancel, so that it is now and then a constant or 0."""

    def term(size: int) -> str:
        return "*".join([f"({random.choice(SCALARS[ring])})", *random.choices(letters, k=size)])

    sizes = [degree, *[random.randint(0, degree) for _ in range(terms - 1)]]
    return f"({' + '.join(map(term, sizes))})"


def over(ring: str, letters: str) -> str:
    return f"over {ring}[{', '.join(letters)}]"
