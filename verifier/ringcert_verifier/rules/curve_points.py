"""Points of the curve y^2 = x^3 + ax + b modulo n, without division.

The formulas are shortest in w = 2y, which is used throughout: (X, W, Z) is the point with
x = X/Z^2 and w = W/Z^3. Only `point` and `affine_gaps` speak of y. Every Z divides the next one,
so if the last is a unit modulo n, then no step met an exceptional case modulo any prime in n.
"""

Point = tuple[int, int, int]


def point(x: int, y: int) -> Point:
    return x, 2 * y, 1


def affine_gaps(P: Point, x: int, y: int, n: int) -> tuple[int, int]:
    """For an odd n and a unit Z: two residues that are 0 just when P has this x, and this y."""
    X, W, Z = P
    return (X - x * Z * Z) % n, (W - 2 * y * Z**3) % n


def double(P: Point, times: int, a: int, n: int) -> Point:
    """2^times P. The tangent's slope is (3x^2 + a)/w = M/(WZ), and WZ is the next Z."""
    X, W, Z = P
    for _ in range(times):
        WW, M = W * W % n, X * X * 3
        if a:
            ZZ = Z * Z % n
            M += ZZ * ZZ * a
        M %= n
        S = X * WW % n
        X = (M * M - S - S) % n
        W, Z = ((M + M) * (S - X) - WW * WW) % n, W * Z % n
    return X, W, Z


def add(P: Point, Q: Point, n: int) -> Point:
    """P + Q. The chord's slope is R over the next Z, which is 0 if they share their x."""
    (X1, W1, Z1), (X2, W2, Z2) = P, Q
    ZZ1, ZZ2 = Z1 * Z1 % n, Z2 * Z2 % n
    U, S = X1 * ZZ2 % n, W1 * Z2 * ZZ2 % n
    H, R = (X2 * ZZ1 - U) % n, (W2 * Z1 * ZZ1 - S) % n
    HH = H * H * 4 % n
    HHH, V = H * HH % n, U * HH % n
    X = (R * R - HHH - V - V) % n
    return X, (R * (V - X) - S * HHH) * 2 % n, Z1 * Z2 * H * 2 % n


def multiple(P: Point, k: int, a: int, n: int) -> Point:
    """kP for k >= 1, from digits of k that are odd and within 32 of 0. It is not reduced."""
    n <<= -n.bit_length() % 64  # a multiple of n that fills its words is quicker to divide by
    table, twice = {1: P}, double(P, 1, a, n)
    for j in range(3, 32, 2):
        table[j] = add(table[j - 2], twice, n)
    table |= {-j: (X, -W, Z) for j, (X, W, Z) in table.items()}
    steps, k = [], int(k)
    while k > 31 or k % 2 == 0:
        digit = (k + 32) % 64 - 32 if k % 2 else 0
        zeros = ((k - digit) & (digit - k)).bit_length() - 1
        steps.append((zeros, digit))
        k = (k - digit) >> zeros
    P = table[k]
    for zeros, digit in reversed(steps):
        P = double(P, zeros, a, n)
        P = add(P, table[digit], n) if digit else P
    return P
