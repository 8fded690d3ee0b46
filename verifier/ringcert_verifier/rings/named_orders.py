"""A quadratic order that is named by its generator, as Z[t]/(t^2 - t + 6) is."""

from collections.abc import Sequence
from typing import Any

from ..conditions import Record
from ..limits import Meter, paid
from ..shapes import NAME, RingType, integers
from ..text import show_letter, show_sum
from .costs import height
from .integers import Integers
from .quadratic import Pair, QuadraticOrder


def _cost_of_trace(R: Any, *factors: Sequence[int]) -> None:
    R.meter.multiply(R.t.bit_length(), sum(map(height, factors)))


class NamedOrder(QuadraticOrder):
    """The generator's trace t is any integer, and d is the discriminant t^2 + 4n."""

    def __init__(self, description: Record, meter: Meter) -> None:
        F = description.modulus
        if len(F) != 3 or F[2] != 1:
            raise ValueError("the modulus of an order must be monic and of degree 2")
        super().__init__(meter, Integers(meter).multiply(F[1], F[1]) - 4 * F[0], half=False)
        self.t, self.n, self.F = -F[1], -F[0], F
        self.key, self.letter = ("quadratic", self.t, self.n), show_letter(description.generator)

    @property
    def name(self) -> str:
        constant, linear, square = map(self.Z.show, self.F)
        F = show_sum([(square, f"{self.letter}^2"), (linear, self.letter), (constant, "")])
        return f"Z[{self.letter}]/({F})"

    def symbols(self) -> dict[str, Pair]:
        return {self.letter: (0, 1)}

    def show(self, a: Pair) -> str:
        return show_sum([(self.Z.show(a[1]), self.letter), (self.Z.show(a[0]), "")])

    multiply = paid(_cost_of_trace)(QuadraticOrder.multiply)
    conjugate = paid(_cost_of_trace)(QuadraticOrder.conjugate)


RINGS = {"Z[a]/(f)": RingType(NamedOrder, {"modulus": integers, "generator": NAME})}
