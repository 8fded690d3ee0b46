"""The arithmetic of x + y*theta, where theta^2 = t*theta + n."""

from typing import Any


class QuadraticInteger:
    """x + y*theta."""

    __slots__ = ("order", "x", "y")

    def __init__(self, order: "Theta", x: int, y: int = 0) -> None:
        self.order, self.x, self.y = order, x, y

    def _coerce(self, other: Any) -> "QuadraticInteger":
        return other if isinstance(other, QuadraticInteger) else QuadraticInteger(self.order, other)

    def __add__(self, other: Any) -> "QuadraticInteger":
        other = self._coerce(other)
        return QuadraticInteger(self.order, self.x + other.x, self.y + other.y)

    def __neg__(self) -> "QuadraticInteger":
        return QuadraticInteger(self.order, -self.x, -self.y)

    def __sub__(self, other: Any) -> "QuadraticInteger":
        return self + -self._coerce(other)

    def __mul__(self, other: Any) -> "QuadraticInteger":
        other, order = self._coerce(other), self.order
        top = self.y * other.y
        middle = self.x * other.y + self.y * other.x
        return QuadraticInteger(order, self.x * other.x + order.n * top, middle + order.t * top)

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int) -> "QuadraticInteger":
        if exponent == 0:
            return self._coerce(1)
        half = (self * self) ** (exponent // 2) if exponent > 1 else self._coerce(1)
        return half * self if exponent % 2 else half

    def __eq__(self, other: object) -> bool:
        that = self._coerce(other)
        return (self.x, self.y) == (that.x, that.y)

    def conjugate(self) -> "QuadraticInteger":
        return QuadraticInteger(self.order, self.x + self.order.t * self.y, -self.y)

    def norm(self) -> int:
        return (self * self.conjugate()).x


class Theta:
    """The root of x^2 = t*x + n. Calling it with x and y gives x + y*theta."""

    def __init__(self, t: int, n: int) -> None:
        self.t, self.n = t, n
        self.discriminant = t * t + 4 * n
        self.F = [-n, -t, 1]  # its polynomial

    def __call__(self, x: int, y: int = 0) -> QuadraticInteger:
        return QuadraticInteger(self, x, y)

    def encode(self, a: Any) -> Any:
        return [a.x, a.y]
