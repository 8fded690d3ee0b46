"""What to tell a student about a wrong answer, without giving the right one away."""

from ..record import QUOTE, Mistake

IDEAL = {
    "too-large": Mistake("this ideal holds an element that the right one lacks"),
    "too-small": Mistake("this ideal is only a part of the right one"),
    "not-invertible": Mistake("the product of this and the ideal is not the whole ring"),
}
CANONICAL = {
    **IDEAL,
    "wrong-shape": Mistake(
        "this is the right ideal, but not written k*ideal(m, θ - c) with m dividing F(c)",
        is_partial=True,
    ),
}
FACTORS = {
    "too-large": Mistake("the product is another ideal"),
    "too-small": Mistake("the product is another ideal"),
    "factor-splits": Mistake("the product is right, but a factor is not prime", is_partial=True),
}
CLASSES = {
    "not-a-solution": QUOTE,
    "class-too-wide": Mistake(
        "the residue is a solution, but not everything in its class is", is_partial=True
    ),
}
PELL = {
    "not-a-solution": QUOTE,
    "not-positive": Mistake("x and y must both be positive", is_partial=True),
    "not-least": Mistake("this is a solution, but not the least", is_partial=True),
}
ELLIPSE = {"not-a-solution": QUOTE}
